// What the per-vertex commands of generated/variants.ts come down to. They allocate nothing.

import { requireNumber } from '../base/arguments.js';
import { GL_INVALID_VALUE, GL_TEXTURE0 } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { contextFor } from '../context/current.js';
import { GENERICS, POSITION, TEX_COORDS } from '../state/vertex.js';
import type { GLenum, GLuint } from '../types.js';

export function vertex(call: string, x: number, y: number, z: number, w: number): void {
  const { input, compiler, block } = contextFor(call);
  input[POSITION] = x;
  input[POSITION + 1] = y;
  input[POSITION + 2] = z;
  input[POSITION + 3] = w;
  if (compiler === null) block.add(input);
  else compiler.addVertex();
}

export function attribute1(call: string, offset: number, x: number): void {
  const { input, compiler } = contextFor(call);
  input[offset] = x;
  if (compiler !== null) compiler.setAttribute(offset);
}

export function attribute3(call: string, offset: number, x: number, y: number, z: number): void {
  const { input, compiler } = contextFor(call);
  input[offset] = x;
  input[offset + 1] = y;
  input[offset + 2] = z;
  if (compiler !== null) compiler.setAttribute(offset);
}

export function attribute4(call: string, offset: number, x: number, y: number, z: number, w: number): void {
  const { input, compiler } = contextFor(call);
  input[offset] = x;
  input[offset + 1] = y;
  input[offset + 2] = z;
  input[offset + 3] = w;
  if (compiler !== null) compiler.setAttribute(offset);
}

/** The specification leaves a unit that does not exist undefined. Here it changes nothing. */
export function multiTexCoord(call: string, target: GLenum, s: number, t: number, r: number, q: number): void {
  requireNumber(call, 'target', target);
  const offset = TEX_COORDS[target - GL_TEXTURE0] as number | undefined;
  if (offset !== undefined) attribute4(call, offset, s, t, r, q);
}

export function vertexAttrib(call: string, index: GLuint, x: number, y: number, z: number, w: number): void {
  requireNumber(call, 'index', index);
  const offset = GENERICS[index] as number | undefined;
  if (index === 0) vertex(call, x, y, z, w);
  else if (offset !== undefined) attribute4(call, offset, x, y, z, w);
  else contextFor(call).reports.raise(GL_INVALID_VALUE, `index must be below ${GENERICS.length}`, call, [index]);
}

/** Whether a block is open, in the list being compiled if there is one. */
export function isInBlock({ compiler, block }: GLContext): boolean {
  return compiler === null ? block.isOpen : compiler.isInBlock;
}
