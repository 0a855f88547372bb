// Chapter 5 of the GLSL specification: the type rules. The parser builds each expression through these methods.

import { MAX_TEXTURE_UNITS } from '../state/limits.js';
import { builtInOverloads } from './built-in-functions.js';
import { fold, multipliesMatrices } from './folding.js';
import { type Log, MAX_COMPONENTS, MAX_EXPRESSION_DEPTH, MAX_FOLDING, type Place, refuse } from './log.js';
import { PRECEDENCE } from './operators.js';
import type { Token } from './tokens.js';
import { type Callable, type Expression, type Operation, type Variable, rootOf } from './tree.js';
import {
  BOOL,
  INT,
  type ScalarKind,
  type Type,
  VOID,
  arrayType,
  basicType,
  converts,
  isAggregate,
  isBasic,
  isNumeric,
  membersOf,
} from './types.js';

const SWIZZLES = ['xyzw', 'rgba', 'stpq'];
const INTEGER_OPERATORS = /^(%|&|\||\^|<<|>>|~)$/;

const listed = (operands: readonly { type: Type }[]): string => operands.map(({ type }) => type.name).join(', ');

/** The type of arithmetic on two types of one kind; null if their shapes do not fit. */
function arithmeticType(operator: string, left: Type, right: Type): Type | null {
  if (left.size === 1 || right.size === 1) return left.size === 1 ? right : left;
  if (operator !== '*' || !multipliesMatrices(left, right)) return left === right ? left : null;
  if (left.columns === 1) return left.rows === right.rows ? basicType('float', right.columns) : null;
  return left.columns === right.rows ? basicType('float', left.rows, right.columns) : null;
}

export class Checker {
  private folded = 0;

  constructor(
    readonly version: number,
    readonly log: Log,
  ) {}

  /** Warns of what GLSL 1.10 lacks. Lenient drivers took it, and its meaning is plain. */
  needs120(place: Place, what: string): void {
    if (this.version < 120) this.log.warn(place, `${what} needs #version 120`);
  }

  private make(place: Place, operation: Operation, type: Type, operands: readonly Expression[]): Expression {
    let depth = 0;
    let isConstant = true;
    for (const operand of operands) {
      if (operation.kind !== 'index') this.requireSize(place, operand);
      depth = Math.max(depth, operand.depth + 1);
      isConstant &&= operand.value !== null;
    }
    if (depth > MAX_EXPRESSION_DEPTH) refuse(place, `an expression is at most ${MAX_EXPRESSION_DEPTH} operations deep`);
    if (
      isConstant &&
      (this.folded += type.size + (operation.kind === 'binary' ? operands[0].type.size : 0)) > MAX_FOLDING
    )
      refuse(place, `constant expressions hold at most ${MAX_FOLDING} components in all`);
    return { operation, type, operands, depth, value: isConstant ? fold(operation, type, operands) : null };
  }

  /** Notes that a whole array is used. */
  requireSize(place: Place, { type, operation }: Expression): void {
    if (type.kind !== 'array') return;
    if (type.length === 0) refuse(place, 'an array without a size can only be indexed, and only by a constant');
    if (operation.kind === 'variable') operation.variable.reach = Infinity;
  }

  read(variable: Variable): Expression {
    const value = variable.storage === 'const' ? variable.value : null;
    return { operation: { kind: 'variable', variable }, type: variable.type, operands: [], value, depth: 0 };
  }

  /** An expression as a value of some type, which it must convert to. */
  convert(place: Place, expression: Expression, type: Type): Expression {
    this.requireSize(place, expression);
    if (expression.type.key === type.key) return expression;
    if (!converts(expression.type, type)) refuse(place, `expected ${type.name}, but found ${expression.type.name}`);
    this.needs120(place, `${expression.type.name} in place of ${type.name}`);
    return this.make(place, { kind: 'construct' }, type, [expression]);
  }

  /** Makes floats of one operand's integers, if the other has floats. */
  private balance(place: Place, pair: Expression[]): Expression[] {
    if (!pair.some(({ type }) => type.kind === 'float')) return pair;
    return pair.map((each) =>
      each.type.kind === 'int' ? this.convert(place, each, basicType('float', each.type.rows)) : each,
    );
  }

