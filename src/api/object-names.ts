// The glGen* and glDelete* commands that textures, buffers and queries have alike.

import { requireLength, requireRoom } from '../base/arguments.js';
import { checkNotNegative, outOfMemory } from '../base/errors.js';
import type { GLContext } from '../context/context.js';
import { MAX_LIST_RANGE } from '../state/limits.js';
import type { Names } from '../state/names.js';
import type { GLsizei, GLuint, OutArray } from '../types.js';
import { immediate } from './command.js';

export function generator(
  call: string,
  namesOf: (context: GLContext) => Names<unknown>,
): (n: GLsizei, names: OutArray) => void {
  return immediate(`${call}(n, *names)`, (context, n: GLsizei, names: OutArray) => {
    checkNotNegative(n, 'n');
    if (n > MAX_LIST_RANGE) outOfMemory(`at most ${MAX_LIST_RANGE} names can be made at once`);
    requireRoom(call, 'names', names, n);
    for (let i = 0; i < n; i++) names[i] = namesOf(context).reserve(1);
  });
}

export function deleter(
  call: string,
  remove: (context: GLContext, name: GLuint) => void,
): (n: GLsizei, names: ArrayLike<number>) => void {
  return immediate(`${call}(n, *names)`, (context, n: GLsizei, names: ArrayLike<number>) => {
    checkNotNegative(n, 'n');
    if (n > 0) requireLength(call, 'names', names, n);
    for (let i = 0; i < n; i++) remove(context, names[i]);
  });
}
