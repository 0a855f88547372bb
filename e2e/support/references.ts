// Mesa's answers, as `npm run references` stores them.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PNG } from 'pngjs';
import { numberDifference, pictureDifference } from './compare.js';

export const REFERENCES = 'e2e/references';

/** OpenGL's first row is the bottom one, and a file's is the top one. */
export function flipped(pixels, width) {
  const rowBytes = 4 * width;
  const rows = Array.from({ length: pixels.length / rowBytes }, (_, y) =>
    pixels.slice(y * rowBytes, (y + 1) * rowBytes),
  );
  return Buffer.concat(rows.reverse().map((row) => Buffer.from(row)));
}

export function writePicture(file, pixels, width) {
  const png = new PNG({ width, height: pixels.length / 4 / width });
  png.data = flipped(pixels, width);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, PNG.sync.write(png, { deflateStrategy: 0 }));
}

export function readPicture(file) {
  const { data, width } = PNG.sync.read(readFileSync(file));
  return { pixels: flipped(data, width), width };
}

export function referenceNames() {
  return readdirSync(REFERENCES, { recursive: true })
    .filter((file) => file.endsWith('.png'))
    .map((file) => file.slice(0, -4).replaceAll('\\', '/'))
    .sort();
}

/** Describes how a scene's result differs from its reference; null if it matches. */
export function sceneDifference(name, { pixels, numbers, isExact }) {
  const file = `${REFERENCES}/${name}`;
  const expected = readPicture(`${file}.png`);
  const actual = Buffer.from(pixels, 'base64');
  const difference = pictureDifference(actual, expected.pixels, expected.width, isExact);
  if (difference) writePicture(`test-results/${name}.png`, actual, expected.width);
  const expectedNumbers = existsSync(`${file}.json`) ? JSON.parse(readFileSync(`${file}.json`, 'utf8')) : [];
  return difference ?? numberDifference(numbers, expectedNumbers);
}
