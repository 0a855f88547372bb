// Routes geometry to the batcher. Most runs are drawn directly: their vertices are already in the stream, and only
// indices are added. The rest go primitive by primitive through the expander, or to selection and feedback.

import { PixelBounds } from '../base/rectangle.js';
import { GL_CW, GL_LINES, GL_LINE_LOOP } from '../constants.js';
import {
  type Run,
  type Topology,
  assemble,
  cornersOf,
  orientLines,
  provokeFirst,
  rewind,
  topologyOf,
} from '../geometry/assembly.js';
import type { MaterialLog } from '../geometry/material-log.js';
import type { Geometry, Mesh } from '../geometry/mesh.js';
import { PASS_FILL, PASS_LINES } from '../geometry/passes.js';
import type { PrimitiveSink } from '../geometry/primitive-sink.js';
import { type VertexLayout, layoutFor } from '../geometry/vertex-layout.js';
import { VertexStore } from '../geometry/vertex-store.js';
import { IndexList, copyFloats } from '../memory/growable.js';
import type { Technique } from '../pipeline/technique.js';
import { ClipPositions, meshReachesEye, reachesEye } from '../software/clip-positions.js';
import { primitiveBounds } from '../software/window.js';
import type { State } from '../state/state.js';
import { COLOR, EDGE_FLAG, SLOT, attributeAt } from '../state/vertex.js';
import type { GLenum } from '../types.js';
import type { Batcher } from './batcher.js';
import { Expander } from './expander.js';
import { readyForFlipping } from './logic-shortcut.js';
import type { Reports } from './reports.js';

/**
 * A list's mesh is copied into the stream, where it joins its neighbours' batch, until this many of its vertices have
 * been copied in a row. Past that, an instanced draw of its own is cheaper.
 */
export const COPY_LIMIT = 256;

function emptyStoreIn(stores: Map<VertexLayout, VertexStore>, attributes: number): VertexStore {
  const layout = layoutFor(attributes);
  let store = stores.get(layout);
  if (store === undefined) stores.set(layout, (store = new VertexStore(layout.mask)));
  store.clear();
  return store;
}

export class Renderer {
  sink: PrimitiveSink | null = null;
  readonly state: State;

  private readonly expander: Expander;
  /** Holds the vertices of the runs that are not drawn directly. There is one for each layout. */
  private scratch = new VertexStore(0);
  private readonly scratches = new Map<VertexLayout, VertexStore>();
  /** Hold a run's vertices while it changes its layout. */
  private readonly asides = new Map<VertexLayout, VertexStore>();
  private readonly bounds = new PixelBounds();
  private readonly positions = new ClipPositions();
  /** Whether `positions` are those of the scratch store. */
  private hasPositions = false;
  private lastMesh: Mesh | null = null;
  private copiedInARow = 0;

  constructor(
    readonly batcher: Batcher,
    readonly reports: Reports,
  ) {
    this.state = batcher.state;
    this.expander = new Expander(batcher.state);
  }

  /** Readies the batcher for a topology if that can be drawn directly, and returns its technique. Throws if nothing can be drawn. */
  prepareDirect(topology: Topology): Technique | null {
    this.batcher.open();
    if (this.batcher.refusal !== null) throw this.batcher.refusal;
    const technique = this.sink === null ? this.batcher.techniques.direct(topology) : null;
    if (technique !== null) this.batcher.use(technique);
    return technique;
  }

  /** The attributes that drawing a topology will read. */
  attributesNeeded(topology: Topology): number {
    const technique = this.prepareDirect(topology);
    if (technique !== null) return technique.attributes;
    if (this.sink !== null) return this.sink.attributes;
    const { techniques } = this.batcher;
    let mask = techniques.passes(topology) > PASS_FILL ? attributeAt(EDGE_FLAG).bit : 0;
    for (let passes = techniques.passes(topology); passes !== 0; passes &= passes - 1)
      mask |= techniques.get(passes & -passes).attributes;
    return mask;
  }

  /** The store that a run's vertices are to be appended to, before `draw`. */
  storeFor(topology: Topology): VertexStore {
    const technique = this.prepareDirect(topology);
    this.lastMesh = null;
    return technique?.stream.vertices ?? this.emptyScratch(this.attributesNeeded(topology));
  }

  private emptyScratch(attributes: number): VertexStore {
    this.hasPositions = false;
    return (this.scratch = emptyStoreIn(this.scratches, attributes));
  }

