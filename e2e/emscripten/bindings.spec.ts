// What crosses between C and JavaScript.

import { PNG } from 'pngjs';
import { readFileSync } from 'node:fs';
import { C_FUNCTIONS } from '../../scripts/c-functions.js';
import { shell } from '../../scripts/shell.js';
import { expect, test } from '../support/fixtures.js';
import { BUILDS, emcc, linesOf, sourceFile, visit } from './emcc.js';

test("every function of GL 2.1, GLU and GLUT 3.7 in Emscripten's headers links, and is ours", async ({ page }) => {
  const includes = '#define GL_GLEXT_PROTOTYPES\n#include <GL/glut.h>\n#include <GL/glext.h>\n';
  const declared = new Set(shell(`emcc -E -P ${sourceFile('headers.c', includes)}`).match(/\bgl\w+(?=\s*\()/g));
  const names = [...declared].filter(
    (name) => /^glut?[A-Z]/.test(name) || C_FUNCTIONS.some((each) => each.name === name),
  );
  const additions = readFileSync('src/emscripten/include/GL/freeglut_ext.h', 'utf8').match(/\bglut\w+(?=\()/g);
  const all = [...names, ...additions].filter((name) => !/^glut(GetProcAddress|MainLoop)$/.test(name));
  const program = `${includes}#include <GL/freeglut.h>
    #include <stdio.h>
    static void *volatile addresses[] = {${all.map((name) => `(void *)${name}`)}};
    static const char *names[] = {${all.map((name) => `"${name}"`)}};
    int main(void) {
      int found = 0;
      for (int i = 0; i < ${all.length}; i++) found += addresses[i] && glutGetProcAddress(names[i]);
      printf("%d, %p\\n", found, (void *)glutGetProcAddress("glDispatchCompute"));
    }`;
  await linesOf(page, emcc('everything', sourceFile('everything.c', program)), `${all.length}, 0`);
  const script = readFileSync(`${BUILDS}/everything.js`, 'utf8');
  expect(script).not.toMatch(/GLctx\.(drawArrays|createShader|bindFramebuffer)\(/);
  expect(names).toEqual(
    expect.arrayContaining(['glBegin', 'glUniformMatrix2x3fv', 'glBlitFramebufferEXT', 'gluSphere']),
  );
});

test('pointers, strings and callbacks of every kind arrive', async ({ page }) => {
  const lines = await linesOf(page, emcc('pointers', 'e2e/emscripten/pointers.c -sALLOW_MEMORY_GROWTH'), 'done');
  expect(lines.filter((line) => line.startsWith('failed'))).toEqual([]);
  expect(lines.filter((line) => line.includes('without a current context'))).toHaveLength(1);
  await expect(page).toHaveTitle('Grüße');
});

test('a context from emscripten_webgl_create_context is adopted', async ({ page }) => {
  const program = `#include <GL/gl.h>
    #include <emscripten/html5.h>
    int main(void) {
      EmscriptenWebGLContextAttributes attributes;
      emscripten_webgl_init_context_attributes(&attributes);
      emscripten_webgl_make_context_current(emscripten_webgl_create_context("#canvas", &attributes));
      glColor4f(0, 1, 0, 0.5);
      glRectf(-1, -1, 1, 1);
    }`;
  await visit(page, emcc('html5', sourceFile('html5.c', program)));
  const corner = async () => {
    const url = await page.locator('canvas').evaluate((canvas) => canvas.toDataURL());
    return [...PNG.sync.read(Buffer.from(url.split(',')[1], 'base64')).data.subarray(0, 4)];
  };
  await expect.poll(corner).toEqual([0, 255, 0, 255]);
});

test('--debug reports an error in words, with the C function that made it', async ({ context }) => {
  const program = `#include <GL/glut.h>
    static void polish(void) { glMaterialf(GL_FRONT, GL_SHININESS, 200); }
    int main(int argc, char **argv) { glutInit(&argc, argv); glutCreateWindow(""); polish(); }`;
  const lines = await visit(await context.newPage(), emcc('debug', sourceFile('debug.c', program), '--debug'));
  await expect
    .poll(() => lines.join())
    .toMatch(/glMaterialf\(GL_FRONT, GL_SHININESS, 200\): GL_INVALID_VALUE[^]*polish/);
});

test('the command has help and a version, and refuses what it does not know', () => {
  const command = (args) => shell(`node dist/emscripten/cli.js ${args}`);
  expect(command('--help')).toContain('fixedgl flags [--debug]');
  expect(command('--version').trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  expect(() => command('flag')).toThrow('unknown command "flag"');
  expect(() => command('flags --fast')).toThrow("Unknown option '--fast'");
});
