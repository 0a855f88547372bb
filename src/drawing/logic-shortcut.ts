// A logic operation reads a copy of the colour buffer, and needs a new one whenever primitives overlap. But most are
// rubber bands and cursors, which flip whole channels, and blending does that.

import { GL_INVERT, GL_XOR } from '../constants.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import { activeLogicOp } from '../pipeline/technique.js';
import type { State } from '../state/state.js';
import { COLOR } from '../state/vertex.js';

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

/** Whether blending gives the same as the logic operation for these vertices. Under GL_INVERT it makes them white. */
export function readyForFlipping(state: State, store: VertexStore): boolean {
  const operation = activeLogicOp(state);
  if ((operation !== GL_XOR && operation !== GL_INVERT) || !isUnshaded(state)) return false;
  if (operation === GL_INVERT)
    for (let at = COLOR; at < store.length; at += store.stride) store.data.fill(1, at, at + 4);
  return hasOnePureColor(store);
}
