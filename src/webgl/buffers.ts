import { GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER } from '../constants.js';
import { FACE_EXTRAS } from '../geometry/expander.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import { type FloatList, IndexList, copyFloats, sameFloats } from '../memory/growable.js';
import type { Draw, DrawQueue } from '../pipeline/draw-queue.js';
import { BLOCK_FLOATS } from '../pipeline/uniform-arena.js';
import { ATTRIBUTES, COLOR, EDGE_FLAG, FULL_STRIDE, SLOT, attributeAt } from '../state/vertex.js';
import type { GLenum } from '../types.js';
import type { Bindings } from './bindings.js';
import { BLOCK_NAMES } from './programs.js';

/** The GPU's copy of a growable list. */
class Mirror {
  readonly handle: WebGLBuffer;
  private revision = -1;
  private length = 0;
  private capacity = 0;

  constructor(private readonly bindings: Bindings) {
    this.handle = bindings.create('Buffer');
  }

  isBehind({ revision, length }: FloatList | IndexList): boolean {
    return revision !== this.revision || length !== this.length;
  }

  /**
   * Uploads what is new to the buffer bound at `target`.
   * @param slack Elements past the end that a bound range may reach.
   */
  upload(target: GLenum, { data, length, revision }: FloatList | IndexList, slack: number): void {
    const { gl } = this.bindings;
    let start = revision === this.revision ? this.length : 0;
    if (length + slack > this.capacity) {
      this.capacity = data.length + slack;
      gl.bufferData(target, 4 * this.capacity, revision === 0 ? gl.STATIC_DRAW : gl.DYNAMIC_DRAW);
      start = 0;
    }
    if (length > start) gl.bufferSubData(target, 4 * start, data, start, length - start);
    this.revision = revision;
    this.length = length;
  }
}

interface VertexMirror {
  readonly buffer: Mirror;
  readonly vertexArray: WebGLVertexArrayObject;
  /** The index buffer that the vertex array has bound. */
  indices: Mirror | null;
}

const SLOT_LOCATION = 2;
const LINE_LOCATION = 11;
const FACE_LOCATION = 13;

/** Keeps vertices and indices on the GPU, and binds them for a draw. */
export class GeometryBuffers {
  private readonly vertices = new Map<VertexStore, VertexMirror>();
  private readonly indices = new Map<IndexList, Mirror>();
  private readonly constants = new Float32Array(FULL_STRIDE).fill(NaN);

  constructor(private readonly bindings: Bindings) {
    // A mesh without colours is white, times the colour of its instance.
    bindings.gl.vertexAttrib4f(ATTRIBUTES.indexOf(attributeAt(COLOR)), 1, 1, 1, 1);
  }

  bind(draw: Draw): void {
    const { bindings } = this;
    const mirror = this.vertices.get(draw.vertices) ?? this.createVertexArray(draw.vertices);
    bindings.bindVertexArray(mirror.vertexArray);
    if (mirror.buffer.isBehind(draw.vertices)) {
      bindings.bindBuffer(GL_ARRAY_BUFFER, mirror.buffer.handle);
      mirror.buffer.upload(GL_ARRAY_BUFFER, draw.vertices, 0);
    }
    let indices = this.indices.get(draw.indices);
    if (indices === undefined) this.indices.set(draw.indices, (indices = new Mirror(bindings)));
    if (mirror.indices !== indices) bindings.gl.bindBuffer(GL_ELEMENT_ARRAY_BUFFER, (mirror.indices = indices).handle);
    if (indices.isBehind(draw.indices)) indices.upload(GL_ELEMENT_ARRAY_BUFFER, draw.indices, 0);
    if (draw.instances > 0) this.setConstants(draw);
  }

  release(list: VertexStore | IndexList): void {
    if (list instanceof IndexList) {
      this.bindings.destroy(this.indices.get(list)?.handle ?? null);
      this.indices.delete(list);
    } else {
      const mirror = this.vertices.get(list);
      this.bindings.destroy(mirror?.vertexArray ?? null);
      this.bindings.destroy(mirror?.buffer.handle ?? null);
      this.vertices.delete(list);
    }
  }

