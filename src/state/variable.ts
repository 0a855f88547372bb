// A state variable is declared once, in a table: its enum, type, initial value and legal values. The table adds
// its attribute group and what a change makes dirty. Setters, glGet, glEnable and glPushAttrib all work from that.

import type { GLbitfield, GLenum } from '../types.js';

export type StateValue = number | boolean | Float32Array;

/** How a value converts to and from integers (section 6.1.2). `normalized` spans the whole range of GLint. */
export type ValueKind = 'boolean' | 'integer' | 'bits' | 'real' | 'normalized';

export interface Variable<T extends StateValue = StateValue> {
  /** The enum that sets and queries it, or 0. */
  readonly pname: GLenum;
  readonly kind: ValueKind;
  readonly initial: T;
  /** Whether `glEnable` switches it. */
  readonly isCapability?: boolean;
  /** Whether it is clamped to [0, 1] when set. */
  readonly isClamped?: boolean;
  /** Anything else is GL_INVALID_ENUM. */
  readonly choices?: readonly GLenum[];
  /** Anything else is GL_INVALID_VALUE. */
  readonly rule?: Rule;
  /** What a change makes dirty, if that is less than its table says. */
  readonly dirty?: number;
}

export interface Rule {
  readonly text: string;
  holds(value: number): boolean;
}

export const NOT_NEGATIVE: Rule = { text: 'at least 0', holds: (value) => value >= 0 };
export const POSITIVE: Rule = { text: 'above 0', holds: (value) => value > 0 };

export function between(low: number, high: number): Rule {
  return { text: `in [${low}, ${high}]`, holds: (value) => value >= low && value <= high };
}

export function oneOf(...values: number[]): Rule {
  return { text: `one of ${values.join(', ')}`, holds: (value) => values.includes(value) };
}

export function capability(pname: GLenum, initial: boolean = false): Variable<boolean> {
  return { pname, kind: 'boolean', initial, isCapability: true };
}

export function flag(pname: GLenum, initial: boolean = false): Variable<boolean> {
  return { pname, kind: 'boolean', initial };
}

export function choice(pname: GLenum, initial: GLenum, choices: readonly GLenum[]): Variable<number> {
  return { pname, kind: 'integer', initial, choices };
}

export function integer(pname: GLenum, initial: number, rule?: Rule): Variable<number> {
  return { pname, kind: 'integer', initial, rule };
}

/** A mask of 32 bits, all set at first. A float would lose the low ones, and an integer query clamps it. */
export function bits(pname: GLenum): Variable<number> {
  return { pname, kind: 'bits', initial: 2 ** 32 - 1 };
}

export function real(pname: GLenum, initial: number, rule?: Rule): Variable<number> {
  return { pname, kind: 'real', initial, rule };
}

/** A number that is clamped to [0, 1]. */
export function fraction(pname: GLenum, initial: number, kind: ValueKind = 'normalized'): Variable<number> {
  return { pname, kind, initial, isClamped: true };
}

export function vector(pname: GLenum, initial: ArrayLike<number>, kind: ValueKind = 'real'): Variable<Float32Array> {
  return { pname, kind, initial: Float32Array.from(initial) };
}

/** Numbers that are clamped to [0, 1], such as a clear colour. */
export function fractions(pname: GLenum, initial: ArrayLike<number>): Variable<Float32Array> {
  return { ...vector(pname, initial, 'normalized'), isClamped: true };
}

/** For a variable that games change all the time, and that matters to less than the rest of its table. */
export function dirtying<T extends StateValue>(dirty: number, variable: Variable<T>): Variable<T> {
  return { ...variable, dirty };
}

export type Variables = Record<string, Variable>;

export interface Table<V extends Variables = Variables> {
  /** The `glPushAttrib` bit that saves it. */
  readonly group: GLbitfield;
  readonly dirty: number;
  readonly variables: V;
  /** The variables by enum, without the capabilities. */
  readonly parameters: ReadonlyMap<GLenum, string>;
}

export function table<V extends Variables>(group: GLbitfield, dirty: number, variables: V): Table<V> {
  const named = Object.entries(variables).filter(([, { pname, isCapability }]) => pname !== 0 && !isCapability);
  return { group, dirty, variables, parameters: new Map(named.map(([key, { pname }]) => [pname, key])) };
}

/** The values of a table's variables in one context. */
export type Values<T extends Table = Table> = {
  [K in keyof T['variables']]: T['variables'][K]['initial'];
} & StateRecord;

export interface StateRecord {
  readonly table: Table;
}

/** Whom setters tell of a change. */
export interface Changes {
  /** `DIRTY_*` flags. */
  dirty: number;
  /** Each is asked to keep a record's values before they change. */
  readonly attribStack: readonly { keep(record: StateRecord): void }[];
}

export function instantiate<T extends Table>(source: T): Values<T> {
  const values = Object.entries(source.variables).map(([key, { initial }]) => [key, copyOfValue(initial)]);
  return { table: source, ...Object.fromEntries(values) } as Values<T>;
}

export function copyOfValue(value: StateValue): StateValue {
  return typeof value === 'object' ? value.slice() : value;
}

/** A record's values by name, for code that is driven by its table. */
export function fieldsOf(record: StateRecord): Record<string, StateValue> {
  return record as unknown as Record<string, StateValue>;
}
