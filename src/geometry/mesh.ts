import { GL_TRIANGLES } from '../constants.js';
import { IndexList } from '../memory/growable.js';
import { type Run, type Topology, assemble } from './assembly.js';
import type { VertexStore } from './vertex-store.js';

/** Vertices and the indices that draw them. */
export interface Geometry {
  readonly vertices: VertexStore;
  readonly indices: IndexList;
}

/** Geometry that is assembled once and drawn many times: part of a display list, or a draw from buffer objects. */
export class Mesh implements Geometry {
  readonly indices = new IndexList();
  readonly runs: Run[] = [];
  /** Its wireframes and wide lines, by `Technique.expansion`. */
  readonly expansions = new Map<number, Geometry>();

  constructor(
    readonly vertices: VertexStore,
    readonly topology: Topology,
  ) {}

  add(run: Run): void {
    this.runs.push(run);
    assemble(run, run.frontFace, this.indices);
  }

  /** Whether its triangles still need the current front face applied. */
  get inheritsWinding(): boolean {
    return this.topology === GL_TRIANGLES && this.runs[0].frontFace === 0;
  }

  /** All that the GPU may hold a copy of. */
  get lists(): (VertexStore | IndexList)[] {
    return [this, ...this.expansions.values()].flatMap(({ vertices, indices }) => [vertices, indices]);
  }
}
