// The program's memory. WebAssembly passes addresses as signed integers, hence each `>>> 0`.

import {
  GL_BYTE,
  GL_DOUBLE,
  GL_FLOAT,
  GL_INT,
  GL_SHORT,
  GL_UNSIGNED_BYTE,
  GL_UNSIGNED_INT,
  GL_UNSIGNED_SHORT,
} from '../constants.js';
import { Memory } from '../memory/memory.js';
import { NUMBER_TYPES, type NumberArray } from '../memory/number-types.js';
import type { GLenum } from '../types.js';
import { host } from './host.js';

let bytes: Uint8Array | null = null;
let buffer: ArrayBufferLike;
let data: DataView;

/** Catches up with memory growth. A DataView also reads the misaligned values of packed structures. */
function currentData(): DataView {
  const latest = host.bytes();
  if (latest !== bytes) {
    bytes = latest;
    buffer = latest.buffer;
    data = new DataView(buffer);
  }
  return data;
}

export const heap = new Memory(() => {
  currentData();
  return buffer;
});

/** Element `index` of the array at an address. */
export function read(type: GLenum, address: number, index: number = 0): number {
  const from = currentData();
  const start = address >>> 0;
  switch (type) {
    case GL_FLOAT:
      return from.getFloat32(start + 4 * index, true);
    case GL_DOUBLE:
      return from.getFloat64(start + 8 * index, true);
    case GL_BYTE:
      return from.getInt8(start + index);
    case GL_UNSIGNED_BYTE:
      return from.getUint8(start + index);
    case GL_SHORT:
      return from.getInt16(start + 2 * index, true);
    case GL_UNSIGNED_SHORT:
      return from.getUint16(start + 2 * index, true);
    case GL_INT:
      return from.getInt32(start + 4 * index, true);
    default:
      return from.getUint32(start + 4 * index, true);
  }
}

const scratch = new Float64Array(16);

/** Up to 16 elements, valid until the next copy. Unlike a view, this allocates nothing. */
export function copyOf(type: GLenum, address: number, count: number): Float64Array {
  for (let i = 0; i < count; i++) scratch[i] = read(type, address, i);
  return scratch;
}

/** The elements from an address to the end of memory, since C does not say how many there are. */
export function viewOf(type: GLenum, address: number): NumberArray {
  const { bytes: size } = NUMBER_TYPES[type];
  if (address % size !== 0) throw new RangeError(`fixedgl: the address ${address >>> 0} is not a multiple of ${size}`);
  return heap.view(type).subarray((address >>> 0) / size);
}

/** A `void *`, as the TypeScript functions take it. */
export function pointerTo(address: number): number | null {
  return address === 0 ? null : address >>> 0;
}

/** Element `index` of an array of pointers. Memory past 4 GB is out of reach. */
export function readPointer(address: number, index: number = 0): number {
  return read(GL_UNSIGNED_INT, address + index * host.pointerBytes);
}

export function writePointer(address: number, value: number): void {
  currentData().setUint32(address >>> 0, value, true);
  if (host.pointerBytes === 8) data.setUint32((address >>> 0) + 4, 0, true);
}

/** An address, as a C function takes it. */
export function asArgument(address: unknown): number | bigint {
  return host.pointerBytes === 8 ? BigInt(Number(address)) : Number(address);
}

/** Like `viewOf`, for a pointer that may be NULL. */
export function optionalViewOf(type: GLenum, address: number): NumberArray | null {
  return address === 0 ? null : viewOf(type, address);
}

/** A copy of `source` that the caller must free; 0 if there is no room. */
export function allocateCopy(source: Uint8Array): number {
  const address = host.malloc(Math.max(source.length, 1)) >>> 0;
  if (address !== 0) heap.bytes.set(source, address);
  return address;
}