  /** Draws a run whose vertices are those of `store` from `firstVertex` to its end. */
  draw(store: VertexStore, firstVertex: number, run: Run, materials: MaterialLog | null): void {
    const { state } = this;
    this.reports.observer?.drawing(store, firstVertex, store.count - firstVertex);
    if (materials?.colors.length) {
      const isPlain =
        this.sink === null && !state.lighting.colorMaterial && !state.visual.colorIndex && state.stages === null;
      if (isPlain) return this.drawAsColorMaterial(store, firstVertex, run, materials);
      materials.takeSnapshots(state.lighting.materials);
    }
    this.route(store, firstVertex, run, materials);
  }

  private route(store: VertexStore, firstVertex: number, run: Run, materials: MaterialLog | null): void {
    const { state } = this;
    if (store === this.scratch) return this.drawIndirectly(run, materials);
    const isCut =
      topologyOf(run.mode) === GL_LINES &&
      this.batcher.techniques.get(PASS_LINES).cutsThinLines &&
      reachesEye(state, store, firstVertex);
    if (isCut || (materials !== null && state.readsMaterials)) {
      this.emptyScratch(store.mask).append(store, firstVertex, store.count - firstVertex, state.current.vertex);
      store.length = firstVertex * store.stride;
      run.first = 0;
      return this.drawIndirectly(run, materials);
    }
    this.commitRun(store, firstVertex, run);
  }

  /** A material colour that differs from vertex to vertex takes the place of their unused colours. */
  private drawAsColorMaterial(
    store: VertexStore,
    firstVertex: number,
    run: Run,
    { face, pname, colors }: MaterialLog,
  ): void {
    const { state } = this;
    const { lighting } = state;
    if (!lighting.enabled) return this.route(store, firstVertex, run, null);
    const { colorMaterialFace, colorMaterialMode } = lighting;
    const count = store.count - firstVertex;
    const kept = emptyStoreIn(this.asides, store.mask);
    kept.append(store, firstVertex, count, state.current.vertex);
    store.length = firstVertex * store.stride;
    Object.assign(lighting, { colorMaterial: true, colorMaterialFace: face, colorMaterialMode: pname });
    state.dirty |= lighting.table.dirty;
    const stream = this.storeFor(topologyOf(run.mode));
    run.first = stream.append(kept, 0, count, state.current.vertex);
    for (let v = 0; v < count; v++)
      copyFloats(colors.data, 4 * v, stream.data, (run.first + v) * stream.stride + COLOR, 4);
    this.route(stream, run.first, run, null);
    Object.assign(lighting, { colorMaterial: false, colorMaterialFace, colorMaterialMode });
    state.dirty |= lighting.table.dirty;
  }

  /** Draws a run whose vertices are in the stream already. */
  private commitRun(store: VertexStore, firstVertex: number, run: Run): void {
    const { batcher, state } = this;
    const { indices } = batcher.queue;
    const start = indices.length;
    const slot = batcher.place();
    store.setSlot(firstVertex, store.count - firstVertex, slot);
    assemble(run, state.winding.frontFace, indices);
    if (run.mode === GL_LINE_LOOP && batcher.techniques.get(PASS_LINES).orientsEdges)
      orientLines(store, indices, start);
    batcher.commit(store, start, slot, null);
  }

  /** Draws baked geometry. What it lacks of the attributes and the front face comes from the current state. */
  drawMesh(mesh: Mesh): void {
    const { vertices } = mesh;
    const technique = this.prepareDirect(mesh.topology);
    this.reports.observer?.drawing(vertices, 0, vertices.count);
    if (
      technique === null ||
      (technique.orientsEdges && mesh.hasLoops) ||
      (technique.cutsThinLines && meshReachesEye(this.state, mesh))
    )
      return this.drawMeshIndirectly(mesh);
    this.copiedInARow = (mesh === this.lastMesh ? this.copiedInARow : 0) + vertices.count;
    this.lastMesh = mesh;
    if (this.copiedInARow <= COPY_LIMIT || mesh.isFleeting) this.copyMesh(mesh, technique.stream.vertices);
    else this.drawBaked(mesh, technique, technique.provokesFirst);
    mesh.isFleeting = false;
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
    const { batcher } = this;
    const { techniques } = batcher;
    const isLarge = mesh.vertices.count > COPY_LIMIT;
    if (this.sink === null && isLarge && techniques.canBake(mesh)) {
      for (let passes = techniques.passes(mesh.topology); passes !== 0; passes &= passes - 1) {
        const technique = techniques.get(passes & -passes);
        batcher.use(technique);
        this.drawBaked(mesh, technique, technique.pass !== PASS_FILL || technique.needsFace || technique.provokesFirst);
      }
      return;
    }
    this.emptyScratch(this.attributesNeeded(mesh.topology)).append(
      mesh.vertices,
      0,
      mesh.vertices.count,
      this.state.current.vertex,
    );
    for (let i = 0; i < mesh.runs.length; i++) this.drawIndirectly(mesh.runs[i], null);
  }

