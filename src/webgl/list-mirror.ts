import type { FloatList, IndexList } from '../memory/growable.js';
import type { GLenum } from '../types.js';
import type { Bindings } from './bindings.js';

/** The GPU's copy of a growable list. */
export class Mirror {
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
