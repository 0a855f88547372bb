// What Mesa's offscreen contexts lack, or get wrong. The expected values come from the specification.

import { expect, test } from './support/fixtures.js';

test('colour material on GL_BACK changes only back faces (section 2.14.3)', async ({ shared }) => {
  const colors = await shared.evaluate(() => {
    freshContext();
    enable(GL_LIGHTING, GL_LIGHT0, GL_LIGHT1);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glColorMaterial(GL_BACK, GL_EMISSION);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0.16, 0.56, 0);
    return [GL_CCW, GL_CW].map((winding) => {
      glFrontFace(winding);
      glRectf(-1, -1, 1, 1);
      return pixelAt(5, 5);
    });
  });
  // The front has 0.2 × 0.2 + 0.8; the back, which faces away from the light, 0.2 × 0.2 + the colour.
  expect(colors).toEqual([
    [214, 214, 214, 255],
    [51, 153, 10, 255],
  ]);
});

test('a smooth point covers the area of its disc (section 3.3.1)', async ({ shared }) => {
  const area = await shared.evaluate(() => {
    freshContext();
    enable(GL_POINT_SMOOTH, GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE);
    glPointSize(9);
    block(GL_POINTS, () => glVertex2f(0.01, 0.02));
    return readWindow(32).reduce((sum, value, i) => sum + (i % 4 ? 0 : value / 255), 0);
  });
  expect(area / (Math.PI * 4.5 ** 2)).toBeCloseTo(1, 1);
});

test.describe('colour-index mode', () => {
  test('lights, fogs, masks and combines indexes', async ({ shared }) => {
    const indexes = await shared.evaluate(() => {
      freshContext({ colorIndex: true });
      const fill = () => glRectf(-1, -1, 1, 1);
      const steps = [
        () => (glClearIndex(0x35), glClear(GL_COLOR_BUFFER_BIT)),
        () => (glIndexMask(0x0f), glIndexi(0xac), fill()),
        () => (glClearIndex(0), glClear(GL_COLOR_BUFFER_BIT), glIndexMask(255)),
        () => (glEnable(GL_INDEX_LOGIC_OP), glLogicOp(GL_XOR), fill(), glDisable(GL_INDEX_LOGIC_OP)),
        () => {
          enable(GL_LIGHTING, GL_LIGHT0);
          glLightfv(GL_LIGHT0, GL_SPECULAR, [0.25, 0.25, 0.25, 1]);
          glMaterialfv(GL_FRONT, GL_COLOR_INDEXES, [10, 90, 210]);
          glNormal3f(0, Math.sqrt(0.75), 0.5);
          fill();
        },
        () => (
          glEnable(GL_FOG),
          glFogi(GL_FOG_MODE, GL_LINEAR),
          glFogf(GL_FOG_INDEX, 40),
          glTranslatef(0, 0, -0.5),
          fill()
        ),
      ];
      return steps.map((step) => {
        step();
        return ask(1, glReadPixels, 5, 5, 1, 1, GL_COLOR_INDEX, GL_UNSIGNED_BYTE)[0];
      });
    });
    // Section 2.14.5, with d = 0.5 and s = 0.25: 10 + 0.5 × 0.75 × 80 + 0.25 × 200. Fog adds half of its index.
    expect(indexes).toEqual([0x35, 0x3c, 0x30, 0x30 ^ 0xac, 90, 110]);
  });

  test('shows a change of the colour map without redrawing', async ({ shared }) => {
    const shown = await shared.evaluate(async () => {
      const context = freshContext({ colorIndex: true });
      context.setColor(7, 1, 0, 0);
      glIndexi(7);
      glRectf(-1, -1, 1, 1);
      const before = await shownAt(context.canvas, 5, 5);
      context.setColor(7, 0, 0, 1);
      return [before, await shownAt(context.canvas, 5, 5)];
    });
    expect(shown).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
  });
});

test.describe('the window', () => {
  for (const antialias of [false, true]) {
    test(`has a front and a back buffer${antialias ? ', multisampled' : ''}`, async ({ shared }) => {
      const seen = await shared.evaluate(async (isMultisampled) => {
        const context = freshContext({ manualSwap: true, antialias: isMultisampled });
        const paint =
          (buffer, ...color) =>
          () => (glDrawBuffer(buffer), glColor3f(...color), glRectf(-1, -1, 1, 1));
        const nameOf = ([red, green, blue]) => (red ? 'r' : green ? 'g' : blue ? 'b' : '-');
        const states = [];
        for (const step of [
          paint(GL_BACK, 1, 0, 0),
          paint(GL_FRONT, 0, 1, 0),
          context.swapBuffers,
          paint(GL_FRONT_AND_BACK, 0, 0, 1),
          paint(GL_NONE, 1, 0, 0),
        ]) {
          step();
          const read = [GL_BACK, GL_FRONT].map((buffer) => (glReadBuffer(buffer), pixelAt(5, 5)));
          states.push([...read, await shownAt(context.canvas, 5, 5)].map(nameOf).join(''));
        }
        return states;
      }, antialias);
      expect(seen).toEqual(['r--', 'rgg', 'rrr', 'bbb', 'bbb']);
    });
  }

  test('is opaque whatever its alpha, and keeps its picture through a resize', async ({ shared }) => {
    const shown = await shared.evaluate(async () => {
      const { canvas } = freshContext({ alpha: true });
      glClearColor(1, 0, 0, 0);
      glClear(GL_COLOR_BUFFER_BIT);
      await shownAt(canvas, 0, 0);
      canvas.width = 64;
      glViewport(32, 0, 32, 32);
      glRectf(-1, -1, 1, 1);
      return [await shownAt(canvas, 5, 5), await shownAt(canvas, 60, 5)];
    });
    expect(shown).toEqual([
      [255, 0, 0, 255],
      [255, 255, 255, 255],
    ]);
  });

  test('multisampling keeps the share of samples that glSampleCoverage names', async ({ shared }) => {
    const [red] = await shared.evaluate(() => {
      freshContext({ antialias: true });
      glEnable(GL_SAMPLE_COVERAGE);
      glSampleCoverage(0.5, false);
      glRectf(-1, -1, 1, 1);
      return pixelAt(5, 9);
    });
    expect(Math.abs(red - 127.5)).toBeLessThan(1);
  });
});

test('a texture takes a canvas, an ImageBitmap and an ImageData, top row first', async ({ shared }) => {
  const texels = await shared.evaluate(async () => {
    const data = new ImageData(Uint8ClampedArray.of(255, 0, 0, 255, 0, 0, 255, 255), 1, 2);
    const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 2 });
    canvas.getContext('2d').putImageData(data, 0, 0);
    const sources = [data, canvas, await createImageBitmap(data)];
    freshContext();
    return sources.map((source) => {
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, source);
      return ask(8, glGetTexImage, GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE);
    });
  });
  expect(texels).toEqual(new Array(3).fill([255, 0, 0, 255, 0, 0, 255, 255]));
});
