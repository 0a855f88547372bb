import { defineConfig } from 'vitest/config';
import { ALIASES } from './vite.config.js';

export default defineConfig({
  resolve: { alias: ALIASES },
  test: {
    include: ['{src,e2e}/**/*.test.ts'],
    testTimeout: 120_000,
    reporters: ['default', 'json'],
    outputFile: '.cache/unit.json',
  },
});
