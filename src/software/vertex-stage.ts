// A vertex's way to clip coordinates on the CPU, for the raster position, selection and feedback.

import { vec4 } from 'gl-matrix';
import { times } from '../base/ranges.js';
import { GL_EYE_LINEAR, GL_NORMAL_MAP, GL_OBJECT_LINEAR, GL_SPHERE_MAP } from '../constants.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import { saturate } from '../memory/number-types.js';
import { MAX_TEXTURE_UNITS } from '../state/limits.js';
import { BACK_MATERIAL } from '../state/material.js';
import type { State } from '../state/state.js';
import type { TextureUnit } from '../state/texture-unit.js';
import { COLOR, COLOR_INDEX, NORMAL, POSITION, SECONDARY_COLOR, TEX_COORDS, VERTEX_FLOATS } from '../state/vertex.js';
import { normalToEye, pointToEye } from './eye-space.js';
import { type Triple, dot3, effectiveMaterial, evaluateLighting, unitVector } from './lighting.js';

/** A processed vertex has the usual layout, with its position in clip coordinates, and then its eye coordinates. */
export const EYE = VERTEX_FLOATS;

/** After the program's own vertex stage, the back colour follows. */
export const BACK_COLOR = EYE + 4;

/** The vertices of a store after the program's own vertex stage; null if it has none. */
export function processByOwnStage({ stages, current }: State, store: VertexStore): Float32Array[] | null {
  return stages?.hasVertex ? stages.process(times(store.count, (i) => store.read(i, current.vertex.slice()))) : null;
}

export const dot4 = (a: ArrayLike<number>, b: ArrayLike<number>, at: number = 0): number =>
  a[0] * b[at] + a[1] * b[at + 1] + a[2] * b[at + 2] + a[3] * b[at + 3];

/** Places a vertex, without colouring or texturing it. */
export function transformVertex(state: State, vertex: Float32Array): Float32Array {
  const processed = new Float32Array(EYE + 4);
  const eye = pointToEye(state, vertex, vertex[POSITION + 3]);
  processed.set(vertex);
  processed.set(eye, EYE);
  vec4.transformMat4(processed, eye, state.projection.top);
  return processed;
}

/** Section 2.11.4. */
function generateTexCoords(
  unit: TextureUnit,
  object: Float32Array,
  eye: Float32Array,
  normal: Triple,
  coords: Float32Array,
): void {
  const view = unitVector(eye);
  const reflection = view.map((component, i) => component - 2 * dot3(normal, view) * normal[i]);
  const sphere = unitVector([reflection[0], reflection[1], reflection[2] + 1]);
  unit.texGen.forEach(({ enabled, mode, objectPlane, eyePlane }, axis) => {
    if (!enabled) return;
    if (mode === GL_OBJECT_LINEAR) coords[axis] = dot4(objectPlane, object);
    else if (mode === GL_EYE_LINEAR) coords[axis] = dot4(eyePlane, eye);
    else if (mode === GL_SPHERE_MAP) coords[axis] = sphere[axis] / 2 + 0.5;
    else coords[axis] = (mode === GL_NORMAL_MAP ? normal : reflection)[axis];
  });
}

/** Gives a processed vertex its final colours and texture coordinates. */
export function shadeVertex(
  state: State,
  vertex: Float32Array,
  materials: Float32Array,
  isBack: boolean,
  processed: Float32Array,
): void {
  const eye = processed.subarray(EYE);
  const [x, y, z] = normalToEye(state, vertex.subarray(NORMAL));
  if (state.lighting.enabled) {
    const material = effectiveMaterial(state, materials, isBack ? BACK_MATERIAL : 0, vertex.subarray(COLOR));
    const { primary, secondary, index } = evaluateLighting(state, material, eye, isBack ? [-x, -y, -z] : [x, y, z]);
    processed.set(primary, COLOR);
    processed.set(secondary, SECONDARY_COLOR);
    if (state.visual.colorIndex) processed[COLOR_INDEX] = index;
  }
  clampColors(processed);
  state.units.slice(0, MAX_TEXTURE_UNITS).forEach((unit, i) => {
    const coords = processed.subarray(TEX_COORDS[i], TEX_COORDS[i] + 4);
    generateTexCoords(unit, vertex, eye, [x, y, z], coords);
    vec4.transformMat4(coords, coords, unit.matrices.top);
  });
}

export function clampColors(vertex: Float32Array): void {
  for (let i = 0; i < 4; i++) vertex[COLOR + i] = saturate(vertex[COLOR + i]);
  for (let i = 0; i < 3; i++) vertex[SECONDARY_COLOR + i] = saturate(vertex[SECONDARY_COLOR + i]);
}
