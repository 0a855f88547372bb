// Object coordinates → eye coordinates (section 2.11). Each result lasts until the next call.

import { mat4, vec4 } from 'gl-matrix';
import { IDENTITY } from '../state/matrix-stack.js';
import type { State } from '../state/state.js';

const result = new Float32Array(4);
const inverse = new Float32Array(16);

/** A singular matrix counts as the identity, as in Mesa. */
function inverseTranspose({ modelview }: State): Float32Array {
  mat4.transpose(inverse, mat4.invert(inverse, modelview.top) ?? IDENTITY);
  return inverse;
}

/** With `w` = 0, a direction. */
export function pointToEye(state: State, point: ArrayLike<number>, w: number): Float32Array {
  vec4.transformMat4(result, vec4.set(result, point[0], point[1], point[2], w), state.modelview.top);
  return result;
}

export function planeToEye(state: State, plane: ArrayLike<number>): Float32Array {
  vec4.transformMat4(result, vec4.set(result, plane[0], plane[1], plane[2], plane[3]), inverseTranspose(state));
  return result;
}

/** With GL_NORMALIZE or GL_RESCALE_NORMAL applied. The fourth component means nothing. */
export function normalToEye(state: State, normal: ArrayLike<number>): Float32Array {
  const { normalize, rescaleNormal } = state.transform;
  planeToEye(state, [normal[0], normal[1], normal[2], 0]);
  const length = normalize
    ? Math.hypot(result[0], result[1], result[2])
    : rescaleNormal
      ? Math.hypot(inverse[8], inverse[9], inverse[10])
      : 1;
  vec4.scale(result, result, length > 0 ? 1 / length : 1);
  return result;
}
