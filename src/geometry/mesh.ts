import { GL_LINE_LOOP, GL_TRIANGLES } from '../constants.js';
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

  /** Whether it is likely to be replaced after one draw, so that buffers of its own would not pay. */
  isFleeting = false;
  /** Whether a draw has referred to its lists, instead of copying them. */
  isOnGpu = false;
  hasLoops = false;
  private knownBox: Float32Array | null = null;

  constructor(
    readonly vertices: VertexStore,
    readonly topology: Topology,
  ) {}

  add(run: Run): void {
    this.runs.push(run);
    this.hasLoops ||= run.mode === GL_LINE_LOOP;
    assemble(run, run.frontFace, this.indices);
  }

  /** The least and the greatest corner of the box around its vertices. Not numbers if any is at infinity. */
  get box(): Float32Array {
    if (this.knownBox !== null) return this.knownBox;
    const { data, length, stride } = this.vertices;
    const box = new Float32Array(6).fill(Infinity, 0, 3).fill(-Infinity, 3);
    for (let at = 0; at < length; at += stride) {
      for (let axis = 0; axis < 3; axis++) {
        const value = data[at + 3] > 0 ? data[at + axis] / data[at + 3] : NaN;
        box[axis] = Math.min(box[axis], value);
        box[axis + 3] = Math.max(box[axis + 3], value);
      }
    }
    return (this.knownBox = box);
  }

  /** Whether its triangles still need the current front face applied. */
  get inheritsWinding(): boolean {
    return this.topology === GL_TRIANGLES && this.runs[0].frontFace === 0;
  }

  /** All that the GPU may hold a copy of. */
  get lists(): (VertexStore | IndexList)[] {
    return this.isOnGpu
      ? [this, ...this.expansions.values()].flatMap(({ vertices, indices }) => [vertices, indices])
      : [];
  }
}
