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

  /** @param ownsVertices False for a buffer object's vertices, which many meshes share. */
  constructor(
    readonly vertices: VertexStore,
    readonly topology: Topology,
    readonly ownsVertices: boolean,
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
  retire(queue: DrawQueue): void {
    for (const { vertices, indices } of [this, ...this.expansions.values()]) {
      queue.retired.push(indices);
      if (this.ownsVertices || vertices !== this.vertices) queue.retired.push(vertices);
    }
  }
}
