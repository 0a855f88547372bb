// Calls, as a program would write them.

import * as constants from '../constants.js';
import { GL_ACCUM } from '../constants.js';
import { isPrimitiveMode } from '../geometry/assembly.js';
import { ENUM_ARGUMENTS } from './generated/enum-arguments.js';

const PRIMITIVE_NAMES =
  'POINTS LINES LINE_LOOP LINE_STRIP TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN QUADS QUAD_STRIP POLYGON';

let namesByValue: Map<number, string> | undefined;

/** Of the names that share a value, the shortest, which is never an extension's. Small values have too many. */
export function enumName(value: number): string {
  namesByValue ??= new Map(
    Object.entries(constants)
      .filter(([name, each]) => each >= GL_ACCUM && !/_BITS?($|_[A-Z]+$)/.test(name.replace(/_BITS$/, '')))
      .sort(([a], [b]) => b.length - a.length)
      .map(([name, each]) => [each, name]),
  );
  return namesByValue.get(value) ?? String(value);
}

export function primitiveName(mode: number): string {
  return isPrimitiveMode(mode) ? `GL_${PRIMITIVE_NAMES.split(' ')[mode]}` : enumName(mode);
}

function describeArgument(call: string, value: unknown, index: number): string {
  if (Array.isArray(value) && value.length <= 4) return `[${value.join(', ')}]`;
  if (typeof value === 'object') return value?.constructor?.name ?? 'null';
  if (typeof value !== 'number' || !(((ENUM_ARGUMENTS[call] ?? 0) >> index) & 1)) return String(value);
  return index === 0 && /^gl(Begin$|(Multi)?Draw(Arrays|.*Elements))/.test(call)
    ? primitiveName(value)
    : enumName(value);
}

export function describeCall(call: string, args: readonly unknown[]): string {
  return `${call}(${args.map((value, i) => describeArgument(call, value, i)).join(', ')})`;
}

/** The stack from the program's own call on, where the engine names our entry points; otherwise all of it. */
export function programStack(): string[] {
  const errorClass = Error as { stackTraceLimit?: number };
  const limit = errorClass.stackTraceLimit;
  errorClass.stackTraceLimit = 30;
  const frames = (new Error().stack ?? '').split('\n').filter((line) => /:\d/.test(line));
  errorClass.stackTraceLimit = limit;
  const isEntryPoint = (frame = ''): boolean => /^\s*at (\w+\.)?_?gl(ut?)?[A-Z]/.test(frame);
  let first = frames.findIndex(isEntryPoint);
  while (first >= 0 && isEntryPoint(frames[first + 1])) first++;
  return frames.slice(Math.max(first, 0));
}
