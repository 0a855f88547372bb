import type { FloatList } from '../memory/growable.js';
import type { Draw, DrawQueue } from '../pipeline/draw-queue.js';
import { BLOCK_FLOATS } from '../pipeline/uniform-arena.js';
import type { GLenum } from '../types.js';
import type { Bindings } from './bindings.js';
import { Mirror } from './list-mirror.js';
import { BLOCK_NAMES } from './programs.js';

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

  forget(): void {
    this.offsets.fill(-1);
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
    this.bindRange(6, this.blocks, state.builtIns, BLOCK_FLOATS);
    this.bindRange(7, this.blocks, state.samplings, BLOCK_FLOATS);
    if (placement >= 0) return this.bindRange(5, this.blocks, placement, BLOCK_FLOATS);
    this.bindRange(3, this.objects, objects, queue.objects.pageFloats);
    if (state.readsMaterials) this.bindRange(4, this.materials, materials, queue.materials.pageFloats);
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
