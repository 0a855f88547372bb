// Section 4.3.3 of the GLSL specification: the values of constant expressions.

import { times } from '../base/ranges.js';
import { componentwise, foldBuiltIn } from './built-in-functions.js';
import { OPERATIONS, UNARY_OPERATIONS } from './operators.js';
import type { Expression, Operation } from './tree.js';
import { type Type, isAggregate } from './types.js';

type Value = readonly number[];

/** A number as a scalar of some type holds it. */
function rounded({ kind }: Type, value: number): number {
  return kind === 'float'
    ? Math.fround(value)
    : kind === 'int'
      ? value | 0
      : kind === 'bool'
        ? Number(value !== 0)
        : value;
}

/** Whether `*` is the product of linear algebra for these types. */
export function multipliesMatrices(left: Type, right: Type): boolean {
  return left.columns + right.columns > 2 && left.size > 1 && right.size > 1;
}

function foldBinary(operator: string, [left, right]: readonly Expression[], [a, b]: Value[], type: Type): Value {
  if (operator === '==' || operator === '!=')
    return [Number(a.every((each, i) => each === b[i]) === (operator === '=='))];
  if (operator !== '*' || !multipliesMatrices(left.type, right.type))
    return componentwise(operator === '*' && type.kind === 'int' ? Math.imul : OPERATIONS[operator])([a, b], type);
  const inner = right.type.rows;
  const rows = a.length / inner;
  const term = (i: number, k: number): number => a[k * rows + (i % rows)] * b[Math.floor(i / rows) * inner + k];
  return times(type.size, (i) => times(inner, (k) => term(i, k)).reduce((sum, each) => sum + each));
}

function foldConstructor(type: Type, [{ type: from }]: readonly Expression[], values: Value[]): Value {
  const all = values.flat();
  if (isAggregate(type)) return all;
  const isMatrix = type.columns > 1;
  return times(type.size, (i) => {
    const [row, column] = [i % type.rows, Math.floor(i / type.rows)];
    if (all.length === 1) return isMatrix && row !== column ? 0 : all[0];
    if (!isMatrix || from.columns === 1) return all[i];
    return row < from.rows && column < from.columns ? all[column * from.rows + row] : Number(row === column);
  });
}

function compute(operation: Operation, type: Type, operands: readonly Expression[], values: Value[]): Value | null {
  const [first, second] = values;
  switch (operation.kind) {
    case 'index':
      return first.slice(second[0] * type.size, (second[0] + 1) * type.size);
    case 'member':
      return first.slice(operation.member.offset, operation.member.offset + type.size);
    case 'swizzle':
      return operation.components.map((component) => first[component]);
    case 'prefix':
      return first.map(UNARY_OPERATIONS.get(operation.operator) ?? Number);
    case 'binary':
      return foldBinary(operation.operator, operands, values, type);
    case 'conditional':
      return values[first[0] ? 1 : 2];
    case 'construct':
      return foldConstructor(type, operands, values);
    case 'call':
      return operation.callee.place === null ? foldBuiltIn(operation.callee, values) : null;
    default:
      return null;
  }
}

/** The value of an operation on constants; null if that is no constant expression. */
export function fold(operation: Operation, type: Type, operands: readonly Expression[]): Value | null {
  const value = compute(
    operation,
    type,
    operands,
    operands.map((operand) => operand.value as Value),
  );
  return value?.map((each) => rounded(type, each)) ?? null;
}
