// Compiles commands into steps, and geometry into meshes.
//
// Neighbouring blocks merge into one mesh until another command comes between them. A mesh holds only the attributes
// that the list has set since that command; the others are whatever is current when it is called. A block that cannot
// be baked is replayed vertex by vertex: one that changes materials, begins or ends in another list, or first sets an
// attribute after some of its vertices.

import { INSIDE_BEGIN } from '../base/errors.js';
import { times } from '../base/ranges.js';
import { GL_COMPILE_AND_EXECUTE, GL_INVALID_OPERATION } from '../constants.js';
import type { Renderer } from '../drawing/renderer.js';
import type { Reports } from '../drawing/reports.js';
import type { VertexBlock } from '../drawing/vertex-block.js';
import { type Run, emptyRun, isPrimitiveMode, topologyOf } from '../geometry/assembly.js';
import { Mesh } from '../geometry/mesh.js';
import { VertexStore } from '../geometry/vertex-store.js';
import { MAX_VERTICES } from '../state/limits.js';
import type { State } from '../state/state.js';
import { ATTRIBUTES, POSITION, attributeAt, copyAttributes, initialVertex } from '../state/vertex.js';
import type { GLenum, GLuint } from '../types.js';
import { DisplayList, type DisplayLists, type ListStep } from './display-lists.js';

const NO_BLOCK = -1;
/** Programs that compile a list in every frame get memory back, up to this much. */
const MAX_SPARE_FLOATS = 2 ** 18;

/** What the steps of geometry need of whoever runs them. */
export interface GeometryHost {
  readonly state: State;
  readonly block: VertexBlock;
  readonly renderer: Renderer;
  readonly reports: Reports;
}

type GeometryStep = ListStep<GeometryHost>;

export class ListCompiler<Host extends GeometryHost> {
  /** Where the per-vertex commands write while the list is being compiled. */
  readonly vertex: Float32Array;
  private readonly list = new DisplayList<Host>();
  /** The list that has the name so far. */
  private readonly replaced: DisplayList<Host> | null;
  private readonly executes: boolean;
  /** The attributes that were set since the last command. */
  private mask = 0;
  /** The front face that was set since the last command, or 0. */
  private frontFace = 0;
  /** The mesh that the next block may join. */
  private mesh: Mesh | null = null;
  /** The vertices that have yet to be baked or spilled. They all have the same attributes. */
  private tape = new VertexStore(0);
  private blockMode = NO_BLOCK;
  /** Whether nothing of the open block has been spilled. */
  private isBakeable = false;

  constructor(
    private readonly host: Host,
    private readonly lists: DisplayLists<Host>,
    readonly name: GLuint,
    readonly mode: GLenum,
  ) {
    this.executes = mode === GL_COMPILE_AND_EXECUTE;
    this.replaced = lists.names.get(name);
    this.vertex = lists.workspace?.vertex ?? initialVertex();
    this.tape.data = lists.workspace?.tape ?? this.tape.data;
    lists.workspace = null;
  }

  get isInBlock(): boolean {
    return this.blockMode !== NO_BLOCK;
  }

  /** Records a command, and runs it if the mode says so. */
  add(step: ListStep<Host>): void {
    this.settle();
    this.list.steps.push(step);
    if (this.executes) step(this.host);
  }

  /** Notes that `vertex` has a new value at `offset`. */
  setAttribute(offset: number): void {
    const { bit } = attributeAt(offset);
    this.mask |= bit;
    if (this.executes) copyAttributes(bit, this.vertex, 0, this.host.state.current.vertex, 0);
  }

  setFrontFace(mode: GLenum): void {
    this.frontFace = mode;
    if (this.executes) this.host.state.winding.frontFace = mode;
  }

  begin(mode: GLenum): void {
    if (this.isInBlock || !isPrimitiveMode(mode)) return this.add(({ block }) => block.begin(mode));
    if (this.tape.length > 0) this.settle();
    this.blockMode = mode;
    this.isBakeable = true;
    if (this.executes) this.host.block.begin(mode);
  }

  addVertex(): void {
    const { bit } = attributeAt(POSITION);
    const mask = this.mask | bit;
    if (this.tape.mask !== mask || this.tape.count === MAX_VERTICES) {
      if (this.tape.length > 0) this.spill();
      this.tape = Object.assign(new VertexStore(mask), { data: this.tape.data });
    }
    this.tape.push(this.vertex);
    if (!this.executes) return;
    const { block, state } = this.host;
    copyAttributes(bit, this.vertex, 0, state.current.vertex, 0);
    block.add(state.current.vertex);
  }

