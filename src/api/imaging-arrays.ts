// What the commands of the imaging subset share: colours into and out of tables and filters.

import { GLError, invalidEnum, invalidOperation, invalidValue } from '../base/errors.js';
import { GL_LUMINANCE, GL_LUMINANCE_ALPHA, GL_NONE, GL_RGBA, GL_RGBA8, GL_TABLE_TOO_LARGE } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { checkFormatAndType, kindOf } from '../images/formats.js';
import { type ColorArray, affects, allValues, rowsOfValues } from '../images/imaging.js';
import { hasComponent, renderbufferFormat } from '../images/internal-formats.js';
import { packPixels } from '../images/pack.js';
import { unpackPixels } from '../images/unpack.js';
import { areaOf, checkCanRead, readFramebuffer } from '../pixels/framebuffer-pixels.js';
import { repeatsRed, storedChannel } from '../state/base-formats.js';
import { MAX_TABLE_SIZE } from '../state/limits.js';
import { type ImageFormat, plainFormat } from '../state/texture-image.js';
import type { GLenum, GLint, GLsizei, OutPointer, Pointer } from '../types.js';

/** The format of a table, a filter, a histogram or a minmax. */
export function imagingFormat(internalformat: GLenum): ImageFormat {
  const format = internalformat > 4 ? renderbufferFormat(internalformat, false) : undefined;
  return format?.storage === GL_RGBA8 ? format : invalidEnum('internalformat');
}

function checkColorFormat(format: GLenum, type: GLenum): void {
  checkFormatAndType(format, type);
  if (kindOf(format) !== GL_RGBA) invalidEnum('format');
}

/** Reads colours from the program's memory, without pixel transfer. */
export function readColors(
  { state }: GLContext,
  call: string,
  width: GLsizei,
  height: GLsizei,
  format: GLenum,
  type: GLenum,
  pointer: Pointer,
): Float32Array {
  checkColorFormat(format, type);
  return allValues(unpackPixels(state, call, pointer, format, type, [width | 0, height | 0]));
}

/** The same from the read buffer. */
export function copyColors(
  { state, batcher }: GLContext,
  x: GLint,
  y: GLint,
  width: GLsizei,
  height: GLsizei,
): Float32Array {
  checkCanRead(state.readTarget, GL_RGBA);
  const pixels = readFramebuffer(batcher, GL_RGBA, areaOf(x, y, width, height));
  return pixels.kind === GL_RGBA ? allValues(pixels) : invalidOperation('the buffer holds no colours');
}

/** Scales and biases colours, and arranges them as a format keeps them. */
export function prepared(
  values: Float32Array,
  { baseFormat }: ImageFormat,
  { scale, bias }: { scale: Float32Array; bias: Float32Array },
): Float32Array {
  const scaled = values.map((value, i) => value * scale[i & 3] + bias[i & 3]);
  return scaled.map((_, i) => storedChannel(baseFormat, scaled.subarray(i & ~3), i & 3));
}

/**
 * Table 6.1: writes colours with the pack modes.
 * @param missingAlpha What stands for an alpha that the format lacks.
 */
export function writeColors(
  { state }: GLContext,
  call: string,
  colors: ColorArray,
  format: GLenum,
  type: GLenum,
  pointer: OutPointer,
  missingAlpha: number = 1,
): void {
  checkColorFormat(format, type);
  const { baseFormat } = colors.format;
  const isRedOnly = repeatsRed(baseFormat) || format === GL_LUMINANCE || format === GL_LUMINANCE_ALPHA;
  const visible = colors.values.map((value, i) => {
    if ((i & 3) === 3) return hasComponent(baseFormat, 'alpha') ? value : missingAlpha;
    return affects(colors.format, i & 3) && !(isRedOnly && i & 3) ? value : 0;
  });
  packPixels(state, call, format, type, [colors.width, colors.height], pointer, () =>
    rowsOfValues(visible, colors.width, colors.height, true),
  );
}

/** Checks the width of a table or a histogram. Returns false for a proxy that is too large. */
export function checkTableWidth(width: GLsizei, isProxy: boolean): boolean {
  if (!(width >= 0) || width & (width - 1)) invalidValue('width must be a power of two');
  if (width > MAX_TABLE_SIZE && !isProxy)
    throw new GLError(GL_TABLE_TOO_LARGE, `a table has at most ${MAX_TABLE_SIZE} entries`);
  return width <= MAX_TABLE_SIZE;
}

export const NO_FORMAT: ImageFormat = plainFormat(GL_NONE);
