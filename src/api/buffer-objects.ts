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
  GL_BUFFER_MAPPED,
  GL_BUFFER_MAP_POINTER,
  GL_BUFFER_SIZE,
  GL_BUFFER_USAGE,
  GL_DYNAMIC_DRAW,
  GL_ELEMENT_ARRAY_BUFFER,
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
import type { GLenum, GLuint, Pointer } from '../types.js';
import { AS_INTEGER, getter, integers } from './answer.js';
import { immediate, question } from './command.js';
import { deleter, generator } from './object-names.js';

const USAGES = [GL_STREAM_DRAW, GL_STATIC_DRAW, GL_DYNAMIC_DRAW].flatMap((draw) => [draw, draw + 1, draw + 2]);

function bindingOf(target: GLenum): 'arrayBuffer' | 'elementBuffer' {
  if (target === GL_ARRAY_BUFFER) return 'arrayBuffer';
  return target === GL_ELEMENT_ARRAY_BUFFER ? 'elementBuffer' : invalidEnum('target');
}

function boundBuffer({ state }: GLContext, target: GLenum): BufferObject {
  return state.arrays[bindingOf(target)] ?? invalidOperation('no buffer is bound to target');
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
  if (arrays.arrayBuffer === buffer) arrays.arrayBuffer = null;
  if (arrays.elementBuffer === buffer) arrays.elementBuffer = null;
  for (const array of arrays.all) if (array.buffer === buffer) array.buffer = null;
});

/** Whether `glBindBuffer` has made a buffer of this name. */
export const glIsBuffer = question(
  'glIsBuffer(buffer)',
  false,
  ({ buffers }, buffer: GLuint): boolean => buffers.get(buffer) !== null,
);

/** Binds a buffer, creating it if need be, to GL_ARRAY_BUFFER or GL_ELEMENT_ARRAY_BUFFER. 0 goes back to client memory. */
export const glBindBuffer = immediate(
  'glBindBuffer(target, buffer)',
  ({ state, buffers }, target: GLenum, buffer: GLuint) => {
    const binding = bindingOf(target);
    state.arrays[binding] =
      buffer === 0 ? null : (buffers.get(buffer) ?? buffers.set(buffer, new BufferObject(buffer)));
  },
);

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
    return (buffer.mapping = new Uint8Array(buffer.storage));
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
    const { storage, usage, access, mapping } = boundBuffer(context, target);
    const values: Record<GLenum, number> = {
      [GL_BUFFER_SIZE]: storage.byteLength,
      [GL_BUFFER_USAGE]: usage,
      [GL_BUFFER_ACCESS]: access,
      [GL_BUFFER_MAPPED]: Number(mapping !== null),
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
