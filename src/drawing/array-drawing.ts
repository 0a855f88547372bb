import type { ArrayDraw } from '../geometry/array-draw.js';
import { topologyOf } from '../geometry/assembly.js';
import { bufferCacheOf } from './buffer-cache.js';
import { COPY_LIMIT, type Renderer } from './renderer.js';

/** Draws from the enabled arrays, by way of the buffer cache or the stream. */
export function drawFromArrays(renderer: Renderer, draw: ArrayDraw, enabled: number): void {
  const { state, batcher } = renderer;
  const topology = topologyOf(draw.mode);
  const needed = renderer.attributesNeeded(topology);
  const mask = enabled & needed;
  const cached = draw.count > COPY_LIMIT ? bufferCacheOf(batcher).meshFor(draw, mask) : null;
  if (cached !== null) return renderer.drawMesh(cached);
  draw.select(state, mask);
  const store = renderer.storeFor(topology);
  const first = draw.fetch(state, mask, store);
  store.fill(needed & store.mask & ~mask, first, store.count - first, state.current.vertex);
  renderer.draw(store, first, draw.run, null);
}
