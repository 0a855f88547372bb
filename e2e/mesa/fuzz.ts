// Runs random programs on live Mesa and in the browser, and shrinks any difference.
// Arguments: the number of programs, and the seed.

import { execSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import fc from 'fast-check';
import { GL_DEPTH_BUFFER_BIT } from '../../src/constants.js';
import { launchOptions } from '../../scripts/browser.js';
import { serve } from '../../scripts/serve.js';
import { playCalls } from '../random/play.js';
import { knownDifferenceOf } from '../random/known-differences.js';
import { portableStep, programOf, shapeStep } from '../random/sensible.js';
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

async function picturesOf(program) {
  // A new depth buffer's contents are undefined.
  const steps = [[['glClear', GL_DEPTH_BUFFER_BIT]], ...program];
  const ours = await page.evaluate(
    `freshContext(SCENE_OPTIONS, ${SIDE}); play(${JSON.stringify(steps.flat())}); toBase64(readWindow(${SIDE}))`,
  );
  return [Buffer.from(ours, 'base64'), onMesa(steps)];
}

async function differenceIn(program) {
  const difference = pictureDifference(...(await picturesOf(program)), SIDE);
  return parseInt(difference) > STRAY_PIXELS ? difference : null;
}

/** Drops every step, then every attribute, that the difference survives. Each try compiles shaders, so they are few. */
async function shrink(program) {
  let least = program;
  const keepIfDifferent = async (smaller) => (least = (await differenceIn(smaller)) ? smaller : least);
  for (const step of program.toReversed()) await keepIfDifferent(least.filter((other) => other !== step));
  for (const call of least.flat().filter(([name]) => !/Begin|End|Vertex/.test(name)))
    await keepIfDifferent(least.map((step) => step.filter((other) => other !== call)));
  return least;
}

const [numRuns = 500, seed = Date.now()] = process.argv.slice(2).map(Number);
let differences = 0;
let known = 0;
const programs = fc.oneof(programOf(portableStep), fc.array(shapeStep, { maxLength: 12, size: 'max' }));
for (const program of fc.sample(programs, { numRuns, seed, unbiased: true })) {
  if (!(await differenceIn(program))) continue;
  const least = await shrink(program);
  const isKnown = knownDifferenceOf(least.flat(), ...(await picturesOf(least))) !== undefined;
  known += Number(isKnown);
  if (isKnown) continue;
  differences++;
  console.log([await differenceIn(least), ...least.flat().map((call) => JSON.stringify(call)), ''].join('\n'));
}
console.log(
  `${differences} of ${numRuns} programs differ in a new way, and ${known} in a known one, with seed ${seed}`,
);
process.exitCode = Number(differences > 0);
await browser.close();
await server.close();
