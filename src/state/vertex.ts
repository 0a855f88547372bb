// The attributes of a vertex, and their places in a complete one, in floats. An attribute is known by its place.

import { times } from '../base/ranges.js';
import { sameFloats } from '../memory/growable.js';
import { MAX_TEXTURE_UNITS, MAX_VERTEX_ATTRIBS } from './limits.js';

export const POSITION = 0;
export const NORMAL = 4;
/** The vertex's entries in the object and material tables: `object + material * SLOT_RADIX`. */
export const SLOT = 7;
export const COLOR = 8;
export const TEX_COORD_0 = 12;
export const SECONDARY_COLOR = 16;
export const FOG_COORD = 19;
export const COLOR_INDEX = 20;
export const EDGE_FLAG = 21;
const TEX_COORD_1 = 22;

/** Where each texture unit's coordinates are. */
export const TEX_COORDS: readonly number[] = times(MAX_TEXTURE_UNITS, (unit) =>
  unit === 0 ? TEX_COORD_0 : TEX_COORD_1 + 4 * (unit - 1),
);

export const SLOT_RADIX = 1024;
/** Above the material, a slot may also say which of a draw's textures the vertex has. */
export const CHOICE_RADIX = 512 * SLOT_RADIX;
/** Of OpenGL ES's point size array. */
export const POINT_SIZE = TEX_COORD_1 + 4 * (MAX_TEXTURE_UNITS - 1);
/** Where each generic attribute is. The first is the position. */
export const GENERICS: readonly number[] = times(MAX_VERTEX_ATTRIBS, (index) =>
  index === 0 ? POSITION : POINT_SIZE + 4 * index - 3,
);
export const VERTEX_FLOATS = POINT_SIZE + 4 * MAX_VERTEX_ATTRIBS - 3;

export interface Attribute {
  /** Its name in GLSL. */
  readonly name: string;
  readonly offset: number;
  readonly size: number;
  /** Its place in masks of attributes. */
  readonly bit: number;
}

/** The most used come first. */
export const ATTRIBUTES: readonly Attribute[] = Object.entries({
  position: POSITION,
  normal: NORMAL,
  slot: SLOT,
  color: COLOR,
  secondary: SECONDARY_COLOR,
  fogCoordinate: FOG_COORD,
  index: COLOR_INDEX,
  edgeFlag: EDGE_FLAG,
  pointSize: POINT_SIZE,
  ...Object.fromEntries(GENERICS.slice(1).map((offset, i) => [`generic_${i + 1}`, offset])),
  ...Object.fromEntries(TEX_COORDS.map((offset, unit) => [`texCoord_${unit}`, offset])),
})
  .sort(([, a], [, b]) => a - b)
  .map(([name, offset], i, all) => ({
    name: `a_${name}`,
    offset,
    size: (all[i + 1]?.[1] ?? VERTEX_FLOATS) - offset,
    bit: 1 << i,
  }));

const byOffset = times(VERTEX_FLOATS, (at) => ATTRIBUTES.find(({ offset }) => offset === at) as Attribute);

export function attributeAt(offset: number): Attribute {
  return byOffset[offset];
}

/** The mask of some attributes. */
export function maskOf(...offsets: number[]): number {
  return offsets.reduce((mask, offset) => mask | byOffset[offset].bit, 0);
}

/** The attributes in a mask. */
export function attributesIn(mask: number): Attribute[] {
  return ATTRIBUTES.filter(({ bit }) => mask & bit);
}

/** The first attribute in a mask that is not empty. */
export function lowestAttribute(mask: number): Attribute {
  return ATTRIBUTES[31 - Math.clz32(mask & -mask)];
}

export function sameAttributes(mask: number, a: Float32Array, b: Float32Array): boolean {
  for (let rest = mask; rest !== 0; rest &= rest - 1) {
    const { offset, size } = lowestAttribute(rest);
    if (!sameFloats(a, offset, b, offset, size)) return false;
  }
  return true;
}

/** Copies the attributes in `mask` from one vertex to another. */
export function copyAttributes(
  mask: number,
  from: ArrayLike<number>,
  start: number,
  to: Float32Array,
  at: number,
): void {
  for (let rest = mask; rest !== 0; rest &= rest - 1) {
    const { offset, size } = lowestAttribute(rest);
    for (let i = offset; i < offset + size; i++) to[at + i] = from[start + i];
  }
}

/** The current values of a new context (table 6.5). */
export function initialVertex(): Float32Array {
  const values = new Float32Array(VERTEX_FLOATS).fill(1, COLOR, COLOR + 4);
  for (const one of [NORMAL + 2, COLOR_INDEX, EDGE_FLAG, ...[...TEX_COORDS, ...GENERICS].map((at) => at + 3)])
    values[one] = 1;
  return values;
}
