// The linter holds the order of the layers.

import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';

test('an upward import fails, even of a type', () => {
  const folder = mkdtempSync('node_modules/.layers-');
  try {
    cpSync('src/context/options.ts', join(folder, 'src/context/options.ts'));
    for (const file of ['.dependency-cruiser.js', 'package.json']) cpSync(file, join(folder, file));
    cpSync('src/state/limits.ts', join(folder, 'src/state/limits.ts'));
    writeFileSync(join(folder, 'src/state/planted.ts'), "export type { ContextOptions } from '../context/options.js';");
    const { status, stdout } = spawnSync(resolve('node_modules/.bin/depcruise'), ['src'], {
      cwd: folder,
      encoding: 'utf8',
    });
    expect(stdout).toMatch(/state-imports-downwards.*planted\.ts/);
    expect(status).not.toBe(0);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
