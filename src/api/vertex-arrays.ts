// Section 2.8: where vertex arrays are, and what they hold.

import { wrongType } from '../base/arguments.js';
import { checkNotNegative, invalidEnum } from '../base/errors.js';
import { GL_FLOAT, GL_TEXTURE0, GL_UNSIGNED_BYTE, GL_V2F } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { pointArray } from '../state/vertex-arrays.js';
import {
  COLOR,
  COLOR_INDEX,
  EDGE_FLAG,
  FOG_COORD,
  NORMAL,
  POINT_SIZE,
  POSITION,
  SECONDARY_COLOR,
  TEX_COORDS,
} from '../state/vertex.js';
import type { GLenum, GLint, GLsizei, Pointer } from '../types.js';
import { immediate } from './command.js';

function setArray(
  { state }: GLContext,
  offset: number,
  size: GLint,
  type: GLenum,
  stride: GLsizei,
  pointer: Pointer,
): void {
  pointArray(state, state.arrays, state.arrays.object.conventionalAt(offset), size, type, stride, pointer);
}

const activeTexCoords = ({ state }: GLContext): number => TEX_COORDS[state.arrays.activeUnit];

/**
 * Says where positions of 2, 3 or 4 components are. `stride` is in bytes, or 0 if they are packed. `pointer` is an
 * array, which is read at each draw, or an offset into the bound GL_ARRAY_BUFFER.
 */
export const glVertexPointer = immediate(
  'glVertexPointer(size, type, stride, *pointer)',
  (context, size: GLint, type: GLenum, stride: GLsizei, pointer: Pointer) =>
    setArray(context, POSITION, size, type, stride, pointer),
);
/** Says where normals are. See `glVertexPointer`. */
export const glNormalPointer = immediate(
  'glNormalPointer(type, stride, *pointer)',
  (context, type: GLenum, stride: GLsizei, pointer: Pointer) => setArray(context, NORMAL, 3, type, stride, pointer),
);
/** Says where colours of 3 or 4 components are. See `glVertexPointer`. */
export const glColorPointer = immediate(
  'glColorPointer(size, type, stride, *pointer)',
  (context, size: GLint, type: GLenum, stride: GLsizei, pointer: Pointer) =>
    setArray(context, COLOR, size, type, stride, pointer),
);
/** Says where secondary colours of 3 components are. See `glVertexPointer`. */
export const glSecondaryColorPointer = immediate(
  'glSecondaryColorPointer(size, type, stride, *pointer)',
  (context, size: GLint, type: GLenum, stride: GLsizei, pointer: Pointer) =>
    setArray(context, SECONDARY_COLOR, size, type, stride, pointer),
);
/** Says where colour indexes are. See `glVertexPointer`. */
export const glIndexPointer = immediate(
  'glIndexPointer(type, stride, *pointer)',
  (context, type: GLenum, stride: GLsizei, pointer: Pointer) =>
    setArray(context, COLOR_INDEX, 1, type, stride, pointer),
);
/** Says where fog coordinates are. See `glVertexPointer`. */
export const glFogCoordPointer = immediate(
  'glFogCoordPointer(type, stride, *pointer)',
  (context, type: GLenum, stride: GLsizei, pointer: Pointer) => setArray(context, FOG_COORD, 1, type, stride, pointer),
);
/** Says where the texture coordinates of the unit that `glClientActiveTexture` chose are. See `glVertexPointer`. */
export const glTexCoordPointer = immediate(
  'glTexCoordPointer(size, type, stride, *pointer)',
  (context, size: GLint, type: GLenum, stride: GLsizei, pointer: Pointer) =>
    setArray(context, activeTexCoords(context), size, type, stride, pointer),
);
/** Says where edge flags, one byte each, are. See `glVertexPointer`. */
export const glEdgeFlagPointer = immediate(
  'glEdgeFlagPointer(stride, *pointer)',
  (context, stride: GLsizei, pointer: Pointer) => setArray(context, EDGE_FLAG, 1, GL_UNSIGNED_BYTE, stride, pointer),
);

/** Says where OpenGL ES's point sizes are. See `glVertexPointer`. */
export const glPointSizePointerOES = immediate(
  'glPointSizePointerOES(type, stride, *pointer)',
  (context, type: GLenum, stride: GLsizei, pointer: Pointer) => setArray(context, POINT_SIZE, 1, type, stride, pointer),
);

function switchArray({ state }: GLContext, array: GLenum, isOn: boolean): void {
  state.switchArray(array, isOn);
}

/** Makes draws read an array, such as GL_VERTEX_ARRAY or GL_NORMAL_ARRAY. */
export const glEnableClientState = immediate('glEnableClientState(array)', (context, array: GLenum) =>
  switchArray(context, array, true),
);
/** Makes draws take an attribute's current value instead of reading its array. */
export const glDisableClientState = immediate('glDisableClientState(array)', (context, array: GLenum) =>
  switchArray(context, array, false),
);

/** Chooses the unit, from GL_TEXTURE0, whose coordinate array the array commands act on. */
export const glClientActiveTexture = immediate('glClientActiveTexture(texture)', ({ state }, texture: GLenum) => {
  if (!(texture - GL_TEXTURE0 in TEX_COORDS)) invalidEnum('texture');
  state.arrays.activeUnit = texture - GL_TEXTURE0;
});

/** Table 2.5, from GL_V2F on: the sizes of the texture coordinate, colour, normal and position. -4 is four bytes. */
const INTERLEAVED_SIZES = [
  [0, 0, 0, 2],
  [0, 0, 0, 3],
  [0, -4, 0, 2],
  [0, -4, 0, 3],
  [0, 3, 0, 3],
  [0, 0, 3, 3],
  [0, 4, 3, 3],
  [2, 0, 0, 3],
  [4, 0, 0, 4],
  [2, -4, 0, 3],
  [2, 3, 0, 3],
  [2, 0, 3, 3],
  [2, 4, 3, 3],
  [4, 4, 3, 4],
];

const bytesOfSize = (size: number): number => (size < 0 ? 4 : 4 * size);

/** Sets up and enables several arrays that are interleaved in a standard format, such as GL_T2F_N3F_V3F. */
export const glInterleavedArrays = immediate(
  'glInterleavedArrays(format, stride, *pointer)',
  (context, format: GLenum, stride: GLsizei, pointer: Pointer) => {
    const { arrays } = context.state;
    checkNotNegative(stride, 'stride');
    const sizes = INTERLEAVED_SIZES[format - GL_V2F] ?? invalidEnum('format');
    if (Array.isArray(pointer) && sizes[1] < 0)
      wrongType('glInterleavedArrays', 'pointer', 'a typed array, since the format mixes types', pointer);
    const vertexBytes = stride || sizes.reduce((sum, size) => sum + bytesOfSize(size), 0);
    for (const offset of [EDGE_FLAG, COLOR_INDEX, SECONDARY_COLOR, FOG_COORD])
      arrays.setEnabled(arrays.object.conventionalAt(offset), false);
    let skip = 0;
    [activeTexCoords(context), COLOR, NORMAL, POSITION].forEach((offset, i) => {
      const size = sizes[i];
      const array = arrays.object.conventionalAt(offset);
      arrays.setEnabled(array, size !== 0);
      if (size === 0) return;
      setArray(context, offset, Math.abs(size), size < 0 ? GL_UNSIGNED_BYTE : GL_FLOAT, vertexBytes, pointer);
      array.skip = skip;
      skip += bytesOfSize(size);
    });
  },
);
