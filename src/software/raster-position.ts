// Section 2.13: the current raster position.

import { GL_FOG_COORD } from '../constants.js';
import { saturate } from '../memory/number-types.js';
import type { State } from '../state/state.js';
import { FOG_COORD, POSITION, VERTEX_FLOATS } from '../state/vertex.js';
import { clipPlanesOf, isInside } from './clipping.js';
import { EYE, clampColors, shadeVertex, transformVertex } from './vertex-stage.js';
import { clipToWindow } from './window.js';

const object = new Float32Array(VERTEX_FLOATS);

export function setRasterPosition(state: State, x: number, y: number, z: number, w: number): void {
  const { current, fog } = state;
  object.set(current.vertex);
  object.set([x, y, z, w]);
  const own = state.stages?.hasVertex ? state.stages.process([object])[0] : null;
  const processed = own ?? transformVertex(state, object);
  current.rasterValid = processed[3] > 0 && isInside(clipPlanesOf(state), processed);
  if (!current.rasterValid) return;
  if (!own) shadeVertex(state, object, state.lighting.materials, false, processed);
  clipToWindow(state, processed);
  if (!own && fog.source !== GL_FOG_COORD) processed[FOG_COORD] = Math.hypot(...processed.subarray(EYE, EYE + 3));
  current.raster.set(processed.subarray(0, VERTEX_FLOATS));
}

/** Nothing is transformed, lit or clipped. */
export function setWindowPosition(state: State, x: number, y: number, z: number, w: number): void {
  const { current, fog, viewport } = state;
  const { raster } = current;
  const { depthRange } = viewport;
  raster.set(current.vertex);
  raster[POSITION] = x;
  raster[POSITION + 1] = y;
  raster[POSITION + 2] = depthRange[0] + saturate(z) * (depthRange[1] - depthRange[0]);
  raster[POSITION + 3] = w;
  if (fog.source !== GL_FOG_COORD) raster[FOG_COORD] = 0;
  clampColors(raster);
  current.rasterValid = true;
}
