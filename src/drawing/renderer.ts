// Routes geometry to the batcher. Most runs are drawn directly: their vertices are already in the stream, and only
// indices are added. The rest go primitive by primitive through the expander, or to selection and feedback.

import { GL_CW } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { IndexList } from '../memory/growable.js';
import type { Batcher } from '../pipeline/batcher.js';
import { PASS_FILL, type Technique } from '../pipeline/technique.js';
import { PixelBounds, primitiveBounds } from '../software/window.js';
import type { State } from '../state/state.js';
import { EDGE_FLAG, FULL_STRIDE, POSITION, SLOT, attributeAt } from '../state/vertex.js';
import type { GLenum } from '../types.js';
import { type Run, type Topology, assemble, cornersOf, rewind, topologyOf } from './assembly.js';
import { Expander } from './expander.js';
import type { MaterialLog } from './material-log.js';
import type { Geometry, Mesh } from './mesh.js';
import { VertexStore } from './vertex-store.js';

/** Takes the place of rasterization in selection and feedback modes. */
export interface PrimitiveSink {
  take(store: VertexStore, run: Run, frontFace: GLenum, materials: MaterialLog | null): void;
  /** The raster position was set, and is valid. */
  takeRasterPosition(raster: Float32Array): void;
  /** A bitmap or an image would be drawn at the raster position. `token` is its feedback token. */
  takeImage(token: GLenum, raster: Float32Array): void;
}

/**
 * A list's mesh is copied into the stream, where it joins its neighbours' batch, until this many of its vertices have
 * been copied in a row. Past that, an instanced draw of its own is cheaper.
 */
export const COPY_LIMIT = 256;

export class Renderer {
  sink: PrimitiveSink | null = null;
  private readonly state: State;
  private readonly batcher: Batcher;
  private readonly expander: Expander;
  /** Holds complete vertices for the runs that are not drawn directly. */
  private readonly scratch = new VertexStore(FULL_STRIDE);
  private readonly bounds = new PixelBounds();
  private lastMesh: Mesh | null = null;
  private copiedInARow = 0;

  constructor(private readonly context: GLContext) {
    this.state = context.state;
    this.batcher = context.batcher;
    this.expander = new Expander(context.state);
  }

  /** Readies the batcher for a topology if that can be drawn directly, and returns its technique. */
  prepareDirect(topology: Topology): Technique | null {
    this.batcher.open();
    const technique = this.sink === null ? this.batcher.techniques.direct(topology) : null;
    if (technique !== null) this.batcher.use(technique);
    return technique;
  }

  /** The attributes that drawing a topology will read. */
  attributesNeeded(topology: Topology): number {
    const technique = this.prepareDirect(topology);
    if (technique !== null) return technique.attributes;
    if (this.sink !== null) return this.scratch.mask;
    const { techniques } = this.batcher;
    let mask = attributeAt(POSITION).bit | attributeAt(EDGE_FLAG).bit;
    for (let passes = techniques.passes(topology); passes !== 0; passes &= passes - 1)
      mask |= techniques.get(passes & -passes).attributes;
    return mask;
  }

  /** The store that a run's vertices are to be appended to, before `draw`. */
  storeFor(topology: Topology): VertexStore {
    const technique = this.prepareDirect(topology);
    this.lastMesh = null;
    if (technique !== null) return technique.stream.vertices;
    this.scratch.clear();
    return this.scratch;
  }

  /** Draws a run whose vertices are those of `store` from `firstVertex` to its end. */
  draw(store: VertexStore, firstVertex: number, run: Run, materials: MaterialLog | null): void {
    const { batcher, scratch, state } = this;
    const count = store.count - firstVertex;
    this.context.observer?.drawing(store, firstVertex, count);
    if (store === scratch) return this.drawIndirectly(run, materials);
    if (materials !== null && state.lighting.enabled) {
      scratch.clear();
      scratch.append(store, firstVertex, count, state.current.vertex);
      store.length = firstVertex * store.stride;
      run.first = 0;
      return this.drawIndirectly(run, materials);
    }
    const { indices } = batcher.queue;
    const start = indices.length;
    const slot = batcher.place();
    store.setSlot(firstVertex, count, slot);
    assemble(run, state.winding.frontFace, indices);
    batcher.commit(store, start, slot, null);
  }

  /** Draws baked geometry. What it lacks of the attributes and the front face comes from the current state. */
  drawMesh(mesh: Mesh): void {
    const { vertices, indices } = mesh;
    const technique = this.prepareDirect(mesh.topology);
    this.context.observer?.drawing(vertices, 0, vertices.count);
    if (technique === null) return this.drawMeshIndirectly(mesh);
    this.copiedInARow = (mesh === this.lastMesh ? this.copiedInARow : 0) + vertices.count;
    this.lastMesh = mesh;
    if (this.copiedInARow <= COPY_LIMIT) this.copyMesh(mesh, technique.stream.vertices);
    else this.batcher.commitInstance(vertices, indices, 0, this.isClockwise(mesh));
  }

