// The checks of e2e/checks, in Chromium. They import the library, so only the page can list them.

import { expect, test } from './support/fixtures.js';

for (const group of ['glut', 'page'])
  test(`the checks of ${group}`, async ({ shared }) => {
    const names = (await shared.evaluate(() => Object.keys(CHECKS))).filter((name) => name.startsWith(group));
    expect(names).not.toEqual([]);
    for (const name of names) await test.step(name, () => shared.evaluate((check) => CHECKS[check](), name));
  });
