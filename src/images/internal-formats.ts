// The internal formats of textures: tables 3.15 to 3.18.

import { enumRange } from '../base/ranges.js';
import {
  GL_ALPHA,
  GL_ALPHA16,
  GL_ALPHA4,
  GL_COMPRESSED_ALPHA,
  GL_COMPRESSED_INTENSITY,
  GL_COMPRESSED_LUMINANCE,
  GL_COMPRESSED_LUMINANCE_ALPHA,
  GL_COMPRESSED_RGB,
  GL_COMPRESSED_RGBA,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_COMPONENT16,
  GL_DEPTH_COMPONENT32,
  GL_INTENSITY,
  GL_INTENSITY16,
  GL_INTENSITY4,
  GL_LUMINANCE,
  GL_LUMINANCE16,
  GL_LUMINANCE16_ALPHA16,
  GL_LUMINANCE4,
  GL_LUMINANCE4_ALPHA4,
  GL_LUMINANCE_ALPHA,
  GL_R3_G3_B2,
  GL_RGB,
  GL_RGB16,
  GL_RGB4,
  GL_RGBA,
  GL_RGBA16,
  GL_RGBA2,
  GL_TEXTURE_ALPHA_SIZE,
  GL_TEXTURE_BLUE_SIZE,
  GL_TEXTURE_DEPTH_SIZE,
  GL_TEXTURE_GREEN_SIZE,
  GL_TEXTURE_INTENSITY_SIZE,
  GL_TEXTURE_LUMINANCE_SIZE,
  GL_TEXTURE_RED_SIZE,
} from '../constants.js';
import type { TextureImage } from '../state/texture-image.js';
import type { GLenum } from '../types.js';

/** Each base format, with its other names. Every colour format is stored with 8 bits a component. */
const FAMILIES: readonly (readonly [base: GLenum, ...others: GLenum[]])[] = [
  [GL_ALPHA, GL_COMPRESSED_ALPHA, ...enumRange(GL_ALPHA4, GL_ALPHA16)],
  [GL_LUMINANCE, 1, GL_COMPRESSED_LUMINANCE, ...enumRange(GL_LUMINANCE4, GL_LUMINANCE16)],
  [GL_LUMINANCE_ALPHA, 2, GL_COMPRESSED_LUMINANCE_ALPHA, ...enumRange(GL_LUMINANCE4_ALPHA4, GL_LUMINANCE16_ALPHA16)],
  [GL_INTENSITY, GL_COMPRESSED_INTENSITY, ...enumRange(GL_INTENSITY4, GL_INTENSITY16)],
  [GL_RGB, 3, GL_COMPRESSED_RGB, GL_R3_G3_B2, ...enumRange(GL_RGB4, GL_RGB16)],
  [GL_RGBA, 4, GL_COMPRESSED_RGBA, ...enumRange(GL_RGBA2, GL_RGBA16)],
  [GL_DEPTH_COMPONENT, ...enumRange(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT32)],
];

export function baseFormatOf(internalFormat: GLenum): GLenum | undefined {
  return FAMILIES.find((family) => family.includes(internalFormat))?.[0];
}

export function isGenericCompressed(internalFormat: GLenum): boolean {
  return internalFormat >= GL_COMPRESSED_ALPHA && internalFormat <= GL_COMPRESSED_RGBA;
}

/** For each `GL_TEXTURE_*_SIZE`, the base formats that have the component. */
export const FORMATS_WITH_COMPONENT: Readonly<Record<GLenum, readonly GLenum[] | undefined>> = {
  [GL_TEXTURE_RED_SIZE]: [GL_RGB, GL_RGBA],
  [GL_TEXTURE_GREEN_SIZE]: [GL_RGB, GL_RGBA],
  [GL_TEXTURE_BLUE_SIZE]: [GL_RGB, GL_RGBA],
  [GL_TEXTURE_ALPHA_SIZE]: [GL_ALPHA, GL_LUMINANCE_ALPHA, GL_RGBA],
  [GL_TEXTURE_LUMINANCE_SIZE]: [GL_LUMINANCE, GL_LUMINANCE_ALPHA],
  [GL_TEXTURE_INTENSITY_SIZE]: [GL_INTENSITY],
  [GL_TEXTURE_DEPTH_SIZE]: [GL_DEPTH_COMPONENT],
};

/**
 * Table 6.1: a texture's texels as `glGetTexImage` sees them.
 * @param wantsLuminance Whether only red counts, since packing a luminance adds red, green and blue.
 */
export function visibleTexels(
  { baseFormat, isDepth }: TextureImage,
  texels: Uint32Array,
  wantsLuminance: boolean,
): Uint32Array {
  if (isDepth) return texels;
  const has = (pname: GLenum): boolean => Boolean(FORMATS_WITH_COMPONENT[pname]?.includes(baseFormat));
  const color = has(GL_TEXTURE_RED_SIZE) && !wantsLuminance ? 0xffffff : 0xff;
  const opaque = has(GL_TEXTURE_ALPHA_SIZE) ? 0 : 0xff000000;
  return texels.map((word) => (word & (color | 0xff000000)) | opaque);
}
