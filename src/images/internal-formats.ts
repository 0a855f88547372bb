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
  GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,
  GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
  GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
  GL_COMPRESSED_SLUMINANCE,
  GL_COMPRESSED_SLUMINANCE_ALPHA,
  GL_COMPRESSED_SRGB,
  GL_COMPRESSED_SRGB_ALPHA,
  GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT,
  GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT,
  GL_COMPRESSED_SRGB_S3TC_DXT1_EXT,
  GL_DEPTH24_STENCIL8,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_COMPONENT16,
  GL_DEPTH_COMPONENT32,
  GL_DEPTH_STENCIL,
  GL_FLOAT,
  GL_INTENSITY,
  GL_INTENSITY16,
  GL_INTENSITY4,
  GL_LUMINANCE,
  GL_LUMINANCE16,
  GL_LUMINANCE16_ALPHA16,
  GL_LUMINANCE4,
  GL_LUMINANCE4_ALPHA4,
  GL_LUMINANCE_ALPHA,
  GL_NONE,
  GL_R16,
  GL_R16F,
  GL_R32F,
  GL_R3_G3_B2,
  GL_R8,
  GL_RED,
  GL_RG,
  GL_RG16,
  GL_RG16F,
  GL_RG32F,
  GL_RG8,
  GL_RGB,
  GL_RGB16,
  GL_RGB4,
  GL_RGB565,
  GL_RGBA,
  GL_RGBA16,
  GL_RGBA16F,
  GL_RGBA2,
  GL_RGBA32F,
  GL_RGBA8,
  GL_SLUMINANCE,
  GL_SLUMINANCE8,
  GL_SLUMINANCE8_ALPHA8,
  GL_SLUMINANCE_ALPHA,
  GL_SRGB,
  GL_SRGB8,
  GL_SRGB8_ALPHA8,
  GL_SRGB_ALPHA,
  GL_STENCIL_INDEX,
  GL_STENCIL_INDEX1,
  GL_STENCIL_INDEX16,
  GL_UNSIGNED_NORMALIZED,
} from '../constants.js';
import { isCompressed } from '../state/base-formats.js';
import type { ImageFormat, TextureImage } from '../state/texture-image.js';
import type { GLenum } from '../types.js';

/** Each base format, with its other names. These are stored with 8 bits a component. */
const FAMILIES: readonly (readonly [base: GLenum, ...others: GLenum[]])[] = [
  [GL_ALPHA, ...enumRange(GL_ALPHA4, GL_ALPHA16)],
  [GL_LUMINANCE, 1, ...enumRange(GL_LUMINANCE4, GL_LUMINANCE16)],
  [GL_LUMINANCE_ALPHA, 2, ...enumRange(GL_LUMINANCE4_ALPHA4, GL_LUMINANCE16_ALPHA16)],
  [GL_INTENSITY, ...enumRange(GL_INTENSITY4, GL_INTENSITY16)],
  [GL_RED, GL_R8, GL_R16],
  [GL_RG, GL_RG8, GL_RG16],
  [GL_RGB, 3, GL_R3_G3_B2, GL_RGB565, ...enumRange(GL_RGB4, GL_RGB16), GL_COMPRESSED_RGB_S3TC_DXT1_EXT],
  [
    GL_RGBA,
    4,
    ...enumRange(GL_RGBA2, GL_RGBA16),
    ...enumRange(GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT),
  ],
];

const SRGB_FAMILIES: typeof FAMILIES = [
  [GL_LUMINANCE, GL_SLUMINANCE, GL_SLUMINANCE8],
  [GL_LUMINANCE_ALPHA, GL_SLUMINANCE_ALPHA, GL_SLUMINANCE8_ALPHA8],
  [GL_RGB, GL_SRGB, GL_SRGB8, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT],
  [
    GL_RGBA,
    GL_SRGB_ALPHA,
    GL_SRGB8_ALPHA8,
    ...enumRange(GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT),
  ],
];

/** In the order of ARB_texture_float's enums. */
const FLOAT_BASES = [GL_RGBA, GL_RGB, GL_ALPHA, GL_INTENSITY, GL_LUMINANCE, GL_LUMINANCE_ALPHA];
const floatFamilies = (first: GLenum, red: GLenum, redGreen: GLenum): typeof FAMILIES => [
  ...FLOAT_BASES.map((base, i) => [base, first + i] as const),
  [GL_RED, red],
  [GL_RG, redGreen],
];

