// Clipping on the CPU, for the two things that WebGL's own cannot do: cut a line before it is widened, and leave an
// edge where a clip plane cuts a polygon. It also cuts thin lines for a rasterizer that would lose them. New vertices
// are appended to the store.

import { times } from '../base/ranges.js';
import { VertexStore } from '../geometry/vertex-store.js';
import { type FloatList, copyFloats } from '../memory/growable.js';
import { ClipPositions, POSITION_FLOATS, VIEW_PLANES } from '../software/clip-positions.js';
import { SLOT, lowestAttribute } from '../state/vertex.js';

/** A cut's edge is moved in by this share of its triangle, so that the plane's own test keeps all of it. */
const INSET = 1e-4;

export class LineClipper {
  /** The ends of the latest line. */
  from = 0;
  to = 0;
  private store = new VertexStore(0);
  private positions = new ClipPositions();

  use(store: VertexStore, positions: ClipPositions): void {
    this.store = store;
    this.positions = positions;
  }

  /** Cuts a line to the view volume. Returns false if none of it is left. */
  clip(from: number, to: number): boolean {
    const { positions } = this;
    let enter = 0;
    let leave = 1;
    for (let plane = 0; plane < VIEW_PLANES; plane++) {
      const start = positions.insideView(from, plane);
      const end = positions.insideView(to, plane);
      if (start < 0 && end < 0) return false;
      if (start < 0) enter = Math.max(enter, start / (start - end));
      if (end < 0) leave = Math.min(leave, start / (start - end));
    }
    if (enter >= leave) return false;
    this.from = enter > 0 ? this.between(from, to, enter) : from;
    this.to = leave < 1 ? this.between(to, from, 1 - leave) : to;
    return true;
  }

  /** Finds the edge that a plane leaves on the triangle at `corners[at]`. Returns false if it misses. */
  cut(corners: Uint32Array, at: number, equation: Float32Array): boolean {
    const distances = times(3, (k) => this.positions.insidePlane(corners[at + k], equation));
    if (!(Math.min(...distances) < 0)) return false;
    const inset = INSET * (Math.max(...distances) - Math.min(...distances));
    if (!(Math.max(...distances) > inset)) return false;
    for (let k = 0; k < 3; k++) {
      const [start, end] = [distances[k] - inset, distances[(k + 1) % 3] - inset];
      if (start > 0 === end > 0) continue;
      this[start > 0 ? 'from' : 'to'] = this.between(
        corners[at + k],
        corners[at + ((k + 1) % 3)],
        start / (start - end),
      );
    }
    return true;
  }

  /** Gives the end of the latest line what flat shading takes from another vertex. */
  shadeLike(vertex: number, attributes: number): void {
    const { data, stride, layout, mask } = this.store;
    for (let rest = attributes & mask; rest !== 0; rest &= rest - 1) {
      const { offset, size } = lowestAttribute(rest);
      copyFloats(data, vertex * stride + layout.places[offset], data, this.to * stride + layout.places[offset], size);
    }
  }

  /** A new vertex, a share of the way from one to another. */
  private between(near: number, far: number, share: number): number {
    const { store } = this;
    const index = store.count;
    interpolate(this.positions, POSITION_FLOATS, near, far, share);
    interpolate(store, store.stride, near, far, share);
    store.data[index * store.stride + SLOT] = store.data[near * store.stride + SLOT];
    return index;
  }
}

function interpolate(list: FloatList, stride: number, near: number, far: number, share: number): void {
  const at = list.extend(stride);
  const { data } = list;
  for (let i = 0; i < stride; i++)
    data[at + i] = data[near * stride + i] + share * (data[far * stride + i] - data[near * stride + i]);
}
