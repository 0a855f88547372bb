// Pixels → the texels of an image.

import { GL_RGBA } from '../constants.js';
import { ONE, swizzleOf } from '../state/base-formats.js';
import type { TextureImage } from '../state/texture-image.js';
import type { GLenum } from '../types.js';
import { type PixelRows, toWords } from './pixel-rows.js';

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
export function toTexels(pixels: PixelRows, { baseFormat, isDepth }: TextureImage): Uint32Array {
  const words = toWords(pixels);
  return isDepth || baseFormat === GL_RGBA ? words : swizzleBytes(words, baseFormat);
}
