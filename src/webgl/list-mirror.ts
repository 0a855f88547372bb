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
   * @param slack Elements past the end that a bound range may reach.
   */
  upload(target: GLenum, { data, length, revision }: FloatList | IndexList, slack: number): void {
    const { gl } = this.bindings;
    const usage = revision === 0 ? gl.STATIC_DRAW : gl.STREAM_DRAW;
    if (slack > 0) {
      gl.bufferData(target, 4 * (length + slack), usage);
      if (length > 0) gl.bufferSubData(target, 0, data, 0, length);
    } else {
      gl.bufferData(target, data, usage, 0, length);
    }
    this.revision = revision;
    this.length = length;
  }
}
