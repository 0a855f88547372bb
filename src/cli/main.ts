#!/usr/bin/env node
// The `fixedgl` command. It is built into dist/emscripten, beside the files that it names.

import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const HELP = `Usage: fixedgl flags [--debug] [--compile]

Prints what emcc needs to build a C or C++ program on fixedgl:

  emcc gears.c $(npx fixedgl flags) -o gears.html

Options:
  --debug        Report GL errors and classic mistakes in the browser's console.
  --compile      Print only the flags for a step that compiles without linking (emcc -c).
  -h, --help     Show this help.
  -v, --version  Show the version.`;

/** The calls that may yield to the browser. Older versions of Emscripten cannot learn them from a JS library. */
const YIELDING_CALLS = 'glutSwapBuffers,glutMainLoopEvent,glfwSwapBuffers,SDL_GL_SwapBuffers,SDL_GL_SwapWindow';

/** The ways to ask for a function's address, which support.S answers. */
const FINDERS = [
  'glfwGetProcAddress',
  'SDL_GL_GetProcAddress',
  'eglGetProcAddress',
  'emscripten_webgl_get_proc_address',
];

/** A shell splits `$(...)` at spaces and heeds no quotes, so a path must have none. */
function shipped(file: string): string {
  const absolute = fileURLToPath(new URL(file, import.meta.url));
  const path = [absolute, relative('.', absolute)].find((each) => !/\s/.test(each));
  if (!path) throw new Error(`the path "${absolute}" has a space. Run this in the folder that has node_modules.`);
  return path;
}

function flags(isDebug: boolean, isCompileOnly: boolean): string[] {
  const include = `-I${shipped('include')}`;
  if (isCompileOnly) return [include];
  return [
    include,
    shipped('support.S'),
    `--js-library=${shipped('library.js')}`,
    `--extern-pre-js=${shipped(isDebug ? 'debug-runtime.js' : 'runtime.js')}`,
    `-Wl,--export=malloc,--export=free,${FINDERS.map((name) => `--wrap=${name}`).join()}`,
    '-sMAX_WEBGL_VERSION=2',
    // Debian's emcc crashes when it minifies the page at -O2.
    '-sMINIFY_HTML=0',
    `-sASYNCIFY_IMPORTS=${YIELDING_CALLS}`,
    // A diagnostic's stack has to be that of the call, so nothing is recorded for later.
    isDebug ? '--profiling-funcs' : shipped('tape.S'),
  ];
}

function run(): string {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      debug: { type: 'boolean', default: false },
      compile: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  if (values.help) return HELP;
  if (values.version)
    return (JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as { version: string })
      .version;
  const command = positionals.join(' ');
  if (command !== 'flags') throw new Error(command ? `unknown command "${command}"` : 'no command was given');
  return flags(values.debug, values.compile).join(' ');
}

try {
  console.log(run());
} catch (error) {
  console.error(`fixedgl: ${(error as Error).message.split('. To specify')[0]}\nSee: fixedgl --help`);
  process.exitCode = 2;
}
