import { GL_TRIANGLES } from '../constants.js';
import { IndexList } from '../memory/growable.js';
import type { Batcher } from '../pipeline/batcher.js';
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

  /** Frees its copies on the GPU, once the draws that use them have gone out. */
  retire(batcher: Batcher): void {
    for (const { vertices, indices } of [this, ...this.expansions.values()]) {
      batcher.retire(vertices);
      batcher.retire(indices);
    }
  }
}
