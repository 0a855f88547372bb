// The results of queries, and their conversion between types (section 6.1.2).

import { requireRoom } from '../base/arguments.js';
import { invalidEnum } from '../base/errors.js';
import type { GLContext } from '../context/context.js';
import { clamp } from '../memory/number-types.js';
import { type StateRecord, type ValueKind, fieldsOf } from '../state/variable.js';
import type { GLenum, OutArray } from '../types.js';
import { immediate } from './command.js';

/** A value of the state, before it is converted to the type that was asked for. */
export interface Answer {
  readonly value: number | boolean | ArrayLike<number>;
  readonly kind: ValueKind;
}

export const integers = (value: Answer['value']): Answer => ({ value, kind: 'integer' });
export const reals = (value: Answer['value']): Answer => ({ value, kind: 'real' });
export const normalized = (value: Answer['value']): Answer => ({ value, kind: 'normalized' });

export function variableOf(record: StateRecord, key: string): Answer {
  return { value: fieldsOf(record)[key], kind: record.table.variables[key].kind };
}

/** The variable of a record that `pname` names. */
export function parameterOf(record: StateRecord, pname: GLenum): Answer {
  return variableOf(record, record.table.parameters.get(pname) ?? invalidEnum('pname'));
}

type Conversion = (value: number, kind: ValueKind) => number;

const INT_MAX = 2 ** 31 - 1;

export const AS_BOOLEAN: Conversion = (value) => Number(value !== 0);
export const AS_REAL: Conversion = (value) => value;
export const AS_INTEGER: Conversion = (value, kind) => {
  if (kind === 'integer') return value | 0;
  if (kind === 'normalized') return Math.trunc(clamp(value, -1, 1) * INT_MAX) | 0;
  return clamp(Math.sign(value) * Math.round(Math.abs(value)), -INT_MAX - 1, INT_MAX) | 0;
};

/** A `glGet*v` command: `find` takes the arguments but the last, which receives the answer. */
export function getter<A extends unknown[]>(
  declaration: string,
  convert: Conversion,
  find: (context: GLContext, ...args: A) => Answer,
): (...args: [...A, params: OutArray]) => void {
  const call = declaration.slice(0, declaration.indexOf('('));
  const last = declaration.split(',').length - 1;
  return immediate<[...A, OutArray]>(declaration, (context, ...args) => {
    const { value, kind } = find(context, ...(args.slice(0, last) as A));
    const values = typeof value === 'object' ? value : [Number(value)];
    const out = args[last] as OutArray;
    requireRoom(call, 'params', out, values.length);
    for (let i = 0; i < values.length; i++) out[i] = convert(values[i], kind);
  });
}
