// Section 2.8: drawing from vertex arrays.

import { requireLength, requireNumber, requireNumbers, requirePointer } from '../base/arguments.js';
import {
  GLError,
  INSIDE_BEGIN,
  checkEnum,
  checkNotNegative,
  invalidEnum,
  invalidOperation,
  outOfMemory,
} from '../base/errors.js';
import { GL_COMPILE, GL_INVALID_VALUE, GL_UNSIGNED_BYTE, GL_UNSIGNED_INT, GL_UNSIGNED_SHORT } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { contextFor } from '../context/current.js';
import { drawFromArrays, drawInstances } from '../drawing/array-drawing.js';
import type { Renderer } from '../drawing/renderer.js';
import { ArrayDraw } from '../geometry/array-draw.js';
import { fetchElement } from '../geometry/array-fetch.js';
import { isPrimitiveMode } from '../geometry/assembly.js';
import { MAX_INSTANCES, MAX_VERTICES } from '../state/limits.js';
import { POSITION, attributeAt, lowestAttribute } from '../state/vertex.js';
import type { GLenum, GLint, GLsizei, GLuint, Pointer } from '../types.js';
import { defer, report } from './command.js';
import { isInBlock } from './vertex-input.js';

const INDEX_TYPES = [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT];

/** Reused by every draw. */
const request = new ArrayDraw();

function check(context: GLContext, mode: GLenum, count: GLsizei): void {
  if (isInBlock(context)) invalidOperation(INSIDE_BEGIN);
  if (!isPrimitiveMode(mode)) invalidEnum('mode');
  checkNotNegative(count, 'count');
  if (count > MAX_VERTICES) outOfMemory(`a draw holds at most ${MAX_VERTICES} vertices`);
}

/** @param instances Null for a command that is not instanced. */
function submit({ compiler, renderer, state }: GLContext, draw: ArrayDraw, instances: number | null): void {
  const { perVertex, perInstance } = state.arrays.object;
  if (instances !== null) checkInstances(instances, compiler !== null);
  if (draw.count === 0 || !(perVertex & attributeAt(POSITION).bit || hasOwnVertexStage(renderer)))
    return compiler?.addEmptyDraw(draw.mode);
  compiler?.addRun(draw.toStore(state, perVertex), draw.run);
  if (compiler?.mode === GL_COMPILE) return;
  if (instances === null && perInstance === 0) drawFromArrays(renderer, draw, perVertex);
  else drawInstances(renderer, draw, Math.trunc(instances ?? 1));
}

/** Desktop drivers then draw without an array of positions. */
function hasOwnVertexStage({ batcher, state }: Renderer): boolean {
  if (batcher.shading !== null) batcher.open();
  return state.stages?.hasVertex ?? false;
}

function checkInstances(instances: GLsizei, isRecorded: boolean): void {
  if (isRecorded) invalidOperation('a list cannot hold an instanced draw');
  checkNotNegative(instances, 'primcount');
  if (instances > MAX_INSTANCES) outOfMemory(`a draw has at most ${MAX_INSTANCES} instances`);
}

/** As if each enabled array's command had been called, the position's last. */
function emitArrayElement({ state, input, compiler, block }: GLContext, index: number): void {
  const mask = state.arrays.object.perVertex;
  fetchElement(state, 'glArrayElement', mask, index, input);
  const position = attributeAt(POSITION).bit;
  for (let rest = mask & ~position; compiler && rest !== 0; rest &= rest - 1)
    compiler.setAttribute(lowestAttribute(rest).offset);
  if (!(mask & position)) return;
  if (compiler === null) block.add(input);
  else compiler.addVertex();
}

