import { FloatList, IndexList } from '../memory/growable.js';
import { MATERIALS_SIZE } from '../state/material.js';

/** The materials of a block that called `glMaterial` between its vertices. */
export class MaterialLog {
  /** Snapshots of both materials, `MATERIALS_SIZE` floats each. */
  readonly snapshots = new FloatList();
  /** For each vertex of the block, where its snapshot starts. */
  readonly ofVertex = new IndexList();

  get isEmpty(): boolean {
    return this.ofVertex.length === 0;
  }

  /** Records `materials` for those of the first `vertexCount` vertices that have none yet. */
  cover(vertexCount: number, materials: Float32Array): void {
    if (vertexCount === this.ofVertex.length) return;
    const at = this.snapshots.extend(MATERIALS_SIZE);
    this.snapshots.data.set(materials, at);
    while (this.ofVertex.length < vertexCount) this.ofVertex.push(at);
  }

  clear(): void {
    this.snapshots.clear();
    this.ofVertex.clear();
  }
}