  private drawBaked(mesh: Mesh, technique: Technique, isExpanded: boolean): void {
    const { vertices, indices } = isExpanded ? this.expansionOf(mesh, technique) : mesh;
    mesh.isOnGpu = true;
    this.batcher.commitInstance(vertices, indices, 0, !isExpanded && this.isClockwise(mesh));
  }

  /** A mesh's wireframe, its wide lines or its corners in another order, expanded once. */
  private expansionOf(mesh: Mesh, technique: Technique): Geometry {
    const { current, winding } = this.state;
    const key = 4 * technique.expansion + 2 * Number(this.isClockwise(mesh)) + Number(current.vertex[EDGE_FLAG] !== 0);
    const known = mesh.expansions.get(key);
    if (known) return known;
    const { mask } = mesh.vertices;
    const vertices = technique.extras > 0 ? new VertexStore(mask, technique.extras) : mesh.vertices;
    const geometry = { vertices, indices: new IndexList() };
    for (const run of mesh.runs) {
      const count = this.expander.start(
        mesh.vertices,
        run,
        run.frontFace || winding.frontFace,
        technique,
        geometry,
        null,
      );
      for (let primitive = 0; primitive < count; primitive++) this.expander.emit(primitive);
    }
    if (vertices !== mesh.vertices) vertices.trim();
    if (technique.provokesFirst) provokeFirst(geometry.indices, 0, technique.topology);
    mesh.expansions.set(key, geometry);
    return geometry;
  }

  /** Draws a run of the scratch store. */
  private drawIndirectly(run: Run, materials: MaterialLog | null): void {
    const frontFace = run.frontFace || this.state.winding.frontFace;
    if (this.sink !== null) return this.sink.take(this.scratch, run, frontFace, materials);
    const { batcher, state } = this;
    const flips = readyForFlipping(state, this.scratch);
    for (let passes = batcher.techniques.passes(topologyOf(run.mode)); passes !== 0; passes &= passes - 1)
      this.drawPass(
        run,
        frontFace,
        batcher.techniques.get(passes & -passes, flips),
        state.readsMaterials ? materials : null,
      );
  }

  private scratchPositions(): ClipPositions {
    if (!this.hasPositions) this.positions.project(this.state, this.scratch);
    this.hasPositions = true;
    return this.positions;
  }

  private drawPass(run: Run, frontFace: GLenum, technique: Technique, materials: MaterialLog | null): void {
    const { batcher, expander, scratch, state } = this;
    const { vertices, indices } = technique.stream;
    // Finding positions under the program's own vertex stage submits the queue, so it comes first.
    const needsPositions = technique.needsPositions || (technique.cutsThinLines && reachesEye(state, scratch, 0));
    const positions = needsPositions ? this.scratchPositions() : null;
    batcher.use(technique);
    const count = expander.start(scratch, run, frontFace, technique, technique.stream, positions);
    const size = cornersOf(topologyOf(run.mode));
    const corners = expander.primitives.data;
    const slot = batcher.place();
    for (let primitive = 0, at = 0; primitive < count; primitive++, at += size) {
      // A primitive's materials must share a page of the table.
      if (materials !== null) batcher.queue.materials.keepTogether(size);
      for (let k = at; k < at + size; k++) {
        const own =
          materials === null ? slot : batcher.placeWith(materials.snapshots.data, materials.ofVertex.data[corners[k]]);
        scratch.data[corners[k] * scratch.stride + SLOT] = own;
      }
      const start = indices.length;
      expander.emit(primitive);
      const bounds = technique.readsDestination
        ? primitiveBounds(state, this.positions, corners, at, size, this.bounds)
        : null;
      batcher.commit(vertices, start, materials === null ? slot : -1, bounds);
    }
  }
}
