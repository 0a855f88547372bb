// What is done for speed changes no picture.

import { expect, test } from './support/fixtures.js';

test('draws that differ in their texture share calls, and each keeps its own', async ({ harness }) => {
  const { draws, reds } = await harness.evaluate(() => {
    freshContext({}, 64);
    glEnable(GL_TEXTURE_2D);
    for (const i of count(20)) {
      glBindTexture(GL_TEXTURE_2D, 1 + i);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, Uint8Array.of(10 * i, 0, 0, 255));
    }
    glFinish();
    let calls = 0;
    const { drawElements } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.drawElements = function (...args) {
      calls++;
      drawElements.apply(this, args);
    };
    const viewport = [0, 0, 0, 0];
    glGetIntegerv(GL_VIEWPORT, viewport);
    glOrtho(0, viewport[2], 0, viewport[3], -1, 1);
    for (const x of count(64)) {
      glBindTexture(GL_TEXTURE_2D, 1 + (x < 40 ? x % 16 : x % 20));
      glRectf(x, 0, x + 1, 4);
    }
    const row = count(64).map((x) => pixelAt(x, 1)[0]);
    return { draws: calls, reds: row };
  });
  expect(reds).toEqual(reds.map((_, x) => 10 * (x < 40 ? x % 16 : x % 20)));
  expect(draws).toBeLessThan(16);
});

test('a context that is warmed up links nothing more to draw the same picture', async ({ harness }) => {
  const { cold, warm, lateLinks } = await harness.evaluate(() => {
    const draw = () => {
      for (const capability of [GL_LIGHTING, GL_LIGHT0, GL_FOG]) {
        glEnable(capability);
        glRotatef(25, 1, 1, 0);
        glutSolidCube(1);
      }
      return [...readWindow()].join();
    };
    const first = freshContext();
    const picture = draw();
    const programs = usedPrograms(first);
    warmUp(freshContext(), programs);
    let links = 0;
    const { linkProgram } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.linkProgram = function (program) {
      links++;
      linkProgram.call(this, program);
    };
    return { cold: picture, warm: draw(), lateLinks: links };
  });
  expect(warm === cold).toBe(true);
  expect(lateLinks).toBe(0);
});

test('stale text does no harm, and foreign text is refused', async ({ harness }) => {
  await expect(harness.evaluate(() => warmUp(freshContext(), '#error'))).rejects.toThrow(
    'did not come from usedPrograms',
  );
  const pixel = await harness.evaluate(() => {
    const context = freshContext();
    for (const text of ['', 'GONE=1', 'LIGHTING=1 LIGHTS=-99']) warmUp(context, text);
    glColor3f(0, 1, 0);
    glRectf(-1, -1, 1, 1);
    return pixelAt(1, 1);
  });
  expect(pixel).toEqual([0, 255, 0, 255]);
});
