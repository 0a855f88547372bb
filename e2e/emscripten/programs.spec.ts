// Unchanged C programs show in the browser what they show on Mesa.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { serve } from '../../scripts/serve.js';
import { shell } from '../../scripts/shell.js';
import { BLANK_PAGE, expect, test, urlOf } from '../support/fixtures.js';
import { install, pack } from '../support/install.js';
import { emcc, expectPicture, visit } from './emcc.js';
import { PROGRAMS } from './programs.js';

for (const [name, { source, libraries, flags, key, click }] of Object.entries(PROGRAMS)) {
  test(`${name} draws as its native build does`, async ({ page }) => {
    await visit(page, emcc(name, [`demo/c/${source}`, ...flags, ...libraries].join(' ')));
    const canvas = page.locator('canvas');
    await expectPicture(canvas, name, 'start');
    if (!key && !click) return;
    if (key) await page.keyboard.press(key);
    else await canvas.click({ position: { x: click[0], y: click[1] } });
    await expectPicture(canvas, name, 'input');
  });
}

test('two instances of an ES module share a page, and a menu drives one of them', async ({ page }) => {
  const module = emcc('module', 'demo/c/gears.c -O2 -sMODULARIZE -sEXPORT_ES6', '', 'mjs');
  await visit(page, urlOf(BLANK_PAGE));
  await page.evaluate(`import('${module}').then(async ({ default: create }) => {
    await create({ canvas: document.body.appendChild(document.createElement('canvas')) });
    await create();
  })`);
  const [first, second] = [0, 1].map((i) => page.locator('canvas').nth(i));
  const choose = async (...labels) => {
    await first.click({ button: 'right' });
    for (const name of labels) await page.getByRole('menuitem', { name }).click();
  };
  await choose('Motion', 'Step');
  await expectPicture(first, 'gears', 'input');
  await expectPicture(second, 'gears', 'start');
  await choose('Quit');
  await first.click({ button: 'right' });
  await expect(page.getByRole('menu')).toHaveCount(0);
});

test('the command works in an empty folder where the packed package was installed, in one step and in two', async ({
  page,
}) => {
  const folder = mkdtempSync(join(tmpdir(), 'fixedgl with space '));
  install(folder, pack(folder));
  shell(`cp "${resolve('demo/c/gears.c')}" .`, folder);
  shell('emcc gears.c $(npx fixedgl flags) -o gears.html', folder);
  shell('emcc -c gears.c $(npx fixedgl flags --compile) && emcc gears.o $(npx fixedgl flags) -o steps.html', folder);
  const server = await serve(folder);
  for (const file of ['gears.html', 'steps.html']) {
    await visit(page, server.url + file);
    await expectPicture(page.locator('canvas'), 'gears', 'start');
  }
  await server.close();
  rmSync(folder, { recursive: true });
});