  end(): void {
    const { tape, blockMode } = this;
    this.blockMode = NO_BLOCK;
    if (!this.isBakeable) return this.add(({ block }) => block.end());
    this.isBakeable = false;
    this.bake(tape, tape.mask, { ...emptyRun(), mode: blockMode, count: tape.count });
    tape.clear();
    if (this.executes) this.host.block.end();
  }

  /** Records an array draw: a run of all the vertices in `store`. Running it now is up to the caller. */
  addRun(store: VertexStore, run: Run): void {
    if (this.tape.length > 0) this.settle();
    this.bake(store, store.mask | this.mask, { ...run, elements: run.elements?.slice(0, run.count) ?? null });
  }

  /** Records a draw of nothing, which is still an error when the list is called inside a block. */
  addEmptyDraw(mode: GLenum): void {
    if (this.mesh === null) this.list.steps.push((host) => isOutsideBlock(host, mode));
  }

  finish(): DisplayList<Host> {
    const { list, replaced, vertex } = this;
    this.settle();
    if (this.tape.data.length <= MAX_SPARE_FLOATS) this.lists.workspace = { vertex, tape: this.tape.data };
    const isFleeting = replaced !== null && Math.max(floatsIn(list), floatsIn(replaced)) <= MAX_SPARE_FLOATS;
    if (isFleeting && replaced === this.lists.names.get(this.name))
      list.spares = replaced.meshes.filter((mesh) => !mesh.isOnGpu);
    for (const mesh of list.meshes) {
      mesh.isFleeting = isFleeting;
      if (isFleeting) continue;
      mesh.vertices.trim();
      mesh.indices.trim();
    }
    return list;
  }

  private bake(store: VertexStore, mask: number, run: Run): void {
    if (store.length === 0) return this.addEmptyDraw(run.mode);
    const topology = topologyOf(run.mode);
    let { mesh } = this;
    if (mesh?.topology !== topology || mesh.vertices.mask !== mask || !mesh.runs[0].frontFace !== !this.frontFace) {
      mesh = this.mesh = new Mesh(new VertexStore(mask), topology);
      const spare = this.replaced?.spares.shift();
      if (spare) [mesh.vertices.data, mesh.indices.data] = [spare.vertices.data, spare.indices.data];
      this.list.meshes.push(mesh);
      this.list.steps.push(drawMesh(mesh));
    }
    run.first = mesh.vertices.append(store, 0, store.count, this.vertex);
    run.frontFace = this.frontFace;
    mesh.add(run);
  }

  /** Gives up baking the open block, and records what there is of it for replay. */
  private spill(): void {
    const { tape, blockMode } = this;
    const { steps } = this.list;
    this.mesh = null;
    if (this.frontFace) steps.push(setFrontFace(this.frontFace));
    if (this.isBakeable) steps.push(({ block }) => block.begin(blockMode));
    if (tape.length > 0) steps.push(replayVertices(tape));
    this.isBakeable = false;
    this.frontFace = 0;
    tape.clear();
  }

  /** Records everything that is pending, so that a command can follow. */
  private settle(): void {
    this.spill();
    if (this.mask) this.list.steps.push(setAttributes(this.mask, this.vertex));
    this.mask = 0;
  }
}

function floatsIn({ meshes }: { readonly meshes: readonly Mesh[] }): number {
  return meshes.reduce((sum, { vertices }) => sum + vertices.data.length, 0);
}

function isOutsideBlock(host: GeometryHost, mode: GLenum): boolean {
  if (host.block.isOpen) host.reports.raise(GL_INVALID_OPERATION, INSIDE_BEGIN, 'glBegin', [mode]);
  return !host.block.isOpen;
}

function drawMesh(mesh: Mesh): GeometryStep {
  return (host) => {
    try {
      if (isOutsideBlock(host, mesh.runs[0].mode)) host.renderer.drawMesh(mesh);
    } catch (error) {
      host.reports.catch(error, 'glBegin', [mesh.runs[0].mode]);
    }
  };
}

function setFrontFace(mode: GLenum): GeometryStep {
  return ({ state }) => {
    state.winding.frontFace = mode;
  };
}

function setAttributes(mask: number, vertex: Float32Array): GeometryStep {
  // As far as the last attribute in the mask, and in a plain array, which is far quicker to make than a typed one.
  const { offset, size } = ATTRIBUTES[31 - Math.clz32(mask)];
  const values = times(offset + size, (i) => vertex[i]);
  return ({ state }) => copyAttributes(mask, values, 0, state.current.vertex, 0);
}

function replayVertices(tape: VertexStore): GeometryStep {
  const vertices = Object.assign(new VertexStore(tape.mask), {
    data: tape.data.slice(0, tape.length),
    length: tape.length,
  });
  return ({ state: { current }, block }) => {
    for (let i = 0; i < vertices.count; i++) block.add(vertices.read(i, current.vertex));
  };
}
