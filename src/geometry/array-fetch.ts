// Converts vertex arrays, of any type and layout, into the floats of a vertex store.

import { invalidOperation } from '../base/errors.js';
import { times } from '../base/ranges.js';
import { GL_FIXED, GL_FLOAT, GL_UNSIGNED_BYTE } from '../constants.js';
import { Address, Memory } from '../memory/memory.js';
import { NUMBER_TYPES } from '../memory/number-types.js';
import type { BufferObject } from '../state/buffer-object.js';
import type { State } from '../state/state.js';
import type { VertexArray, VertexArrayObject } from '../state/vertex-arrays.js';
import { VERTEX_FLOATS, lowestAttribute } from '../state/vertex.js';
import type { GLenum, Pointer } from '../types.js';

/** The vertices to read: `count` from `first` on, or those that `elements` lists. */
export interface Selection {
  first: number;
  count: number;
  elements: Uint32Array | null;
  /** The highest index among them. */
  last: number;
}

/** Follows a pointer to the `byteLength` bytes that a draw is about to read. */
export function reach(
  address: Address,
  addressSpace: Memory | null,
  call: string,
  what: string,
  pointer: Pointer,
  buffer: BufferObject | null,
  type: GLenum,
  byteLength: number,
): Address {
  if (buffer === null || (typeof pointer === 'object' && pointer !== null)) {
    return address.require(call, what, pointer, type, addressSpace, byteLength);
  }
  if (buffer.mapping) invalidOperation(`the buffer of ${what} is mapped`);
  if (address.follow(pointer, type, buffer.memory).available < byteLength) {
    invalidOperation(`${what} needs ${byteLength} bytes of its buffer, which has ${address.available} from there on`);
  }
  return address;
}

const addresses = times(VERTEX_FLOATS, () => new Address());

const strideOf = ({ format }: VertexArray): number => format.stride || format.size * NUMBER_TYPES[format.type].bytes;

/** A plain array is not converted as a whole, so that a draw costs only what it reads. */
function isReadInPlace({ pointer, skip, format: { stride, type } }: VertexArray): boolean {
  return Array.isArray(pointer) && (stride | skip) % NUMBER_TYPES[type].bytes === 0;
}

/** Finds the arrays in `mask` and checks that they reach vertex `last`. It comes first, so that a bad draw adds nothing. */
export function locateArrays(state: State, call: string, mask: number, last: number): void {
  for (let rest = mask; rest !== 0; rest &= rest - 1) {
    const { offset } = lowestAttribute(rest);
    const array = state.arrays.object.at(offset);
    const { size, type } = array.format;
    const byteLength = array.skip + last * strideOf(array) + size * NUMBER_TYPES[type].bytes;
    if (isReadInPlace(array) && (array.pointer as number[]).length * NUMBER_TYPES[type].bytes >= byteLength) continue;
    reach(
      addresses[offset],
      state.addressSpace,
      call,
      array.kind.name,
      array.pointer,
      array.buffer,
      type,
      byteLength,
    ).offset += array.skip;
  }
}

/** The common cases have loops of their own, which see one type of array only. */
function copyFloatArray(
  from: Float32Array,
  start: number,
  step: number,
  size: number,
  wanted: number,
  { first, count, elements }: Selection,
  to: Float32Array,
  at: number,
  stride: number,
): void {
  for (let v = 0; v < count; v++, at += stride) {
    const read = start + (elements === null ? first + v : elements[v]) * step;
    to[at] = from[read];
    if (wanted === 1) continue;
    to[at + 1] = size > 1 ? from[read + 1] : 0;
    to[at + 2] = size > 2 ? from[read + 2] : 0;
    if (wanted === 4) to[at + 3] = size > 3 ? from[read + 3] : 1;
  }
}

function copyByteColors(
  from: Uint8Array,
  start: number,
  step: number,
  { first, count, elements }: Selection,
  to: Float32Array,
  at: number,
  stride: number,
): void {
  for (let v = 0; v < count; v++, at += stride) {
    const read = start + (elements === null ? first + v : elements[v]) * step;
    for (let i = 0; i < 4; i++) to[at + i] = from[read + i] * (1 / 255);
  }
}

