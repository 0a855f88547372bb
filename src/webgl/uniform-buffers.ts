import type { FloatList } from '../memory/growable.js';
import type { Draw, DrawQueue } from '../pipeline/draw-queue.js';
import { ALIGNMENT, BLOCK_FLOATS } from '../pipeline/uniform-arena.js';
import type { Bindings } from './bindings.js';
import { BLOCK_NAMES } from './programs.js';

const roomFor = ({ length }: FloatList): number => Math.ceil(length / ALIGNMENT) * ALIGNMENT;

/** Uploads a queue's blocks and its two tables, one after the other in one buffer, and binds what each draw needs. */
export class UniformBuffers {
  private readonly buffer: WebGLBuffer;
  private objectsAt = 0;
  private materialsAt = 0;
  private readonly offsets = new Int32Array(BLOCK_NAMES.length).fill(-1);

  constructor(private readonly bindings: Bindings) {
    this.buffer = bindings.create('Buffer');
  }

  forget(): void {
    this.offsets.fill(-1);
  }

  /** The buffer gets new storage, as a stream's does. A page that is bound may reach past the last entry. */
  upload({ blocks, objects, materials }: DrawQueue): void {
    const { gl } = this.bindings;
    this.objectsAt = roomFor(blocks);
    this.materialsAt = this.objectsAt + roomFor(objects);
    const end = this.materialsAt + materials.length + Math.max(objects.pageFloats, materials.pageFloats);
    // Not UNIFORM_BUFFER, whose binding every bindBufferRange changes.
    this.bindings.bindBuffer(gl.COPY_WRITE_BUFFER, this.buffer);
    gl.bufferData(gl.COPY_WRITE_BUFFER, 4 * end, gl.STREAM_DRAW);
    this.write(0, blocks);
    this.write(this.objectsAt, objects);
    this.write(this.materialsAt, materials);
  }

  bind({ state, objects, materials, placement }: Draw, queue: DrawQueue): void {
    this.bindRange(0, state.scene, BLOCK_FLOATS);
    this.bindRange(1, state.lights, BLOCK_FLOATS);
    this.bindRange(2, state.texturing, BLOCK_FLOATS);
    this.bindRange(6, state.builtIns, BLOCK_FLOATS);
    this.bindRange(7, state.samplings, BLOCK_FLOATS);
    if (placement >= 0) return this.bindRange(5, placement, BLOCK_FLOATS);
    this.bindRange(3, this.objectsAt + objects, queue.objects.pageFloats);
    if (state.readsMaterials) this.bindRange(4, this.materialsAt + materials, queue.materials.pageFloats);
  }

  private write(at: number, { data, length }: FloatList): void {
    const { gl } = this.bindings;
    if (length > 0) gl.bufferSubData(gl.COPY_WRITE_BUFFER, 4 * at, data, 0, length);
  }

  private bindRange(binding: number, offset: number, floats: number): void {
    if (offset < 0 || offset === this.offsets[binding]) return;
    const { gl } = this.bindings;
    gl.bindBufferRange(gl.UNIFORM_BUFFER, binding, this.buffer, 4 * offset, 4 * floats);
    this.offsets[binding] = offset;
  }
}
