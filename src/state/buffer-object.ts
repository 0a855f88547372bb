import { GL_READ_WRITE, GL_STATIC_DRAW } from '../constants.js';
import { Memory } from '../memory/memory.js';
import type { GLenum, GLuint } from '../types.js';

let lastId = 0;

/** A buffer object. Its bytes stay on the CPU; drawing/buffer-cache.ts decides what of them goes to the GPU. */
export class BufferObject {
  /** Unlike its name, never used again. */
  readonly id = ++lastId;
  storage = new ArrayBuffer(0);
  readonly memory = new Memory(() => this.storage);
  usage: GLenum = GL_STATIC_DRAW;
  access: GLenum = GL_READ_WRITE;
  mapping: Uint8Array | null = null;
  /** The bits of `glMapBufferRange`, while it is mapped. */
  accessFlags = 0;
  /** The caches that may hold something made from it. */
  readonly caches = new Set<{ forget(buffer: BufferObject): void }>();
  /** Whether the contents have changed since they were first drawn, whatever `usage` promised. */
  wasRewritten = false;
  isDeleted = false;

  constructor(readonly name: GLuint) {}

  /** To be called before it changes or is deleted. */
  invalidate(): void {
    if (this.caches.size === 0) return;
    for (const cache of this.caches) cache.forget(this);
    this.caches.clear();
    this.wasRewritten = true;
  }
}
