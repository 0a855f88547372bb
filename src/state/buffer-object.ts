import { GL_READ_WRITE, GL_STATIC_DRAW } from '../constants.js';
import { Memory } from '../memory/memory.js';
import type { GLenum, GLuint } from '../types.js';

/** A buffer object. Its bytes stay on the CPU; geometry/buffer-cache.ts decides what of them goes to the GPU. */
export class BufferObject {
  storage = new ArrayBuffer(0);
  readonly memory = new Memory(() => this.storage);
  usage: GLenum = GL_STATIC_DRAW;
  access: GLenum = GL_READ_WRITE;
  mapping: Uint8Array | null = null;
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