const unaligned = new Memory(() => unalignedBytes);
const unalignedBytes = new ArrayBuffer(32);

function convertArray(
  array: VertexArray,
  { memory, offset }: Address,
  { first, count, elements }: Selection,
  to: Float32Array,
  at: number,
  stride: number,
): void {
  const { size, type } = array.format;
  const { bytes } = NUMBER_TYPES[type];
  const { scale, bias } = NUMBER_TYPES[array.format.normalized || type === GL_FIXED ? type : GL_FLOAT];
  const step = strideOf(array);
  const isAligned = offset % bytes === 0 && step % bytes === 0;
  const from = (isAligned ? memory : unaligned).view(type);
  for (let v = 0; v < count; v++, at += stride) {
    const start = offset + (elements === null ? first + v : elements[v]) * step;
    if (!isAligned) unaligned.bytes.set(memory.bytes.subarray(start, start + size * bytes));
    for (let i = 0, read = isAligned ? start / bytes : 0; i < size; i++) to[at + i] = from[read + i] * scale + bias;
  }
}

function convertPlainArray(
  array: VertexArray,
  { first, count, elements }: Selection,
  to: Float32Array,
  at: number,
  stride: number,
): void {
  const { size, type } = array.format;
  const { bytes } = NUMBER_TYPES[type];
  const { scale, bias } = NUMBER_TYPES[array.format.normalized || type === GL_FIXED ? type : GL_FLOAT];
  const from = array.pointer as number[];
  const typed = unaligned.view(type);
  for (let v = 0; v < count; v++, at += stride) {
    const read = (array.skip + (elements === null ? first + v : elements[v]) * strideOf(array)) / bytes;
    for (let i = 0; i < size; i++) {
      typed[0] = from[read + i];
      to[at + i] = typed[0] * scale + bias;
    }
  }
}

/** Reads the arrays that `locateArrays` found into vertices `stride` floats apart, from `to[start]` on.
 * @param places Those of the vertices' layout; null for a complete vertex.
 */
export function fetchArrays(
  arrays: VertexArrayObject,
  mask: number,
  selection: Selection,
  to: Float32Array,
  start: number,
  stride: number,
  places: Uint8Array | null,
): void {
  const end = start + selection.count * stride;
  for (let rest = mask; rest !== 0; rest &= rest - 1) {
    const attribute = lowestAttribute(rest);
    const array = arrays.at(attribute.offset);
    const address = addresses[attribute.offset];
    const { size, type, normalized } = array.format;
    const step = strideOf(array);
    const at = start + (places === null ? attribute.offset : places[attribute.offset]);
    if (isReadInPlace(array)) {
      convertPlainArray(array, selection, to, at, stride);
    } else if (type === GL_FLOAT && (address.offset | step) % 4 === 0) {
      const floats = address.memory.view(GL_FLOAT) as Float32Array;
      copyFloatArray(floats, address.offset / 4, step / 4, size, attribute.size, selection, to, at, stride);
      continue;
    } else if (type === GL_UNSIGNED_BYTE && size === 4 && normalized) {
      copyByteColors(address.memory.bytes, address.offset, step, selection, to, at, stride);
    } else {
      convertArray(array, address, selection, to, at, stride);
    }
    for (let i = size; i < attribute.size; i++) for (let k = at + i; k < end; k += stride) to[k] = i === 3 ? 1 : 0;
  }
}

const single: Selection = { first: 0, count: 1, elements: null, last: 0 };

/** Reads element `index` of the arrays in `mask` into a complete vertex. */
export function fetchElement(state: State, call: string, mask: number, index: number, vertex: Float32Array): void {
  single.first = single.last = index;
  locateArrays(state, call, mask, index);
  fetchArrays(state.arrays.object, mask, single, vertex, 0, VERTEX_FLOATS, null);
}
