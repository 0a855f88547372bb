import { MAX_TEXTURE_UNITS } from './limits.js';
import type { State } from './state.js';
import type { TextureObject } from './texture-object.js';

/** The texture that a unit applies. Colour-index mode has no texturing. */
export function appliedTexture(state: State, unit: number): TextureObject | null {
  return state.visual.colorIndex || unit >= MAX_TEXTURE_UNITS ? null : (state.units[unit]?.texture ?? null);
}
