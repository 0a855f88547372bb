// The parameters of an assembly program: constants, state, and the values that the API sets.

import { enumRange } from '../base/ranges.js';
import { clamp } from '../memory/number-types.js';
import { MAX_PROGRAM_PARAMETERS } from '../state/limits.js';
import { STATE_MATRICES, STATE_VECTORS, pathPattern, readBinding } from './bindings.js';
import type { Scanner } from './scanner.js';

/** A vector that the API sets. */
export interface ParameterSource {
  readonly isLocal: boolean;
  readonly index: number;
}

/** One vector of a PARAM. State is its GLSL. */
export type Parameter = ParameterSource | number[] | string;

const NUMBER = /([+-]?)\s*((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)/y;
const PROGRAM_PARAMETERS = pathPattern('program.(env|local)[#<..#>]');
const MATRIX_REST = pathPattern('<.(inverse|transpose|invtrans)><.row[#<..#>]>');

/** A program reads rows, and GLSL indexes columns. */
const TRANSPOSED: Readonly<Record<string, string>> = {
  '': 'Transpose',
  inverse: 'InverseTranspose',
  transpose: '',
  invtrans: 'Inverse',
};

function readNumber(scanner: Scanner): number | null {
  const found = scanner.match(NUMBER);
  return found && clamp(Number(found[1] + found[2]), -3e38, 3e38);
}

function readRange(scanner: Scanner, limit: number, first: string, last: string = first): number[] {
  const [from, to] = [scanner.below(limit, first), scanner.below(limit, last)];
  return from <= to ? enumRange(from, to) : scanner.fail('the range runs backwards', scanner.position - 1);
}

/** The vectors of the constant or the binding that comes next; null if none does. */
export function readParameters(scanner: Scanner, nameMatrix: (code: string) => string): Parameter[] | null {
  const scalar = readNumber(scanner);
  if (scalar !== null) return [[scalar, scalar, scalar, scalar]];
  if (scanner.accept('{')) {
    const values = [0, 0, 0, 1];
    let count = 0;
    do values[count++] = readNumber(scanner) ?? scanner.fail('expected a number');
    while (count < 4 && scanner.accept(','));
    scanner.expect('}');
    return [values];
  }
  const [, kind, first, last] = scanner.match(PROGRAM_PARAMETERS) ?? [];
  if (kind)
    return readRange(scanner, MAX_PROGRAM_PARAMETERS, first, last).map((index) => ({
      isLocal: kind === 'local',
      index,
    }));
  const matrix = readBinding(scanner, STATE_MATRICES);
  if (matrix === null) {
    const state = readBinding(scanner, STATE_VECTORS);
    return state === null ? null : [state];
  }
  const [, modifier = '', firstRow, lastRow] = scanner.match(MATRIX_REST) ?? [];
  const name = nameMatrix(matrix.replace('*', TRANSPOSED[modifier]));
  return (firstRow ? readRange(scanner, 4, firstRow, lastRow) : [0, 1, 2, 3]).map((row) => `${name}[${row}]`);
}
