// The addresses of functions, for glutGetProcAddress and its kin.

import { asArgument } from './heap.js';
import { latin1At } from './strings.js';
import { playTape } from './tape.js';

type CFunctions = Readonly<Record<string, ((...args: unknown[]) => unknown) | undefined>>;

/**
 * Returns the function that answers with a function's address, or with 0.
 * @param signatures Each in Emscripten's letters, result first. Only MEMORY64 has `p`.
 * @param addFunction Puts a function in the program's table.
 */
export function procedureFinder(
  functions: CFunctions,
  signatures: Readonly<Record<string, string>>,
  addFunction: (callee: (...args: unknown[]) => unknown, signature: string) => number,
): (name: number) => number {
  const addresses = new Map<string, number>();
  return (address) => {
    const name = latin1At(address);
    const callee = functions[name];
    if (!Object.hasOwn(signatures, name) || !callee) return 0;
    const signature = signatures[name];
    const plain = (...args: unknown[]): unknown => (playTape(), callee(...args));
    const wide = (...args: unknown[]): unknown => {
      const result = plain(...args.map((value, i) => (signature[i + 1] === 'p' ? Number(value) : value)));
      return signature[0] === 'p' ? asArgument(result) : result;
    };
    if (!addresses.has(name)) addresses.set(name, addFunction(signature.includes('p') ? wide : plain, signature));
    return addresses.get(name) as number;
  };
}
