import { FloatList } from '../memory/growable.js';
import { LEAN_STRIDE, SLOT, attributeAt, lowestAttribute, maskFor } from '../state/vertex.js';

/** Interleaved vertices, each a prefix of the layout in state/vertex.ts and then `extras` more floats. */
export class VertexStore extends FloatList {
  readonly stride: number;

  /** @param mask The attributes that it holds. The others take their current values when it is drawn. */
  constructor(
    readonly prefix: number,
    readonly mask: number = maskFor(prefix),
    readonly extras: number = 0,
  ) {
    super();
    this.stride = prefix + extras;
  }

  get count(): number {
    return (this.length / this.stride) | 0;
  }

  /** Appends one vertex. This is the inner loop of immediate mode, so the part that every layout has is written out. */
  push(vertex: Float32Array): void {
    const { stride, length: at } = this;
    if (at + stride > this.data.length) this.extend(stride);
    const { data } = this;
    this.length = at + stride;
    data[at] = vertex[0];
    data[at + 1] = vertex[1];
    data[at + 2] = vertex[2];
    data[at + 3] = vertex[3];
    data[at + 4] = vertex[4];
    data[at + 5] = vertex[5];
    data[at + 6] = vertex[6];
    for (let i = LEAN_STRIDE; i < stride; i++) data[at + i] = vertex[i];
  }

  /** Appends vertices of another store, completing them from `current`. Returns the index of the first. */
  append(source: VertexStore, first: number, count: number, current: Float32Array): number {
    const { stride } = this;
    const start = this.extend(count * stride);
    const to = this.data;
    const from = source.data;
    const shared = Math.min(this.prefix, source.prefix);
    if (shared === stride && stride === source.stride && count * stride === from.length) {
      to.set(from, start);
    } else {
      for (let v = 0, at = start, read = first * source.stride; v < count; v++, at += stride, read += source.stride) {
        for (let i = 0; i < shared; i++) to[at + i] = from[read + i];
      }
    }
    this.fill(this.mask & ~source.mask & ~attributeAt(SLOT).bit, start / stride, count, current);
    return start / stride;
  }

  /** Gives a range of vertices the values that `vertex` has for the attributes in `mask`. */
  fill(mask: number, first: number, count: number, vertex: Float32Array): void {
    const { data, stride } = this;
    const end = (first + count) * stride;
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      const { offset, size } = lowestAttribute(rest);
      for (let i = offset; i < offset + size; i++) {
        const value = vertex[i];
        for (let at = first * stride + i; at < end; at += stride) data[at] = value;
      }
    }
  }

  setSlot(first: number, count: number, slot: number): void {
    const { data, stride } = this;
    for (let at = first * stride + SLOT, end = at + count * stride; at < end; at += stride) data[at] = slot;
  }
}
