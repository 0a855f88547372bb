import { expect, test } from 'vitest';
import { decodeBmp, writeBmpColors } from './bmp.js';

function bmp({ width, height, bits, rows, table = [], compression = 0 }) {
  const header = Buffer.alloc(54);
  header.write('BM');
  [54 + table.length, 40, width, height, (bits << 16) + 1, compression].forEach((word, i) =>
    header.writeInt32LE(word, 10 + 4 * i),
  );
  return Uint8Array.from([...header, ...table, ...rows.flat()]);
}

function colorsOf(file) {
  const image = decodeBmp(file);
  const colors = new Uint8ClampedArray(4 * image.width * image.height);
  writeBmpColors(image, colors);
  return [...colors];
}

const TWO_ROWS = {
  width: 1,
  height: 2,
  bits: 24,
  rows: [
    [1, 2, 3, 0],
    [4, 5, 6, 0],
  ],
};

test('24 bits stay blue first, with the top row first and rows of whole words', () => {
  expect([...decodeBmp(bmp(TWO_ROWS)).pixels]).toEqual([4, 5, 6, 0, 1, 2, 3, 0]);
  expect(colorsOf(bmp(TWO_ROWS))).toEqual([6, 5, 4, 255, 3, 2, 1, 255]);
  expect(colorsOf(bmp({ ...TWO_ROWS, height: -2 }))).toEqual([3, 2, 1, 255, 6, 5, 4, 255]);
});

test('indexes of 4 bits get a byte each', () => {
  const file = bmp({ width: 2, height: 1, bits: 4, table: [1, 2, 3, 0, 4, 5, 6, 0], rows: [[0x10, 0, 0, 0]] });
  expect([...decodeBmp(file).pixels]).toEqual([1, 0, 0, 0]);
  expect(colorsOf(file)).toEqual([6, 5, 4, 255, 3, 2, 1, 255]);
});

test('bit fields say where the channels are', () => {
  const table = [0, 0xf8, 0, 0, 0xe0, 7, 0, 0, 0x1f, 0, 0, 0];
  const file = bmp({ width: 1, height: 1, bits: 16, compression: 3, table, rows: [[0xe0, 7, 0, 0]] });
  expect(colorsOf(file)).toEqual([0, 255, 0, 255]);
});

test('what is cut short, compressed or absurd is refused', () => {
  const whole = bmp(TWO_ROWS);
  const others = [{ compression: 1 }, { compression: 3 }, { width: 2 ** 30 }, { width: -1 }, { bits: 7 }];
  for (let length = 0; length < whole.length; length++) expect(decodeBmp(whole.slice(0, length))).toBeNull();
  for (const other of others) expect(decodeBmp(bmp({ ...TWO_ROWS, ...other }))).toBeNull();
});
