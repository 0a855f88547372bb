// Runs random programs on live Mesa and in the browser, and shrinks any difference. Arguments: runs and seed.

import { execSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import fc from 'fast-check';
import { GL_DEPTH_BUFFER_BIT } from '../../src/constants.js';
import { launchOptions } from '../../scripts/browser.js';
import { serve } from '../../scripts/serve.js';
import { playCalls } from '../random/play.js';
import { portableStep, programOf } from '../random/sensible.js';
import { pictureDifference } from '../support/compare.js';
import { native, withMesa } from './native.js';

const SIDE = 64;
/** Edges of thin or coplanar triangles move by more than a scene's do. A fault shows in far more pixels. */
const STRAY_PIXELS = 40;

function onMesa(steps) {
  return withMesa(SIDE, () => {
    const pixels = new Uint8Array(4 * SIDE * SIDE);
    // Mesa loses state changes that it has not flushed when colour material is switched.
    playCalls(
      native,
      steps.flatMap((calls) => [...calls, ['glFlush']]),
    );
    native.glReadPixels(0, 0, SIDE, SIDE, 0x1908, 0x1401, pixels);
    return pixels;
  });
}

execSync('npx vite build --mode harness');
const server = await serve('.cache/harness');
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage();
await page.goto(server.url);

const property = fc.asyncProperty(programOf(portableStep), async (program) => {
  // A new depth buffer's contents are undefined.
  const steps = [[['glClear', GL_DEPTH_BUFFER_BIT]], ...program];
  const ours = await page.evaluate(
    `freshContext(SCENE_OPTIONS, ${SIDE}); play(${JSON.stringify(steps.flat())}); toBase64(readWindow(${SIDE}))`,
  );
  const difference = pictureDifference(Buffer.from(ours, 'base64'), onMesa(steps), SIDE);
  if (parseInt(difference) > STRAY_PIXELS) throw new Error(difference);
});

const [numRuns = 500, seed = Date.now()] = process.argv.slice(2).map(Number);
const { failed, counterexample, errorInstance, numRuns: done } = await fc.check(property, { numRuns, seed });
console.log(
  failed
    ? `${errorInstance.message}\n${counterexample[0]
        .flat()
        .map((call) => JSON.stringify(call))
        .join('\n')}`
    : 'No difference.',
);
console.log(`${done} programs, seed ${seed}`);
process.exitCode = Number(failed);
await browser.close();
await server.close();
