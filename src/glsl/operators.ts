// The binary operators, which the preprocessor and the language share.

/** How tightly each binds. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ['||', '^^', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap((level, i) =>
    level.split(' ').map((operator) => [operator, i + 1]),
  ),
);

/** What each does to two scalars. Booleans are 0 and 1. */
export const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  '||': (a, b) => a !== 0 || b !== 0,
  '^^': (a, b) => (a === 0) !== (b === 0),
  '&&': (a, b) => a !== 0 && b !== 0,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};

export const UNARY_OPERATIONS: ReadonlyMap<string, (a: number) => number> = new Map([
  ['+', (a: number): number => a],
  ['-', (a: number): number => -a],
  ['~', (a: number): number => ~a],
  ['!', (a: number): number => Number(a === 0)],
]);
