// The layout of a vertex, in floats. The most used attributes come first, so that a draw stores only a prefix.

import { sameFloats } from '../memory/growable.js';

export const POSITION = 0;
export const NORMAL = 4;
/** The vertex's entries in the object and material tables: `object + material * SLOT_RADIX`. */
export const SLOT = 7;
export const COLOR = 8;
export const TEX_COORD_0 = 12;
export const SECONDARY_COLOR = 16;
export const FOG_COORD = 19;
export const COLOR_INDEX = 32;
export const EDGE_FLAG = 33;
/** Where each texture unit's coordinates are. */
export const TEX_COORDS: readonly number[] = [TEX_COORD_0, 20, 24, 28];

export const SLOT_RADIX = 4096;

export const LEAN_STRIDE = 8;
const COLORED_STRIDE = 12;
const TEXTURED_STRIDE = 16;
export const FULL_STRIDE = 34;

export interface Attribute {
  readonly offset: number;
  readonly size: number;
  /** Its place in masks of attributes. */
  readonly bit: number;
}

/** In the order of their locations in shaders/vertex/attributes.glsl. The edge flag stays on the CPU. */
export const ATTRIBUTES: readonly Attribute[] = [
  POSITION,
  NORMAL,
  SLOT,
  COLOR,
  TEX_COORD_0,
  SECONDARY_COLOR,
  FOG_COORD,
  ...TEX_COORDS.slice(1),
  COLOR_INDEX,
  EDGE_FLAG,
].map((offset, i, offsets) => ({ offset, size: (offsets[i + 1] ?? FULL_STRIDE) - offset, bit: 1 << i }));

const byOffset: Attribute[] = [];
for (const attribute of ATTRIBUTES) byOffset[attribute.offset] = attribute;

export function attributeAt(offset: number): Attribute {
  return byOffset[offset];
}

/** The shortest layout that holds the attributes in `mask`. */
export function strideFor(mask: number): number {
  const { bit } = attributeAt(COLOR);
  if (mask < bit) return LEAN_STRIDE;
  return mask < 2 * bit ? COLORED_STRIDE : mask < 4 * bit ? TEXTURED_STRIDE : FULL_STRIDE;
}

/** The attributes that fit in a layout. */
export function maskFor(stride: number): number {
  return ATTRIBUTES.reduce((mask, { offset, bit }) => (offset < stride ? mask | bit : mask), 0);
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
export function copyAttributes(mask: number, from: Float32Array, start: number, to: Float32Array, at: number): void {
  for (let rest = mask; rest !== 0; rest &= rest - 1) {
    const { offset, size } = lowestAttribute(rest);
    for (let i = offset; i < offset + size; i++) to[at + i] = from[start + i];
  }
}

/** The current values of a new context (table 6.5). */
export function initialVertex(): Float32Array {
  const values = new Float32Array(FULL_STRIDE).fill(1, COLOR, COLOR + 4);
  for (const one of [POSITION + 3, NORMAL + 2, COLOR_INDEX, EDGE_FLAG, ...TEX_COORDS.map((at) => at + 3)])
    values[one] = 1;
  return values;
}
