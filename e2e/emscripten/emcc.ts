import { PNG } from 'pngjs';
import { mkdirSync, writeFileSync } from 'node:fs';
import { shell } from '../../scripts/shell.js';
import { pictureDifference } from '../support/compare.js';
import { expect, urlOf } from '../support/fixtures.js';
import { flipped, readPicture } from '../support/references.js';
import { referenceOf } from './programs.js';

export const BUILDS = '.cache/emscripten';

/** Builds a program as a user would, and returns the address of its page. */
export function emcc(name, args, fixedglOptions = '', extension = 'html') {
  const driver = args.includes('.cpp') ? 'em++' : 'emcc';
  mkdirSync(BUILDS, { recursive: true });
  shell(`${driver} ${args} $(node dist/emscripten/cli.js flags ${fixedglOptions}) -o ${BUILDS}/${name}.${extension}`);
  return urlOf(`${BUILDS}/${name}.${extension}`);
}

export function sourceFile(name, text) {
  mkdirSync(BUILDS, { recursive: true });
  writeFileSync(`${BUILDS}/${name}`, text);
  return `${BUILDS}/${name}`;
}

/** For C: opens a GLUT window, and prints the colour in its middle. */
export const WINDOW = 'glutInit(&argc, argv); glutInitWindowSize(16, 16); glutCreateWindow("");';
export const PRINT_PIXEL = `unsigned char p[4]; glReadPixels(8, 8, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, p);
  printf("pixel %d %d %d\\n", p[0], p[1], p[2]);`;

export const build = (name, text, flags = '', extension = 'c') =>
  emcc(name, `${sourceFile(`${name}.${extension}`, `#include <stdio.h>\n${text}`)} ${flags}`);

/** Opens a page, and returns the lines that it writes to the console, as they come. */
export async function visit(page, url) {
  const lines = [];
  page.on('console', (message) => lines.push(message.text()));
  await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
  await page.goto(url);
  return lines;
}

/** Waits until a canvas shows what the native program's window does. */
export async function expectPicture(canvas, name, stage) {
  const { pixels, width } = readPicture(referenceOf(name, stage));
  const difference = async () => {
    const url = await canvas.evaluate((element) => element.toDataURL());
    const shown = PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));
    return pictureDifference(flipped(shown.data, shown.width), pixels, width);
  };
  await expect.poll(difference).toBeNull();
}

/** The lines that a page writes to the console, once `last` is among them. */
export async function linesOf(page, url, last) {
  const lines = await visit(page, url);
  await expect.poll(() => lines).toContain(last);
  return lines;
}
