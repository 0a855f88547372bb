// The GL functions whose C form does not follow from their prototypes.

import { bindingOf } from '../api/buffer-targets.js';
import { times } from '../base/ranges.js';
import { GL_INT, GL_OUT_OF_MEMORY, GL_READ_ONLY, GL_UNSIGNED_BYTE, GL_UNSIGNED_INT } from '../constants.js';
import { contextFor } from '../context/current.js';
import * as gl from '../index.js';
import type { BufferObject } from '../state/buffer-object.js';
import type { GLbitfield, GLenum, GLsizei, GLuint } from '../types.js';
import { allocateCopy, heap, optionalViewOf, read, readPointer, viewOf, writePointer } from './heap.js';
import { host } from './host.js';

/** A mapped buffer is a copy in the heap, since C can address nothing else. */
const copies = new Map<BufferObject, { readonly mapping: Uint8Array; readonly address: number }>();

/** Deleting a buffer, or giving it new data, also unmaps it. */
function freeUnmappedCopies(): void {
  for (const [buffer, { mapping, address }] of copies) {
    if (buffer.mapping === mapping) continue;
    host.free(address);
    copies.delete(buffer);
  }
}

/** Copies what has just been mapped into the heap, and returns the address. */
function inHeap(call: string, target: GLenum, mapping: Uint8Array | null): number {
  freeUnmappedCopies();
  if (mapping === null) return 0;
  const context = contextFor(call);
  const address = allocateCopy(mapping);
  if (address !== 0) {
    copies.set(bindingOf(context, target) as BufferObject, { mapping, address });
  } else {
    gl.glUnmapBuffer(target);
    context.reports.raise(GL_OUT_OF_MEMORY, 'the heap has no room for the buffer', call, [target]);
  }
  return address;
}

export function glMapBuffer(target: GLenum, access: GLenum): number {
  return inHeap('glMapBuffer', target, gl.glMapBuffer(target, access));
}

export function glMapBufferRange(target: GLenum, offset: number, length: number, access: GLbitfield): number {
  return inHeap('glMapBufferRange', target, gl.glMapBufferRange(target, offset, length, access));
}

export function glUnmapBuffer(target: GLenum): boolean {
  if (!gl.glUnmapBuffer(target)) return false;
  const buffer = bindingOf(contextFor('glUnmapBuffer'), target) as BufferObject;
  const copy = copies.get(buffer);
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

export function glGetVertexAttribPointerv(index: GLuint, pname: GLenum, params: number): void {
  const answer: unknown[] = [];
  gl.glGetVertexAttribPointerv(index, pname, answer);
  if (answer.length > 0) writePointer(params, Number(answer[0]));
}

const counts: number[] = [];
const starts: number[] = [];

/** Refills an array that is kept, so that a draw allocates nothing. */
function refill(array: number[], type: GLenum, address: number, count: number): number[] {
  for (let i = 0; i < count; i++) array[i] = type === GL_INT ? read(type, address, i) : readPointer(address, i);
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

export function glMultiDrawElementsBaseVertex(
  mode: GLenum,
  count: number,
  type: GLenum,
  indices: number,
  drawcount: GLsizei,
  basevertex: number,
): void {
  const pointers = refill(starts, GL_UNSIGNED_INT, indices, drawcount);
  gl.glMultiDrawElementsBaseVertex(
    mode,
    refill(counts, GL_INT, count, drawcount),
    type,
    pointers,
    drawcount,
    viewOf(GL_INT, basevertex),
  );
}

export function glShaderSource(shader: GLuint, count: GLsizei, strings: number, lengths: number): void {
  const texts = times(Math.max(count, 0), (i) => viewOf(GL_UNSIGNED_BYTE, readPointer(strings, i)));
  gl.glShaderSource(shader >>> 0, count, texts, optionalViewOf(GL_INT, lengths));
}

export {
  glShaderSource as glShaderSourceARB,
  glGetVertexAttribPointerv as glGetVertexAttribPointervARB,
  glGetBufferPointerv as glGetBufferPointervARB,
  glGetPointerv as glGetPointervEXT,
  glMapBuffer as glMapBufferARB,
  glMultiDrawArrays as glMultiDrawArraysEXT,
  glMultiDrawElements as glMultiDrawElementsEXT,
  glUnmapBuffer as glUnmapBufferARB,
};
