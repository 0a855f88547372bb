// A shader after parsing and checking: every name is resolved, every expression has its type, every conversion is
// spelled out, and every constant expression has its value.

import type { Place } from './log.js';
import type { Member, Type } from './types.js';

export type StageName = 'vertex' | 'fragment';

export type Storage = 'local' | 'global' | 'const' | 'uniform' | 'attribute' | 'varying' | 'input' | 'output';

export class Variable {
  /** Of a constant, or the initializer of a uniform. */
  value: readonly number[] | null = null;
  /** Of a global variable. */
  initializer: Expression | null = null;
  /** Of a parameter. */
  direction = 'in';
  isCentroid = false;
  /** How many places assign to it. */
  writes = 0;
  /** For an array: the elements that constant indices reach; Infinity if it is used in any other way. */
  reach = 0;
  /** Which of the first 32 they are, as a mask. */
  elements = 0;

  /** @param type An array's may get its size later. */
  constructor(
    readonly name: string,
    public type: Type,
    readonly storage: Storage,
    readonly place: Place | null,
  ) {}

  get isBuiltIn(): boolean {
    return this.name.startsWith('gl_');
  }
}

/** One overload of a function: the program's, or a built-in one. */
export interface Callable {
  readonly name: string;
  readonly result: Type;
  readonly parameters: readonly Variable[];
  /** Null for a prototype or a built-in function. */
  body: Statement[] | null;
  /** Null for a built-in function. */
  readonly place: Place | null;
}

export function signatureOf({ name, parameters }: Callable): string {
  return `${name}(${parameters.map(({ type }) => type.key).join()})`;
}

export type Operation =
  | { readonly kind: 'literal' | 'index' | 'construct' | 'conditional' | 'sequence' }
  | { readonly kind: 'variable'; readonly variable: Variable }
  | { readonly kind: 'member'; readonly member: Member }
  | { readonly kind: 'swizzle'; readonly components: readonly number[] }
  | { readonly kind: 'prefix' | 'postfix' | 'binary' | 'assign'; readonly operator: string }
  | { readonly kind: 'call'; readonly callee: Callable };

export interface Expression {
  readonly operation: Operation;
  readonly type: Type;
  readonly operands: readonly Expression[];
  /** Null unless it is constant. */
  readonly value: readonly number[] | null;
  readonly depth: number;
}

export type Statement =
  | { readonly kind: 'expression'; readonly expression: Expression }
  | { readonly kind: 'declaration'; readonly variable: Variable; readonly initializer: Expression | null }
  | { readonly kind: 'block'; readonly body: Statement[] }
  | { readonly kind: 'if'; readonly condition: Expression; readonly then: Statement[]; readonly otherwise: Statement[] }
  | {
      readonly kind: 'for';
      readonly condition: Expression | null;
      readonly step: Expression | null;
      readonly start: Statement[];
      readonly body: Statement[];
    }
  | { readonly kind: 'do'; readonly condition: Expression; readonly body: Statement[] }
  | { readonly kind: 'return'; readonly expression: Expression | null }
  | { readonly kind: 'break' | 'continue' | 'discard' };

/** A compiled shader object. */
export interface CompiledShader {
  readonly stage: StageName;
  /** In the order of their declarations, with the built-in ones that it names. */
  readonly globals: readonly Variable[];
  /** The functions that it defines. */
  readonly functions: readonly Callable[];
}

/** The variable that an expression is a part of, if it is. */
export function rootOf({ operation, operands }: Expression): Variable | null {
  if (operation.kind === 'variable') return operation.variable;
  return /^(index|member|swizzle)$/.test(operation.kind) ? rootOf(operands[0]) : null;
}

export function literal(type: Type, value: readonly number[]): Expression {
  return { operation: { kind: 'literal' }, type, operands: [], value, depth: 0 };
}
