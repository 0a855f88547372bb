// The GL functions whose C form does not follow from their prototypes.

import {
  GL_ARRAY_BUFFER,
  GL_ELEMENT_ARRAY_BUFFER,
  GL_INT,
  GL_OUT_OF_MEMORY,
  GL_READ_ONLY,
  GL_UNSIGNED_INT,
} from '../constants.js';
import { contextFor } from '../context/current.js';
import * as gl from '../index.js';
import type { BufferObject } from '../state/buffer-object.js';
import type { GLenum, GLsizei } from '../types.js';
import { allocateCopy, heap, read, writePointer } from './heap.js';
import { host } from './host.js';

/** A mapped buffer is a copy in the heap, since C can address nothing else. */
const copies = new Map<BufferObject, { readonly mapping: Uint8Array; readonly address: number }>();

function bufferBoundTo(call: string, target: GLenum): BufferObject | null {
  const { arrays } = contextFor(call).state;
  return target === GL_ARRAY_BUFFER
    ? arrays.arrayBuffer
    : target === GL_ELEMENT_ARRAY_BUFFER
      ? arrays.elementBuffer
      : null;
}

/** Deleting a buffer, or giving it new data, also unmaps it. */
function freeUnmappedCopies(): void {
  for (const [buffer, { mapping, address }] of copies) {
    if (buffer.mapping === mapping) continue;
    host.free(address);
    copies.delete(buffer);
  }
}

export function glMapBuffer(target: GLenum, access: GLenum): number {
  freeUnmappedCopies();
  const mapping = gl.glMapBuffer(target, access);
  if (mapping === null) return 0;
  const address = allocateCopy(mapping);
  if (address !== 0) {
    copies.set(bufferBoundTo('glMapBuffer', target) as BufferObject, { mapping, address });
  } else {
    gl.glUnmapBuffer(target);
    contextFor('glMapBuffer').reports.raise(GL_OUT_OF_MEMORY, 'the heap has no room for the buffer', 'glMapBuffer', [
      target,
      access,
    ]);
  }
  return address;
}

export function glUnmapBuffer(target: GLenum): boolean {
  const buffer = bufferBoundTo('glUnmapBuffer', target);
  const copy = buffer && copies.get(buffer);
  if (!gl.glUnmapBuffer(target)) return false;
  if (copy && buffer.access !== GL_READ_ONLY)
    copy.mapping.set(heap.bytes.subarray(copy.address, copy.address + copy.mapping.length));
  freeUnmappedCopies();
  return true;
}

export function glGetBufferPointerv(target: GLenum, pname: GLenum, params: number): void {
  const answer: (Uint8Array | null)[] = [];
  gl.glGetBufferPointerv(target, pname, answer);
  if (answer.length > 0)
    writePointer(params, [...copies.values()].find(({ mapping }) => mapping === answer[0])?.address ?? 0);
}

export function glGetPointerv(pname: GLenum, params: number): void {
  const answer: unknown[] = [];
  gl.glGetPointerv(pname, answer);
  if (answer.length > 0) writePointer(params, Number(answer[0]));
}

const counts: number[] = [];
const starts: number[] = [];

/** Refills an array that is kept, so that a draw allocates nothing. */
function refill(array: number[], type: GLenum, address: number, count: number): number[] {
  for (let i = 0; i < count; i++) array[i] = read(type, address, i);
  return array;
}

export function glMultiDrawArrays(mode: GLenum, first: number, count: number, drawcount: GLsizei): void {
  gl.glMultiDrawArrays(
    mode,
    refill(starts, GL_INT, first, drawcount),
    refill(counts, GL_INT, count, drawcount),
    drawcount,
  );
}

export function glMultiDrawElements(
  mode: GLenum,
  count: number,
  type: GLenum,
  indices: number,
  drawcount: GLsizei,
): void {
  const pointers = refill(starts, GL_UNSIGNED_INT, indices, drawcount);
  gl.glMultiDrawElements(mode, refill(counts, GL_INT, count, drawcount), type, pointers, drawcount);
}

export {
  glGetBufferPointerv as glGetBufferPointervARB,
  glGetPointerv as glGetPointervEXT,
  glMapBuffer as glMapBufferARB,
  glMultiDrawArrays as glMultiDrawArraysEXT,
  glMultiDrawElements as glMultiDrawElementsEXT,
  glUnmapBuffer as glUnmapBufferARB,
};
