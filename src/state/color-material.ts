// Storing materials, which the current colour may be overriding (section 2.14.3).

import { GL_BACK, GL_FRONT } from '../constants.js';
import { copyFloats, sameFloats } from '../memory/growable.js';
import type { GLenum } from '../types.js';
import { DIRTY_MATERIAL, DIRTY_PROGRAM } from './dirty.js';
import {
  AMBIENT,
  BACK_MATERIAL,
  EMISSION,
  MATERIAL_PROPERTIES,
  type MaterialProperty,
  SPECULAR,
  isShiny,
  trackingBit,
} from './material.js';
import type { State } from './state.js';
import { COLOR } from './vertex.js';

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
