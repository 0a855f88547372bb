// Seeded random programs, in a real browser.

import fc from 'fast-check';
import { programOf, sensibleStep } from './random/sensible.js';
import { CALLERS_MISTAKE, wildCall } from './random/wild.js';
import { pictureDifference } from './support/compare.js';
import { expect, test } from './support/fixtures.js';

test('a program draws the same directly, from a list, and with a flush after every step', async ({ shared }) => {
  const property = fc.asyncProperty(programOf(sensibleStep), async (steps) => {
    const pictures = await shared.evaluate((program) => {
      const ways = [
        () => play(program.flat()),
        () => glCallList(listOf(() => play(program.flat()))),
        () => play(program.flatMap((calls) => [...calls, ['glFlush']])),
      ];
      return ways.map((draw) => {
        freshContext(SCENE_OPTIONS);
        draw();
        return toBase64(readWindow(32));
      });
    }, steps);
    const [direct, ...others] = pictures.map((picture) => Buffer.from(picture, 'base64'));
    for (const other of others) expect(pictureDifference(other, direct, 32, true)).toBeNull();
  });
  await fc.assert(property, { seed: 3, numRuns: Number(process.env.RUNS ?? 20) });
});

test('no sequence of calls throws out of the internals, upsets WebGL or spoils later frames', async ({ shared }) => {
  const steps = fc.oneof({ weight: 5, arbitrary: wildCall.map((call) => [call]) }, sensibleStep);
  const property = fc.asyncProperty(fc.array(steps, { maxLength: 300, size: 'max' }), async (program) => {
    const { thrown, webglError } = await shared.evaluate(async (calls) => {
      const context = freshContext({ stencil: true, accum: true });
      const messages = calls.flatMap((call) => {
        try {
          return play([call]) ?? [];
        } catch (error) {
          return `${error}\n${error.stack}`;
        }
      });
      glEnd();
      context.swapBuffers();
      return { thrown: messages, webglError: context.canvas.getContext('webgl2').getError() };
    }, program.flat());
    expect(thrown.filter((message) => !CALLERS_MISTAKE.test(message))).toEqual([]);
    expect(webglError).toBe(0);
  });
  await fc.assert(property, { seed: 4, numRuns: Number(process.env.RUNS ?? 40) });
});

for (const colorIndex of [false, true]) {
  test(`the shaders agree with the lighting equation on the CPU, ${colorIndex ? 'in indexes' : 'in RGBA'}`, async ({
    shared,
  }) => {
    const worst = await shared.evaluate((isIndexed) => {
      freshContext({ colorIndex: isIndexed });
      const random = seeded(11);
      const vector = (length, low, high) => count(length).map(() => random(low, high));
      const toggle = (capability) => (random() < 0.5 ? glEnable : glDisable)(capability);
      const errors = count(150).map(() => {
        glLoadIdentity();
        glTranslatef(0, 0, -3);
        glRotatef(random(0, 360), ...vector(3, -1, 1));
        for (const light of count(8).map((i) => GL_LIGHT0 + i)) {
          toggle(light);
          for (const pname of [GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR]) glLightfv(light, pname, vector(4, 0, 0.4));
          glLightfv(light, GL_POSITION, [...vector(3, -3, 3), random.pick([0, 1, 2])]);
          glLightfv(light, GL_SPOT_DIRECTION, vector(3, -1, 1));
          glLightf(light, GL_SPOT_CUTOFF, random.pick([180, 80]));
          glLightf(
            light,
            random.pick([GL_SPOT_EXPONENT, GL_LINEAR_ATTENUATION, GL_QUADRATIC_ATTENUATION]),
            random(0, 0.5),
          );
        }
        for (const face of [GL_FRONT, GL_BACK]) {
          for (const pname of [GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR]) glMaterialfv(face, pname, vector(4, 0, 1));
          glMaterialfv(face, GL_COLOR_INDEXES, [random(0, 20), random(100, 180), random(200, 255)]);
          glMaterialf(face, GL_SHININESS, random.pick([0, 3, 30]));
        }
        glLightModeli(random.pick([GL_LIGHT_MODEL_TWO_SIDE, GL_LIGHT_MODEL_LOCAL_VIEWER]), random.pick([0, 1]));
        glColorMaterial(
          random.pick([GL_FRONT, GL_BACK]),
          random.pick([GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION]),
        );
        [GL_COLOR_MATERIAL, GL_NORMALIZE, GL_RESCALE_NORMAL].forEach(toggle);
        glColor4fv(vector(4, 0, 0.6));
        glScalef(...vector(3, 0.9, 1.3));
        const { primary, index, gpuColor } = explainLighting(
          vector(3, -1, 1),
          vector(3, -0.6, 0.6),
          random.pick([GL_FRONT, GL_BACK]),
        );
        return isIndexed
          ? Math.abs(index - gpuColor[0])
          : Math.max(...primary.map((value, i) => 255 * Math.abs(value - gpuColor[i])));
      });
      return Math.max(...errors);
    }, colorIndex);
    expect(worst).toBeLessThan(1);
  });
}
