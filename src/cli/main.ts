#!/usr/bin/env node
// The `fixedgl` command.

import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { flagsFor, isEmscripten4OrLater, isOldEmscripten, shipped } from './flags.js';
import { runProgram } from './run.js';

const HELP = `Usage: fixedgl run [--debug] <files and emcc flags>
       fixedgl flags [--debug] [--compile] [--lines]
       fixedgl cmake
       fixedgl pkg-config

run builds a C or C++ program with the data files beside it, and serves it on this machine:

  npx fixedgl run gears.c

flags prints what emcc needs. Flags of your own that come after these outrank them:

  emcc gears.c $(npx fixedgl flags) -o gears.html

cmake prints the option that makes find_package find OpenGL, GLUT and GLEW:

  emcmake cmake -B build $(npx fixedgl cmake)

pkg-config prints the folder of gl.pc, glu.pc, glut.pc and glew.pc, for PKG_CONFIG_PATH.

Options:
  --debug        Report GL errors and classic mistakes in the browser's console.
  --compile      Print only the flags for a step that compiles without linking (emcc -c).
  --lines        Print a flag on each line, with paths as they are.
  -h, --help     Show this help.
  -v, --version  Show the version.`;

/** A shell splits `$(...)` at spaces and heeds no quotes, so a path must have none. */
function withoutSpaces(file: string): string {
  const absolute = shipped(file);
  const path = [absolute, relative('.', absolute)].find((each) => !/\s/.test(each));
  if (!path) throw new Error(`the path "${absolute}" has a space. Run this in the folder that has node_modules.`);
  return path;
}

async function run(): Promise<string> {
  const [first, ...rest] = process.argv.slice(2);
  if (first === 'run' && !/^(-h|--help)$/.test(rest[0]))
    return `Open ${await runProgram(rest)} (Ctrl+C stops the server)`;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      debug: { type: 'boolean', default: false },
      compile: { type: 'boolean', default: false },
      lines: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  if (values.help) return HELP;
  if (values.version)
    return (JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')) as { version: string })
      .version;
  const command = positionals.join(' ');
  if (command === 'cmake') return `-DCMAKE_PROJECT_INCLUDE=${resolve(withoutSpaces('cmake/fixedgl.cmake'))}`;
  if (command === 'pkg-config') return shipped(isOldEmscripten() ? 'pkgconfig-3.1' : 'pkgconfig');
  if (command !== 'flags') throw new Error(command ? `unknown command "${command}"` : 'no command was given');
  const options = {
    isDebug: values.debug,
    isCompileOnly: values.compile,
    isOld: isOldEmscripten(),
    hidesLibrary: isEmscripten4OrLater(),
  };
  return values.lines ? flagsFor(options, shipped).join('\n') : flagsFor(options, withoutSpaces).join(' ');
}

try {
  console.log(await run());
} catch (error) {
  console.error(`fixedgl: ${(error as Error).message.split('. To specify')[0]}\nSee: fixedgl --help`);
  process.exitCode = 2;
}
