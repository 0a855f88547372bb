import type { FloatList, IndexList } from '../memory/growable.js';
import type { GLenum } from '../types.js';
import type { Bindings } from './bindings.js';

/** The GPU's copy of a growable list. */
export class Mirror {
  readonly handle: WebGLBuffer;
  private revision = -1;
  private length = 0;

  constructor(private readonly bindings: Bindings) {
    this.handle = bindings.create('Buffer');
  }

  isBehind({ revision, length }: FloatList | IndexList): boolean {
    return revision !== this.revision || length !== this.length;
  }

  /**
   * Uploads a list to the buffer bound at `target`. The buffer gets new storage each time, since writing to storage
   * that queued draws still read would wait for them.
   */
  upload(target: GLenum, { data, length, revision }: FloatList | IndexList): void {
    const { gl } = this.bindings;
    gl.bufferData(target, data, revision === 0 ? gl.STATIC_DRAW : gl.STREAM_DRAW, 0, length);
    this.revision = revision;
    this.length = length;
  }
}
