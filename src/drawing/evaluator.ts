// Evaluators (section 5.1): maps turn parameters into vertices, which then go the way of all others.

import { vec3 } from 'gl-matrix';
import { perOwner } from '../base/per-owner.js';
import { GL_MAP1_COLOR_4, GL_MAP2_COLOR_4 } from '../constants.js';
import { BezierMap } from '../geometry/bezier-map.js';
import { copyFloats } from '../memory/growable.js';
import type { State } from '../state/state.js';
import { MAP_TARGETS } from '../state/tables/vertex-tables.js';
import { COLOR, COLOR_INDEX, NORMAL, POSITION, TEX_COORD_0, VERTEX_FLOATS, attributeAt } from '../state/vertex.js';
import type { GLenum, GLint } from '../types.js';
import type { VertexBlock } from './vertex-block.js';

/** In the order of their enums, from GL_MAP1_COLOR_4 or GL_MAP2_COLOR_4: the attribute, and the initial point. */
const MAP_KINDS: readonly (readonly [offset: number, initial: number[]])[] = [
  [COLOR, [1, 1, 1, 1]],
  [COLOR_INDEX, [1]],
  [NORMAL, [0, 0, 1]],
  [TEX_COORD_0, [0]],
  [TEX_COORD_0, [0, 0]],
  [TEX_COORD_0, [0, 0, 0]],
  [TEX_COORD_0, [0, 0, 0, 1]],
  [POSITION, [0, 0, 0]],
  [POSITION, [0, 0, 0, 1]],
];

/** A context's maps, by target. */
export const mapsOf = perOwner<State, Map<GLenum, BezierMap>>(() => {
  const initial = (target: GLenum): BezierMap => {
    const [, point] = MAP_KINDS[(target - GL_MAP1_COLOR_4) % (GL_MAP2_COLOR_4 - GL_MAP1_COLOR_4)];
    return new BezierMap(point.length, [1, 1], [0, 1, 0, 1], Float32Array.from(point));
  };
  return new Map(MAP_TARGETS.map((target) => [target, initial(target)]));
});

const evaluated = new Float32Array(VERTEX_FLOATS);
const normal = new Float64Array(3);

/** GL_AUTO_NORMAL. For a rational surface, the derivatives are those of the projected point, but for their length. */
function writeNormal({ size, value, byU, byV }: BezierMap): void {
  for (let i = 0; size === 4 && i < 3; i++) {
    byU[i] = byU[i] * value[3] - byU[3] * value[i];
    byV[i] = byV[i] * value[3] - byV[3] * value[i];
  }
  copyFloats(vec3.normalize(normal, vec3.cross(normal, byU, byV)), 0, evaluated, NORMAL, 3);
}

/** Emits a vertex without changing the current values. Of several maps for one attribute, the largest counts. */
function evaluate(block: VertexBlock, firstTarget: GLenum, u: number, v: number): void {
  const { current, mapEnables, evaluator } = block.state;
  const maps = mapsOf(block.state);
  let positions: BezierMap | null = null;
  evaluated.set(current.vertex);
  for (let kind = 0; kind < MAP_KINDS.length; kind++) {
    if (!mapEnables[firstTarget + kind]) continue;
    const map = maps.get(firstTarget + kind) as BezierMap;
    const offset = MAP_KINDS[kind][0];
    map.evaluate(u, v);
    for (let i = 0; i < attributeAt(offset).size; i++)
      evaluated[offset + i] = i < map.size ? map.value[i] : Number(i === 3);
    if (offset === POSITION) positions = map;
  }
  if (positions === null) return;
  if (evaluator.autoNormal && firstTarget === GL_MAP2_COLOR_4) writeNormal(positions);
  block.add(evaluated);
}

export function evaluate1(block: VertexBlock, u: number): void {
  evaluate(block, GL_MAP1_COLOR_4, u, 0);
}

export function evaluate2(block: VertexBlock, u: number, v: number): void {
  evaluate(block, GL_MAP2_COLOR_4, u, v);
}

/** The last point is exactly the domain's end, so that neighbouring patches leave no cracks. */
function gridValue(domain: Float32Array, at: number, segments: number, i: number): number {
  return i === segments ? domain[at + 1] : domain[at] + (i * (domain[at + 1] - domain[at])) / segments;
}

export function evaluatePoint1(block: VertexBlock, i: GLint): void {
  const { domain1, segments1 } = block.state.evaluator;
  evaluate1(block, gridValue(domain1, 0, segments1, i));
}

export function evaluatePoint2(block: VertexBlock, i: GLint, j: GLint): void {
  const { domain2, segments2 } = block.state.evaluator;
  evaluate2(block, gridValue(domain2, 0, segments2[0], i), gridValue(domain2, 2, segments2[1], j));
}
