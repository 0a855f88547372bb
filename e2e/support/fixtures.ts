import { test as base, expect as check } from '@playwright/test';

export const urlOf = (path) => new URL(path, process.env.FIXEDGL_URL).href;

export const BLANK_PAGE = 'e2e/support/blank.html';
const HARNESS = '.cache/harness/index.html';

/** Collects uncaught exceptions, console errors and WebGL's complaints. */
function watch(page) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' || /INVALID_|GL_OUT_OF/.test(message.text())) problems.push(message.text());
  });
  return problems;
}

export const test = base.extend({
  page: async ({ page }, use) => {
    const problems = watch(page);
    await use(page);
    check(problems).toEqual([]);
  },

  /** A fresh page that has the whole API, and the helpers of harness/main.ts, as globals. */
  harness: async ({ page }, use) => {
    await page.goto(urlOf(HARNESS));
    await use(page);
  },

  workerPage: [
    async ({ browser }, use) => {
      const page = await browser.newPage();
      const problems = watch(page);
      await page.goto(urlOf(HARNESS));
      await use({ page, problems });
      await page.close();
    },
    { scope: 'worker' },
  ],

  /** Like `harness`, but loaded once, for the tests that only draw. */
  shared: async ({ workerPage: { page, problems } }, use) => {
    await use(page);
    check(problems.splice(0)).toEqual([]);
  },
});

export const expect = check;
