import { GL_COMPILE, GL_POINTS } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { IndexList } from '../memory/growable.js';
import { Address } from '../memory/memory.js';
import { NUMBER_TYPES } from '../memory/number-types.js';
import type { State } from '../state/state.js';
import { POSITION, attributeAt, strideFor } from '../state/vertex.js';
import type { GLenum, Pointer } from '../types.js';
import { type Selection, enabledArrays, fetchArrays, locateArrays, reach } from './array-fetch.js';
import { emptyRun, topologyOf } from './assembly.js';
import { bufferCacheOf } from './buffer-cache.js';
import { Mesh } from './mesh.js';
import { COPY_LIMIT } from './renderer.js';
import { VertexStore } from './vertex-store.js';

/** One draw from vertex arrays, on its way into the stream, a display list or the buffer cache. */
export class ArrayDraw {
  mode: GLenum = GL_POINTS;
  first = 0;
  count = 0;
  /** The type of the indices; 0 if there are none. */
  indexType: GLenum = 0;
  indices: Pointer = null;
  /** The indices, once `readIndices` has run. */
  readonly elements = new IndexList();
  private call = '';
  private readonly address = new Address();
  private readonly selection: Selection = { first: 0, count: 0, elements: null, last: 0 };
  private readonly run = emptyRun();

  ofRange(call: string, mode: GLenum, first: number, count: number): this {
    this.ofElements(call, mode, count, 0, null);
    this.first = first;
    return this;
  }

  ofElements(call: string, mode: GLenum, count: number, type: GLenum, indices: Pointer): this {
    this.call = call;
    this.mode = mode;
    this.first = 0;
    this.count = count;
    this.indexType = type;
    this.indices = indices;
    return this;
  }

  submit(context: GLContext): void {
    const { compiler, renderer, state } = context;
    const enabled = enabledArrays(state.arrays);
    if (this.count === 0 || !(enabled & attributeAt(POSITION).bit)) return compiler?.addEmptyDraw(this.mode);
    if (compiler !== null) {
      compiler.addRun(this.toStore(context, enabled), this.run);
      if (compiler.mode === GL_COMPILE) return;
    }
    const topology = topologyOf(this.mode);
    const needed = renderer.attributesNeeded(topology);
    const mask = enabled & needed;
    const cached = this.count > COPY_LIMIT ? bufferCacheOf(context).meshFor(this, mask) : null;
    if (cached !== null) return renderer.drawMesh(cached);

    this.select(context, mask);
    const store = renderer.storeFor(topology);
    const first = this.fetch(state, mask, store);
    store.fill(needed & store.mask & ~mask, first, this.selection.count, state.current.vertex);
    renderer.draw(store, first, this.run, null);
  }

  toMesh(context: GLContext, mask: number): Mesh {
    const mesh = new Mesh(this.toStore(context, mask), topologyOf(this.mode));
    mesh.add({ ...this.run, elements: this.run.elements?.slice(0, this.count) ?? null });
    return mesh;
  }

  readIndices(context: GLContext): Uint32Array {
    const { elements, indexType, count } = this;
    const { bytes } = NUMBER_TYPES[indexType];
    const address = reach(
      this.address,
      context,
      this.call,
      'indices',
      this.indices,
      context.state.arrays.elementBuffer,
      indexType,
      count * bytes,
    );
    const isAligned = address.offset % bytes === 0;
    const from = isAligned ? address.memory.view(indexType) : address.elements(indexType, count);
    elements.clear();
    elements.extend(count);
    const to = elements.data;
    for (let i = 0, start = isAligned ? address.offset / bytes : 0; i < count; i++) to[i] = from[start + i];
    return to;
  }

  private toStore(context: GLContext, mask: number): VertexStore {
    const store = new VertexStore(strideFor(mask), mask);
    this.select(context, mask);
    this.fetch(context.state, mask, store);
    return store;
  }

  /** Decides which vertices to read, and checks that the arrays have them. */
  private select(context: GLContext, mask: number): void {
    const { selection, run, count, first } = this;
    run.mode = this.mode;
    run.count = selection.count = count;
    run.elements = selection.elements = null;
    selection.first = first;
    selection.last = first + count - 1;
    if (this.indexType !== 0) this.selectElements(this.readIndices(context));
    locateArrays(context, this.call, mask, selection.last);
  }

  /** Close indices share their vertices. Scattered ones get a vertex each, so that the cost follows the count. */
  private selectElements(elements: Uint32Array): void {
    const { selection, count } = this;
    let low = elements[0];
    let high = low;
    for (let i = 1; i < count; i++) {
      const index = elements[i];
      if (index < low) low = index;
      else if (index > high) high = index;
    }
    selection.last = high;
    if (high - low >= count) {
      selection.elements = elements;
      return;
    }
    if (low > 0) for (let i = 0; i < count; i++) elements[i] -= low;
    selection.first = low;
    selection.count = high - low + 1;
    this.run.elements = elements;
  }

  /** Appends the selected vertices, and returns the index of the first. */
  private fetch(state: State, mask: number, store: VertexStore): number {
    const start = store.extend(this.selection.count * store.stride);
    fetchArrays(state.arrays, mask, this.selection, store.data, start, store.stride);
    return (this.run.first = start / store.stride);
  }
}
