// Trim loops, as polygons in the parameter plane. What lies to the left of a loop is kept.

import { GLU_TESS_WINDING_POSITIVE } from '../constants.js';
import { triangulate } from '../triangulate.js';

export type PlanePoint = readonly number[];
export type Loop = readonly PlanePoint[];

export function signedArea(loop: Loop): number {
  const [origin] = loop;
  const cross = (a: PlanePoint, b: PlanePoint): number =>
    (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0]);
  return loop.reduce((sum, point, i) => sum + cross(point, loop[(i + 1) % loop.length]) / 2, 0);
}

/** Keeps the side of the line `axis` = `bound` that `sign` points to. Winding numbers there stay as they were. */
function cut(loop: Loop, axis: number, bound: number, sign: number): Loop {
  const isKept = (point: PlanePoint): boolean => sign * (point[axis] - bound) >= 0;
  return loop.flatMap((point, i) => {
    const next = loop[(i + 1) % loop.length];
    const kept = isKept(point) ? [point] : [];
    if (isKept(point) === isKept(next)) return kept;
    const share = (bound - point[axis]) / (next[axis] - point[axis]);
    return [...kept, point.map((value, c) => (c === axis ? bound : value + share * (next[c] - value)))];
  });
}

/** The loops' parts between two values of one parameter. */
export function slab(loops: readonly Loop[], axis: number, low: number, high: number): Loop[] {
  return loops.map((loop) => cut(cut(loop, axis, low, 1), axis, high, -1)).filter((loop) => loop.length > 2);
}

/** The corners of the triangles that fill what the loops keep. */
export function fillLoops(loops: readonly Loop[]): PlanePoint[] {
  const corners: PlanePoint[] = [];
  triangulate<PlanePoint>(
    loops.map((loop) => loop.map((point) => ({ coords: [point[0], point[1], 0], data: point }))),
    {
      windingRule: GLU_TESS_WINDING_POSITIVE,
      boundaryOnly: false,
      normal: [0, 0, 1],
      combine: (coords) => coords,
      vertex: (point) => corners.push(point),
    },
  );
  return corners;
}
