import { GL_FOG_COORD, GL_SEPARATE_SPECULAR_COLOR } from '../constants.js';
import { PASS_POINTS, WINDOW_PASSES } from '../geometry/passes.js';
import { readsCoordinates } from '../state/applied-texture.js';
import type { Stages } from '../state/stages.js';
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
  SLOT,
  TEX_COORDS,
  attributeAt,
} from '../state/vertex.js';
import type { Technique } from './technique.js';

/** The attributes that a technique's program may read. */
export function attributesRead(state: State, { isLit, pass, hasOwnVertices }: Technique): number {
  let mask = attributeAt(POSITION).bit;
  if (hasOwnVertices) return mask | (state.stages as Stages).inputs;
  if (pass === PASS_POINTS) mask |= state.arrays.object.perVertex & attributeAt(POINT_SIZE).bit;
  if (!isLit || state.lightingNeeds.hasColorMaterial)
    mask |= attributeAt(state.visual.colorIndex ? COLOR_INDEX : COLOR).bit;
  // A window rectangle has its place in its image where the normal would be.
  if (isLit || pass & WINDOW_PASSES) mask |= attributeAt(NORMAL).bit;
  if (!isLit && (addsSecondaryColor(state) || state.stages?.has('READS_SECONDARY')))
    mask |= attributeAt(SECONDARY_COLOR).bit;
  if (readsFog(state) && (state.fog.source === GL_FOG_COORD || pass & WINDOW_PASSES))
    mask |= attributeAt(FOG_COORD).bit;
  for (let unit = 0; unit < state.units.length; unit++) {
    if (!readsCoordinates(state, unit)) continue;
    mask |= attributeAt(TEX_COORDS[unit]).bit;
    if (generatesCoordinates(state.units[unit])) mask |= attributeAt(NORMAL).bit;
  }
  return mask;
}

/** The attributes that its program declares. A vertex stage of the program's own may need all of WebGL's. */
export function inputsOf({ stages }: State, { attributes, hasOwnVertices }: Technique): number {
  const slot = attributeAt(SLOT).bit;
  if (!hasOwnVertices || stages === null) return attributes | slot;
  return stages.inputs | (stages.readsMaterials || stages.has('READS_OBJECT') ? slot : 0);
}

/** Whether the fragment stage reads the fog coordinate. */
export function readsFog({ fog, stages }: State): boolean {
  return stages?.hasFragment ? stages.has('READS_FOG') : fog.enabled;
}

export function addsSecondaryColor({ lighting, lightModel, fog, visual, stages }: State): boolean {
  if (visual.colorIndex || stages?.hasFragment) return false;
  const isSeparate = lighting.enabled && lightModel.colorControl === GL_SEPARATE_SPECULAR_COLOR;
  return isSeparate || (fog.colorSum && (!lighting.enabled || stages !== null));
}
