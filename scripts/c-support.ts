// The generated headers  that C programs are built with.

import { TAPE_COMMANDS } from '../src/emscripten/tape-commands.js';
import { REGISTRY_EXTENSIONS, REGISTRY_FUNCTIONS } from './generated/registry-names.js';
import type { CFunction } from './registry.js';

/** For fixedgl/tape.h: the definition of a command, if it is one for the tape. Missing values are those of (0, 0, 0, 1). */
export function tapedCommand({ name, parameters }: CFunction): string[] {
  const [, family, size, , vector] = /^(gl[A-Za-z]+?)(\d?)([fd])(v?)$/.exec(name) ?? [];
  if (!(family in TAPE_COMMANDS)) return [];
  const values = [0, 1, 2, 3].map((i) =>
    i >= (Number(size) || parameters.length) ? Number(i === 3) : vector ? `p0[${i}]` : `p${i}`,
  );
  const declared = parameters.map(({ type }, i) => `${type} p${i}`).join(', ');
  const command = TAPE_COMMANDS[family as keyof typeof TAPE_COMMANDS];
  return [`__attribute__((weak)) void (${name})(${declared}) { fixedgl_record(${command}, ${values.join(', ')}); }`];
}

/** For GL/glew.h. A macro is not expanded within itself, so each NULL keeps the type of its prototype. */
export function glewNames(bound: readonly CFunction[]): string[] {
  const ours = new Set(bound.map(({ name }) => name));
  return [
    ...REGISTRY_EXTENSIONS.split(' ').map((name) => `#define GLEW_${name} glewGetExtension("GL_${name}")`),
    ...REGISTRY_FUNCTIONS.split(' ').flatMap((name) =>
      ours.has(`gl${name}`) ? [] : `#define gl${name} ((__typeof__(&gl${name}))0)`,
    ),
  ];
}

/**
 * A Clang header map, from spellings of a header to its real name. Clang looks them up in any letter case, which
 * folders cannot do on every system.
 */
export function headerMap(spellings: ReadonlyMap<string, string>): Buffer {
  const BUCKETS = 256;
  const table = Buffer.alloc(24 + 12 * BUCKETS);
  let strings = '\0';
  const place = (text: string): number => (strings += `${text}\0`).length - text.length - 1;
  for (const [spelling, name] of spellings) {
    let bucket = [...spelling.toLowerCase()].reduce((hash, letter) => hash + 13 * letter.charCodeAt(0), 0);
    while (table.readUInt32LE(24 + 12 * (bucket %= BUCKETS)) !== 0) bucket++;
    [spelling, '', name].forEach((text, i) => table.writeUInt32LE(place(text), 24 + 12 * bucket + 4 * i));
  }
  // The magic number, the version, where the strings start, the entries, the buckets, and the longest name.
  [0x686d6170, 1, table.length, spellings.size, BUCKETS, 64].forEach((word, i) => table.writeUInt32LE(word, 4 * i));
  return Buffer.concat([table, Buffer.from(strings)]);
}
