// Builds dist/emscripten: the files that `fixedgl flags` names, and that command.

import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import * as glutConstants from '../src/glut/constants.js';
import { SOURCE_PLUGINS } from '../vite.config.js';
import { boundFunctions } from './bound-functions.js';
import { analyse } from './c-functions.js';
import type { CFunction } from './registry.js';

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

function wasmType(type: string): string {
  const { scalar, indirection } = analyse(type);
  return indirection === 0 && scalar?.startsWith('Float') ? scalar.replace('Float', 'f') : 'i32';
}

/** The addresses of the functions, in the order of their names in library.js. */
function procedureTable(functions: readonly CFunction[]): string[] {
  return [
    ...functions.map(({ name, returns, parameters }) => {
      const types = parameters.map(({ type }) => wasmType(type)).join(', ');
      return `.functype fixedgl_${name} (${types}) -> (${returns === 'void' ? '' : wasmType(returns)})`;
    }),
    '.section .rodata.fixedgl_procedures,"",@',
    '.p2align 2',
    'fixedgl_procedures:',
    ...functions.map(({ name }) => `.int32 fixedgl_${name}`),
    `.size fixedgl_procedures, ${4 * functions.length}`,
  ];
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
write('library.js', [
  `var FIXEDGL_NAMES = ${JSON.stringify(functions.map(({ name }) => name))};`,
  source('library.js'),
]);
write('support.S', [source('support.S'), ...procedureTable(functions)]);
cpSync(`${SOURCE}/include`, `${OUT}/include`, { recursive: true });
write(
  'include/GL/freeglut_constants.h',
  Object.entries(glutConstants).map(([name, value]) => `#ifndef ${name}\n#define ${name} ${value}\n#endif`),
);