function drawArrays(call: string, mode: GLenum, first: GLint, count: GLsizei, instances: number | null = null): void {
  const context = contextFor(call);
  requireNumber(call, 'mode', mode);
  requireNumber(call, 'first', first);
  requireNumber(call, 'count', count);
  try {
    check(context, mode, count);
    checkNotNegative(first, 'first');
    submit(context, request.ofRange(call, mode, Math.trunc(first), count | 0), instances);
  } catch (error) {
    (instances === null ? defer : report)(context, error, call, mode, first, count);
  }
}

function drawElements(
  call: string,
  mode: GLenum,
  count: GLsizei,
  type: GLenum,
  indices: Pointer,
  baseVertex: GLint = 0,
  instances: number | null = null,
): void {
  const context = contextFor(call);
  requireNumber(call, 'mode', mode);
  requireNumber(call, 'count', count);
  requireNumber(call, 'type', type);
  requirePointer(call, 'indices', indices);
  try {
    check(context, mode, count);
    checkEnum(type, INDEX_TYPES, 'type');
    submit(context, request.ofElements(call, mode, count | 0, type, indices, baseVertex | 0), instances);
  } catch (error) {
    (instances === null ? defer : report)(context, error, call, mode, count, type, null);
  }
}

function refuse(call: string, reason: string, ...args: number[]): void {
  defer(contextFor(call), new GLError(GL_INVALID_VALUE, reason), call, ...args);
}

/**
 * Draws `count` consecutive vertices of the enabled arrays.
 * @throws RangeError if it would read past the end of an array. Past a buffer object's end, it is a GL error.
 */
export function glDrawArrays(mode: GLenum, first: GLint, count: GLsizei): void {
  drawArrays('glDrawArrays', mode, first, count);
}

/**
 * Draws the `count` vertices of the enabled arrays that `indices` lists.
 * @param type GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT or GL_UNSIGNED_INT.
 * @param indices An array, or an offset into the bound GL_ELEMENT_ARRAY_BUFFER.
 * @throws RangeError if it would read past the end of an array. Past a buffer object's end, it is a GL error.
 */
export function glDrawElements(mode: GLenum, count: GLsizei, type: GLenum, indices: Pointer): void {
  drawElements('glDrawElements', mode, count, type, indices);
}

/** Like `glDrawElements`. The promised range of the indices is not relied on. */
export function glDrawRangeElements(
  mode: GLenum,
  start: GLuint,
  end: GLuint,
  count: GLsizei,
  type: GLenum,
  indices: Pointer,
): void {
  if (end >>> 0 < start >>> 0)
    refuse('glDrawRangeElements', 'end must not be below start', mode, start, end, count, type);
  else drawElements('glDrawRangeElements', mode, count, type, indices);
}

/** Whether a multi-draw may go ahead: a bad count anywhere means that none of it is drawn. */
function areCountsValid(
  call: string,
  counts: ArrayLike<number>,
  starts: ArrayLike<unknown>,
  startsName: string,
  drawcount: GLsizei,
): boolean {
  requireNumber(call, 'drawcount', drawcount);
  requireLength(call, 'count', counts, drawcount || 0);
  requireLength(call, startsName, starts, drawcount || 0);
  let isValid = drawcount >= 0;
  for (let i = 0; i < drawcount; i++) isValid &&= counts[i] >= 0;
  if (!isValid) refuse(call, 'no count may be negative');
  return isValid;
}

/** Does a `glDrawArrays` for each of `drawcount` ranges. */
export function glMultiDrawArrays(
  mode: GLenum,
  first: ArrayLike<number>,
  count: ArrayLike<number>,
  drawcount: GLsizei,
): void {
  if (!areCountsValid('glMultiDrawArrays', count, first, 'first', drawcount)) return;
  for (let i = 0; i < drawcount; i++) drawArrays('glMultiDrawArrays', mode, first[i], count[i]);
}

