// A logic operation reads a copy of the colour buffer, and needs a new one whenever primitives overlap. But most are
// rubber bands and cursors, which flip whole channels, and blending does that: s × (1 - d) + d × (1 - s).

import {
  GL_FUNC_ADD,
  GL_INVERT,
  GL_ONE_MINUS_DST_ALPHA,
  GL_ONE_MINUS_DST_COLOR,
  GL_ONE_MINUS_SRC_ALPHA,
  GL_ONE_MINUS_SRC_COLOR,
  GL_XOR,
} from '../constants.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import { activeLogicOp } from '../pipeline/technique.js';
import { DIRTY_PROGRAM, DIRTY_SETTINGS } from '../state/dirty.js';
import type { State } from '../state/state.js';
import { COLOR } from '../state/vertex.js';

const FLIPPING = {
  enabled: true,
  equation: GL_FUNC_ADD,
  alphaEquation: GL_FUNC_ADD,
  sourceRgb: GL_ONE_MINUS_DST_COLOR,
  sourceAlpha: GL_ONE_MINUS_DST_ALPHA,
  destinationRgb: GL_ONE_MINUS_SRC_COLOR,
  destinationAlpha: GL_ONE_MINUS_SRC_ALPHA,
};

/** Whether fragments have their vertices' colours, and nothing else has a say. */
function isUnshaded(state: State): boolean {
  const { lighting, fog, alphaTest, point, line, polygon, visual, stages, units, multisample } = state;
  const isSmooth = point.smooth || line.smooth || polygon.smooth || multisample.alphaToCoverage;
  const isColored = lighting.enabled || fog.enabled || fog.colorSum || units.some(({ texture }) => texture !== null);
  return !isSmooth && !isColored && !alphaTest.enabled && !visual.colorIndex && stages === null;
}

function hasOnePureColor({ data, length, stride }: VertexStore): boolean {
  for (let at = COLOR; at < length; at += stride)
    for (let i = 0; i < 4; i++)
      if (data[at + i] !== data[COLOR + i] || (data[at + i] !== 0 && data[at + i] !== 1)) return false;
  return true;
}

/** Changes the state to that blending, if it gives the same for these vertices. Returns what changes it back. */
export function blendInPlaceOfLogicOp(state: State, store: VertexStore): (() => void) | null {
  const { colorBuffer, blend } = state;
  const operation = activeLogicOp(state);
  if ((operation !== GL_XOR && operation !== GL_INVERT) || !isUnshaded(state)) return null;
  if (operation === GL_INVERT)
    for (let at = COLOR; at < store.length; at += store.stride) store.data.fill(1, at, at + 4);
  if (!hasOnePureColor(store)) return null;
  const before = { ...blend };
  const change = (values: object, hasLogicOp: boolean): void => {
    Object.assign(blend, values);
    colorBuffer.colorLogicOp = hasLogicOp;
    state.dirty |= DIRTY_PROGRAM | DIRTY_SETTINGS;
  };
  change(FLIPPING, false);
  return () => change(before, true);
}
