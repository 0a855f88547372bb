// Both materials live in one array, front then back, so that a snapshot is a single copy.

import {
  GL_AMBIENT,
  GL_AMBIENT_AND_DIFFUSE,
  GL_BACK,
  GL_COLOR_INDEXES,
  GL_DIFFUSE,
  GL_EMISSION,
  GL_FRONT,
  GL_SHININESS,
  GL_SPECULAR,
} from '../constants.js';
import { copyFloats, sameFloats } from '../memory/growable.js';
import type { GLenum } from '../types.js';
import { DIRTY_MATERIAL, DIRTY_PROGRAM } from './dirty.js';
import type { State } from './state.js';
import { COLOR } from './vertex.js';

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

/** Which colours of the material at `side` (0 or `BACK_MATERIAL`) follow the current colour. */
export function trackedColors({ lighting }: State, side: number): number {
  if (!lighting.colorMaterial || lighting.colorMaterialFace === (side === 0 ? GL_BACK : GL_FRONT)) return 0;
  const { offsets } = MATERIAL_PROPERTIES.get(lighting.colorMaterialMode) as MaterialProperty;
  return trackingBit(offsets[0]) | trackingBit(offsets[offsets.length - 1]);
}

/**
 * Writes the current colour into the material colours that track it. The shaders read the vertex's colour instead,
 * so `glColor` leaves the materials alone, and this runs only before they are read or tracking changes.
 */
export function settleColorMaterial(state: State): void {
  for (let side = 0; side <= BACK_MATERIAL; side += BACK_MATERIAL) {
    const tracked = trackedColors(state, side);
    for (let offset = AMBIENT; offset <= EMISSION; offset += 4) {
      if (tracked & trackingBit(offset))
        copyFloats(state.current.vertex, COLOR, state.lighting.materials, side + offset, 4);
    }
  }
}

/** Whether either of a pair of materials has a specular colour. */
export function isShiny(materials: Float32Array): boolean {
  for (let i = SPECULAR; i < SPECULAR + 3; i++)
    if (materials[i] !== 0 || materials[BACK_MATERIAL + i] !== 0) return true;
  return false;
}

/** Stores a property in the chosen faces. Returns false if colour material overrode any of it. */
export function storeMaterial(
  state: State,
  face: GLenum,
  { offsets, size }: MaterialProperty,
  values: Float32Array,
): boolean {
  const { materials } = state.lighting;
  const last = face === GL_FRONT ? 0 : BACK_MATERIAL;
  let complete = true;
  for (let side = face === GL_BACK ? BACK_MATERIAL : 0; side <= last; side += BACK_MATERIAL) {
    const tracked = trackedColors(state, side);
    for (let i = 0; i < offsets.length; i++) {
      const at = side + offsets[i];
      if (tracked & trackingBit(offsets[i])) complete = false;
      else if (!sameFloats(values, 0, materials, at, size)) {
        for (let k = 0; k < size; k++) materials[at + k] = values[k];
        state.dirty |= DIRTY_MATERIAL;
      }
    }
  }
  // Inside a block, this material may be gone again by the time that the program is chosen.
  if (offsets[0] === SPECULAR && !state.lightingNeeds.hasSpecular && isShiny(materials)) {
    state.lightingNeeds.hasSpecular = true;
    state.dirty |= DIRTY_PROGRAM;
  }
  return complete;
}
