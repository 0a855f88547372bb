import { MAX_TEXTURE_UNITS } from './limits.js';
import type { State } from './state.js';
import type { TextureObject } from './texture-object.js';

/** The texture that a unit applies in the fixed-function fragment stage. Colour-index mode has no texturing. */
export function appliedTexture(state: State, unit: number): TextureObject | null {
  return state.visual.colorIndex || unit >= MAX_TEXTURE_UNITS || state.stages?.hasFragment
    ? null
    : (state.units[unit]?.texture ?? null);
}

/** Whether the fragment stage reads a unit's texture coordinates. */
export function readsCoordinates(state: State, unit: number): boolean {
  return state.stages?.hasFragment
    ? ((state.stages.coordinates >> unit) & 1) !== 0
    : appliedTexture(state, unit) !== null;
}
