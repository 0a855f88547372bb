import { GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER } from '../constants.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import { IndexList, copyFloats, sameFloats } from '../memory/growable.js';
import type { Draw } from '../pipeline/draw-queue.js';
import { SLOT, attributesIn, lowestAttribute } from '../state/vertex.js';
import type { Bindings } from './bindings.js';
import { Mirror } from './list-mirror.js';

/** The vertices of a store, as the inputs of some programs. */
interface VertexArray {
  readonly inputs: number;
  readonly handle: WebGLVertexArrayObject;
  /** The index buffer that it has bound. */
  indices: Mirror | null;
}

interface VertexMirror {
  readonly buffer: Mirror;
  readonly arrays: VertexArray[];
}

/** Keeps vertices and indices on the GPU, and binds them for a draw. */
export class GeometryBuffers {
  private readonly vertices = new Map<VertexStore, VertexMirror>();
  private readonly indices = new Map<IndexList, Mirror>();
  /** Four floats for each location. */
  private readonly constants = new Float32Array(4 * 16).fill(NaN);

  constructor(private readonly bindings: Bindings) {}

  bind(draw: Draw): void {
    const { bindings } = this;
    let mirror = this.vertices.get(draw.vertices);
    if (mirror === undefined) this.vertices.set(draw.vertices, (mirror = { buffer: new Mirror(bindings), arrays: [] }));
    const array = this.vertexArrayFor(mirror, draw.vertices, draw.state.inputs);
    bindings.bindVertexArray(array.handle);
    if (mirror.buffer.isBehind(draw.vertices)) {
      bindings.bindBuffer(GL_ARRAY_BUFFER, mirror.buffer.handle);
      mirror.buffer.upload(GL_ARRAY_BUFFER, draw.vertices);
    }
    let indices = this.indices.get(draw.indices);
    if (indices === undefined) this.indices.set(draw.indices, (indices = new Mirror(bindings)));
    if (array.indices !== indices) bindings.gl.bindBuffer(GL_ELEMENT_ARRAY_BUFFER, (array.indices = indices).handle);
    if (indices.isBehind(draw.indices)) indices.upload(GL_ELEMENT_ARRAY_BUFFER, draw.indices);
    if (draw.instances > 0) this.setConstants(draw);
  }

  forget(): void {
    this.constants.fill(NaN);
  }

  release(list: VertexStore | IndexList): void {
    if (list instanceof IndexList) {
      this.bindings.destroy(this.indices.get(list)?.handle ?? null);
      this.indices.delete(list);
    } else {
      const mirror = this.vertices.get(list);
      for (const { handle } of mirror?.arrays ?? []) this.bindings.destroy(handle);
      this.bindings.destroy(mirror?.buffer.handle ?? null);
      this.vertices.delete(list);
    }
  }

  private setConstants({ state, vertices, constants: wanted, placement }: Draw): void {
    const { constants } = this;
    for (let rest = state.inputs, location = 0; rest !== 0; rest &= rest - 1, location++) {
      const { offset: at, size, bit } = lowestAttribute(rest);
      if (
        vertices.mask & bit ||
        (at === SLOT && placement >= 0) ||
        sameFloats(wanted, at, constants, 4 * location, size)
      )
        continue;
      copyFloats(wanted, at, constants, 4 * location, size);
      const from = 4 * location;
      this.bindings.gl.vertexAttrib4f(
        location,
        constants[from],
        constants[from + 1],
        constants[from + 2],
        constants[from + 3],
      );
    }
  }

  private vertexArrayFor({ buffer, arrays }: VertexMirror, store: VertexStore, inputs: number): VertexArray {
    for (let i = 0; i < arrays.length; i++) if (arrays[i].inputs === inputs) return arrays[i];
    const { bindings } = this;
    const { gl } = bindings;
    const array = { inputs, handle: bindings.create('VertexArray'), indices: null };
    bindings.bindVertexArray(array.handle);
    bindings.bindBuffer(GL_ARRAY_BUFFER, buffer.handle);
    const point = (location: number, size: number, offset: number): void => {
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, gl.FLOAT, false, 4 * store.stride, 4 * offset);
    };
    const attributes = attributesIn(inputs);
    attributes.forEach(({ offset, size, bit }, location) => {
      if (store.mask & bit) point(location, size, store.layout.places[offset]);
    });
    for (let i = 0; i < store.extras / 4; i++) point(attributes.length + i, 4, store.layout.floats + 4 * i);
    arrays.push(array);
    return array;
  }
}
