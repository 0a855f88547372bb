// What emcc needs to build a program on fixedgl.

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BLOCKING, SHIMS, WRAPPED, WRAPPED_FINDERS } from '../emscripten/stand-ins.js';

export interface FlagOptions {
  readonly isDebug: boolean;
  readonly isCompileOnly: boolean;
  /** Whether the installed Emscripten is older than 3.1.56, as Debian's is. */
  readonly isOld: boolean;
  /** From Emscripten 4 on, the linker takes a JS library, and a step that only compiles would hand one to clang. */
  readonly hidesLibrary?: boolean;
}

/** The command is built into dist/emscripten, beside the files that it names. */
export function shipped(file: string): string {
  return fileURLToPath(new URL(file, import.meta.url));
}

/** The version of the emcc on the PATH; null if there is none, or it does not say. */
export function emscriptenVersion(): number[] | null {
  const emcc = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['emcc', 'emcc.bat'].map((name) => join(folder, name)))
    .find(existsSync);
  const file = emcc && join(dirname(realpathSync(emcc)), 'emscripten-version.txt');
  return file && existsSync(file) ? (readFileSync(file, 'utf8').match(/\d+/g) ?? []).map(Number) : null;
}

export function isOldEmscripten(): boolean {
  const [major = Infinity, minor = 0, patch = 0] = emscriptenVersion() ?? [];
  return major * 1e6 + minor * 1e3 + patch < 3_001_056;
}

export function isEmscripten4OrLater(): boolean {
  return (emscriptenVersion()?.[0] ?? Infinity) >= 4;
}

/** @param locate Gives the path of one of our files. */
export function flagsFor(
  { isDebug, isCompileOnly, isOld, hidesLibrary }: FlagOptions,
  locate: (file: string) => string,
): string[] {
  // A diagnostic's stack has to be that of the call, so under --debug nothing is recorded for later.
  const compiling = [
    `-I${locate('spellings.hmap')}`,
    `-I${locate('include')}`,
    ...(isDebug ? ['-DFIXEDGL_DEBUG'] : []),
  ];
  if (isCompileOnly) return compiling;
  const wrapped = (isOld ? Object.keys(SHIMS) : [...Object.keys(WRAPPED), ...WRAPPED_FINDERS]).map(
    (name) => `--wrap=${name}`,
  );
  return [
    ...compiling,
    // The rest mean nothing to a step that only compiles, which is no mistake.
    '-Wno-unused-command-line-argument',
    `${hidesLibrary ? '-Wl,' : ''}--js-library=${locate(isDebug ? 'debug-library.js' : 'library.js')}`,
    `-Wl,--export=malloc,--export=free,${wrapped.join()}`,

    '-sMAX_WEBGL_VERSION=2',
    '-sALLOW_MEMORY_GROWTH',
    '-sALLOW_TABLE_GROWTH',
    '-sTOTAL_STACK=8MB',
    '-sASYNCIFY_STACK_SIZE=262144',
    // Debian's emcc crashes when it minifies the page at -O2.
    '-sMINIFY_HTML=0',
    // Older versions neither fit the memory to the program, nor learn from a JS library which calls yield.
    ...(isOld ? [`-Wl,${locate('support.a')}`, '-sINITIAL_MEMORY=64MB', `-sASYNCIFY_IMPORTS=${BLOCKING.join()}`] : []),
    ...(isDebug ? [`--extern-pre-js=${locate('debug-runtime.js')}`, '--profiling-funcs'] : []),
  ];
}
