// The package, as its users get it.

import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { bundle } from '../bench/sizes.js';
import { serve } from '../scripts/serve.js';
import { shell } from '../scripts/shell.js';
import { test as base, expect } from './support/fixtures.js';
import { install, pack } from './support/install.js';
import { middleOf } from './support/screen.js';

const test = base.extend({
  folder: async ({ browserName }, use) => {
    const folder = mkdtempSync(join(tmpdir(), `fixedgl-${browserName}-`));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});

/** A sphere that faces light 0. Its middle has 0.2 × 0.2 of ambient light, and the whole diffuse colour. */
const pageWith = (gl, glut) => `<!doctype html><link rel="icon" href="data:,"><canvas></canvas><script type="module">
import * as gl from '${gl}';
import { glutSolidSphere } from '${glut}';
gl.createContext(document.querySelector('canvas'));
gl.glEnable(gl.GL_CULL_FACE);
gl.glEnable(gl.GL_LIGHTING);
gl.glEnable(gl.GL_LIGHT0);
gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, [0.76, 0.36, 0, 1]);
glutSolidSphere(0.9, 64, 64);
</script>`;

async function expectLitSphere(page, folder) {
  const server = await serve(folder);
  await page.goto(server.url);
  await expect.poll(() => middleOf(page.locator('canvas'))).toEqual([204, 102, 10]);
  await server.close();
}

/** A repository of the files that are in the working tree now. */
function gitUrlIn(folder) {
  const repository = join(folder, 'repository');
  const ignored = ['.git', ...readFileSync('.gitignore', 'utf8').split('\n')];
  for (const entry of readdirSync('.').filter((name) => !ignored.includes(name)))
    cpSync(entry, join(repository, entry), { recursive: true });
  shell('git init -q && git add . && git -c user.name=test -c user.email=test@localhost commit -qm test', repository);
  return `git+${pathToFileURL(repository)}`;
}

for (const [source, locate] of Object.entries({ 'a packed file': pack, 'a git URL': gitUrlIn })) {
  test(`installed from ${source}, it draws under Vite and without a bundler`, async ({ page, folder }) => {
    test.slow();
    install(folder, locate(folder));
    writeFileSync(join(folder, 'index.html'), pageWith('fixedgl', 'fixedgl/glut'));
    await build({ root: folder, configFile: false, logLevel: 'error' });
    await expectLitSphere(page, join(folder, 'dist'));

    const modules = './node_modules/fixedgl/dist/browser';
    writeFileSync(join(folder, 'index.html'), pageWith(`${modules}/index.js`, `${modules}/glut.js`));
    await expectLitSphere(page, folder);

    const script =
      "for (const entry of ['', '/glu', '/glut', '/debug']) await import('fixedgl' + entry); console.log('loaded')";
    expect(shell(`node --input-type=module -e "${script}"`, folder)).toBe('loaded\n');
  });
}

test('publint and the types check are clean', ({ folder }) => {
  const file = pack(folder);
  expect(shell(`npx publint run "${file}" --strict`)).toContain('All good');
  expect(() => shell(`npx attw "${file}" --profile esm-only --no-definitely-typed`)).not.toThrow();
});

test('the examples in the manual compile', ({ folder }) => {
  const entryOf = (name) => `fixedgl${/^(glut|GLUT_)/.test(name) ? '/glut' : /^(glu|GLU_)/.test(name) ? '/glu' : ''}`;
  const pages = ['README.md', ...readdirSync('docs').map((file) => `docs/${file}`)].filter((file) =>
    file.endsWith('.md'),
  );
  install(folder, pack(folder));
  mkdirSync(join(folder, 'examples'));
  for (const page of pages) {
    for (const { 1: code, index } of readFileSync(page, 'utf8').matchAll(/^```ts\n([^]*?)^```/gm)) {
      // An example that shows no imports leaves out those of the C names.
      const names = code.includes('import ') ? [] : new Set(code.match(/\b(glu?t?[A-Z]|GLU?T?_)\w+/g));
      const imports = [...names].map((name) => `import { ${name} } from '${entryOf(name)}';\n`).join('');
      writeFileSync(join(folder, 'examples', `${page.replace(/\W/g, '-')}-${index}.ts`), `${imports}${code}export {};`);
    }
  }
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['examples'] }));
  expect(readdirSync(join(folder, 'examples')).length).toBeGreaterThan(8);
  expect(shell(`node "${resolve('node_modules/typescript/bin/tsc')}" || echo failed`, folder)).toBe('');
});

test('fonts, the teapot, NURBS and the tessellator are shipped only with programs that use them', async () => {
  const modulesOf = async (glu, glut) => {
    const source = `import { ${glu} } from 'fixedgl/glu'; import { ${glut} } from 'fixedgl/glut';`;
    const { modules } = await bundle(`${source} globalThis.used = [${glu}, ${glut}];`);
    return Object.keys(modules)
      .filter((name) => modules[name].renderedLength > 0)
      .join('\n');
  };
  const plain = await modulesOf('gluPerspective, gluSphere', 'glutCreateWindow, glutMainLoop, glutSolidTorus');
  const full = await modulesOf(
    'gluNurbsSurface, gluEndSurface, gluTessEndPolygon',
    'glutSolidTeapot, GLUT_BITMAP_9_BY_15, GLUT_STROKE_ROMAN',
  );
  for (const part of ['bitmap-data', 'stroke-data', 'teapot-data', 'nurbs/', 'libtess']) {
    expect(plain).not.toContain(part);
    expect(full).toContain(part);
  }
});
