export const IDENTITY: Float32Array = Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);

export class MatrixStack {
  /** The current matrix, in column-major order. Always the same array. */
  readonly top: Float32Array = IDENTITY.slice();
  depth = 1;
  private readonly saved: Float32Array;

  /** @param dirty What a change of the current matrix makes out of date. */
  constructor(
    readonly maxDepth: number,
    readonly dirty: number,
  ) {
    this.saved = new Float32Array(16 * maxDepth);
  }

  /** Returns false if the stack is full. */
  push(): boolean {
    if (this.depth === this.maxDepth) return false;
    const { top, saved } = this;
    for (let i = 0, at = 16 * this.depth++; i < 16; i++) saved[at + i] = top[i];
    return true;
  }

  /** Returns false if there is nothing to pop. */
  pop(): boolean {
    if (this.depth === 1) return false;
    const { top, saved } = this;
    for (let i = 0, at = 16 * --this.depth; i < 16; i++) top[i] = saved[at + i];
    return true;
  }
}
