import { INSIDE_BEGIN } from '../base/errors.js';
import { GL_INVALID_ENUM, GL_INVALID_OPERATION, GL_OUT_OF_MEMORY } from '../constants.js';
import { emptyRun, isPrimitiveMode, topologyOf } from '../geometry/assembly.js';
import { MaterialLog } from '../geometry/material-log.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import { MAX_VERTICES } from '../state/limits.js';
import type { State } from '../state/state.js';
import type { GLenum } from '../types.js';
import type { Renderer } from './renderer.js';
import type { Reports } from './reports.js';

/** The block between `glBegin` and `glEnd`. Its vertices go straight into the frame's vertex stream. */
export class VertexBlock {
  /** Where vertices go; null outside a block. */
  private store: VertexStore | null = null;
  /** The length of the store at which the block is full. */
  private limit = 0;
  private overflowed = false;
  private readonly run = emptyRun();
  private readonly materials = new MaterialLog();

  readonly state: State;

  constructor(
    private readonly renderer: Renderer,
    private readonly reports: Reports,
  ) {
    this.state = renderer.state;
  }

  get isOpen(): boolean {
    return this.store !== null;
  }

  begin(mode: GLenum): void {
    if (this.store !== null) return this.reports.raise(GL_INVALID_OPERATION, INSIDE_BEGIN, 'glBegin', [mode]);
    if (!isPrimitiveMode(mode))
      return this.reports.raise(GL_INVALID_ENUM, 'mode is not a primitive', 'glBegin', [mode]);
    let store: VertexStore;
    try {
      store = this.store = this.renderer.storeFor(topologyOf(mode));
    } catch (error) {
      return this.reports.catch(error, 'glBegin', [mode]);
    }
    this.run.mode = mode;
    this.run.first = store.count;
    this.limit = store.length + MAX_VERTICES * store.stride;
  }

  /** Adds a vertex. Outside a block this does nothing, as on desktop drivers. */
  add(vertex: Float32Array): void {
    const { store } = this;
    if (store === null) return;
    if (store.length < this.limit) store.push(vertex);
    else this.overflowed = true;
  }

  /** The store, with room for `count` more vertices that the caller may write itself. Null if `add` would refuse any. */
  roomFor(count: number): VertexStore | null {
    const { store } = this;
    if (store === null || store.length + count * store.stride > this.limit) return null;
    store.length = store.extend(count * store.stride);
    return store;
  }

  /** To be called before a material property changes, so that the vertices so far keep the old one. */
  keepMaterials(face: GLenum, pname: GLenum): void {
    if (this.store !== null)
      this.materials.beforeChange(face, pname, this.store.count - this.run.first, this.state.lighting.materials);
  }

  end(): void {
    const { reports, store, run, materials } = this;
    if (store === null) return reports.raise(GL_INVALID_OPERATION, 'there is no glBegin to end', 'glEnd', []);
    if (!materials.isEmpty) materials.cover(store.count - run.first, this.state.lighting.materials);
    this.store = null;
    run.count = store.count - run.first;
    if (this.overflowed) {
      this.overflowed = false;
      store.length = run.first * store.stride;
      reports.raise(GL_OUT_OF_MEMORY, `a block holds at most ${MAX_VERTICES} vertices`, 'glEnd', []);
    } else {
      this.renderer.draw(store, run.first, run, materials.isEmpty ? null : materials);
    }
    if (!materials.isEmpty) materials.clear();
  }
}
