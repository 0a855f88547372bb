// The formats and types of images in the program's memory: tables 3.5 to 3.11.

import { invalidEnum, invalidOperation } from '../base/errors.js';
import {
  GL_ABGR_EXT,
  GL_ALPHA,
  GL_BGR,
  GL_BGRA,
  GL_BITMAP,
  GL_BLUE,
  GL_BYTE,
  GL_COLOR_INDEX,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_STENCIL,
  GL_FLOAT,
  GL_GREEN,
  GL_HALF_FLOAT,
  GL_LUMINANCE,
  GL_LUMINANCE_ALPHA,
  GL_RED,
  GL_RG,
  GL_RGB,
  GL_RGBA,
  GL_STENCIL_INDEX,
  GL_UNSIGNED_BYTE,
  GL_UNSIGNED_BYTE_2_3_3_REV,
  GL_UNSIGNED_BYTE_3_3_2,
  GL_UNSIGNED_INT,
  GL_UNSIGNED_INT_10_10_10_2,
  GL_UNSIGNED_INT_24_8,
  GL_UNSIGNED_INT_2_10_10_10_REV,
  GL_UNSIGNED_INT_8_8_8_8,
  GL_UNSIGNED_INT_8_8_8_8_REV,
  GL_UNSIGNED_SHORT,
  GL_UNSIGNED_SHORT_1_5_5_5_REV,
  GL_UNSIGNED_SHORT_4_4_4_4,
  GL_UNSIGNED_SHORT_4_4_4_4_REV,
  GL_UNSIGNED_SHORT_5_5_5_1,
  GL_UNSIGNED_SHORT_5_6_5,
  GL_UNSIGNED_SHORT_5_6_5_REV,
} from '../constants.js';
import { NUMBER_TYPES } from '../memory/number-types.js';
import type { GLenum } from '../types.js';

/** Stands for red, green and blue together. */
export const LUMINANCE_CHANNEL = 4;

/** The channel that each component of a pixel belongs to. */
export const CHANNELS: Readonly<Record<GLenum, readonly number[] | undefined>> = {
  [GL_COLOR_INDEX]: [0],
  [GL_STENCIL_INDEX]: [0],
  [GL_DEPTH_COMPONENT]: [0],
  [GL_DEPTH_STENCIL]: [0],
  [GL_RED]: [0],
  [GL_RG]: [0, 1],
  [GL_GREEN]: [1],
  [GL_BLUE]: [2],
  [GL_ALPHA]: [3],
  [GL_RGB]: [0, 1, 2],
  [GL_BGR]: [2, 1, 0],
  [GL_RGBA]: [0, 1, 2, 3],
  [GL_BGRA]: [2, 1, 0, 3],
  [GL_ABGR_EXT]: [3, 2, 1, 0],
  [GL_LUMINANCE]: [LUMINANCE_CHANNEL],
  [GL_LUMINANCE_ALPHA]: [LUMINANCE_CHANNEL, 3],
};

/** A type that holds a whole pixel in one integer. */
export interface PackedType {
  readonly storage: GLenum;
  /** For each component, where it starts and its largest value. */
  readonly fields: readonly { shift: number; max: number }[];
}

/** The first component is in the highest bits, or in the lowest if `isReversed`. */
function packed(storage: GLenum, widths: number[], isReversed: boolean): PackedType {
  const sum = (some: number[]): number => some.reduce((total, width) => total + width, 0);
  const fields = widths.map((width, i) => ({
    shift: sum(isReversed ? widths.slice(0, i) : widths.slice(i + 1)),
    max: 2 ** width - 1,
  }));
  return { storage, fields };
}

export const PACKED_TYPES: Readonly<Record<GLenum, PackedType | undefined>> = {
  [GL_UNSIGNED_BYTE_3_3_2]: packed(GL_UNSIGNED_BYTE, [3, 3, 2], false),
  [GL_UNSIGNED_BYTE_2_3_3_REV]: packed(GL_UNSIGNED_BYTE, [3, 3, 2], true),
  [GL_UNSIGNED_SHORT_5_6_5]: packed(GL_UNSIGNED_SHORT, [5, 6, 5], false),
  [GL_UNSIGNED_SHORT_5_6_5_REV]: packed(GL_UNSIGNED_SHORT, [5, 6, 5], true),
  [GL_UNSIGNED_SHORT_4_4_4_4]: packed(GL_UNSIGNED_SHORT, [4, 4, 4, 4], false),
  [GL_UNSIGNED_SHORT_4_4_4_4_REV]: packed(GL_UNSIGNED_SHORT, [4, 4, 4, 4], true),
  [GL_UNSIGNED_SHORT_5_5_5_1]: packed(GL_UNSIGNED_SHORT, [5, 5, 5, 1], false),
  [GL_UNSIGNED_SHORT_1_5_5_5_REV]: packed(GL_UNSIGNED_SHORT, [5, 5, 5, 1], true),
  [GL_UNSIGNED_INT_8_8_8_8]: packed(GL_UNSIGNED_INT, [8, 8, 8, 8], false),
  [GL_UNSIGNED_INT_8_8_8_8_REV]: packed(GL_UNSIGNED_INT, [8, 8, 8, 8], true),
  [GL_UNSIGNED_INT_10_10_10_2]: packed(GL_UNSIGNED_INT, [10, 10, 10, 2], false),
  [GL_UNSIGNED_INT_2_10_10_10_REV]: packed(GL_UNSIGNED_INT, [10, 10, 10, 2], true),
};

/** What a format's pixels are: GL_RGBA for every colour format, or else the format itself. */
export function kindOf(format: GLenum): GLenum {
  return isIndexKind(format) || format === GL_DEPTH_COMPONENT || format === GL_DEPTH_STENCIL ? format : GL_RGBA;
}

export function isIndexKind(kind: GLenum): boolean {
  return kind === GL_COLOR_INDEX || kind === GL_STENCIL_INDEX;
}

/** The scalar type of a pixel type's elements. */
export function storageOf(type: GLenum): GLenum {
  if (type === GL_BITMAP) return GL_UNSIGNED_BYTE;
  if (type === GL_HALF_FLOAT) return GL_UNSIGNED_SHORT;
  return type === GL_UNSIGNED_INT_24_8 ? GL_UNSIGNED_INT : (PACKED_TYPES[type]?.storage ?? type);
}

export function checkFormatAndType(format: GLenum, type: GLenum): void {
  const channels = CHANNELS[format] ?? invalidEnum('format');
  const fields = PACKED_TYPES[type]?.fields;
  if (format === GL_DEPTH_STENCIL || type === GL_UNSIGNED_INT_24_8) {
    if (type !== GL_UNSIGNED_INT_24_8) invalidEnum('type');
    if (format !== GL_DEPTH_STENCIL) invalidOperation('GL_UNSIGNED_INT_24_8 goes only with GL_DEPTH_STENCIL');
  } else if (!fields) {
    const isScalar = (type >= GL_BYTE && type <= GL_FLOAT && type in NUMBER_TYPES) || type === GL_HALF_FLOAT;
    if (type === GL_BITMAP ? !isIndexKind(format) : !isScalar) invalidEnum('type');
  } else if (fields.length !== channels.length || format === GL_BGR) {
    invalidOperation('the packed type does not fit the format');
  }
}
