// Where vertices land in the window. Wide lines, line stipple and logic operations need to know on the CPU.

import type { PixelBounds } from '../base/rectangle.js';
import { copyFloats } from '../memory/growable.js';
import type { State } from '../state/state.js';
import { type ClipPositions, POSITION_FLOATS } from './clip-positions.js';

/** Turns clip coordinates into window coordinates, in place. w is kept. */
export function clipToWindow({ viewport }: State, position: Float32Array): void {
  const { box, depthRange } = viewport;
  const w = position[3];
  position[0] = box[0] + ((position[0] / w + 1) * box[2]) / 2;
  position[1] = box[1] + ((position[1] / w + 1) * box[3]) / 2;
  position[2] = depthRange[0] + ((position[2] / w + 1) * (depthRange[1] - depthRange[0])) / 2;
}

function windowPosition(state: State, positions: ClipPositions, vertex: number, out: Float32Array): Float32Array {
  copyFloats(positions.data, vertex * POSITION_FLOATS, out, 0, 4);
  clipToWindow(state, out);
  return out;
}

const first = new Float32Array(4);
const second = new Float32Array(4);

/** How far a line advances the stipple counter. */
export function lineLengthInPixels(state: State, positions: ClipPositions, from: number, to: number): number {
  windowPosition(state, positions, from, first);
  windowPosition(state, positions, to, second);
  const dx = Math.abs(second[0] - first[0]);
  const dy = Math.abs(second[1] - first[1]);
  return state.line.smooth ? Math.hypot(dx, dy) : Math.max(dx, dy);
}

const EVERYWHERE = 2 ** 20;

/** Bounds the pixels that the primitive with the `size` corners from `corners[at]` can touch. */
export function primitiveBounds(
  state: State,
  positions: ClipPositions,
  corners: Uint32Array,
  at: number,
  size: number,
  out: PixelBounds,
): PixelBounds {
  const { point, pointParameters, line } = state;
  const { attenuation, minSize, maxSize } = pointParameters;
  const pointSize = attenuation[0] >= 1 ? Math.max(point.size, minSize) : maxSize;
  const margin = Math.ceil(Math.max(pointSize, line.width) / 2) + 1;
  out.set(EVERYWHERE, EVERYWHERE, -EVERYWHERE, -EVERYWHERE);
  for (let k = at; k < at + size; k++) {
    windowPosition(state, positions, corners[k], first);
    const x = Math.round(first[0]);
    const y = Math.round(first[1]);
    if (!(first[3] > 0 && Math.abs(x) + Math.abs(y) < EVERYWHERE)) return out.set(0, 0, EVERYWHERE, EVERYWHERE);
    out.include(x - margin, y - margin, x + margin, y + margin);
  }
  return out;
}
