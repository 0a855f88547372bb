// Builds each C program natively, runs it on Mesa under an X server, and stores what its window shows.

import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { PROGRAMS, referenceOf } from './programs.js';

const SETTLING_MILLISECONDS = 2500;
const xdotool = (...args) => execFileSync('xdotool', args.map(String), { encoding: 'utf8' }).trim();

mkdirSync('.cache/native', { recursive: true });
for (const [name, { source, libraries, key, click }] of Object.entries(PROGRAMS)) {
  const binary = `.cache/native/${name}`;
  execFileSync(source.endsWith('.c') ? 'cc' : 'c++', [`demo/c/${source}`, '-o', binary, ...libraries]);
  const running = spawn(binary, { stdio: 'inherit', env: { ...process.env, GALLIUM_DRIVER: 'llvmpipe' } });
  await setTimeout(SETTLING_MILLISECONDS);
  const window = xdotool('search', '--onlyvisible', '--name', name);
  // Without a window manager, a window starts partly off the screen.
  xdotool('windowmove', window, 0, 0);
  await setTimeout(SETTLING_MILLISECONDS / 5);
  const capture = (stage) => {
    mkdirSync(dirname(referenceOf(name, stage)), { recursive: true });
    execFileSync('import', ['-window', window, '-strip', `PNG24:${referenceOf(name, stage)}`]);
  };
  capture('start');
  if (key || click) {
    xdotool('windowfocus', window, 'mousemove', '--window', window, ...(click ?? [5, 5]));
    xdotool(...(key ? ['key', key] : ['click', 1]));
    await setTimeout(SETTLING_MILLISECONDS);
    capture('input');
  }
  running.kill();
}
