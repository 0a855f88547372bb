// Checks for the mistakes that C would not compile, or would crash on. These throw; GL errors do not.

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return typeof value === 'object' ? (value.constructor?.name ?? 'object') : typeof value;
}

export function wrongType(call: string, argument: string, expected: string, value: unknown): never {
  throw new TypeError(`${call}: ${argument} must be ${expected}, not ${describe(value)}`);
}

export function requireNumber(call: string, argument: string, value: unknown): void {
  if (typeof value !== 'number') wrongType(call, argument, 'a number', value);
}

/** Throws unless every value is a number. `names` lists the arguments, as C declares them. */
export function requireNumbers(call: string, names: string, ...values: unknown[]): void {
  for (let i = 0; i < values.length; i++)
    if (typeof values[i] !== 'number') wrongType(call, names.split(', ')[i], 'a number', values[i]);
}

export function requirePointer(call: string, argument: string, value: unknown): void {
  if (typeof value === 'number') return;
  if (typeof value !== 'object' || value instanceof ArrayBuffer)
    wrongType(call, argument, 'a typed array, an array, an offset or null', value);
}

function notLongEnough(call: string, argument: string, array: unknown, needed: number): never {
  const length = typeof array === 'object' ? (array as ArrayLike<number> | null)?.length : undefined;
  if (length === undefined) wrongType(call, argument, 'an array', array);
  throw new RangeError(`${call}: ${argument} needs ${needed} elements, but has ${length}`);
}

export function requireLength(call: string, argument: string, array: ArrayLike<unknown>, needed: number): void {
  if (typeof array !== 'object' || array === null || !(array.length >= needed)) {
    notLongEnough(call, argument, array, needed);
  }
}

/** Like `requireLength`, for a result: a plain array may be short, since it grows. */
export function requireRoom(call: string, argument: string, array: ArrayLike<unknown>, needed: number): void {
  if (!Array.isArray(array)) requireLength(call, argument, array, needed);
}
