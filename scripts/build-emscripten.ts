// Builds dist/emscripten: the files that `fixedgl flags` names, and that command.

import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import * as glutConstants from '../src/glut/constants.js';
import { SOURCE_PLUGINS } from '../vite.config.js';
import { boundFunctions } from './bound-functions.js';
import { procedureTable, tapeStub } from './wasm-assembly.js';

const SOURCE = 'src/emscripten';
const OUT = 'dist/emscripten';

/** A function that makes a new copy of the whole library, so that programs on one page share no state. */
async function buildRuntime(name: string, minify: boolean): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    plugins: SOURCE_PLUGINS,
    build: {
      outDir: OUT,
      emptyOutDir: false,
      target: 'es2022',
      minify,
      lib: { entry: `${SOURCE}/${name}.ts`, name: 'runtime', formats: ['iife'], fileName: () => `${name}.js` },
    },
  });
  const file = `${OUT}/${name}.js`;
  writeFileSync(file, `function fixedglRuntime() {\n${readFileSync(file, 'utf8')}return runtime;\n}\n`);
}

const source = (file: string): string => readFileSync(`${SOURCE}/${file}`, 'utf8');
const write = (file: string, lines: string[]): void => writeFileSync(`${OUT}/${file}`, `${lines.join('\n')}\n`);

rmSync(OUT, { recursive: true, force: true });
await buildRuntime('runtime', true);
// Diagnostics find the program's own frames by the names of ours.
await buildRuntime('debug-runtime', false);
await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    ssr: 'src/cli/main.ts',
    outDir: OUT,
    emptyOutDir: false,
    rollupOptions: { output: { entryFileNames: 'cli.js' } },
  },
});
chmodSync(`${OUT}/cli.js`, 0o755);

const functions = boundFunctions();
const parameterLists = Object.fromEntries(
  functions.map(({ name, parameters }) => [name, parameters.map((_, i) => `p${i}`).join()]),
);
write('library.js', [`var FIXEDGL_PARAMETERS = ${JSON.stringify(parameterLists)};`, source('library.js')]);
write('support.S', [source('support.S'), ...procedureTable(functions)]);
write('tape.S', [source('tape.S'), ...functions.flatMap(tapeStub)]);
cpSync(`${SOURCE}/include`, `${OUT}/include`, { recursive: true });
write(
  'include/GL/freeglut_constants.h',
  Object.entries(glutConstants).map(([name, value]) => `#ifndef ${name}\n#define ${name} ${value}\n#endif`),
);
