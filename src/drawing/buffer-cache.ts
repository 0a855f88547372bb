// Keeps large draws from buffer objects on the GPU, as meshes. WebGL cannot use such a buffer as it is: it may hold
// doubles, be misaligned, serve as vertices and as indices, or be drawn as quads.

import { perOwner } from '../base/per-owner.js';
import { GL_STREAM_DRAW } from '../constants.js';
import type { ArrayDraw } from '../geometry/array-draw.js';
import type { Mesh } from '../geometry/mesh.js';
import { mixHash } from '../memory/hash.js';
import { isOffset } from '../memory/memory.js';
import type { BufferObject } from '../state/buffer-object.js';
import { ATTRIBUTES, attributesIn, lowestAttribute } from '../state/vertex.js';
import type { Batcher } from './batcher.js';

/** Past either limit the oldest entries go. */
const MAX_ENTRIES = 4096;
const MAX_FLOATS = 2 ** 26;

interface Entry {
  /** The numbers that describe the draw, its arrays and the contents of their buffers. */
  readonly key: Float64Array;
  readonly buffers: BufferObject[];
  /** A copy of the indices, if they came from the program's own memory. */
  readonly elements: Uint32Array | null;
  mesh: Mesh | null;
}

class BufferCache {
  private readonly entries = new Map<number, Entry>();
  private floats = 0;
  private readonly key = new Float64Array(6 * (1 + ATTRIBUTES.length));
  private keyLength = 0;
  private hash = 0;

  constructor(private readonly batcher: Batcher) {}

  /** The mesh for a draw that reads the attributes in `mask`, or null if it is better streamed. */
  meshFor(draw: ArrayDraw, mask: number): Mesh | null {
    const { state } = this.batcher;
    if (!this.describe(draw, mask)) return null;
    const elements = draw.indexType !== 0 && !this.indexBuffer(draw) ? draw.readIndices(state) : null;
    if (elements !== null) for (let i = 0; i < draw.count; i += 16) this.mix(elements[i]);
    let entry = this.entries.get(this.hash);
    if (entry === undefined || !this.matches(entry, elements)) {
      entry = this.add(draw, mask, elements);
      // What changes often earns a mesh only by being drawn twice.
      if (entry.buffers.some((buffer) => buffer.wasRewritten || buffer.usage === GL_STREAM_DRAW)) return null;
    }
    if (entry.mesh === null) {
      entry.mesh = draw.toMesh(state, mask);
      this.floats += entry.mesh.vertices.length;
    }
    return entry.mesh;
  }

  forget(buffer: BufferObject): void {
    for (const [hash, entry] of this.entries) if (entry.buffers.includes(buffer)) this.remove(hash);
  }

  private indexBuffer({ indexType, indices }: ArrayDraw): BufferObject | null {
    return indexType !== 0 && isOffset(indices) ? this.batcher.state.arrays.object.elementBuffer : null;
  }

  /** Builds the key. Returns false if an array is not in a buffer. */
  private describe(draw: ArrayDraw, mask: number): boolean {
    const indexBuffer = this.indexBuffer(draw);
    this.keyLength = this.hash = 0;
    this.note(mask, draw.count, 16 * draw.indexType + draw.mode);
    this.note(draw.first + draw.baseVertex, indexBuffer ? Number(draw.indices) : -1, indexBuffer?.id ?? 0);
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      const { buffer, pointer, skip, format } = this.batcher.state.arrays.object.at(lowestAttribute(rest).offset);
      if (buffer === null || !isOffset(pointer)) return false;
      this.note(buffer.id, Number(pointer), skip);
      this.note(2 * format.size + Number(format.normalized), format.type, format.stride);
    }
    return true;
  }

  private note(a: number, b: number, c: number): void {
    this.mix((this.key[this.keyLength++] = a));
    this.mix((this.key[this.keyLength++] = b));
    this.mix((this.key[this.keyLength++] = c));
  }

  private mix(value: number): void {
    this.hash = mixHash(this.hash, value);
  }

  private matches(entry: Entry, elements: Uint32Array | null): boolean {
    for (let i = 0; i < this.keyLength; i++) if (entry.key[i] !== this.key[i]) return false;
    const known = entry.elements;
    if (known !== null && elements !== null)
      for (let i = 0; i < known.length; i++) if (known[i] !== elements[i]) return false;
    return true;
  }

  private add(draw: ArrayDraw, mask: number, elements: Uint32Array | null): Entry {
    const arrays = attributesIn(mask).map(({ offset }) => this.batcher.state.arrays.object.at(offset));
    const buffers = [...arrays.map(({ buffer }) => buffer), this.indexBuffer(draw)].filter((buffer) => buffer !== null);
    const entry = {
      key: this.key.slice(0, this.keyLength),
      buffers,
      elements: elements?.slice(0, draw.count) ?? null,
      mesh: null,
    };
    for (const buffer of buffers) buffer.caches.add(this);
    this.remove(this.hash);
    for (const oldest of this.entries.keys()) {
      if (this.entries.size < MAX_ENTRIES && this.floats < MAX_FLOATS) break;
      this.remove(oldest);
    }
    this.entries.set(this.hash, entry);
    return entry;
  }

  private remove(hash: number): void {
    const mesh = this.entries.get(hash)?.mesh;
    if (mesh) this.batcher.retire(...mesh.lists);
    this.floats -= mesh?.vertices.length ?? 0;
    this.entries.delete(hash);
  }
}

export const bufferCacheOf = perOwner((batcher: Batcher) => new BufferCache(batcher));
