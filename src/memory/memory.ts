import { wrongType } from '../base/arguments.js';
import { GL_BYTE, GL_UNSIGNED_BYTE } from '../constants.js';
import type { GLenum, OutPointer, Pointer } from '../types.js';
import { NUMBER_TYPES, type NumberArray } from './number-types.js';

/** A run of bytes that pointers address, with a cached view for each scalar type. */
export class Memory {
  private views: (NumberArray | undefined)[] = [];
  private viewed: ArrayBufferLike | null = null;
  /** A resizable buffer stays the same object when it grows. */
  private viewedBytes = 0;

  /** @param source Asked at every use, since a WebAssembly heap moves when it grows. */
  constructor(private readonly source: () => ArrayBufferLike) {}

  /** The whole memory as elements of a scalar type. */
  view(type: GLenum): NumberArray {
    const buffer = this.source();
    if (buffer !== this.viewed || buffer.byteLength !== this.viewedBytes) {
      this.viewed = buffer;
      this.viewedBytes = buffer.byteLength;
      this.views = [];
    }
    const cached = this.views[type - GL_BYTE];
    if (cached !== undefined) return cached;
    const { array, bytes } = NUMBER_TYPES[type];
    return (this.views[type - GL_BYTE] = new array(buffer, 0, Math.floor(buffer.byteLength / bytes)));
  }

  get bytes(): Uint8Array {
    return this.view(GL_UNSIGNED_BYTE) as Uint8Array;
  }
}

const memories = new WeakMap<ArrayBufferLike, Memory>();

function wrapBuffer(buffer: ArrayBufferLike): Memory {
  const memory = new Memory(() => buffer);
  memories.set(buffer, memory);
  return memory;
}

function converted(values: readonly number[], type: GLenum, byteLength: number): NumberArray {
  const { array, bytes } = NUMBER_TYPES[type];
  return array.from(values.length * bytes > byteLength ? values.slice(0, Math.ceil(byteLength / bytes)) : values);
}

/** Where a pointer leads. Instances are reused, so that following a pointer allocates nothing. */
export class Address {
  memory: Memory = NO_MEMORY;
  offset = 0;
  /** The end of the bytes that the pointer may reach. */
  end = 0;

  /**
   * Follows a pointer. One that leads nowhere reaches no bytes.
   * @param type What a plain array is converted to.
   * @param base The memory that a number is an offset into.
   * @param wanted The bytes that will be read. No more of a plain array is converted.
   */
  follow(pointer: Pointer, type: GLenum, base: Memory | null, wanted: number = Infinity): this {
    if (typeof pointer === 'number' || pointer === null) {
      this.memory = base ?? NO_MEMORY;
      this.offset = Math.trunc(pointer ?? 0);
      this.end = this.offset >= 0 ? this.memory.bytes.length : -Infinity;
    } else {
      const view = ArrayBuffer.isView(pointer) ? pointer : converted(pointer, type, wanted);
      this.memory = memories.get(view.buffer) ?? wrapBuffer(view.buffer);
      this.offset = view.byteOffset;
      this.end = view.byteOffset + view.byteLength;
    }
    return this;
  }

  /** Follows a pointer into the program's own memory, and throws unless it reaches `byteLength` bytes. */
  require(
    call: string,
    argument: string,
    pointer: Pointer,
    type: GLenum,
    base: Memory | null,
    byteLength: number,
  ): this {
    const isAddress = typeof pointer === 'number';
    if (byteLength > 0 && (pointer === null || (isAddress && !base))) wrongType(call, argument, 'an array', pointer);
    this.follow(pointer, type, base, byteLength);
    if (byteLength > this.available) {
      throw new RangeError(`${call}: ${argument} needs ${byteLength} bytes, but has ${this.available}`);
    }
    return this;
  }

  get available(): number {
    return Math.max(0, this.end - this.offset);
  }

  /** A view of the first `byteLength` bytes. */
  bytes(byteLength: number): Uint8Array {
    return this.memory.bytes.subarray(this.offset, this.offset + byteLength);
  }

  /** A view of the first `count` elements, or a copy if they are misaligned. */
  elements(type: GLenum, count: number): NumberArray {
    const { array, bytes } = NUMBER_TYPES[type];
    if (this.offset % bytes !== 0) return new array(this.bytes(count * bytes).slice().buffer, 0, count);
    return this.memory.view(type).subarray(this.offset / bytes, this.offset / bytes + count);
  }
}

const NO_MEMORY = wrapBuffer(new ArrayBuffer(0));

/** Lets `write` fill `byteLength` bytes of a result, which for a plain array means values of `type`. */
export function writeThrough(
  call: string,
  pointer: OutPointer,
  type: GLenum,
  base: Memory | null,
  byteLength: number,
  write: (bytes: Uint8Array) => void,
): void {
  if (!Array.isArray(pointer)) {
    return write(new Address().require(call, 'the result', pointer, type, base, byteLength).bytes(byteLength));
  }
  const { array, bytes } = NUMBER_TYPES[type];
  const values = array.from(Array.from({ length: Math.ceil(byteLength / bytes) }, (_, i) => pointer[i] ?? 0));
  write(new Uint8Array(values.buffer, 0, byteLength));
  values.forEach((value: number, i: number) => (pointer[i] = value));
}

/** Whether a pointer means a place in the bound buffer object, if there is one. */
export function isOffset(pointer: Pointer): pointer is number | null {
  return typeof pointer === 'number' || pointer === null;
}