  private setConstants({ constantMask, constants: wanted, firstObject, placement }: Draw): void {
    const { constants } = this;
    const { gl } = this.bindings;
    if (placement < 0 && constants[SLOT] !== firstObject)
      gl.vertexAttrib1f(SLOT_LOCATION, (constants[SLOT] = firstObject));
    for (let location = 0; constantMask >> location !== 0; location++) {
      const { offset: at, size, bit } = ATTRIBUTES[location];
      if (!(constantMask & bit) || sameFloats(wanted, at, constants, at, size)) continue;
      copyFloats(wanted, at, constants, at, size);
      gl.vertexAttrib4f(
        location,
        wanted[at],
        size > 1 ? wanted[at + 1] : 0,
        size > 2 ? wanted[at + 2] : 0,
        size > 3 ? wanted[at + 3] : 1,
      );
    }
  }

  private createVertexArray(store: VertexStore): VertexMirror {
    const { bindings } = this;
    const { gl } = bindings;
    const mirror = { buffer: new Mirror(bindings), vertexArray: bindings.create('VertexArray'), indices: null };
    bindings.bindVertexArray(mirror.vertexArray);
    bindings.bindBuffer(GL_ARRAY_BUFFER, mirror.buffer.handle);
    const point = (location: number, size: number, offset: number): void => {
      gl.enableVertexAttribArray(location);
      gl.vertexAttribPointer(location, size, gl.FLOAT, false, 4 * store.stride, 4 * offset);
    };
    ATTRIBUTES.forEach(({ offset, size, bit }, location) => {
      if (store.mask & bit && offset !== EDGE_FLAG) point(location, size, offset);
    });
    const hasFace = store.extras >= FACE_EXTRAS;
    const hasLine = store.extras > (hasFace ? FACE_EXTRAS : 0);
    if (hasLine) for (let i = 0; i < 2; i++) point(LINE_LOCATION + i, 4, store.prefix + 4 * i);
    if (hasFace) for (let i = 0; i < 3; i++) point(FACE_LOCATION + i, 4, store.stride - FACE_EXTRAS + 4 * i);
    this.vertices.set(store, mirror);
    return mirror;
  }
}

/** Uploads a queue's uniform data, and binds the ranges that each draw needs. */
export class UniformBuffers {
  private readonly blocks: Mirror;
  private readonly objects: Mirror;
  private readonly materials: Mirror;
  private readonly offsets = new Int32Array(BLOCK_NAMES.length).fill(-1);

  constructor(private readonly bindings: Bindings) {
    this.blocks = new Mirror(bindings);
    this.objects = new Mirror(bindings);
    this.materials = new Mirror(bindings);
  }

  upload({ blocks, objects, materials }: DrawQueue): void {
    const { gl } = this.bindings;
    // Not UNIFORM_BUFFER, whose binding every bindBufferRange changes.
    this.uploadOne(gl.COPY_READ_BUFFER, this.blocks, blocks, BLOCK_FLOATS);
    this.uploadOne(gl.COPY_WRITE_BUFFER, this.objects, objects, objects.pageFloats);
    if (materials.length > 0) this.uploadOne(gl.COPY_READ_BUFFER, this.materials, materials, materials.pageFloats);
  }

  bind({ state, objects, materials, placement }: Draw, queue: DrawQueue): void {
    this.bindRange(0, this.blocks, state.scene, BLOCK_FLOATS);
    this.bindRange(1, this.blocks, state.lights, BLOCK_FLOATS);
    this.bindRange(2, this.blocks, state.texturing, BLOCK_FLOATS);
    if (placement >= 0) return this.bindRange(5, this.blocks, placement, BLOCK_FLOATS);
    this.bindRange(3, this.objects, objects, queue.objects.pageFloats);
    if (state.lights >= 0) this.bindRange(4, this.materials, materials, queue.materials.pageFloats);
  }

  private uploadOne(target: GLenum, mirror: Mirror, list: FloatList, slack: number): void {
    this.bindings.bindBuffer(target, mirror.handle);
    mirror.upload(target, list, slack);
  }

  private bindRange(binding: number, { handle }: Mirror, offset: number, floats: number): void {
    if (offset < 0 || offset === this.offsets[binding]) return;
    const { gl } = this.bindings;
    gl.bindBufferRange(gl.UNIFORM_BUFFER, binding, handle, 4 * offset, 4 * floats);
    this.offsets[binding] = offset;
  }
}
