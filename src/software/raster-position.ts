// Section 2.13: the current raster position.

import { GL_FOG_COORD } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { saturate } from '../memory/number-types.js';
import { FOG_COORD, FULL_STRIDE, POSITION } from '../state/vertex.js';
import { clipPlanesOf, isInside } from './clipping.js';
import { EYE, clampColors, shadeVertex, transformVertex } from './vertex-stage.js';
import { clipToWindow } from './window.js';

const object = new Float32Array(FULL_STRIDE);

export function setRasterPosition({ state, renderer }: GLContext, x: number, y: number, z: number, w: number): void {
  const { current, fog } = state;
  object.set(current.vertex);
  object.set([x, y, z, w]);
  const processed = transformVertex(state, object);
  current.rasterValid = processed[3] > 0 && isInside(clipPlanesOf(state), processed);
  if (!current.rasterValid) return;
  shadeVertex(state, object, state.lighting.materials, false, processed);
  clipToWindow(state, processed);
  if (fog.source !== GL_FOG_COORD) processed[FOG_COORD] = Math.hypot(...processed.subarray(EYE, EYE + 3));
  current.raster.set(processed.subarray(0, FULL_STRIDE));
  renderer.sink?.takeRasterPosition(current.raster);
}

/** Nothing is transformed, lit or clipped. */
export function setWindowPosition({ state, renderer }: GLContext, x: number, y: number, z: number): void {
  const { current, fog, viewport } = state;
  const { raster } = current;
  const { depthRange } = viewport;
  raster.set(current.vertex);
  raster[POSITION] = x;
  raster[POSITION + 1] = y;
  raster[POSITION + 2] = depthRange[0] + saturate(z) * (depthRange[1] - depthRange[0]);
  raster[POSITION + 3] = 1;
  if (fog.source !== GL_FOG_COORD) raster[FOG_COORD] = 0;
  clampColors(raster);
  current.rasterValid = true;
  renderer.sink?.takeRasterPosition(raster);
}