  private write(place: Place, target: Expression): void {
    const variable = rootOf(target) ?? refuse(place, 'this cannot be assigned to');
    const { storage, direction, name } = variable;
    if (!/^(local|global|varying|output)$/.test(storage) || direction === 'const' || target.type.hasSampler)
      refuse(place, `'${name}' is read-only`);
    for (let part = target; part.operation.kind !== 'variable'; part = part.operands[0]) {
      const { operation } = part;
      if (operation.kind === 'swizzle' && new Set(operation.components).size < operation.components.length)
        refuse(place, 'a swizzle that repeats a component cannot be assigned to');
    }
    variable.writes++;
  }

  index(place: Place, base: Expression, index: Expression): Expression {
    const { operation, type } = base;
    const element = type.element ?? refuse(place, `${type.name} cannot be indexed`);
    const at = this.convert(place, index, INT).value?.[0];
    const variable = operation.kind === 'variable' ? operation.variable : null;
    const length = type.length || (variable?.isBuiltIn ? MAX_TEXTURE_UNITS : 0);
    if (at === undefined && length === 0) this.requireSize(place, base);
    if (at !== undefined && (at < 0 || at >= (length || MAX_COMPONENTS)))
      refuse(place, `the index ${at} is outside ${type.name}`);
    if (variable) variable.reach = Math.max(variable.reach, (at ?? Infinity) + 1);
    if (variable && at !== undefined) variable.elements |= 1 << at;
    return this.make(place, { kind: 'index' }, element, [base, index]);
  }

  select(name: Token, base: Expression): Expression {
    const { type } = base;
    const member = type.kind === 'struct' ? membersOf(type).get(name.text) : undefined;
    if (member) return this.make(name, { kind: 'member', member }, member.type, [base]);
    const letters = SWIZZLES.find((each) => each.includes(name.text[0])) ?? '';
    const components = [...name.text].map((letter) => letters.indexOf(letter));
    if (!isBasic(type) || type.columns > 1 || components.length > 4 || components.some((i) => i < 0 || i >= type.rows))
      refuse(name, `${type.name} has no '${name.text}'`);
    const result = basicType(type.kind as ScalarKind, components.length);
    if (type.rows === 1) {
      this.log.warn(name, 'only vectors should be swizzled');
      return result === type ? base : this.make(name, { kind: 'construct' }, result, [base]);
    }
    // WebGL's compilers stumble over assignments to a swizzle of a swizzle.
    const inner = base.operation;
    if (inner.kind !== 'swizzle') return this.make(name, { kind: 'swizzle', components }, result, [base]);
    return this.make(
      name,
      { kind: 'swizzle', components: components.map((i) => inner.components[i]) },
      result,
      base.operands,
    );
  }

  unary(token: Token, kind: 'prefix' | 'postfix', operand: Expression): Expression {
    const { type } = operand;
    const operator = token.text;
    if (!(operator === '!' ? type === BOOL : operator === '~' ? type.kind === 'int' : isNumeric(type)))
      refuse(token, `'${operator}' does not take ${type.name}`);
    if (operator.length === 2) this.write(token, operand);
    return this.make(token, { kind, operator }, type, [operand]);
  }

  private resultOf(token: Token, operator: string, [{ type: left }, { type: right }]: Expression[]): Type {
    const level = PRECEDENCE.get(operator) ?? 0;
    let type: Type | null;
    if (level <= 3) type = left === BOOL && right === BOOL ? BOOL : null;
    else if (level === 7) type = left.key === right.key && left !== VOID && !left.hasSampler ? BOOL : null;
    else if (level === 8) type = left === right && isNumeric(left) && left.size === 1 ? BOOL : null;
    else type = isNumeric(left) && left.kind === right.kind ? arithmeticType(operator, left, right) : null;
    if (INTEGER_OPERATORS.test(operator)) {
      this.log.warn(token, `'${operator}' is reserved in this version of GLSL`);
      if (left.kind !== 'int') type = null;
    }
    return type ?? refuse(token, `'${token.text}' does not take ${left.name} and ${right.name}`);
  }

  binary(token: Token, left: Expression, right: Expression): Expression {
    const operands = this.balance(token, [left, right]);
    return this.make(
      token,
      { kind: 'binary', operator: token.text },
      this.resultOf(token, token.text, operands),
      operands,
    );
  }

