// The generated parts of the WebAssembly that is linked into C programs.

import { TAPE_COMMANDS } from '../src/emscripten/tape-commands.js';
import { analyse } from './c-functions.js';
import type { CFunction } from './registry.js';

function wasmType(type: string): string {
  const { scalar, indirection } = analyse(type);
  return indirection === 0 && scalar?.startsWith('Float') ? scalar.replace('Float', 'f') : 'i32';
}

function wasmSignature({ returns, parameters }: CFunction): string {
  return `(${parameters.map(({ type }) => wasmType(type)).join(', ')}) -> (${returns === 'void' ? '' : wasmType(returns)})`;
}

/** For support.S: the addresses of the functions, in the order of their names in library.js. */
export function procedureTable(functions: readonly CFunction[]): string[] {
  return [
    ...functions.map((each) => `.functype fixedgl_${each.name} ${wasmSignature(each)}`),
    '.section .rodata.fixedgl_procedures,"",@',
    '.p2align 2',
    'fixedgl_procedures:',
    ...functions.map(({ name }) => `.int32 fixedgl_${name}`),
    `.size fixedgl_procedures, ${4 * functions.length}`,
  ];
}

/** For tape.S: the code that records a command, if it is one for the tape. Missing values are those of (0, 0, 0, 1). */
export function tapeStub(declaration: CFunction): string[] {
  const { name, parameters } = declaration;
  const [, family, size, type, vector] = /^(gl[A-Za-z]+?)(\d?)([fd])(v?)$/.exec(name) ?? [];
  if (!(family in TAPE_COMMANDS)) return [];
  const push = (i: number): string[] => {
    if (i >= (Number(size) || parameters.length)) return [`f32.const ${i === 3 ? '1.0' : '0.0'}`];
    const load = type === 'f' ? `f32.load ${4 * i}` : `f64.load ${8 * i}`;
    return [...(vector ? ['local.get 0', load] : [`local.get ${i}`]), ...(type === 'd' ? ['f32.demote_f64'] : [])];
  };
  return [
    `.section .text.${name},"",@`,
    `.weak ${name}`,
    `${name}:`,
    `.functype ${name} ${wasmSignature(declaration)}`,
    `i32.const ${TAPE_COMMANDS[family as keyof typeof TAPE_COMMANDS]}`,
    ...[0, 1, 2, 3].flatMap(push),
    'call fixedgl_record',
    'end_function',
  ];
}
