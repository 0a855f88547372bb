// Clipping (section 2.12) of processed vertices.

import { times } from '../base/ranges.js';
import type { State } from '../state/state.js';
import { EYE, dot4 } from './vertex-stage.js';

/** How far inside a clip plane a vertex is. */
export type ClipPlane = (vertex: Float32Array) => number;

const VIEW_VOLUME = times(
  6,
  (i): ClipPlane =>
    (vertex) =>
      vertex[3] + (i & 1 ? -1 : 1) * vertex[i >> 1],
);

export function clipPlanesOf({ clipPlanes }: State): ClipPlane[] {
  const own = clipPlanes
    .filter(({ enabled }) => enabled)
    .map(
      ({ equation }): ClipPlane =>
        (vertex) =>
          dot4(equation, vertex, EYE),
    );
  return [...VIEW_VOLUME, ...own];
}

export function isInside(planes: readonly ClipPlane[], vertex: Float32Array): boolean {
  return planes.every((plane) => plane(vertex) >= 0);
}

function crossing(plane: ClipPlane, inside: Float32Array, outside: Float32Array): Float32Array {
  const share = plane(inside) / (plane(inside) - plane(outside));
  return inside.map((value, i) => value + share * (outside[i] - value));
}

/** What is left of a polygon's corners; or of a line's ends, if there are two. */
export function clip(planes: readonly ClipPlane[], corners: readonly Float32Array[]): readonly Float32Array[] {
  const isLine = corners.length === 2;
  return planes.reduce(
    (kept, plane) =>
      kept.flatMap((corner, i) => {
        const next = kept[(i + 1) % kept.length];
        const [isIn, isNextIn] = [plane(corner) >= 0, plane(next) >= 0];
        if (isIn) return isNextIn || isLine ? [corner] : [corner, crossing(plane, corner, next)];
        return isNextIn ? [crossing(plane, next, corner)] : [];
      }),
    corners,
  );
}
