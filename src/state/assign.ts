// The setters that every table shares: validate, return if unchanged, store, mark dirty.

import { GLError, checkEnum, invalidEnum, invalidValue } from '../base/errors.js';
import { GL_INVALID_ENUM } from '../constants.js';
import { saturate, signed } from '../memory/number-types.js';
import type { GLenum } from '../types.js';
import type { VariableLocation } from './directory.js';

import { type Changes, type StateRecord, type Variable, fieldsOf } from './variable.js';

type KeysOfType<R, T> = { [K in keyof R]: R[K] extends T ? K : never }[keyof R] & string;

function convert(variable: Variable, value: number | boolean, name: string): number | boolean {
  if (variable.kind === 'boolean') return Boolean(value);
  const isWhole = variable.kind === 'integer' || variable.kind === 'bits';
  const number = isWhole ? Math.round(Number(value)) : Math.fround(Number(value));
  if (variable.choices) checkEnum(number, variable.choices, name);
  if (variable.rule && !variable.rule.holds(number)) invalidValue(`${name} must be ${variable.rule.text}`);
  return variable.isClamped ? saturate(number) : number;
}

/** Raises the error that `assign` would, so that a command can check all its arguments before it stores any. */
export function validate<R extends StateRecord>(record: R, key: KeysOfType<R, number>, value: number): void {
  convert(record.table.variables[key], value, key);
}

/** Comes before a value of a record changes. */
export function willChange(state: Changes, record: StateRecord, dirty: number = record.table.dirty): void {
  const { attribStack } = state;
  for (let i = 0; i < attribStack.length; i++) attribStack[i].keep(record);
  state.dirty |= dirty;
}

function storeScalar(state: Changes, record: StateRecord, key: string, value: number | boolean): void {
  const stored = fieldsOf(record)[key];
  // What is stored is legal, and programs set it again more often than they change it.
  if (stored === value) return;
  const variable = record.table.variables[key];
  const converted = convert(variable, value, key);
  if (stored === converted) return;
  willChange(state, record, variable.dirty);
  fieldsOf(record)[key] = converted;
}

function storeVector(
  state: Changes,
  record: StateRecord,
  key: string,
  values: ArrayLike<number>,
  normalize: boolean,
): void {
  const { kind, isClamped } = record.table.variables[key];
  const stored = fieldsOf(record)[key] as Float32Array;
  for (let i = 0; i < stored.length; i++) {
    const given = normalize && kind === 'normalized' ? signed(values[i], 32) : values[i];
    const value = Math.fround(isClamped ? saturate(given) : given);
    if (stored[i] === value) continue;
    willChange(state, record);
    stored[i] = value;
  }
}

export function assign<R extends StateRecord>(
  state: Changes,
  record: R,
  key: KeysOfType<R, number | boolean>,
  value: number | boolean,
): void {
  storeScalar(state, record, key, value);
}

const components = new Float64Array(4);

/** Sets a vector of up to four components. */
export function assignVector<R extends StateRecord>(
  state: Changes,
  record: R,
  key: KeysOfType<R, Float32Array>,
  x: number,
  y: number,
  z: number = 0,
  w: number = 0,
): void {
  components[0] = x;
  components[1] = y;
  components[2] = z;
  components[3] = w;
  storeVector(state, record, key, components, false);
}

/** What a `*f`, `*i`, `*fv` or `*iv` command was given. */
export type ParameterValue = number | boolean | ArrayLike<number>;

/**
 * Sets the variable that `pname` names.
 * @param fromIntegers Whether the values came through an `*iv` command, so that colours are scaled.
 */
export function assignParameter(
  state: Changes,
  record: StateRecord,
  pname: GLenum,
  value: ParameterValue,
  fromIntegers: boolean = false,
): void {
  const key = record.table.parameters.get(pname) ?? invalidEnum('pname');
  if (typeof fieldsOf(record)[key] !== 'object')
    storeScalar(state, record, key, typeof value === 'object' ? value[0] : value);
  else if (typeof value === 'object') storeVector(state, record, key, value, fromIntegers);
  else throw new GLError(GL_INVALID_ENUM, `${key} is a vector, and needs the v form of the command`);
}

/** Whether a scalar parameter has this value already. */
export function isUnchanged(record: StateRecord, pname: GLenum, value: ParameterValue): boolean {
  const key = record.table.parameters.get(pname) ?? invalidEnum('pname');
  const stored = fieldsOf(record)[key];
  return (
    typeof stored !== 'object' &&
    stored === convert(record.table.variables[key], typeof value === 'object' ? value[0] : value, key)
  );
}

export function assignAt(state: Changes, { record, key }: VariableLocation, value: number | boolean): void {
  storeScalar(state, record, key, value);
}
