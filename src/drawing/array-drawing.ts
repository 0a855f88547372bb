import type { ArrayDraw } from '../geometry/array-draw.js';
import { fetchElement } from '../geometry/array-fetch.js';
import { topologyOf } from '../geometry/assembly.js';
import { DIRTY_OBJECT } from '../state/dirty.js';
import { attributesIn } from '../state/vertex.js';
import { bufferCacheOf } from './buffer-cache.js';
import { COPY_LIMIT, type Renderer } from './renderer.js';

/** Draws from the enabled arrays, by way of the buffer cache or the stream. */
export function drawFromArrays(renderer: Renderer, draw: ArrayDraw, enabled: number): void {
  const { state, batcher } = renderer;
  const topology = topologyOf(draw.mode);
  const needed = renderer.attributesNeeded(topology);
  const mask = enabled & needed;
  renderer.reports.observer?.drawingArrays(enabled);
  const cached = draw.count > COPY_LIMIT ? bufferCacheOf(batcher).meshFor(draw, mask) : null;
  if (cached !== null) return renderer.drawMesh(cached);
  draw.select(state, mask);
  const store = renderer.storeFor(topology);
  const first = draw.fetch(state, mask, store);
  store.fill(needed & store.mask & ~mask, first, store.count - first, state.current.vertex);
  renderer.draw(store, first, draw.run, null);
}

/** Each instance is a draw of its own, whose per-instance attributes are current values. The batcher merges them again. */
export function drawInstances(renderer: Renderer, draw: ArrayDraw, instances: number): void {
  const { state } = renderer;
  const { object } = state.arrays;
  const { vertex } = state.current;
  const before = vertex.slice();
  const attributes = attributesIn(object.perInstance & renderer.attributesNeeded(topologyOf(draw.mode)));
  const fetchInstance = (instance: number): void => {
    for (const { bit, offset } of attributes)
      fetchElement(state, draw.call, bit, Math.floor(instance / object.at(offset).format.divisor), vertex);
  };
  try {
    // An array that is too short is found before anything is drawn.
    if (instances > 0) fetchInstance(instances - 1);
    for (state.instance = 0; state.instance < instances; state.instance++) {
      fetchInstance(state.instance);
      state.dirty |= DIRTY_OBJECT;
      drawFromArrays(renderer, draw, object.perVertex);
    }
  } finally {
    vertex.set(before);
    state.instance = 0;
    state.dirty |= DIRTY_OBJECT;
  }
}
