// Pixels → the program's memory (section 4.3.2).

import { GL_BITMAP, GL_DEPTH_STENCIL, GL_FLOAT, GL_HALF_FLOAT, GL_RGBA } from '../constants.js';
import { NUMBER_TYPES, saturate } from '../memory/number-types.js';
import { bytesOf } from '../memory/views.js';
import type { State } from '../state/state.js';
import type { GLenum, OutPointer } from '../types.js';
import { ClientImage, type ImageSize } from './client-image.js';
import { LUMINANCE_CHANNEL, PACKED_TYPES, isIndexKind } from './formats.js';
import { toHalf } from './half-float.js';
import { writeResult } from './pixel-pointers.js';
import { type PixelRows, toWords } from './pixel-rows.js';

function writeByteColors(words: Uint32Array, image: ClientImage): void {
  const { width, rows, channels, bytes } = image;
  const from = bytesOf(words);
  for (let row = 0; row < rows; row++) {
    const start = 4 * row * width;
    if (image.format === GL_RGBA) bytes.set(from.subarray(start, start + 4 * width), image.rowStart(row));
    else {
      for (let read = start, at = image.rowStart(row); read < start + 4 * width; read += 4) {
        for (let i = 0; i < channels.length; i++) bytes[at++] = from[read + channels[i]];
      }
    }
  }
}

/** Table 4.6: an index keeps the bits that the type can hold. */
function indexEncoder(storage: GLenum): (index: number) => number {
  const { bytes, bias } = NUMBER_TYPES[storage];
  const mask = -1 >>> (32 - 8 * bytes + Number(bias !== 0));
  return (index) => index & mask;
}

/** Table 4.7. */
function fractionEncoder(storage: GLenum): (fraction: number) => number {
  const { scale, bias } = NUMBER_TYPES[storage];
  return storage === GL_FLOAT ? saturate : (fraction) => Math.round((saturate(fraction) - bias) / scale) || 0;
}

function encoderOf({ kind, isUnclamped }: PixelRows, { type, storage }: ClientImage): (value: number) => number {
  const isKept = isUnclamped || isIndexKind(kind);
  if (type === GL_HALF_FLOAT) return isKept ? toHalf : (value) => toHalf(saturate(value));
  if (type === GL_FLOAT && isKept) return (value) => value;
  return isIndexKind(kind) ? indexEncoder(storage) : fractionEncoder(storage);
}

export function toClient(pixels: PixelRows, image: ClientImage): void {
  const { width, rows, channels, type } = image;
  if (pixels.words && image.hasByteColors && !channels.includes(LUMINANCE_CHANNEL))
    return writeByteColors(pixels.words, image);
  if (pixels.kind === GL_DEPTH_STENCIL) {
    for (let row = 0, words = toWords(pixels); row < rows; row++)
      image.copyRow(bytesOf(words.subarray(row * width, (row + 1) * width)), image.row(row));
    return;
  }
  const [bytes, elements] = image.createRowBuffer();
  const fields = PACKED_TYPES[type]?.fields;
  const encode = encoderOf(pixels, image);
  const values = new Float64Array(4 * width);
  const component = (x: number, i: number): number => {
    if (pixels.kind !== GL_RGBA) return values[x];
    return channels[i] === LUMINANCE_CHANNEL
      ? values[4 * x] + values[4 * x + 1] + values[4 * x + 2]
      : values[4 * x + channels[i]];
  };
  for (let row = 0; row < rows && width > 0; row++) {
    pixels.read(row, values);
    // The bits beside a bitmap's row keep their values.
    if (type === GL_BITMAP) bytes.set(image.row(row));
    for (let x = 0; x < width; x++) {
      if (type === GL_BITMAP) {
        const at = (image.firstBit + x) >> 3;
        bytes[at] = (bytes[at] & ~(1 << image.bitOf(x))) | ((values[x] & 1) << image.bitOf(x));
      } else if (fields) {
        elements[x] = fields.reduce(
          (word, { shift, max }, i) => word | (Math.round(saturate(component(x, i)) * max) << shift),
          0,
        );
      } else {
        for (let i = 0; i < channels.length; i++) elements[x * channels.length + i] = encode(component(x, i));
      }
    }
    image.copyRow(bytes, image.row(row));
  }
}

/** Writes an image with the pack modes. `produce` runs only once the result is known to have room. */
export function packPixels(
  state: State,
  call: string,
  format: GLenum,
  type: GLenum,
  size: ImageSize,
  pointer: OutPointer,
  produce: () => PixelRows,
): void {
  const image = new ClientImage(state.pack, format, type, size);
  writeResult(state, call, pointer, image.storage, image.byteLength, (bytes) => {
    const pixels = produce();
    image.bytes = bytes;
    // A histogram or minmax may have swallowed them.
    if (pixels.rows > 0) toClient(pixels, image);
  });
}
