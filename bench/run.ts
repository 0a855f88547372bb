// `npm run bench`. Arguments choose parts: workload numbers, `first`, `slow`, `scaling`, `memory` and `sizes`. Without any, all run.

import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { pictureDifference } from '../e2e/support/compare.js';
import { launchOptions } from '../scripts/browser.js';
import { serve } from '../scripts/serve.js';
import { shell } from '../scripts/shell.js';
import type { Side } from './page.js';
import { Runner, timeInTurns } from './runner.js';
import { SIDE } from './scene.js';
import { reportSizes } from './sizes.js';
import { type Api, SLOW_PATHS, SLOW_SIDE, timeSlowPath } from './slow-paths.js';
import * as constants from '../src/constants.js';

const NAMES = [
  'surface',
  'cubes',
  'list calls',
  'static meshes',
  'sprites',
  'text',
  'vertex materials',
  'GLSL',
  'render to texture',
];
const OUT = '.cache/bench';
const isChosen = (part: string | number): boolean => process.argv.length === 2 || process.argv.includes(String(part));
const rounded = (value: number): number => Number(value.toPrecision(3));

/** Returns the sides that could be built. */
function buildPrograms(): Side[] {
  shell('npm run build');
  shell('npx vite build --mode bench');
  if (spawnSync('emcc', ['--version']).status !== 0) {
    console.log('There is no emcc, so the C sides are left out.');
    return [];
  }
  const common = 'emcc bench/workloads.c -O2 -sMODULARIZE -sEXPORT_NAME=createProgram';
  shell(`${common} $(node dist/emscripten/cli.js flags) -o ${OUT}/c-fixedgl.js`);
  shell(`${common} -sLEGACY_GL_EMULATION -o ${OUT}/c-emulation.js`);
  return ['c-fixedgl', 'c-emulation'];
}

const cSides = buildPrograms();
const server = await serve(OUT);
const browser = await chromium.launch(launchOptions());
const start = (side: Side, workload: number, scale?: number): Promise<Runner> =>
  Runner.open(browser, server.url, side, workload, scale);

async function compareSides(workload: number): Promise<void> {
  const sides: Side[] = [
    'fixedgl',
    ...(workload <= 5 || workload >= 8 ? ['hand' as const] : []),
    ...([1, 2, 5].includes(workload) ? cSides : []),
  ];
  const runners: Runner[] = [];
  for (const side of sides) runners.push(await start(side, workload));
  if (workload === 4) await timeInTurns(runners, 3, 5, 2);
  else await timeInTurns(runners, 30, 7, 5);

  const reference = await runners[0].picture();
  const rows = [];
  for (const [i, runner] of runners.entries()) {
    const difference = pictureDifference(await runner.picture(), reference, SIDE);
    const allocation = sides[i].endsWith('fixedgl') ? Math.round(await runner.allocation(workload === 4 ? 3 : 20)) : '';
    const calls = await runner.call('countCalls');
    if (difference || calls.linkProgram) process.exitCode = 1;
    rows.push({
      side: sides[i],
      'submit ms': rounded(runner.medians.submit),
      'finish ms': rounded(runner.medians.finish),
      calls: Object.values(calls).reduce((sum, count) => sum + count),
      links: calls.linkProgram ?? 0,
      'bytes allocated': allocation,
      picture: difference ?? 'same',
    });
    await runner.page.close();
  }
  console.log(`${workload}. ${NAMES[workload - 1]}`);
  console.table(rows);
}

/** Each in a browser of its own, since a browser remembers the shaders that it has compiled. */
async function reportFirstFrames(): Promise<void> {
  const rows = [];
  for (const workload of [1, 2, 3, 5, 8, 9]) {
    for (const side of ['fixedgl', 'hand'] as const) {
      const fresh = await chromium.launch(launchOptions());
      const [milliseconds, links] = await (await Runner.blank(fresh, server.url)).call('firstFrame', side, workload);
      rows.push({ workload: NAMES[workload - 1], side, 'first frame, ms': rounded(milliseconds), links });
      await fresh.close();
    }
  }
  console.table(rows);
}

async function reportScaling(): Promise<void> {
  const rows = [];
  for (const workload of [1, 2, 3, 5, 6, 7, 8, 9]) {
    const runners = [await start('fixedgl', workload), await start('fixedgl', workload, 10)];
    await timeInTurns(runners.slice(0, 1), 30, 0, 0);
    await timeInTurns(runners, 4, 5, 2);
    const [once, tenfold] = runners;
    rows.push({
      workload: NAMES[workload - 1],
      submit: rounded(tenfold.medians.submit / once.medians.submit),
      finish: rounded(tenfold.medians.finish / once.medians.finish),
      memory: rounded((await tenfold.memory()) / (await once.memory())),
    });
    for (const { page } of runners) await page.close();
  }
  console.log('What ten times the work costs');
  console.table(rows);
}

/** What the tests' binding of native Mesa gives. It is plain JavaScript to the type checker. */
interface Mesa {
  readonly native: object;
  withMesa<T>(size: number, work: () => T): T;
}

async function reportSlowPaths(): Promise<void> {
  const mesa = (await import(String('../e2e/mesa/native.js')).catch(() => null)) as Mesa | null;
  const runner = await start('fixedgl', 0);
  const rows = [];
  for (const work of Object.keys(SLOW_PATHS)) {
    const theirs = mesa?.withMesa(SLOW_SIDE, () => timeSlowPath({ ...constants, ...mesa.native } as Api, work));
    rows.push({
      work,
      'ours, ms': rounded(await runner.call('slowPath', work)),
      'Mesa, ms': theirs ? rounded(theirs) : 'not installed',
    });
  }
  console.table(rows);
  await runner.page.close();
}

async function reportMemory(): Promise<void> {
  const runner = await start('fixedgl', 0);
  const kilobytes = [];
  for (let i = 0; i < 5; i++) {
    await runner.call('run', 2000);
    kilobytes.push(Math.round((await runner.memory()) / 1000));
  }
  console.log(`kB in use after each 2,000 frames that make and delete a list and a texture: ${kilobytes.join(', ')}`);
  await runner.page.close();
}

console.log(`Chromium ${browser.version()} on SwiftShader, ${cpus().length} cores of ${cpus()[0].model}`);
for (let workload = 1; workload <= NAMES.length; workload++) if (isChosen(workload)) await compareSides(workload);
if (isChosen('first')) await reportFirstFrames();
if (isChosen('slow')) await reportSlowPaths();
if (isChosen('scaling')) await reportScaling();
if (isChosen('memory')) await reportMemory();
if (isChosen('sizes')) await reportSizes();
await browser.close();
await server.close();
