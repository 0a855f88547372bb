import { GL_FOG_COORD, GL_SEPARATE_SPECULAR_COLOR } from '../constants.js';
import { PASS_POINTS, WINDOW_PASSES } from '../geometry/passes.js';
import { appliedTexture } from '../state/applied-texture.js';
import type { State } from '../state/state.js';
import { generatesCoordinates } from '../state/texture-unit.js';
import {
  COLOR,
  COLOR_INDEX,
  FOG_COORD,
  NORMAL,
  POINT_SIZE,
  POSITION,
  SECONDARY_COLOR,
  TEX_COORDS,
  attributeAt,
} from '../state/vertex.js';
import type { Technique } from './technique.js';

/** The attributes that a technique's program may read. */
export function attributesRead(state: State, { isLit, pass }: Technique): number {
  let mask = attributeAt(POSITION).bit;
  if (pass === PASS_POINTS) mask |= state.arrays.object.perVertex & attributeAt(POINT_SIZE).bit;
  if (!isLit || state.lightingNeeds.hasColorMaterial)
    mask |= attributeAt(state.visual.colorIndex ? COLOR_INDEX : COLOR).bit;
  // A window rectangle has its place in its image where the normal would be.
  if (isLit || pass & WINDOW_PASSES) mask |= attributeAt(NORMAL).bit;
  if (!isLit && addsSecondaryColor(state)) mask |= attributeAt(SECONDARY_COLOR).bit;
  if (state.fog.enabled && (state.fog.source === GL_FOG_COORD || pass & WINDOW_PASSES))
    mask |= attributeAt(FOG_COORD).bit;
  for (let unit = 0; unit < state.units.length; unit++) {
    if (appliedTexture(state, unit) === null) continue;
    mask |= attributeAt(TEX_COORDS[unit]).bit;
    if (generatesCoordinates(state.units[unit])) mask |= attributeAt(NORMAL).bit;
  }
  return mask;
}

export function addsSecondaryColor({ lighting, lightModel, fog, visual }: State): boolean {
  return (
    !visual.colorIndex && (lighting.enabled ? lightModel.colorControl === GL_SEPARATE_SPECULAR_COLOR : fog.colorSum)
  );
}