const BY_STORAGE: readonly (readonly [storage: GLenum, families: typeof FAMILIES])[] = [
  [GL_RGBA8, FAMILIES],
  [GL_SRGB8_ALPHA8, SRGB_FAMILIES],
  [GL_RGBA16F, floatFamilies(GL_RGBA16F, GL_R16F, GL_RG16F)],
  [GL_RGBA32F, floatFamilies(GL_RGBA32F, GL_R32F, GL_RG32F)],
  [
    GL_DEPTH24_STENCIL8,
    [
      [GL_DEPTH_COMPONENT, ...enumRange(GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT32)],
      [GL_DEPTH_STENCIL, GL_DEPTH24_STENCIL8],
    ],
  ],
];

/** The generic compressed formats, and the plain ones that they are stored as. */
const UNCOMPRESSED: Readonly<Record<GLenum, GLenum | undefined>> = {
  [GL_COMPRESSED_ALPHA]: GL_ALPHA,
  [GL_COMPRESSED_LUMINANCE]: GL_LUMINANCE,
  [GL_COMPRESSED_LUMINANCE_ALPHA]: GL_LUMINANCE_ALPHA,
  [GL_COMPRESSED_INTENSITY]: GL_INTENSITY,
  [GL_COMPRESSED_RGB]: GL_RGB,
  [GL_COMPRESSED_RGBA]: GL_RGBA,
  [GL_COMPRESSED_SRGB]: GL_SRGB,
  [GL_COMPRESSED_SRGB_ALPHA]: GL_SRGB_ALPHA,
  [GL_COMPRESSED_SLUMINANCE]: GL_SLUMINANCE,
  [GL_COMPRESSED_SLUMINANCE_ALPHA]: GL_SLUMINANCE_ALPHA,
};

/** @param hasFloats Whether the browser can filter floats and draw to them. */
export function textureFormat(given: GLenum, hasFloats: boolean): ImageFormat | undefined {
  const internalFormat = UNCOMPRESSED[given] ?? given;
  for (const [storage, families] of BY_STORAGE) {
    const baseFormat = families.find((family) => family.includes(internalFormat))?.[0];
    if (baseFormat !== undefined)
      return hasFloats || !(storage === GL_RGBA16F || storage === GL_RGBA32F)
        ? { internalFormat, baseFormat, storage }
        : undefined;
  }
  return undefined;
}

export function renderbufferFormat(internalFormat: GLenum, hasFloats: boolean): ImageFormat | undefined {
  if (
    internalFormat === GL_STENCIL_INDEX ||
    (internalFormat >= GL_STENCIL_INDEX1 && internalFormat <= GL_STENCIL_INDEX16)
  )
    return { internalFormat, baseFormat: GL_STENCIL_INDEX, storage: GL_DEPTH24_STENCIL8 };
  return internalFormat <= 4 || internalFormat in UNCOMPRESSED || isCompressed(internalFormat)
    ? undefined
    : textureFormat(internalFormat, hasFloats);
}

/** For each component, the base formats that have it. */
const FORMATS_WITH = {
  red: [GL_RED, GL_RG, GL_RGB, GL_RGBA],
  green: [GL_RG, GL_RGB, GL_RGBA],
  blue: [GL_RGB, GL_RGBA],
  alpha: [GL_ALPHA, GL_LUMINANCE_ALPHA, GL_RGBA],
  luminance: [GL_LUMINANCE, GL_LUMINANCE_ALPHA],
  intensity: [GL_INTENSITY],
  depth: [GL_DEPTH_COMPONENT, GL_DEPTH_STENCIL],
  stencil: [GL_STENCIL_INDEX, GL_DEPTH_STENCIL],
};

export type Component = keyof typeof FORMATS_WITH;

/** In the order of the enums that ask for their sizes. */
export const ATTACHMENT_COMPONENTS: readonly (Component | undefined)[] = [
  'red',
  'green',
  'blue',
  'alpha',
  'depth',
  'stencil',
];
export const COLOR_COMPONENTS: readonly (Component | undefined)[] = [
  'red',
  'green',
  'blue',
  'alpha',
  'luminance',
  'intensity',
];

export function hasComponent(baseFormat: GLenum, component: Component): boolean {
  return (FORMATS_WITH[component] as GLenum[]).includes(baseFormat);
}

export function bitsOf(format: ImageFormat | undefined, component: Component): number {
  if (!format || !hasComponent(format.baseFormat, component)) return 0;
  return component === 'depth' ? 24 : format.storage === GL_RGBA32F ? 32 : format.storage === GL_RGBA16F ? 16 : 8;
}

export function componentType(image: TextureImage | undefined): GLenum {
  return !image ? GL_NONE : image.wordsPerTexel > 1 ? GL_FLOAT : GL_UNSIGNED_NORMALIZED;
}
