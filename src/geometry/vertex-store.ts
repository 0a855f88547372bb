import { FloatList, MIN_BLOCK_COPY, copyFloats } from '../memory/growable.js';
import { COLOR, NORMAL, POSITION, SLOT, TEX_COORD_0, attributeAt, lowestAttribute, maskOf } from '../state/vertex.js';
import { LEAN_FLOATS, type VertexLayout, layoutFor } from './vertex-layout.js';

/** The attributes that are at the same place in every layout that has them. */
const IN_PREFIX = maskOf(POSITION, NORMAL, SLOT, COLOR, TEX_COORD_0);

/** Interleaved vertices, each in a layout and then `extras` more floats. */
export class VertexStore extends FloatList {
  readonly layout: VertexLayout;
  readonly stride: number;

  /** @param mask The attributes that it holds. The others take their current values when it is drawn. */
  constructor(
    readonly mask: number,
    readonly extras: number = 0,
  ) {
    super();
    this.layout = layoutFor(mask);
    this.stride = this.layout.floats + extras;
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
    const { sources } = this.layout;
    for (let i = LEAN_FLOATS; i < stride; i++) data[at + i] = vertex[sources[i]];
  }

  /** Writes the attributes of one vertex into a complete vertex, and returns that. */
  read(index: number, vertex: Float32Array): Float32Array {
    for (let rest = this.mask; rest !== 0; rest &= rest - 1) {
      const { offset, size } = lowestAttribute(rest);
      copyFloats(this.data, index * this.stride + this.layout.places[offset], vertex, offset, size);
    }
    return vertex;
  }

  /** Appends vertices of another store, completing them from `current`. Returns the index of the first. */
  append(source: VertexStore, first: number, count: number, current: Float32Array): number {
    const { stride } = this;
    const start = this.extend(count * stride);
    const to = this.data;
    const from = source.data;
    const isAlike = this.layout === source.layout;
    const { floats, prefix, sources } = this.layout;
    const { places } = source.layout;
    const shared = isAlike ? floats : Math.min(prefix, source.layout.prefix);
    const end = this.mask & source.mask & ~IN_PREFIX ? floats : shared;
    if (isAlike && stride === source.stride && count * stride >= MIN_BLOCK_COPY) {
      to.set(count * stride === from.length ? from : from.subarray(first * stride, (first + count) * stride), start);
    } else {
      for (let v = 0, at = start, read = first * source.stride; v < count; v++, at += stride, read += source.stride) {
        for (let i = 0; i < shared; i++) to[at + i] = from[read + i];
        for (let i = shared; i < end; i++) to[at + i] = from[read + places[sources[i]]];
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
        for (let at = first * stride + this.layout.places[i]; at < end; at += stride) data[at] = value;
      }
    }
  }

  setSlot(first: number, count: number, slot: number): void {
    const { data, stride } = this;
    for (let at = first * stride + SLOT, end = at + count * stride; at < end; at += stride) data[at] = slot;
  }
}
