// The extension commands that are more than another name for a core command.

import { requireNumber } from '../base/arguments.js';
import { invalidOperation, invalidValue } from '../base/errors.js';
import {
  GL_COLOR_ARRAY,
  GL_EDGE_FLAG_ARRAY,
  GL_INDEX_ARRAY,
  GL_NORMAL_ARRAY,
  GL_TEXTURE_COORD_ARRAY,
  GL_VERTEX_ARRAY,
} from '../constants.js';
import { currentContext } from '../context/current.js';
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

/** Comes after the array has been set, which may have failed. */
function keepCount(name: GLenum, count: GLsizei, pointer: Pointer): void {
  const array = currentContext()?.state.arrays.named(name);
  if (array?.pointer === pointer) array.format.count = Math.max(count | 0, 0);
}

/** `glPolygonOffset`, with the constant part given as a depth instead of in steps of the depth buffer. */
export function glPolygonOffsetEXT(factor: GLfloat, bias: GLfloat): void {
  requireNumber('glPolygonOffsetEXT', 'bias', bias);
  glPolygonOffset(factor, bias * DEPTH_STEPS);
}

/** `glVertexPointer`, with a count that only `glGet` uses. */
export function glVertexPointerEXT(size: GLint, ...[type, stride, count, pointer]: CountedLayout): void {
  glVertexPointer(size, type, stride, pointer);
  keepCount(GL_VERTEX_ARRAY, count, pointer);
}

/** `glNormalPointer`, with a count that only `glGet` uses. */
export function glNormalPointerEXT(...[type, stride, count, pointer]: CountedLayout): void {
  glNormalPointer(type, stride, pointer);
  keepCount(GL_NORMAL_ARRAY, count, pointer);
}

/** `glColorPointer`, with a count that only `glGet` uses. */
export function glColorPointerEXT(size: GLint, ...[type, stride, count, pointer]: CountedLayout): void {
  glColorPointer(size, type, stride, pointer);
  keepCount(GL_COLOR_ARRAY, count, pointer);
}

/** `glIndexPointer`, with a count that only `glGet` uses. */
export function glIndexPointerEXT(...[type, stride, count, pointer]: CountedLayout): void {
  glIndexPointer(type, stride, pointer);
  keepCount(GL_INDEX_ARRAY, count, pointer);
}

/** `glTexCoordPointer`, with a count that only `glGet` uses. */
export function glTexCoordPointerEXT(size: GLint, ...[type, stride, count, pointer]: CountedLayout): void {
  glTexCoordPointer(size, type, stride, pointer);
  keepCount(GL_TEXTURE_COORD_ARRAY, count, pointer);
}

/** `glEdgeFlagPointer`, with a count that only `glGet` uses. */
export function glEdgeFlagPointerEXT(stride: GLsizei, count: GLsizei, pointer: Pointer): void {
  glEdgeFlagPointer(stride, pointer);
  keepCount(GL_EDGE_FLAG_ARRAY, count, pointer);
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
