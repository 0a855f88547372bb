// Both materials live in one array, front then back, so that a snapshot is a single copy.

import {
  GL_AMBIENT,
  GL_AMBIENT_AND_DIFFUSE,
  GL_COLOR_INDEXES,
  GL_DIFFUSE,
  GL_EMISSION,
  GL_SHININESS,
  GL_SPECULAR,
} from '../constants.js';
import type { GLenum } from '../types.js';

export const AMBIENT = 0;
export const DIFFUSE = 4;
export const SPECULAR = 8;
export const EMISSION = 12;
export const SHININESS = 16;
export const COLOR_INDEXES = 17;
/** Where the back material starts. */
export const BACK_MATERIAL = 20;
export const MATERIALS_SIZE = 40;

const INITIAL = [0.2, 0.2, 0.2, 1, 0.8, 0.8, 0.8, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 1];
export const INITIAL_MATERIALS: readonly number[] = [...INITIAL, ...INITIAL];

export interface MaterialProperty {
  /** Where it is in one face's material. GL_AMBIENT_AND_DIFFUSE has two places. */
  readonly offsets: readonly number[];
  readonly size: number;
}

export const MATERIAL_PROPERTIES: ReadonlyMap<GLenum, MaterialProperty> = new Map([
  [GL_AMBIENT, { offsets: [AMBIENT], size: 4 }],
  [GL_DIFFUSE, { offsets: [DIFFUSE], size: 4 }],
  [GL_SPECULAR, { offsets: [SPECULAR], size: 4 }],
  [GL_EMISSION, { offsets: [EMISSION], size: 4 }],
  [GL_AMBIENT_AND_DIFFUSE, { offsets: [AMBIENT, DIFFUSE], size: 4 }],
  [GL_SHININESS, { offsets: [SHININESS], size: 1 }],
  [GL_COLOR_INDEXES, { offsets: [COLOR_INDEXES], size: 3 }],
]);

/** The bit of a material colour in a `trackedColors` mask. */
export function trackingBit(offset: number): number {
  return 1 << (offset >> 2);
}

/** Whether either of a pair of materials has a specular colour. */
export function isShiny(materials: Float32Array): boolean {
  for (let i = SPECULAR; i < SPECULAR + 3; i++)
    if (materials[i] !== 0 || materials[BACK_MATERIAL + i] !== 0) return true;
  return false;
}
