import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.js';

export default defineConfig({
  globalSetup: './e2e/support/setup.ts',
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: [['dot'], ['json', { outputFile: '.cache/browser.json' }]],
  use: { launchOptions: launchOptions() },
  projects: [
    { name: 'library', testDir: 'e2e', testMatch: '*.spec.ts', testIgnore: 'emscripten/**' },
    { name: 'emscripten', testDir: 'e2e/emscripten', testMatch: '*.spec.ts', timeout: 300_000 },
  ],
});