  assign(token: Token, target: Expression, source: Expression): Expression {
    const operator = token.text;
    const operation = { kind: 'assign', operator } as const;
    this.write(token, target);
    if (operator === '=')
      return this.make(token, operation, target.type, [target, this.convert(token, source, target.type)]);
    const operands = this.balance(token, [target, source]);
    if (this.resultOf(token, operator.slice(0, -1), operands) !== target.type)
      refuse(token, `'${operator}' does not take ${target.type.name} and ${source.type.name}`);
    return this.make(token, operation, target.type, operands);
  }

  conditional(place: Place, condition: Expression, yes: Expression, no: Expression): Expression {
    const [first, second] = this.balance(place, [yes, no]);
    const operands = [this.convert(place, condition, BOOL), first, this.convert(place, second, first.type)];
    return this.make(place, { kind: 'conditional' }, first.type, operands);
  }

  sequence(place: Place, first: Expression, second: Expression): Expression {
    return this.make(place, { kind: 'sequence' }, second.type, [first, second]);
  }

  construct(place: Place, named: Type, operands: Expression[]): Expression {
    const { element, kind } = named;
    const type = element && named.length === 0 ? arrayType(element, operands.length, place) : named;
    const misfit = (): never => refuse(place, `${type.name} cannot be made from (${listed(operands)})`);
    if (operands.length === 0 || type.hasSampler || type === VOID) misfit();
    if (isAggregate(type)) {
      if (kind === 'array') this.needs120(place, 'an array constructor');
      if (operands.length !== (type.length || type.fields.length)) misfit();
      const parts = operands.map((each, i) => this.convert(place, each, element ?? type.fields[i].type));
      return this.make(place, { kind: 'construct' }, type, parts);
    }
    const sizes = operands.map((each) => (isBasic(each.type) ? each.type.size : misfit()));
    const total = sizes.reduce((sum, size) => sum + size);
    const isFromMatrix = type.columns > 1 && operands.some((each) => each.type.columns > 1);
    if (isFromMatrix) this.needs120(place, 'making a matrix from a matrix');
    if (
      isFromMatrix
        ? operands.length > 1
        : total > 1 && (total < type.size || total - sizes[sizes.length - 1] >= type.size)
    )
      misfit();
    return this.make(place, { kind: 'construct' }, type, operands);
  }

  /** @param own The program's overloads of the name, which come before the built-in ones. */
  call(name: Token, own: readonly Callable[], given: Expression[]): Expression {
    const callee = this.chooseOverload(name, own, given);
    const operands = given.map((operand, i) => {
      const { direction, type } = callee.parameters[i];
      if (!direction.endsWith('out')) return this.convert(name, operand, type);
      this.write(name, operand);
      return operand;
    });
    return this.make(name, { kind: 'call', callee }, callee.result, operands);
  }

  private chooseOverload(name: Token, own: readonly Callable[], given: Expression[]): Callable {
    const overloads = [...own, ...builtInOverloads(name.text)];
    if (overloads.length === 0) refuse(name, `the function '${name.text}' is not declared`);
    let best: Callable[] = [];
    let lowest = Infinity;
    for (const overload of overloads) {
      const isOwn = overload.place !== null;
      // From 1.20 on, the program's function hides the built-in ones, even those that fit better.
      const cost = conversionsFor(overload, given) + (isOwn ? 0 : this.version < 120 ? 0.5 : given.length + 1);
      if (cost < lowest) [best, lowest] = [[], cost];
      if (cost === lowest && cost < Infinity) best.push(overload);
    }
    if (best.length > 1) refuse(name, `the call ${name.text}(${listed(given)}) fits several overloads`);
    const known = (): string =>
      overloads
        .slice(0, 12)
        .map(({ parameters }) => `(${listed(parameters)})`)
        .join(', ');
    return best[0] ?? refuse(name, `'${name.text}' does not take (${listed(given)}), but ${known()}`);
  }
}

/** How many arguments need converting; Infinity if they do not fit. */
function conversionsFor({ parameters }: Callable, given: readonly Expression[]): number {
  if (parameters.length !== given.length) return Infinity;
  return parameters.reduce((count, { type, direction }, i) => {
    const from = given[i].type;
    if (from.key === type.key) return count;
    return (direction === 'out' ? converts(type, from) : direction !== 'inout' && converts(from, type))
      ? count + 1
      : Infinity;
  }, 0);
}
