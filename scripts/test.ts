// Runs the unit tests and the browser tests, and ends with their total.

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';

/** Runs a command that writes a JSON report, and returns that. */
function run<Report>(command: string, file: string): Report | undefined {
  rmSync(file, { force: true });
  if (spawnSync(command, { shell: true, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Report) : undefined;
}

const unit = run<{ numPassedTests: number; numFailedTests: number }>('npx vitest run', '.cache/unit.json');
const browser = run<{ stats: { expected: number; unexpected: number } }>(
  'npx playwright test --project=library',
  '.cache/browser.json',
);

const passed = (unit?.numPassedTests ?? 0) + (browser?.stats.expected ?? 0);
const failed = (unit?.numFailedTests ?? 0) + (browser?.stats.unexpected ?? 0);
console.log(`${passed} passed, ${Math.max(failed, Number(process.exitCode ?? 0))} failed`);
