// Section 5.4: display lists.

import { requireNumber } from '../base/arguments.js';
import { checkEnum, checkNotNegative, invalidOperation, invalidValue, outOfMemory } from '../base/errors.js';
import { enumRange, times } from '../base/ranges.js';
import {
  GL_2_BYTES,
  GL_4_BYTES,
  GL_BYTE,
  GL_COMPILE,
  GL_COMPILE_AND_EXECUTE,
  GL_FLOAT,
  GL_UNSIGNED_BYTE,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { contextFor } from '../context/current.js';
import type { Batcher } from '../drawing/batcher.js';
import type { DisplayList } from '../lists/display-lists.js';
import { ListCompiler } from '../lists/list-compiler.js';
import { Address } from '../memory/memory.js';
import { NUMBER_TYPES } from '../memory/number-types.js';
import { assign } from '../state/assign.js';
import { MAX_LIST_RANGE } from '../state/limits.js';
import type { GLenum, GLsizei, GLuint, Pointer } from '../types.js';
import { capturing, command, immediate, question } from './command.js';

/** Reserves `range` consecutive names for empty lists, and returns the first; 0 on failure. */
export const glGenLists = question('glGenLists(range)', 0, ({ lists }, range: GLsizei): GLuint => {
  checkNotNegative(range, 'range');
  if (range > MAX_LIST_RANGE) outOfMemory(`range must be at most ${MAX_LIST_RANGE}`);
  return range < 1 ? 0 : lists.names.reserve(Math.trunc(range));
});

/** Whether a name belongs to a list, even an empty one. */
export const glIsList = question('glIsList(list)', false, ({ lists }, list: GLuint): boolean =>
  lists.names.has(list >>> 0),
);

function retire(batcher: Batcher, list: DisplayList<GLContext> | null): void {
  for (const mesh of list?.meshes ?? []) batcher.retire(...mesh.lists);
}

/** Deletes `range` consecutive lists. */
export const glDeleteLists = immediate(
  'glDeleteLists(list, range)',
  ({ lists, batcher }, list: GLuint, range: GLsizei) => {
    checkNotNegative(range, 'range');
    for (const name of lists.names.within(list >>> 0, (list >>> 0) + Math.trunc(range)))
      retire(batcher, lists.names.delete(name));
  },
);

/** Starts recording commands into a list. With GL_COMPILE they only go there; with GL_COMPILE_AND_EXECUTE they also run. */
export const glNewList = immediate('glNewList(list, mode)', (context, list: GLuint, mode: GLenum) => {
  if (list >>> 0 === 0) invalidValue('list must not be 0');
  checkEnum(mode, [GL_COMPILE, GL_COMPILE_AND_EXECUTE], 'mode');
  if (context.compiler) invalidOperation('another list is being compiled');
  context.compiler = new ListCompiler(context, context.lists, list >>> 0, mode);
  context.input = context.compiler.vertex;
});

/** Finishes the list that `glNewList` started. Only now does it replace an older list of the same name. */
export const glEndList = immediate('glEndList()', (context) => {
  const { names } = context.lists;
  const compiler = context.compiler ?? invalidOperation('no list is being compiled');
  retire(context.batcher, names.get(compiler.name));
  names.set(compiler.name, compiler.finish());
  context.compiler = null;
  context.input = context.state.current.vertex;
});

const recordCall = (compiler: ListCompiler<GLContext>, list: GLuint): void =>
  compiler.add((context) => context.lists.call(context, list));

/** Runs a list. An unknown name does nothing. */
export function glCallList(list: GLuint): void {
  const context = contextFor('glCallList');
  requireNumber('glCallList', 'list', list);
  if (context.compiler === null) context.lists.call(context, list);
  else recordCall(context.compiler, list);
}

const address = new Address();

function readListNames(
  { state: { addressSpace } }: GLContext,
  n: GLsizei,
  type: GLenum,
  lists: Pointer,
): ArrayLike<number> {
  checkEnum(type, enumRange(GL_BYTE, GL_4_BYTES), 'type');
  checkNotNegative(n, 'n');
  const count = Math.trunc(n);
  if (type <= GL_FLOAT) {
    return address
      .require('glCallLists', 'lists', lists, type, addressSpace, count * NUMBER_TYPES[type].bytes)
      .elements(type, count)
      .slice();
  }
  const size = type - GL_2_BYTES + 2;
  const bytes = address
    .require('glCallLists', 'lists', lists, GL_UNSIGNED_BYTE, addressSpace, count * size)
    .bytes(count * size);
  return times(count, (i) => bytes.subarray(i * size, (i + 1) * size).reduce((name, byte) => name * 256 + byte));
}

/** Runs `n` lists, whose names are the list base plus each element of `lists`. This is how text is usually drawn. */
export const glCallLists = capturing(
  'glCallLists(n, type, *lists)',
  (context, n: GLsizei, type: GLenum, lists: Pointer) => {
    const names = readListNames(context, n, type, lists);
    return (running) => {
      const { base } = running.state.list;
      for (let i = 0; i < names.length; i++) running.lists.call(running, base + Math.trunc(names[i]));
    };
  },
);

/** Sets what `glCallLists` adds to each name. */
export const glListBase = command('glListBase(base)', ({ state }, base: GLuint) =>
  assign(state, state.list, 'base', base >>> 0),
);
