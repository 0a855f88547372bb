// Builds dist/emscripten: the files that `fixedgl flags` names, and that command.

import { transformSync } from 'esbuild';
import { chmodSync, cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build, type Rollup } from 'vite';
import { flagsFor } from '../src/cli/flags.js';
import { BLOCKING, FINDERS, SHIMS, STAND_INS } from '../src/emscripten/stand-ins.js';
import * as glutConstants from '../src/glut/constants.js';
import { SOURCE_PLUGINS } from '../vite.config.js';
import { boundFunctions, signatureLetters } from './bound-functions.js';
import { glewNames, headerMap, tapedCommand } from './c-support.js';
import { takeApart, withKeysInSight } from './runtime-parts.js';
import { supportArchive } from './support-archive.js';

const SOURCE = 'src/emscripten';
const OUT = 'dist/emscripten';

const source = (file: string): string => readFileSync(`${SOURCE}/${file}`, 'utf8');

function write(file: string, contents: string[] | Buffer): void {
  mkdirSync(dirname(`${OUT}/${file}`), { recursive: true });
  writeFileSync(`${OUT}/${file}`, Array.isArray(contents) ? `${contents.join('\n')}\n` : contents);
}

async function bundle(name: string, format: 'es' | 'iife', target: string): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    plugins: SOURCE_PLUGINS,
    esbuild: { tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } } },
    build: {
      write: false,
      target,
      minify: false,
      lib: { entry: `${SOURCE}/${name}.ts`, name: 'runtime', formats: [format] },
    },
  })) as Rollup.RollupOutput[];
  return output[0].code;
}

/** The headers by their real names, each with the others that people type for it. */
function spellings(): Map<string, string> {
  const inGl = ['gl', 'glu', 'glut', 'glext', 'glew', 'glx', 'freeglut', 'freeglut_std', 'freeglut_ext'];
  const names: [real: string, ...others: string[]][] = [
    ...inGl.map((name): [string, ...string[]] => [
      `GL/${name}.h`,
      ...(/^(glu|glext)$/.test(name) ? [`OpenGL/${name}.h`] : []),
    ]),
    ['OpenGL/gl.h', 'OpenGL/OpenGL.h'],
    ['GLUT/glut.h'],
    ['GLES/gl.h'],
    ['GLES/glext.h'],
    ['GLFW/glfw3.h'],
    ['windows.h'],
  ];
  return new Map(
    names.flatMap((all) =>
      all.flatMap((name) =>
        [name, name.replace('/', '\\'), name.replace('/', '\\\\')].map((each) => [each, all[0]] as const),
      ),
    ),
  );
}

function writePackageConfigs(folder: string, isOld: boolean): void {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
  const flags = (isCompileOnly: boolean): string =>
    flagsFor({ isDebug: false, isCompileOnly, isOld }, (file) => `\${pcfiledir}/../${file}`).join(' ');
  const about = (name: string, own: string): string[] => [
    `Name: ${name}`,
    'Description: OpenGL 2.1, GLU, GLUT and GLEW on WebGL2',
    `Version: ${own}`,
  ];
  write(`${folder}/fixedgl.pc`, [...about('fixedgl', version), `Cflags: ${flags(true)}`, `Libs: ${flags(false)}`]);
  for (const [name, own] of Object.entries({
    gl: '2.1',
    opengl: '2.1',
    glu: '9.0',
    glut: '3.4',
    freeglut: '3.4',
    glew: '2.2',
  }))
    write(`${folder}/${name}.pc`, [...about(name, own), 'Requires: fixedgl']);
}

rmSync(OUT, { recursive: true, force: true });
await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    ssr: 'src/cli/main.ts',
    outDir: OUT,
    target: 'node20',
    rollupOptions: { output: { entryFileNames: 'cli.js' } },
  },
});
chmodSync(`${OUT}/cli.js`, 0o755);

const bound = boundFunctions();
const fonts = source('include/fixedgl/fonts.h').match(/glut\w+/g) ?? [];
const functions = {
  ...Object.fromEntries(bound.map((each) => [each.name, [signatureLetters(each)]])),
  ...Object.fromEntries(fonts.map((name) => [`fixedgl_${name}`, ['i', name]])),
  ...STAND_INS,
};

function writeLibrary(file: string, runtime: object): void {
  // Emscripten's preprocessor gives `{{{` and `}}}` a meaning.
  const data = JSON.stringify({ functions, finders: FINDERS, blocking: BLOCKING, ...runtime }, null, 1);
  write(file, [`var FIXEDGL = ${data.replace(/([{}])(?=\1)/g, '$1 ').replace(/\n */g, ' ')};`, source('library.js')]);
}

// Old versions of Emscripten know no later JavaScript.
writeLibrary(
  'library.js',
  takeApart(
    withKeysInSight(
      transformSync(await bundle('index', 'es', 'es2018'), {
        minify: true,
        format: 'esm',
        target: 'es2018',
        legalComments: 'none',
        supported: { 'template-literal': false },
      }).code,
    ),
  ),
);
// Diagnostics find the program's own frames by the names of ours, so this one stays whole and out of the optimizer's sight.
writeLibrary('debug-library.js', {});
write('debug-runtime.js', [
  'function fixedglRuntime() {',
  await bundle('debug-runtime', 'iife', 'es2022'),
  'return runtime;',
  '}',
]);

for (const folder of ['include', 'cmake']) cpSync(`${SOURCE}/${folder}`, `${OUT}/${folder}`, { recursive: true });
write('include/fixedgl/taped-commands.h', bound.flatMap(tapedCommand));
write('include/fixedgl/glew-names.h', glewNames(bound));
write(
  'include/GL/freeglut_constants.h',
  Object.entries(glutConstants).map(([name, value]) => `#ifndef ${name}\n#define ${name} ${value}\n#endif`),
);
write('spellings.hmap', headerMap(spellings()));
write('support.a', supportArchive(fonts, SHIMS));
writePackageConfigs('pkgconfig', false);
writePackageConfigs('pkgconfig-3.1', true);
