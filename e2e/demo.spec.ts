// The demo site, as `npm run build:demo` writes it.

import { CATALOGUE } from '../demo/gallery/catalogue.js';
import { expect, test, urlOf } from './support/fixtures.js';
import { brightShareOf, middleOf } from './support/screen.js';

const open = (page, path) => page.goto(urlOf(`dist-demo/${path}`));
const copied = (page) => page.evaluate(() => navigator.clipboard.readText());

test.use({ contextOptions: { reducedMotion: 'reduce', permissions: ['clipboard-read', 'clipboard-write'] } });

test.describe('the lab', () => {
  const group = (page, name) => page.locator(`details[aria-label="${name}"]`);

  test('a setting reaches the picture, the calls and the URL, and the URL brings it back', async ({ page }) => {
    await open(page, 'index.html#light0.enabled=0&light1.enabled=0&model.ambient=0,0,0&model.twoSide=0');
    await group(page, 'Front material').getByLabel('Emission').fill('#00ff00');
    await expect(page).toHaveURL(/front.emission=0,1,0/);
    await page.reload();
    await expect.poll(() => middleOf(page.locator('canvas'))).toEqual([0, 255, 0]);

    await page.locator('#copy').click();
    expect(await copied(page)).toContain('glMaterialfv(GL_FRONT, GL_EMISSION, [0, 1, 0, 1]);');
    await page.getByRole('tab', { name: 'C', exact: true }).click();
    await expect(page.locator('#code')).toContainText('GL_EMISSION, (GLfloat[]){0, 1, 0, 1}');
    await page.getByRole('tab', { name: 'Shader' }).click();
    await expect(page.locator('#code')).toContainText('#version 300 es');
  });

  test('a preset sets a whole material', async ({ page }) => {
    await open(page, 'index.html');
    await group(page, 'Front material').getByLabel('Preset').selectOption('Iron');
    await expect(group(page, 'Front material').getByLabel('Shininess')).toHaveValue('8');
  });

  test('a light moves by pointer and by keyboard', async ({ page }) => {
    await open(page, 'index.html#light0.position=0,1,0');
    const handle = page.getByLabel('Move light 0');
    await handle.press('ArrowLeft');
    await expect(page).toHaveURL(/light0.position=-0\.\d+,1,0/);
    await handle.dragTo(page.locator('canvas'), { targetPosition: { x: 30, y: 400 } });
    await expect(page).toHaveURL(/light0.position=-[\d.]+,-[\d.]+,0/);
  });

  test('a click or Enter explains a vertex', async ({ page }) => {
    for (const pick of [(canvas) => canvas.click(), (canvas) => canvas.press('Enter')]) {
      await open(page, 'index.html');
      await pick(page.locator('canvas'));
      await expect(page.locator('#code')).toContainText(/GL_LIGHT0[^]*diffuse[^]*GL_LIGHT1/);
    }
  });

  test('Compare puts the two kinds of lighting side by side, on a coarse mesh', async ({ page }) => {
    await open(page, 'index.html');
    await page.getByRole('button', { name: 'Compare' }).press('Enter');
    await expect(page).toHaveURL(/lighting=2&detail=10/);
    await expect(page.locator('.captions')).toHaveText('Per vertexPer pixel');
    await expect.poll(() => brightShareOf(page.locator('canvas'))).toBeGreaterThan(0.03);
  });

  test('the GLSL tab draws with what is typed, and marks an error on its line', async ({ page }) => {
    await open(page, 'index.html');
    await page.getByRole('tab', { name: 'GLSL' }).click();
    const editor = page.getByLabel('Fragment shader');
    await expect(editor).toContainText('gl_LightSource');
    await editor.fill('void main() { gl_FragColor = vec4(1, 0, 1, 1); }');
    await expect.poll(() => middleOf(page.locator('canvas'))).toEqual([255, 0, 255]);
    await editor.fill('void main() {\n gl_FragColor = oops; }');
    await expect(page.locator('#diagnostics')).toHaveText("Line 2: 'oops' is not declared");
  });

  test('a damaged link opens', async ({ page }) => {
    await open(page, 'index.html#shape=99&detail=1e9&view=x&__proto__=1');
    await expect.poll(() => brightShareOf(page.locator('canvas'))).toBeGreaterThan(0.03);
  });
});

test.describe('the gallery', () => {
  for (const [name, [title]] of Object.entries(CATALOGUE)) {
    test(`${name} draws, beside its source`, async ({ page }) => {
      await open(page, 'gallery.html');
      await page.getByRole('link', { name: title, exact: true }).press('Enter');
      await expect(page.locator('h2')).toHaveText(title);
      await expect
        .poll(() => brightShareOf(page.locator('#running :is(canvas, iframe):visible')))
        .toBeGreaterThan(0.01);
      await expect(page.locator('#source')).toContainText(/from 'fixedgl|#include <GL/);
    });
  }
});

test.describe('the playground', () => {
  const link = (code) => `playground.html#${new URLSearchParams({ code })}`;

  test('code from a link waits until it is run', async ({ page }) => {
    await open(page, link('glClearColor(0, 0, 1, 1); glClear(GL_COLOR_BUFFER_BIT);'));
    await expect(page.locator('#status')).toContainText('has not run');
    await page.reload();
    await expect(page.locator('#status')).toContainText('has not run');
    expect(page.workers()).toEqual([]);
    await page.getByLabel('Code').press('Control+Enter');
    await expect.poll(() => middleOf(page.locator('#screen'))).toEqual([0, 0, 255]);
    await page.locator('#share').click();
    expect(await copied(page)).toBe(
      urlOf(`dist-demo/${link('glClearColor(0, 0, 1, 1); glClear(GL_COLOR_BUFFER_BIT);')}`),
    );
  });

  test('mistakes are listed with their lines', async ({ page }) => {
    await open(page, 'playground.html');
    await page.locator('#examples').selectOption('Three mistakes');
    await expect(page.locator('#diagnostics .error')).toHaveText(/^Line 5: glMaterialf\(GL_FRONT, GL_SHININESS, 200\)/);
    await expect(page.locator('#diagnostics')).toContainText('GL_LIGHT0');
  });

  test("a shader's error is marked on its line of the code", async ({ page }) => {
    await open(
      page,
      link(
        'const s = glCreateShader(GL_VERTEX_SHADER);\nglShaderSource(s, `\nvoid main() { oops; }`);\nglCompileShader(s);',
      ),
    );
    await page.locator('#run').click();
    await expect(page.locator('#diagnostics')).toHaveText("Line 3: 'oops' is not declared");
    await expect(page.locator('.cm-lintRange-error').first()).toContainText('void main');
    await page.locator('#examples').selectOption('A shader');
    await expect(page.locator('#status')).toContainText('Running');
    await expect(page.locator('#diagnostics')).toBeEmpty();
  });

  test('an endless loop can be stopped, and the next program runs', async ({ page }) => {
    await open(page, link('for (;;);'));
    await page.locator('#run').click();
    await page.locator('#stop').click();
    await page.locator('#examples').selectOption('The first triangle');
    await expect(page.locator('#status')).toHaveText('Done: 1 WebGL draw in the last frame.');
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true });

  for (const path of ['index.html', 'gallery.html', 'playground.html']) {
    test(`${path} draws and fits`, async ({ page }) => {
      await open(page, path);
      await expect.poll(() => brightShareOf(page.locator('canvas'))).toBeGreaterThan(0.03);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
  }
});
