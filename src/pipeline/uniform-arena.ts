import { FloatList, sameFloats } from '../memory/growable.js';
import type { State } from '../state/state.js';

/** Uniform buffer ranges start at multiples of 256 bytes, which suits every implementation. */
export const ALIGNMENT = 64;

/** Writes std140 data in the order of its declaration in shaders/blocks.glsl. */
export class BlockWriter {
  readonly data = new Float32Array(BLOCK_FLOATS);
  length = 0;

  /** Four floats: a vec4, or four scalar members. */
  row(x: number, y: number, z: number, w: number): void {
    const { data, length } = this;
    data[length] = x;
    data[length + 1] = y;
    data[length + 2] = z;
    data[length + 3] = w;
    this.length = length + 4;
  }

  /** A vec3 and the scalar that follows it. */
  vec3(values: Float32Array, w: number): void {
    this.row(values[0], values[1], values[2], w);
  }

  floats(values: Float32Array): void {
    const { data, length } = this;
    for (let i = 0; i < values.length; i++) data[length + i] = values[i];
    this.length = length + values.length;
  }
}

/** The room that each version of a block takes, in floats: enough for the largest. */
export const BLOCK_FLOATS = 1024;

/** One uniform block, each version of which is appended to a buffer that the whole queue shares. */
export class VersionedBlock {
  /** Where the latest version starts, in floats; -1 if there is none. */
  offset = -1;
  private length = 0;

  constructor(
    private readonly arena: FloatList,
    private readonly write: (state: State, out: BlockWriter) => void,
  ) {}

  /** Packs the state, and adds a version if that differs from the latest. */
  update(state: State): void {
    const { arena } = this;
    writer.length = 0;
    this.write(state, writer);
    const { data, length } = writer;
    if (this.offset >= 0 && length === this.length && sameFloats(data, 0, arena.data, this.offset, length)) return;
    this.offset = arena.extend(Math.ceil(length / ALIGNMENT) * ALIGNMENT);
    this.length = length;
    for (let i = 0, to = arena.data, at = this.offset; i < length; i++) to[at + i] = data[i];
  }
}

const writer = new BlockWriter();

/** A multiple of 16, so that every page is aligned. */
export function entriesPerPage(entryFloats: number, blockBytes: number): number {
  return Math.floor(blockBytes / (4 * entryFloats)) & ~15;
}

/** An array of objects or materials. A draw sees one page of it, as a uniform block. */
export class PagedTable extends FloatList {
  readonly pageFloats: number;
  /** Where the page of the latest entry starts, in floats. */
  page = 0;
  /** The latest entry's index in its page. */
  slot = -1;
  private readonly perPage: number;

  constructor(
    private readonly entryFloats: number,
    blockBytes: number,
  ) {
    super();
    this.perPage = entriesPerPage(entryFloats, blockBytes);
    this.pageFloats = this.perPage * entryFloats;
  }

  /** Adds an entry and returns where it starts in `data`. */
  add(): number {
    if (++this.slot === this.perPage) {
      this.slot = 0;
      this.page += this.pageFloats;
    }
    return this.extend(this.entryFloats);
  }

  /** Skips the rest of the page unless it has room for `count` entries. */
  keepTogether(count: number): void {
    if (this.slot + count >= this.perPage) while (this.slot + 1 < this.perPage) this.add();
  }

  override clear(): void {
    super.clear();
    this.page = 0;
    this.slot = -1;
  }
}
