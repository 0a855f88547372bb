import { GL_POINTS } from '../constants.js';
import { IndexList, MIN_BLOCK_COPY } from '../memory/growable.js';
import { Address } from '../memory/memory.js';
import { NUMBER_TYPES } from '../memory/number-types.js';
import type { State } from '../state/state.js';
import type { GLenum, Pointer } from '../types.js';
import { type Selection, fetchArrays, locateArrays, reach } from './array-fetch.js';
import { emptyRun, topologyOf } from './assembly.js';
import { Mesh } from './mesh.js';
import { VertexStore } from './vertex-store.js';

/** One draw from vertex arrays, on its way into the stream, a display list or the buffer cache. */
export class ArrayDraw {
  mode: GLenum = GL_POINTS;
  first = 0;
  count = 0;
  /** The type of the indices; 0 if there are none. */
  indexType: GLenum = 0;
  indices: Pointer = null;
  baseVertex = 0;
  /** The indices, once `readIndices` has run. */
  readonly elements = new IndexList();
  call = '';
  private readonly address = new Address();
  private readonly selection: Selection = { first: 0, count: 0, elements: null, last: 0 };
  readonly run = emptyRun();

  ofRange(call: string, mode: GLenum, first: number, count: number): this {
    this.ofElements(call, mode, count, 0, null);
    this.first = first;
    return this;
  }

  ofElements(call: string, mode: GLenum, count: number, type: GLenum, indices: Pointer, baseVertex: number = 0): this {
    this.baseVertex = baseVertex;
    this.call = call;
    this.mode = mode;
    this.first = 0;
    this.count = count;
    this.indexType = type;
    this.indices = indices;
    return this;
  }

  toMesh(state: State, mask: number): Mesh {
    const mesh = new Mesh(this.toStore(state, mask), topologyOf(this.mode));
    mesh.add({ ...this.run, elements: this.run.elements?.slice(0, this.count) ?? null });
    return mesh;
  }

  readIndices(state: State): Uint32Array {
    const { elements, indexType, count } = this;
    const { bytes } = NUMBER_TYPES[indexType];
    const address = reach(
      this.address,
      state.addressSpace,
      this.call,
      'indices',
      this.indices,
      state.arrays.object.elementBuffer,
      indexType,
      count * bytes,
    );
    const isAligned = address.offset % bytes === 0;
    const from = isAligned ? address.memory.view(indexType) : address.elements(indexType, count);
    elements.clear();
    elements.extend(count);
    const to = elements.data;
    const start = isAligned ? address.offset / bytes : 0;
    // The engine's own conversion is as quick for one type as for another, but needs a view.
    if (count >= MIN_BLOCK_COPY && this.baseVertex === 0) to.set(from.subarray(start, start + count));
    else for (let i = 0; i < count; i++) to[i] = from[start + i] + this.baseVertex;
    return to;
  }

  toStore(state: State, mask: number): VertexStore {
    const store = new VertexStore(mask);
    this.select(state, mask);
    this.fetch(state, mask, store);
    return store;
  }

  /** Decides which vertices to read, and checks that the arrays have them. */
  select(state: State, mask: number): void {
    const { selection, run, count, first } = this;
    run.mode = this.mode;
    run.count = selection.count = count;
    run.elements = selection.elements = null;
    selection.first = first;
    selection.last = first + count - 1;
    if (this.indexType !== 0) this.selectElements(this.readIndices(state));
    locateArrays(state, this.call, mask, selection.last);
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
  fetch(state: State, mask: number, store: VertexStore): number {
    const start = store.extend(this.selection.count * store.stride);
    fetchArrays(state.arrays.object, mask, this.selection, store.data, start, store.stride, store.layout.places);
    return (this.run.first = start / store.stride);
  }
}
