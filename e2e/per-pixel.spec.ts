import { expect, test } from './support/fixtures.js';
import { referenceNames, sceneDifference } from './support/references.js';

for (const name of referenceNames().filter((each) => each.startsWith('per-pixel/'))) {
  test(`${name}: one quad looks like Mesa's fine mesh`, async ({ shared }) => {
    const draw = (perPixelLighting) =>
      shared.evaluate(
        ([scene, options]) => renderScene(scene, () => litPlane(scene.split('/')[1], 1), options),
        [name, { perPixelLighting }],
      );
    expect(sceneDifference(name, await draw(true))).toBeNull();
  });
}

test('each pixel has the value of the equation, in double precision', async ({ shared }) => {
  const row = await shared.evaluate(() => {
    freshContext({ perPixelLighting: true });
    enable(GL_LIGHTING, GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_POSITION, [0.2, 0, 0.5, 1]);
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 1);
    glMaterialfv(GL_FRONT, GL_SPECULAR, [0.4, 0, 0, 1]);
    glMaterialf(GL_FRONT, GL_SHININESS, 30);
    glRectf(-1, -1, 1, 1);
    return count(32).map((x) => pixelAt(x, 20)[0]);
  });
  row.forEach((red, x) => {
    const toLight = [0.2 - ((x + 0.5) / 16 - 1), 1 - 20.5 / 16, 0.5];
    const distance = Math.hypot(...toLight);
    const [lx, ly, lz] = toLight.map((each) => each / distance);
    const exact = 0.04 + (0.8 * lz + 0.4 * ((lz + 1) / Math.hypot(lx, ly, lz + 1)) ** 30) / (1 + distance);
    expect(Math.abs(red - 255 * exact)).toBeLessThanOrEqual(1);
  });
});

test('it switches on a live context, leaves flat shading flat, and leaves no trace when off', async ({ shared }) => {
  const { centres, source } = await shared.evaluate(() => {
    const context = freshContext();
    enable(GL_LIGHTING, GL_LIGHT0);
    glLightfv(GL_LIGHT0, GL_POSITION, [0, 0, 0.1, 1]);
    const centres = [
      [true, GL_SMOOTH],
      [true, GL_FLAT],
      [false, GL_SMOOTH],
    ].map(([isOn, model]) => {
      context.perPixelLighting = isOn;
      glShadeModel(model);
      glRectf(-1, -1, 1, 1);
      return pixelAt(16, 16)[0];
    });
    return { centres, source: currentShaders().fragment };
  });
  // 0.04 + 0.8 × the cosine: 0.1 / √2.01 at a corner, and 0.1 / √(0.01 + 2 / 32²) at that pixel.
  expect(centres).toEqual([197, 25, 25]);
  expect(source).not.toContain('illuminate');
});
