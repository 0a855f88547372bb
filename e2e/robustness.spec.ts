import { PNG } from 'pngjs';
import { pictureDifference } from './support/compare.js';
import { BLANK_PAGE, expect, test, urlOf } from './support/fixtures.js';

for (const moment of ['between frames', 'in mid-frame', 'inside glBegin']) {
  test(`the picture comes back after WebGL loses its context ${moment}`, async ({ harness }) => {
    const [before, after] = await harness.evaluate(async (when) => {
      const { canvas } = freshContext({}, 64);
      const loss = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      const event = (name) => new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve)));
      litView();
      noiseTexture();
      const list = listOf(() => globe(16, (slice, stack) => glTexCoord2f(slice / 16, stack / 8)));
      const frame = (interrupt = {}) => {
        interrupt['between frames']?.();
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glCallList(list);
        interrupt['in mid-frame']?.();
        block(GL_LINES, () => (glVertex3f(-1, 1, 1), interrupt['inside glBegin']?.(), glVertex3f(1, -1, 1)));
        glWindowPos2i(2, 2);
        glutBitmapString(GLUT_BITMAP_9_BY_15, 'lost');
        return [...readWindow(64)];
      };
      const first = frame();
      const lost = event('webglcontextlost');
      frame({ [when]: () => loss.loseContext() });
      await lost;
      frame();
      loss.restoreContext();
      await event('webglcontextrestored');
      return [first, frame()];
    }, moment);
    expect(new Set(before).size).toBeGreaterThan(50);
    expect(pictureDifference(after, before, 64, true)).toBeNull();
  });
}

test('contexts keep their own state and pictures', async ({ harness }) => {
  const pixels = await harness.evaluate(() => {
    const contexts = [
      [1, 0, 0],
      [0, 1, 0],
    ].map((color) => {
      const context = createContext(new OffscreenCanvas(4, 4));
      glColor3fv(color);
      glBegin(GL_TRIANGLES);
      return context;
    });
    return contexts.map((context) => {
      context.makeCurrent();
      for (const corner of [
        [-1, -1],
        [3, -1],
        [-1, 3],
      ])
        glVertex2fv(corner);
      glEnd();
      return pixelAt(1, 1);
    });
  });
  expect(pixels).toEqual([
    [255, 0, 0, 255],
    [0, 255, 0, 255],
  ]);
});

test('it draws in a worker', async ({ page }) => {
  await page.goto(urlOf(BLANK_PAGE));
  const pixel = await page.evaluate((library) => {
    const source = `import * as gl from '${library}';
      gl.createContext(new OffscreenCanvas(4, 4));
      gl.glColor3f(0, 1, 0);
      gl.glRectf(-1, -1, 1, 1);
      const pixel = [];
      gl.glReadPixels(0, 0, 1, 1, gl.GL_RGB, gl.GL_UNSIGNED_BYTE, pixel);
      postMessage(pixel);`;
    const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })), { type: 'module' });
    return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  }, urlOf('dist/browser/index.js'));
  expect(pixel).toEqual([0, 255, 0]);
});

test('a canvas of no size takes drawing, and works once it has one', async ({ shared }) => {
  const pixel = await shared.evaluate(async () => {
    const { canvas } = freshContext({}, 0);
    glRectf(-1, -1, 1, 1);
    await Promise.resolve();
    Object.assign(canvas, { width: 8, height: 8 });
    glViewport(0, 0, 8, 8);
    glRectf(-1, -1, 1, 1);
    return shownAt(canvas, 7, 7);
  });
  expect(pixel).toEqual([255, 255, 255, 255]);
});

test('NaN and infinite arguments spoil no later frame', async ({ shared }) => {
  const pixel = await shared.evaluate(() => {
    freshContext();
    for (const bad of [NaN, Infinity, -Infinity]) {
      glPushAttrib(GL_ALL_ATTRIB_BITS);
      glPushMatrix();
      enable(GL_LIGHTING, GL_LIGHT0, GL_LINE_STIPPLE, GL_COLOR_LOGIC_OP);
      glLightfv(GL_LIGHT0, GL_POSITION, [bad, 0, 0, bad]);
      glLogicOp(GL_XOR);
      block(GL_LINE_LOOP, () => [0, bad, 1].forEach((x) => glVertex2f(x, x)));
      glRotatef(bad, 1, 0, 0);
      glViewport(bad, 0, 9, 9);
      glCallList(listOf(globe));
      glPopMatrix();
      glPopAttrib();
    }
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    return pixelAt(5, 5);
  });
  expect(pixel).toEqual([0, 255, 0, 255]);
});

test('100 rounds of create and dispose leave no GPU object', async ({ harness }) => {
  const { created, alive } = await harness.evaluate(() => {
    const webgl = new OffscreenCanvas(8, 8).getContext('webgl2');
    const objects = [];
    for (const kind of [
      'Buffer',
      'Framebuffer',
      'Program',
      'Renderbuffer',
      'Sampler',
      'Shader',
      'Texture',
      'VertexArray',
    ]) {
      const create = webgl[`create${kind}`].bind(webgl);
      webgl[`create${kind}`] = (...args) => objects[objects.push([kind, create(...args)]) - 1][1];
    }
    for (const round of count(100)) {
      const context = createContext(webgl, { accum: true, antialias: round % 2 === 1 });
      noiseTexture();
      glCallList(listOf(globe));
      glClear(GL_ACCUM_BUFFER_BIT);
      context.swapBuffers();
      context.dispose();
    }
    return { created: objects.length, alive: objects.filter(([kind, object]) => webgl[`is${kind}`](object)).length };
  });
  expect(created).toBeGreaterThan(1000);
  expect(alive).toBe(0);
});

for (const ending of ['a swap', 'a read', 'a clear']) {
  test(`a canvas in the page shows each new frame when the one before ended with ${ending}`, async ({ harness }) => {
    await harness.evaluate(() =>
      document.body.append((globalThis.context = freshContext({ manualSwap: true })).canvas),
    );
    for (const red of [51, 102, 153, 204]) {
      await harness.evaluate(
        ([value, last]) => {
          glClearColor(value / 255, 0, 0, 1);
          glClear(GL_COLOR_BUFFER_BIT);
          context.swapBuffers();
          if (last === 'a read') pixelAt(0, 0);
          if (last === 'a clear') glClear(GL_DEPTH_BUFFER_BIT);
        },
        [red, ending],
      );
      // Only a screenshot sees what the compositor got, and leaves the context's state alone.
      const { data } = PNG.sync.read(await harness.locator('canvas').screenshot());
      expect([...data.subarray(0, 3)]).toEqual([red, 0, 0]);
    }
  });
}
