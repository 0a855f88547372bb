// Finds a Chromium for the tests and the benchmarks, and installs one if there is none.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function findChromium(): string | undefined {
  const setting = process.env.FIXEDGL_BROWSER;
  if (setting && !existsSync(setting)) throw new Error(`FIXEDGL_BROWSER names ${setting}, which does not exist`);
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
  return setting || [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

function installChromium(): string {
  const sudo = process.getuid?.() === 0 ? '' : 'sudo ';
  const attempts = [
    { command: 'npx playwright install chromium', timeout: 180_000 },
    { command: `${sudo}apt-get update && ${sudo}apt-get install -y --no-install-recommends chromium` },
  ];
  for (const { command, timeout } of attempts) {
    console.log(`No browser found. Running: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit', timeout });
    const found = findChromium();
    if (found) return found;
  }
  throw new Error('No Chromium could be installed. Install one, and name it in FIXEDGL_BROWSER.');
}

/** SwiftShader draws the same pixels on every machine, with or without a GPU. */
export function launchOptions(...flags: string[]): LaunchOptions {
  return {
    executablePath: findChromium() ?? installChromium(),
    args: [
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      ...flags,
    ],
  };
}
