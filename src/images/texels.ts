// Between pixels and the texels of an image.

import { GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, GL_INTENSITY, GL_RGB, GL_RGBA } from '../constants.js';
import { floatsOf } from '../memory/views.js';
import { ONE, ZERO, repeatsRed, swizzleOf } from '../state/base-formats.js';
import type { TextureImage } from '../state/texture-image.js';
import type { GLenum } from '../types.js';
import { type PixelRows, fromWords, toWords } from './pixel-rows.js';

/** Rearranges RGBA bytes as a base format stores them. */
function swizzleBytes(words: Uint32Array, baseFormat: GLenum): Uint32Array {
  const swizzle = swizzleOf(baseFormat);
  const bitsWhere = (holds: (source: number, channel: number) => boolean, bits: number): number =>
    swizzle.reduce((all, source, channel) => all | (holds(source, channel) ? bits << (8 * channel) : 0), 0);
  const kept = bitsWhere((source, channel) => source === channel, 255);
  const ones = bitsWhere((source) => source === ONE, 255);
  const spread = bitsWhere((source, channel) => source === 0 && channel > 0, 1);
  const stored = new Uint32Array(words.length);
  for (let i = 0; i < words.length; i++) stored[i] = (words[i] & kept) | ones | Math.imul(words[i] & 255, spread);
  return stored;
}

/** The result may be a view of the program's memory: copy it to keep it. */
function toFloats({ width, rows, read }: PixelRows, baseFormat: GLenum): Uint32Array {
  const words = new Uint32Array(4 * width * rows);
  const floats = floatsOf(words);
  const values = new Float64Array(4 * width);
  const swizzle = swizzleOf(baseFormat);
  for (let row = 0, at = 0; row < rows; row++) {
    read(row, values);
    for (let i = 0; i < 4 * width; i++)
      floats[at++] = swizzle[i & 3] < ZERO ? values[(i & ~3) + swizzle[i & 3]] : swizzle[i & 3] - ZERO;
  }
  return words;
}

/** The result may be a view of the program's memory: copy it to keep it. */
export function toTexels(
  pixels: PixelRows,
  { internalFormat, baseFormat, isDepth, wordsPerTexel }: TextureImage,
): Uint32Array {
  if (wordsPerTexel > 1) return toFloats(pixels, baseFormat);
  const words = toWords(pixels);
  // DXT1 has one bit of alpha, and its transparent texels are black.
  if (internalFormat === GL_COMPRESSED_RGBA_S3TC_DXT1_EXT)
    return words.map((word) => (word >>> 31 ? word | 0xff000000 : 0));
  return isDepth || baseFormat === GL_RGBA || (baseFormat === GL_RGB && pixels.isOpaque)
    ? words
    : swizzleBytes(words, baseFormat);
}

/**
 * Table 6.1: colour texels as the program reads them, with a luminance or an intensity in red alone.
 * @param wantsLuminance Whether only red counts, since packing a luminance adds red, green and blue.
 */
export function fromTexels(
  { baseFormat, wordsPerTexel }: TextureImage,
  words: Uint32Array,
  width: number,
  wantsLuminance: boolean,
): PixelRows {
  const isRedOnly = wantsLuminance || repeatsRed(baseFormat);
  const isOpaque = baseFormat === GL_INTENSITY;
  if (wordsPerTexel === 1)
    return fromWords(
      GL_RGBA,
      isRedOnly ? words.map((word) => (word & 0xff0000ff) | (isOpaque ? 0xff000000 : 0)) : words,
      width,
    );
  const floats = floatsOf(words);
  const read = (row: number, out: Float64Array): void => {
    out.set(floats.subarray(4 * row * width, 4 * (row + 1) * width));
    for (let at = 0; isRedOnly && at < 4 * width; at += 4) out.set([0, 0, isOpaque ? 1 : out[at + 3]], at + 1);
  };
  return { kind: GL_RGBA, width, rows: width === 0 ? 0 : floats.length / 4 / width, read, isUnclamped: true };
}
