// What an application downloads.

import { buildSync } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type Rollup } from 'vite';

const APPLICATIONS = {
  'A lit triangle': `import * as gl from 'fixedgl';
    gl.createContext(document.querySelector('canvas'));
    gl.glClear(gl.GL_COLOR_BUFFER_BIT);
    gl.glEnable(gl.GL_LIGHTING);
    gl.glEnable(gl.GL_LIGHT0);
    gl.glLightfv(gl.GL_LIGHT0, gl.GL_POSITION, [0, 1, 1, 0]);
    gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, [1, 0, 0, 1]);
    gl.glRotatef(30, 0, 1, 0);
    gl.glBegin(gl.GL_TRIANGLES);
    gl.glNormal3f(0, 0, 1);
    for (const x of [-1, 0, 1]) gl.glVertex3f(x, x * x, 0);
    gl.glEnd();`,
  'All of GL': "import * as gl from 'fixedgl'; globalThis.gl = gl;",
  'All of GL, GLU and GLUT': `import * as gl from 'fixedgl'; import * as glu from 'fixedgl/glu';
    import * as glut from 'fixedgl/glut'; globalThis.gl = [gl, glu, glut];`,
};

/** Bundles a module against the built package, with Vite's defaults. */
export async function bundle(source: string): Promise<Rollup.OutputChunk> {
  const input = `.cache/sizes/${process.pid}.js`;
  mkdirSync('.cache/sizes', { recursive: true });
  writeFileSync(input, source);
  const settings = { write: false, rollupOptions: { input } };
  const { output } = (await build({ configFile: false, logLevel: 'error', build: settings })) as Rollup.RollupOutput;
  return output[0];
}

const kilobytes = (code: string): number => gzipSync(code, { level: 9 }).length / 1000;

export async function reportSizes(): Promise<void> {
  const rows = [];
  for (const [application, contents] of Object.entries(APPLICATIONS)) {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    });
    rows.push({
      application,
      'Vite, kB gzipped': kilobytes((await bundle(contents)).code),
      esbuild: kilobytes(outputFiles[0].text),
    });
  }
  console.table(rows);
}
