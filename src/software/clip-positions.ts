import { mat4 } from 'gl-matrix';
import type { Mesh } from '../geometry/mesh.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import { FloatList, copyFloats } from '../memory/growable.js';
import type { State } from '../state/state.js';
import { POSITION } from '../state/vertex.js';
import { EYE, dot4, processByOwnStage } from './vertex-stage.js';

/** For each vertex: its clip coordinates, then the eye coordinates that the program's clip planes judge. */
export const POSITION_FLOATS = 8;
/** The planes of the view volume are numbered 0 to 5: left, right, bottom, top, near and far. */
export const NEAR_PLANE = 4;
export const VIEW_PLANES = 6;

function transform(m: Float32Array, from: Float32Array, start: number, to: Float32Array, at: number): void {
  for (let row = 0; row < 4; row++)
    to[at + row] =
      m[row] * from[start] +
      m[row + 4] * from[start + 1] +
      m[row + 8] * from[start + 2] +
      m[row + 12] * from[start + 3];
}

/** Where the vertices of a store are after the vertex stage, for the few cases in which the CPU has to clip. */
export class ClipPositions extends FloatList {
  /** Under fixed-function transformation. */
  project(state: State, store: VertexStore): this {
    const { modelview, projection } = state;
    const { data: from, stride, count } = store;
    const own = processByOwnStage(state, store);
    this.clear();
    this.extend(count * POSITION_FLOATS);
    for (let v = 0, at = 0, to = this.data; v < count; v++, at += POSITION_FLOATS) {
      if (own === null) {
        transform(modelview.top, from, v * stride, to, at + 4);
        transform(projection.top, to, at + 4, to, at);
      } else {
        copyFloats(own[v], POSITION, to, at, 4);
        copyFloats(own[v], EYE, to, at + 4, 4);
      }
    }
    return this;
  }

  /** How far a vertex is inside a plane of the view volume. */
  insideView(vertex: number, plane: number): number {
    const at = vertex * POSITION_FLOATS;
    return this.data[at + 3] + (plane & 1 ? -1 : 1) * this.data[at + (plane >> 1)];
  }

  isCutByNearPlane(from: number, to: number): boolean {
    return this.insideView(from, NEAR_PLANE) < 0 || this.insideView(to, NEAR_PLANE) < 0;
  }

  /** A bit for each plane of the view volume that a vertex is outside. */
  outcode(vertex: number): number {
    let code = 0;
    for (let plane = 0; plane < VIEW_PLANES; plane++) if (!(this.insideView(vertex, plane) >= 0)) code |= 1 << plane;
    return code;
  }

  /** How far it is inside one of the program's planes. */
  insidePlane(vertex: number, equation: Float32Array): number {
    return dot4(equation, this.data, vertex * POSITION_FLOATS + 4);
  }
}

const combined = new Float32Array(16);
const corner = new Float32Array(8);

/** Whether a box, given by its least and then its greatest corner, is inside the near plane or, if asked, all planes. */
export function isBoxInView({ modelview, projection }: State, box: Float32Array, isWhole: boolean): boolean {
  mat4.multiply(combined, projection.top, modelview.top);
  for (let i = 0; i < 8; i++) {
    for (let axis = 0; axis < 3; axis++) corner[axis] = box[axis + ((i >> axis) & 1) * 3];
    corner[3] = 1;
    transform(combined, corner, 0, corner, 4);
    if (!(corner[6] >= -corner[7])) return false;
    if (isWhole && Math.max(Math.abs(corner[4]), Math.abs(corner[5])) > corner[7]) return false;
  }
  return true;
}

/** Nearer to the eye plane than this, a vertex is as good as in it. */
const LEAST_W = 1e-4;
const towardsEye = new Float32Array(4);

/** The plane, in object coordinates, whose distance is a vertex's clip w. */
function eyePlane({ modelview: { top: m }, projection: { top: p } }: State): Float32Array {
  for (let i = 0, at = 0; i < 4; i++, at += 4)
    towardsEye[i] = p[3] * m[at] + p[7] * m[at + 1] + p[11] * m[at + 2] + p[15] * m[at + 3];
  return towardsEye;
}

/** Whether a vertex, from `first` on, is in the eye plane or behind it. */
export function reachesEye(state: State, { data, stride, length }: VertexStore, first: number): boolean {
  const plane = eyePlane(state);
  for (let at = first * stride; at < length; at += stride) if (dot4(plane, data, at) < LEAST_W) return true;
  return false;
}

/** The same for a mesh, whose box usually has the answer. */
export function meshReachesEye(state: State, { box, vertices }: Mesh): boolean {
  const plane = eyePlane(state);
  let least = plane[3];
  for (let axis = 0; axis < 3; axis++) least += plane[axis] * box[plane[axis] > 0 ? axis : axis + 3];
  return !(least >= LEAST_W) && reachesEye(state, vertices, 0);
}
