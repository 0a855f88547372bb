import { GL_BACK, GL_FRONT, GL_NONE } from '../constants.js';
import { FloatList, IndexList, copyFloats, sameFloats } from '../memory/growable.js';
import { BACK_MATERIAL, MATERIALS_SIZE, MATERIAL_PROPERTIES, type MaterialProperty } from '../state/material.js';
import type { GLenum } from '../types.js';

/**
 * The materials of a block that called `glMaterial` between its vertices. Most such blocks vary one colour, which is
 * then all that is kept, and can be drawn as colour material.
 */
export class MaterialLog {
  /** Snapshots of both materials, `MATERIALS_SIZE` floats each. */
  readonly snapshots = new FloatList();
  /** For each vertex of the block, where its snapshot starts. */
  readonly ofVertex = new IndexList();
  /** While there are no snapshots: the one colour that varies, and its value at each vertex. */
  face: GLenum = GL_NONE;
  pname: GLenum = GL_NONE;
  readonly colors = new FloatList();
  /** Where that colour is in a pair of materials. */
  private places: number[] = [];

  get isEmpty(): boolean {
    return this.ofVertex.length + this.colors.length === 0;
  }

  /** To be called before a property changes, with the number of vertices so far. */
  beforeChange(face: GLenum, pname: GLenum, vertexCount: number, materials: Float32Array): void {
    if (face !== this.face || pname !== this.pname) {
      if (this.colors.length > 0) this.takeSnapshots(materials);
      this.follow(face, pname);
    }
    this.cover(vertexCount, materials);
  }

  private follow(face: GLenum, pname: GLenum): void {
    const { offsets, size } = MATERIAL_PROPERTIES.get(pname) as MaterialProperty;
    const sides = face === GL_FRONT ? [0] : face === GL_BACK ? [BACK_MATERIAL] : [0, BACK_MATERIAL];
    this.face = face;
    this.pname = pname;
    if (this.ofVertex.length === 0)
      this.places = size === 4 ? sides.flatMap((side) => offsets.map((offset) => side + offset)) : [];
  }

  /** Records `materials` for those of the first `vertexCount` vertices that have none yet. */
  cover(vertexCount: number, materials: Float32Array): void {
    const { colors, ofVertex, snapshots, places } = this;
    if (vertexCount === ofVertex.length + colors.length / 4) return;
    let isOneColor = ofVertex.length === 0 && places.length > 0;
    for (let i = 1; i < places.length; i++) isOneColor &&= sameFloats(materials, places[0], materials, places[i], 4);
    while (isOneColor && colors.length < 4 * vertexCount) {
      const at = colors.extend(4);
      copyFloats(materials, places[0], colors.data, at, 4);
    }
    if (isOneColor) return;
    this.takeSnapshots(materials);
    const at = snapshots.extend(MATERIALS_SIZE);
    snapshots.data.set(materials, at);
    while (ofVertex.length < vertexCount) ofVertex.push(at);
  }

  /** Turns the colours into snapshots, whose other properties are those of `materials`. */
  takeSnapshots(materials: Float32Array): void {
    const { colors, snapshots } = this;
    for (let read = 0; read < colors.length; read += 4) {
      const at = snapshots.extend(MATERIALS_SIZE);
      snapshots.data.set(materials, at);
      for (const place of this.places) copyFloats(colors.data, read, snapshots.data, at + place, 4);
      this.ofVertex.push(at);
    }
    colors.clear();
  }

  clear(): void {
    this.snapshots.clear();
    this.ofVertex.clear();
    this.colors.clear();
    this.face = this.pname = GL_NONE;
  }
}
