// Takes the thumbnails of the gallery, and the README's picture, from the built demo site.

import { chromium } from '@playwright/test';
import { CATALOGUE } from '../demo/gallery/catalogue.js';
import { launchOptions } from './browser.js';
import { serve } from './serve.js';
import { shell } from './shell.js';

const SETTLING_MILLISECONDS = 1500;

shell('npm run build:demo');
const server = await serve('dist-demo');
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({
  viewport: { width: 512, height: 900 },
  deviceScaleFactor: 0.5,
  reducedMotion: 'reduce',
});
for (const name of Object.keys(CATALOGUE)) {
  await page.goto(`${server.url}gallery.html#${name}`);
  const picture = page.locator('#running :is(canvas, iframe):visible');
  await picture.blur();
  await page.waitForTimeout(SETTLING_MILLISECONDS);
  await picture.screenshot({ path: `demo/gallery/pictures/${name}.jpg`, quality: 85 });
}
const lab = await browser.newPage({ viewport: { width: 1360, height: 700 }, reducedMotion: 'reduce' });
await lab.goto(server.url);
await lab.waitForTimeout(SETTLING_MILLISECONDS);
await lab.screenshot({ path: 'docs/lab.jpg', quality: 85 });
await browser.close();
await server.close();
