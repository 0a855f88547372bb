// Runs the scenes on Mesa, native GLU and freeglut, and stores their answers as the references.

import { rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { REFERENCES, writePicture } from '../support/references.js';
import { MESA_VERSION, native, startFreeglut, withMesa } from './native.js';

const FONTS = {
  GLUT_BITMAP_8_BY_13: 'glutBitmap8By13',
  GLUT_BITMAP_9_BY_15: 'glutBitmap9By15',
  GLUT_BITMAP_TIMES_ROMAN_10: 'glutBitmapTimesRoman10',
  GLUT_BITMAP_TIMES_ROMAN_24: 'glutBitmapTimesRoman24',
  GLUT_BITMAP_HELVETICA_10: 'glutBitmapHelvetica10',
  GLUT_BITMAP_HELVETICA_12: 'glutBitmapHelvetica12',
  GLUT_BITMAP_HELVETICA_18: 'glutBitmapHelvetica18',
  GLUT_STROKE_ROMAN: 'glutStrokeRoman',
  GLUT_STROKE_MONO_ROMAN: 'glutStrokeMonoRoman',
};

/** Stands in for all of the package's entry points. Only the constants are ours. */
const standIn = [
  ...['', 'glu/', 'glut/'].map((folder) => `export * from './src/${folder}constants.ts';`),
  `export const { ${Object.keys(native)} } = globalThis.native;`,
  ...Object.entries(FONTS).map(([constant, symbol]) => `export const ${constant} = '${symbol}';`),
].join('\n');

const outfile = resolve('.cache/native-scenes.mjs');
await build({
  stdin: { contents: "export * from './index.ts'; export * from './kit.ts';", resolveDir: 'e2e/scenes' },
  bundle: true,
  format: 'esm',
  outfile,
  plugins: [
    {
      name: 'native',
      setup(bundler) {
        bundler.onResolve({ filter: /^fixedgl/ }, () => ({ path: 'fixedgl', namespace: 'native' }));
        bundler.onLoad({ filter: /./, namespace: 'native' }, () => ({ contents: standIn, resolveDir: '.' }));
      },
    },
  ],
});

globalThis.native = native;
const built = await import(outfile);
const pattern = new RegExp(process.argv[2] ?? '');
startFreeglut();
for (const [name, scene] of Object.entries(built.SCENES).filter(
  ([each]) => pattern.test(each) && built.versionOf(each) === MESA_VERSION,
)) {
  const { pixels, numbers } = withMesa(built.SIZE, () => built.runScene(scene));
  writePicture(`${REFERENCES}/${name}.png`, pixels, built.SIZE);
  if (numbers.length > 0) writeFileSync(`${REFERENCES}/${name}.json`, `${JSON.stringify(numbers)}\n`);
  else rmSync(`${REFERENCES}/${name}.json`, { force: true });
}