  private isClockwise(mesh: Mesh): boolean {
    return mesh.inheritsWinding && this.state.winding.frontFace === GL_CW;
  }

  private copyMesh(mesh: Mesh, stream: VertexStore): void {
    const { batcher } = this;
    const { count } = mesh.vertices;
    const first = stream.append(mesh.vertices, 0, count, this.state.current.vertex);
    const slot = batcher.place();
    stream.setSlot(first, count, slot);
    const { indices } = batcher.queue;
    const { data: from, length } = mesh.indices;
    const start = indices.extend(length);
    for (let i = 0, to = indices.data; i < length; i++) to[start + i] = first + from[i];
    if (this.isClockwise(mesh)) rewind(indices, start);
    batcher.commit(stream, start, slot, null);
  }

  private drawMeshIndirectly(mesh: Mesh): void {
    const { batcher, scratch } = this;
    const { techniques } = batcher;
    const isLarge = mesh.vertices.count > COPY_LIMIT;
    if (this.sink === null && isLarge && techniques.canBake(mesh.topology)) {
      for (let passes = techniques.passes(mesh.topology); passes !== 0; passes &= passes - 1) {
        const technique = techniques.get(passes & -passes);
        batcher.use(technique);
        const { vertices, indices } = technique.pass === PASS_FILL ? mesh : this.expansionOf(mesh, technique);
        batcher.commitInstance(vertices, indices, 0, technique.pass === PASS_FILL && this.isClockwise(mesh));
      }
      return;
    }
    scratch.clear();
    scratch.append(mesh.vertices, 0, mesh.vertices.count, this.state.current.vertex);
    for (let i = 0; i < mesh.runs.length; i++) this.drawIndirectly(mesh.runs[i], null);
  }

  /** A mesh's wireframe or wide lines, expanded once. */
  private expansionOf(mesh: Mesh, technique: Technique): Geometry {
    const { current, winding } = this.state;
    const key = 4 * technique.expansion + 2 * Number(this.isClockwise(mesh)) + Number(current.vertex[EDGE_FLAG] !== 0);
    const known = mesh.expansions.get(key);
    if (known) return known;
    const { prefix, mask } = mesh.vertices;
    const vertices = technique.extras > 0 ? new VertexStore(prefix, mask, technique.extras) : mesh.vertices;
    const geometry = { vertices, indices: new IndexList() };
    for (const run of mesh.runs) {
      const count = this.expander.start(mesh.vertices, run, run.frontFace || winding.frontFace, technique, geometry);
      for (let primitive = 0; primitive < count; primitive++) this.expander.emit(primitive);
    }
    if (vertices !== mesh.vertices) vertices.trim();
    mesh.expansions.set(key, geometry);
    return geometry;
  }

  /** Draws a run of the scratch store. */
  private drawIndirectly(run: Run, materials: MaterialLog | null): void {
    const frontFace = run.frontFace || this.state.winding.frontFace;
    if (this.sink !== null) return this.sink.take(this.scratch, run, frontFace, materials);
    const { techniques } = this.batcher;
    for (let passes = techniques.passes(topologyOf(run.mode)); passes !== 0; passes &= passes - 1) {
      this.drawPass(run, frontFace, techniques.get(passes & -passes), this.state.lighting.enabled ? materials : null);
    }
  }

  private drawPass(run: Run, frontFace: GLenum, technique: Technique, materials: MaterialLog | null): void {
    const { batcher, expander, scratch, state } = this;
    const { vertices, indices } = technique.stream;
    batcher.use(technique);
    const count = expander.start(scratch, run, frontFace, technique, technique.stream);
    const size = cornersOf(topologyOf(run.mode));
    const corners = expander.primitives.data;
    const slot = batcher.place();
    for (let primitive = 0, at = 0; primitive < count; primitive++, at += size) {
      // A primitive's materials must share a page of the table.
      if (materials !== null) batcher.queue.materials.keepTogether(size);
      for (let k = at; k < at + size; k++) {
        const own =
          materials === null ? slot : batcher.placeWith(materials.snapshots.data, materials.ofVertex.data[corners[k]]);
        scratch.data[corners[k] * FULL_STRIDE + SLOT] = own;
      }
      const start = indices.length;
      expander.emit(primitive);
      const bounds = technique.readsDestination
        ? primitiveBounds(state, scratch, corners, at, size, this.bounds)
        : null;
      batcher.commit(vertices, start, materials === null ? slot : -1, bounds);
    }
  }
}
