// Where a pixel command's pointer leads: into the bound pixel buffer object, or else into the program's memory.

import { invalidOperation } from '../base/errors.js';
import { Address, isOffset, writeThrough } from '../memory/memory.js';
import { NUMBER_TYPES } from '../memory/number-types.js';
import type { BufferObject } from '../state/buffer-object.js';
import type { State } from '../state/state.js';
import type { GLenum, OutPointer, Pointer } from '../types.js';

const address = new Address();

function inBuffer(buffer: BufferObject, pointer: number | null, type: GLenum, byteLength: number): Address {
  if (buffer.mapping) invalidOperation('the pixel buffer is mapped');
  if (address.follow(pointer, type, buffer.memory).available < byteLength)
    invalidOperation(
      `the pixels need ${byteLength} bytes of their buffer, which has ${address.available} from there on`,
    );
  if (address.offset % NUMBER_TYPES[type].bytes !== 0)
    invalidOperation('the offset must be a multiple of the size of the type');
  return address;
}

/** Whether a pointer leads to any pixels. With a buffer bound, null is offset 0. */
export function pointsToPixels({ unpackBuffer }: State, pointer: unknown): boolean {
  return Boolean(pointer) || unpackBuffer !== null;
}

/** Follows a pointer to `byteLength` bytes to read. The result lasts until the next call. */
export function sourceAt(
  { unpackBuffer, addressSpace }: State,
  call: string,
  argument: string,
  pointer: Pointer,
  type: GLenum,
  byteLength: number,
): Address {
  if (unpackBuffer !== null && isOffset(pointer)) return inBuffer(unpackBuffer, pointer, type, byteLength);
  return address.require(call, argument, pointer, type, addressSpace, byteLength);
}

/** Lets `write` fill `byteLength` bytes of a result. */
export function writeResult(
  { packBuffer, addressSpace }: State,
  call: string,
  pointer: OutPointer,
  type: GLenum,
  byteLength: number,
  write: (bytes: Uint8Array) => void,
): void {
  if (packBuffer === null || !isOffset(pointer))
    return writeThrough(call, pointer, type, addressSpace, byteLength, write);
  write(inBuffer(packBuffer, pointer, type, byteLength).bytes(byteLength));
  packBuffer.invalidate();
}
