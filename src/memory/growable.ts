// Typed arrays that grow and keep their capacity, so that a steady frame allocates nothing.

const NO_FLOATS = new Float32Array(0);
const NO_INDICES = new Uint32Array(0);

abstract class Growable<T extends Float32Array | Float64Array | Uint32Array> {
  length = 0;
  /** Changes whenever contents that the GPU may hold do. It stays 0 in a list that is filled only once. */
  revision = 0;

  constructor(public data: T) {}

  /** Makes room for `count` more elements and returns where they start. May replace `data`. */
  extend(count: number): number {
    const start = this.length;
    if (start + count > this.data.length) this.grow(start + count);
    this.length = start + count;
    return start;
  }

  clear(): void {
    this.length = 0;
    this.revision++;
  }

  /** Gives back the unused capacity. */
  trim(): void {
    if (this.length < this.data.length) this.reallocate(this.length);
  }

  /** Large arrays grow in smaller steps, so that they waste little. */
  private grow(needed: number): void {
    const { length } = this.data;
    this.reallocate(Math.max(needed, length + (length < 2 ** 20 ? length : length >>> 2)));
  }

  private reallocate(capacity: number): void {
    const used = this.data.subarray(0, this.length);
    this.data = new (this.data.constructor as new (length: number) => T)(capacity);
    this.data.set(used);
  }
}

export class FloatList extends Growable<Float32Array> {
  constructor() {
    super(NO_FLOATS);
  }
}

export class DoubleList extends Growable<Float64Array> {
  constructor() {
    super(new Float64Array(0));
  }
}

export class IndexList extends Growable<Uint32Array> {
  constructor() {
    super(NO_INDICES);
  }

  push(index: number): void {
    const at = this.extend(1);
    this.data[at] = index;
  }
}

/** For fewer elements, a loop is quicker than making a view to copy. */
export const MIN_BLOCK_COPY = 128;

/** Copies a few floats. Unlike `set(subarray())`, it allocates no view. */
export function copyFloats(from: ArrayLike<number>, start: number, to: Float32Array, at: number, count: number): void {
  for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

export function sameFloats(a: Float32Array, startA: number, b: Float32Array, startB: number, count: number): boolean {
  for (let i = 0; i < count; i++) if (a[startA + i] !== b[startB + i]) return false;
  return true;
}
