// The pixel path is a chain of row readers: from the program's memory or from words, through pixel transfer, into
// words or the program's memory. Words are how textures and buffers hold pixels: RGBA bytes, a depth in the top
// 24 bits, or an index.

import { GL_DEPTH_COMPONENT, GL_RGBA } from '../constants.js';
import { saturate, toByte } from '../memory/number-types.js';
import { bytesOf } from '../memory/views.js';
import { DEPTH_STEPS } from '../state/limits.js';
import type { GLenum } from '../types.js';

export interface PixelRows {
  /** Whether every alpha is known to be 1. */
  readonly isOpaque?: boolean;
  /** GL_RGBA, with four values a pixel; GL_DEPTH_COMPONENT, GL_COLOR_INDEX or GL_STENCIL_INDEX, with one; or GL_DEPTH_STENCIL, which is only words. */
  readonly kind: GLenum;
  readonly width: number;
  readonly rows: number;
  /** Fills `out`, which has room for four values a pixel. Colours and depths are fractions. */
  read(row: number, out: Float64Array): void;
  /** The same pixels, if they exist as words. It lets the common cases skip the conversion. */
  readonly words?: Uint32Array;
  /** Whether colours beyond [0, 1] are to reach the program as they are. */
  readonly isUnclamped?: boolean;
}

export function fromWords(kind: GLenum, words: Uint32Array, width: number): PixelRows {
  const bytes = bytesOf(words);
  const read = (row: number, out: Float64Array): void => {
    const start = row * width;
    if (kind === GL_RGBA) for (let i = 0; i < 4 * width; i++) out[i] = bytes[4 * start + i] / 255;
    else if (kind === GL_DEPTH_COMPONENT)
      for (let i = 0; i < width; i++) out[i] = (words[start + i] >>> 8) / DEPTH_STEPS;
    else for (let i = 0; i < width; i++) out[i] = words[start + i] & 255;
  };
  return { kind, width, rows: width === 0 ? 0 : words.length / width, read, words };
}

/** The result may be a view of the program's memory: copy it to keep it. */
export function toWords(pixels: PixelRows): Uint32Array {
  if (pixels.words) return pixels.words;
  const { kind, width, rows } = pixels;
  const words = new Uint32Array(width * rows);
  const bytes = bytesOf(words);
  const values = new Float64Array(4 * width);
  for (let row = 0, start = 0; row < rows; row++, start += width) {
    pixels.read(row, values);
    if (kind === GL_RGBA) for (let i = 0; i < 4 * width; i++) bytes[4 * start + i] = toByte(values[i]);
    else if (kind === GL_DEPTH_COMPONENT)
      for (let i = 0; i < width; i++) words[start + i] = Math.round(saturate(values[i]) * DEPTH_STEPS) << 8;
    else for (let i = 0; i < width; i++) words[start + i] = values[i] & 255;
  }
  return words;
}
