// Sections 2.9 and 6.1.13: buffer objects.

import { requireRoom, wrongType } from '../base/arguments.js';
import {
  checkEnum,
  checkNotNegative,
  invalidEnum,
  invalidOperation,
  invalidValue,
  outOfMemory,
} from '../base/errors.js';
import {
  GL_ARRAY_BUFFER,
  GL_BUFFER_ACCESS,
  GL_BUFFER_ACCESS_FLAGS,
  GL_BUFFER_MAPPED,
  GL_BUFFER_MAP_LENGTH,
  GL_BUFFER_MAP_OFFSET,
  GL_BUFFER_MAP_POINTER,
  GL_BUFFER_SIZE,
  GL_BUFFER_USAGE,
  GL_DYNAMIC_DRAW,
  GL_ELEMENT_ARRAY_BUFFER,
  GL_MAP_FLUSH_EXPLICIT_BIT,
  GL_MAP_INVALIDATE_BUFFER_BIT,
  GL_MAP_INVALIDATE_RANGE_BIT,
  GL_MAP_READ_BIT,
  GL_MAP_UNSYNCHRONIZED_BIT,
  GL_MAP_WRITE_BIT,
  GL_PIXEL_PACK_BUFFER,
  GL_PIXEL_UNPACK_BUFFER,
  GL_READ_ONLY,
  GL_READ_WRITE,
  GL_STATIC_DRAW,
  GL_STREAM_DRAW,
  GL_UNSIGNED_BYTE,
  GL_WRITE_ONLY,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { Address } from '../memory/memory.js';
import { BufferObject } from '../state/buffer-object.js';
import { MAX_BYTES } from '../state/limits.js';
import type { GLbitfield, GLenum, GLuint, Pointer } from '../types.js';
import { AS_INTEGER, getter, integers } from './answer.js';
import { bindingOf } from './buffer-targets.js';
import { immediate, question } from './command.js';
import { deleter, generator } from './object-names.js';

const USAGES = [GL_STREAM_DRAW, GL_STATIC_DRAW, GL_DYNAMIC_DRAW].flatMap((draw) => [draw, draw + 1, draw + 2]);

function bind({ state }: GLContext, target: GLenum, buffer: BufferObject | null): void {
  if (target === GL_ARRAY_BUFFER) state.arrays.arrayBuffer = buffer;
  else if (target === GL_ELEMENT_ARRAY_BUFFER) state.arrays.object.elementBuffer = buffer;
  else if (target === GL_PIXEL_PACK_BUFFER) state.packBuffer = buffer;
  else state.unpackBuffer = buffer;
}

const TARGETS = [GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER];

function boundBuffer(context: GLContext, target: GLenum): BufferObject {
  return bindingOf(context, target) ?? invalidOperation('no buffer is bound to target');
}

function rangeOf(buffer: BufferObject, offset: number, size: number): Uint8Array {
  if (!(offset >= 0 && size >= 0 && offset + size <= buffer.storage.byteLength)) {
    invalidValue(`the range must lie within the buffer's ${buffer.storage.byteLength} bytes`);
  }
  if (buffer.mapping) invalidOperation('the buffer is mapped');
  return new Uint8Array(buffer.storage, Math.trunc(offset), Math.trunc(size));
}

/** A buffer's data has no type, so a plain array would be a guess. */
function untypedBytes({ state: { addressSpace } }: GLContext, call: string, data: Pointer, size: number): Uint8Array {
  if (Array.isArray(data)) wrongType(call, 'data', 'a typed array', data);
  return new Address().require(call, 'data', data, GL_UNSIGNED_BYTE, addressSpace, size).bytes(size);
}

/** @inline */
type Bytes = ArrayBufferView | number | null;

/** Writes `n` unused buffer names. */
export const glGenBuffers = generator('glGenBuffers', (context) => context.buffers);

/** Deletes `n` buffers, and unbinds them everywhere. */
export const glDeleteBuffers = deleter('glDeleteBuffers', (context, name) => {
  const { arrays } = context.state;
  const buffer = context.buffers.delete(name);
  if (!buffer) return;
  buffer.invalidate();
  buffer.isDeleted = true;
  for (const target of TARGETS) if (bindingOf(context, target) === buffer) bind(context, target, null);
  for (const array of arrays.object.all) if (array.buffer === buffer) array.buffer = null;
});

/** Whether `glBindBuffer` has made a buffer of this name. */
export const glIsBuffer = question(
  'glIsBuffer(buffer)',
  false,
  ({ buffers }, buffer: GLuint): boolean => buffers.get(buffer) !== null,
);

/**
 * Binds a buffer, creating it if need be, to GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER or
 * GL_PIXEL_UNPACK_BUFFER. Numeric pointers are then offsets into it. 0 goes back to client memory.
 */
export const glBindBuffer = immediate('glBindBuffer(target, buffer)', (context, target: GLenum, buffer: GLuint) => {
  const { buffers } = context;
  checkEnum(target, TARGETS, 'target');
  bind(context, target, buffer === 0 ? null : (buffers.get(buffer) ?? buffers.set(buffer, new BufferObject(buffer))));
});

/** Gives the bound buffer `size` bytes, copied from `data` or, if that is null, zero. */
export const glBufferData = immediate(
  'glBufferData(target, size, *data, usage)',
  (context, target: GLenum, size: number, data: Bytes, usage: GLenum) => {
    const buffer = boundBuffer(context, target);
    checkNotNegative(size, 'size');
    checkEnum(usage, USAGES, 'usage');
    if (size > MAX_BYTES) outOfMemory(`a buffer holds at most ${MAX_BYTES} bytes`);
    const length = Math.trunc(size);
    const bytes = data ? untypedBytes(context, 'glBufferData', data, length) : null;
    buffer.invalidate();
    if (length !== buffer.storage.byteLength || buffer.mapping) buffer.storage = new ArrayBuffer(length);
    if (bytes) buffer.memory.bytes.set(bytes);
    else buffer.memory.bytes.fill(0);
    Object.assign(buffer, { usage, access: GL_READ_WRITE, mapping: null });
  },
);

/** Replaces `size` bytes of the bound buffer, from `offset` on. */
export const glBufferSubData = immediate(
  'glBufferSubData(target, offset, size, *data)',
  (context, target: GLenum, offset: number, size: number, data: Bytes) => {
    const buffer = boundBuffer(context, target);
    const range = rangeOf(buffer, offset, size);
    range.set(untypedBytes(context, 'glBufferSubData', data, range.length));
    buffer.invalidate();
  },
);

/** Copies `size` bytes of the bound buffer, from `offset` on, into `data`. */
export const glGetBufferSubData = immediate(
  'glGetBufferSubData(target, offset, size, *data)',
  (context, target: GLenum, offset: number, size: number, data: Bytes) => {
    const range = rangeOf(boundBuffer(context, target), offset, size);
    untypedBytes(context, 'glGetBufferSubData', data, range.length).set(range);
  },
);

/**
 * Returns the bytes of the bound buffer, to read or write until `glUnmapBuffer`; null on failure.
 * @example
 * const floats = new Float32Array(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY)!.buffer);
 */
export const glMapBuffer = question(
  'glMapBuffer(target, access)',
  null,
  (context, target: GLenum, access: GLenum): Uint8Array | null => {
    checkEnum(access, [GL_READ_ONLY, GL_WRITE_ONLY, GL_READ_WRITE], 'access');
    const buffer = boundBuffer(context, target);
    if (buffer.mapping) invalidOperation('the buffer is mapped already');
    buffer.invalidate();
    buffer.access = access;
    buffer.accessFlags = access - GL_READ_ONLY + 1;
    return (buffer.mapping = new Uint8Array(buffer.storage));
  },
);

const ALL_MAP_BITS = 2 * GL_MAP_UNSYNCHRONIZED_BIT - 1;
const DISCARDING_BITS = GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;

/**
 * Like `glMapBuffer`, for `length` bytes from `offset` on. `access` is GL_MAP_READ_BIT, GL_MAP_WRITE_BIT or both, with
 * any hints. The result is a view of a larger buffer: mind its `byteOffset`.
 */
export const glMapBufferRange = question(
  'glMapBufferRange(target, offset, length, access)',
  null,
  (context, target: GLenum, offset: number, length: number, access: GLbitfield): Uint8Array | null => {
    const buffer = boundBuffer(context, target);
    if (access & ~ALL_MAP_BITS) invalidValue('access has a bit that means nothing');
    const range = rangeOf(buffer, offset, length);
    const directions = access & (GL_MAP_READ_BIT | GL_MAP_WRITE_BIT);
    if (range.length === 0) invalidOperation('length must not be 0');
    if (directions === 0) invalidOperation('access must allow reading or writing');
    if (access & GL_MAP_READ_BIT && access & DISCARDING_BITS)
      invalidOperation('what is read cannot be invalidated or unsynchronized');
    if (access & GL_MAP_FLUSH_EXPLICIT_BIT && !(access & GL_MAP_WRITE_BIT))
      invalidOperation('only writing can be flushed');
    if (access & GL_MAP_WRITE_BIT) buffer.invalidate();
    buffer.access = GL_READ_ONLY + directions - 1;
    buffer.accessFlags = access;
    return (buffer.mapping = range);
  },
);

/** Says that part of a range mapped with GL_MAP_FLUSH_EXPLICIT_BIT was written. All of it reaches the buffer anyway. */
export const glFlushMappedBufferRange = immediate(
  'glFlushMappedBufferRange(target, offset, length)',
  (context, target: GLenum, offset: number, length: number) => {
    const { mapping, accessFlags } = boundBuffer(context, target);
    checkNotNegative(Math.min(offset, length), 'the range');
    if (!mapping || !(accessFlags & GL_MAP_FLUSH_EXPLICIT_BIT))
      invalidOperation('the buffer is not mapped for explicit flushing');
    if (offset + length > mapping.length) invalidValue('the range must lie within what is mapped');
  },
);

/** Ends the mapping of the bound buffer, so that it can be drawn from again. Returns true on success. */
export const glUnmapBuffer = question('glUnmapBuffer(target)', false, (context, target: GLenum): boolean => {
  const buffer = boundBuffer(context, target);
  if (!buffer.mapping) invalidOperation('the buffer is not mapped');
  buffer.mapping = null;
  return true;
});

/** Writes GL_BUFFER_SIZE, GL_BUFFER_USAGE, GL_BUFFER_ACCESS or GL_BUFFER_MAPPED of the bound buffer. */
export const glGetBufferParameteriv = getter(
  'glGetBufferParameteriv(target, pname, *params)',
  AS_INTEGER,
  (context, target: GLenum, pname: GLenum) => {
    const { storage, usage, access, accessFlags, mapping } = boundBuffer(context, target);
    const values: Record<GLenum, number> = {
      [GL_BUFFER_SIZE]: storage.byteLength,
      [GL_BUFFER_USAGE]: usage,
      [GL_BUFFER_ACCESS]: access,
      [GL_BUFFER_MAPPED]: Number(mapping !== null),
      [GL_BUFFER_ACCESS_FLAGS]: mapping ? accessFlags : 0,
      [GL_BUFFER_MAP_OFFSET]: mapping?.byteOffset ?? 0,
      [GL_BUFFER_MAP_LENGTH]: mapping?.length ?? 0,
    };
    return integers(values[pname] ?? invalidEnum('pname'));
  },
);

/** Writes what `glMapBuffer` returned, or null, to `params[0]`. `pname` is GL_BUFFER_MAP_POINTER. */
export const glGetBufferPointerv = immediate(
  'glGetBufferPointerv(target, pname, *params)',
  (context, target: GLenum, pname: GLenum, params: (Uint8Array | null)[]) => {
    if (pname !== GL_BUFFER_MAP_POINTER) invalidEnum('pname');
    const { mapping } = boundBuffer(context, target);
    requireRoom('glGetBufferPointerv', 'params', params, 1);
    params[0] = mapping;
  },
);
