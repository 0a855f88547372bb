// OpenGL ES 1.1's 16.16 numbers.

import { requireLength, requireNumber, requireRoom } from '../base/arguments.js';
import { times } from '../base/ranges.js';
import {
  GL_COMBINE_ALPHA,
  GL_COMBINE_RGB,
  GL_COORD_REPLACE,
  GL_FOG_MODE,
  GL_GENERATE_MIPMAP,
  GL_OPERAND2_ALPHA,
  GL_SRC0_RGB,
  GL_TEXTURE_CROP_RECT_OES,
  GL_TEXTURE_ENV_MODE,
  GL_TEXTURE_MAG_FILTER,
  GL_TEXTURE_MIN_FILTER,
  GL_TEXTURE_WRAP_S,
  GL_TEXTURE_WRAP_T,
} from '../constants.js';
import { clamp } from '../memory/number-types.js';
import type { GLenum, GLfixed, OutArray } from '../types.js';

const ONE = 65536;

/** Whether a parameter is an enum, a switch or a count of texels, which are passed as they are. */
function isUnscaled(pname: GLenum): boolean {
  const names = [
    GL_FOG_MODE,
    GL_TEXTURE_ENV_MODE,
    GL_COMBINE_RGB,
    GL_COMBINE_ALPHA,
    GL_COORD_REPLACE,
    GL_GENERATE_MIPMAP,
    GL_TEXTURE_CROP_RECT_OES,
    GL_TEXTURE_MAG_FILTER,
    GL_TEXTURE_MIN_FILTER,
    GL_TEXTURE_WRAP_S,
    GL_TEXTURE_WRAP_T,
  ];
  return names.includes(pname) || (pname >= GL_SRC0_RGB && pname <= GL_OPERAND2_ALPHA);
}

export function fromFixed(call: string, argument: string, value: GLfixed, pname: GLenum = 0): number {
  requireNumber(call, argument, value);
  return isUnscaled(pname) ? value : value / ONE;
}

export function allFromFixed(
  call: string,
  argument: string,
  values: ArrayLike<GLfixed>,
  length: number,
  pname: GLenum = 0,
): number[] {
  requireLength(call, argument, values, length);
  return times(length, (i) => fromFixed(call, argument, values[i], pname));
}

/** Writes what `ask` answers. */
export function toFixed(call: string, out: OutArray, pname: GLenum, ask: (values: number[]) => void): void {
  const values: number[] = [];
  ask(values);
  requireRoom(call, 'params', out, values.length);
  values.forEach(
    (value, i) => (out[i] = isUnscaled(pname) ? value : clamp(Math.round(value * ONE), -(2 ** 31), 2 ** 31 - 1)),
  );
}