/** Does a `glDrawElements` for each of `drawcount` arrays of indices, or offsets. */
export function glMultiDrawElements(
  mode: GLenum,
  count: ArrayLike<number>,
  type: GLenum,
  indices: ArrayLike<Pointer>,
  drawcount: GLsizei,
): void {
  if (!areCountsValid('glMultiDrawElements', count, indices, 'indices', drawcount)) return;
  for (let i = 0; i < drawcount; i++) drawElements('glMultiDrawElements', mode, count[i], type, indices[i]);
}

/** Like `glDrawElements`, with `basevertex` added to every index. */
export function glDrawElementsBaseVertex(
  mode: GLenum,
  count: GLsizei,
  type: GLenum,
  indices: Pointer,
  basevertex: GLint,
): void {
  requireNumber('glDrawElementsBaseVertex', 'basevertex', basevertex);
  drawElements('glDrawElementsBaseVertex', mode, count, type, indices, basevertex);
}

/** Like `glDrawRangeElements`, with `basevertex` added to every index. */
export function glDrawRangeElementsBaseVertex(
  mode: GLenum,
  start: GLuint,
  end: GLuint,
  count: GLsizei,
  type: GLenum,
  indices: Pointer,
  basevertex: GLint,
): void {
  const call = 'glDrawRangeElementsBaseVertex';
  requireNumber(call, 'basevertex', basevertex);
  if (end >>> 0 < start >>> 0) refuse(call, 'end must not be below start', mode, start, end, count, type);
  else drawElements(call, mode, count, type, indices, basevertex);
}

/** Does a `glDrawElementsBaseVertex` for each of `drawcount` arrays of indices, or offsets. */
export function glMultiDrawElementsBaseVertex(
  mode: GLenum,
  count: ArrayLike<number>,
  type: GLenum,
  indices: ArrayLike<Pointer>,
  drawcount: GLsizei,
  basevertex: ArrayLike<number>,
): void {
  const call = 'glMultiDrawElementsBaseVertex';
  if (!areCountsValid(call, count, indices, 'indices', drawcount)) return;
  requireLength(call, 'basevertex', basevertex, drawcount);
  for (let i = 0; i < drawcount; i++) drawElements(call, mode, count[i], type, indices[i], basevertex[i]);
}

/** Does a `glDrawArrays` `primcount` times. Shaders tell them apart by `gl_InstanceIDARB`, or by arrays with a divisor. */
export function glDrawArraysInstancedARB(mode: GLenum, first: GLint, count: GLsizei, primcount: GLsizei): void {
  requireNumber('glDrawArraysInstancedARB', 'primcount', primcount);
  drawArrays('glDrawArraysInstancedARB', mode, first, count, primcount);
}

/** Does a `glDrawElements` `primcount` times. See `glDrawArraysInstancedARB`. */
export function glDrawElementsInstancedARB(
  mode: GLenum,
  count: GLsizei,
  type: GLenum,
  indices: Pointer,
  primcount: GLsizei,
): void {
  requireNumber('glDrawElementsInstancedARB', 'primcount', primcount);
  drawElements('glDrawElementsInstancedARB', mode, count, type, indices, 0, primcount);
}

/** Like `glDrawElementsInstancedARB`, with `basevertex` added to every index. */
export function glDrawElementsInstancedBaseVertex(
  mode: GLenum,
  count: GLsizei,
  type: GLenum,
  indices: Pointer,
  primcount: GLsizei,
  basevertex: GLint,
): void {
  requireNumbers('glDrawElementsInstancedBaseVertex', 'primcount, basevertex', primcount, basevertex);
  drawElements('glDrawElementsInstancedBaseVertex', mode, count, type, indices, basevertex, primcount);
}

/** Sets the current attributes from element `i` of the enabled arrays, and adds its vertex to the open block. */
export function glArrayElement(i: GLint): void {
  const context = contextFor('glArrayElement');
  requireNumber('glArrayElement', 'i', i);
  try {
    checkNotNegative(i, 'i');
    emitArrayElement(context, Math.trunc(i));
  } catch (error) {
    defer(context, error, 'glArrayElement', i);
  }
}
