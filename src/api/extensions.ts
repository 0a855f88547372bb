// The extension commands that are more than another name for a command of OpenGL 1.5.

import { requireNumber } from '../base/arguments.js';
import { invalidOperation, invalidValue } from '../base/errors.js';
import { DEPTH_STEPS } from '../state/limits.js';
import type { GLenum, GLfloat, GLint, GLsizei, Pointer } from '../types.js';
import { immediate } from './command.js';
import { glPolygonOffset } from './rasterization.js';
import {
  glColorPointer,
  glEdgeFlagPointer,
  glIndexPointer,
  glNormalPointer,
  glTexCoordPointer,
  glVertexPointer,
} from './vertex-arrays.js';

/** @inline */
type CountedLayout = [type: GLenum, stride: GLsizei, count: GLsizei, pointer: Pointer];

/** `glPolygonOffset`, with the constant part given as a depth instead of in steps of the depth buffer. */
export function glPolygonOffsetEXT(factor: GLfloat, bias: GLfloat): void {
  requireNumber('glPolygonOffsetEXT', 'bias', bias);
  glPolygonOffset(factor, bias * DEPTH_STEPS);
}

/** `glVertexPointer`, with a count that is ignored. */
export function glVertexPointerEXT(size: GLint, ...[type, stride, , pointer]: CountedLayout): void {
  glVertexPointer(size, type, stride, pointer);
}

/** `glNormalPointer`, with a count that is ignored. */
export function glNormalPointerEXT(...[type, stride, , pointer]: CountedLayout): void {
  glNormalPointer(type, stride, pointer);
}

/** `glColorPointer`, with a count that is ignored. */
export function glColorPointerEXT(size: GLint, ...[type, stride, , pointer]: CountedLayout): void {
  glColorPointer(size, type, stride, pointer);
}

/** `glIndexPointer`, with a count that is ignored. */
export function glIndexPointerEXT(...[type, stride, , pointer]: CountedLayout): void {
  glIndexPointer(type, stride, pointer);
}

/** `glTexCoordPointer`, with a count that is ignored. */
export function glTexCoordPointerEXT(size: GLint, ...[type, stride, , pointer]: CountedLayout): void {
  glTexCoordPointer(size, type, stride, pointer);
}

/** `glEdgeFlagPointer`, with a count that is ignored. */
export function glEdgeFlagPointerEXT(stride: GLsizei, _count: GLsizei, pointer: Pointer): void {
  glEdgeFlagPointer(stride, pointer);
}

/** Promises that a range of the arrays will not change until `glUnlockArraysEXT`. Draws read them afresh all the same. */
export const glLockArraysEXT = immediate(
  'glLockArraysEXT(first, count)',
  ({ state: { arrays } }, first: GLint, count: GLsizei) => {
    if (!(first >= 0 && count > 0)) invalidValue('first must not be negative, and count must be above 0');
    if (arrays.lockedCount > 0) invalidOperation('the arrays are locked already');
    arrays.lockedFirst = first;
    arrays.lockedCount = count;
  },
);

/** Ends the promise of `glLockArraysEXT`. */
export const glUnlockArraysEXT = immediate('glUnlockArraysEXT()', ({ state: { arrays } }) => {
  if (arrays.lockedCount === 0) invalidOperation('the arrays are not locked');
  arrays.lockedFirst = arrays.lockedCount = 0;
});
