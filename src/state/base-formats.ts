// Texels are stored as they sample (table 3.20): a luminance is in red, green and blue, and a missing alpha is 1. So no
// shader has to know a colour texture's format, and whatever writes texels has to.

import {
  GL_ALPHA,
  GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
  GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
  GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT,
  GL_COMPRESSED_SRGB_S3TC_DXT1_EXT,
  GL_INTENSITY,
  GL_LUMINANCE,
  GL_LUMINANCE_ALPHA,
  GL_RED,
  GL_RG,
  GL_RGB,
} from '../constants.js';
import type { GLenum } from '../types.js';

export const ZERO = 4;
export const ONE = 5;

/** For each stored channel: the channel of the colour that it takes, `ZERO` or `ONE`. */
const SWIZZLES: Readonly<Record<GLenum, readonly number[] | undefined>> = {
  [GL_ALPHA]: [ZERO, ZERO, ZERO, 3],
  [GL_LUMINANCE]: [0, 0, 0, ONE],
  [GL_LUMINANCE_ALPHA]: [0, 0, 0, 3],
  [GL_INTENSITY]: [0, 0, 0, 0],
  [GL_RED]: [0, ZERO, ZERO, ONE],
  [GL_RG]: [0, 1, ZERO, ONE],
  [GL_RGB]: [0, 1, 2, ONE],
};
const UNCHANGED = [0, 1, 2, 3];

export function swizzleOf(baseFormat: GLenum): readonly number[] {
  return SWIZZLES[baseFormat] ?? UNCHANGED;
}

/** A swizzle as four octal digits, which is how shaders get it. */
export function swizzleCode(baseFormat: GLenum): number {
  const swizzle = swizzleOf(baseFormat);
  return swizzle[0] + 8 * swizzle[1] + 64 * swizzle[2] + 512 * swizzle[3];
}

export function hasAlpha(baseFormat: GLenum): boolean {
  return swizzleOf(baseFormat)[3] !== ONE;
}

/** One channel of a colour, as an image of a format stores it. */
export function storedChannel(baseFormat: GLenum, color: ArrayLike<number>, channel: number): number {
  const source = swizzleOf(baseFormat)[channel];
  return source < ZERO ? color[source] : source - ZERO;
}

/** Whether an internal format is one of S3TC's. */
export function isCompressed(format: GLenum): boolean {
  return (
    (format >= GL_COMPRESSED_RGB_S3TC_DXT1_EXT && format <= GL_COMPRESSED_RGBA_S3TC_DXT5_EXT) ||
    (format >= GL_COMPRESSED_SRGB_S3TC_DXT1_EXT && format <= GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT)
  );
}

/** Whether a base format stores some channel twice, which no write mask can keep up. */
export function repeatsRed(baseFormat: GLenum): boolean {
  return swizzleOf(baseFormat)[1] === 0;
}
