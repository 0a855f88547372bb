// Image scaling and mipmaps.

import { extent } from '../api/texture-targets.js';
import { requireNumbers, requirePointer } from '../base/arguments.js';
import { GLError, checkNotNegative, invalidEnum, invalidValue } from '../base/errors.js';
import { contextFor } from '../context/current.js';
import { checkPixelCount } from '../images/client-image.js';
import { checkFormatAndType } from '../images/formats.js';
import { halveWords } from '../images/mipmap.js';
import { packPixels } from '../images/pack.js';
import { fromWords, toWords } from '../images/pixel-rows.js';
import { unpackPixels } from '../images/unpack.js';
import {
  GL_FLOAT,
  GL_INVALID_ENUM,
  GL_INVALID_OPERATION,
  GL_INVALID_VALUE,
  GL_LUMINANCE,
  GL_LUMINANCE_ALPHA,
  GL_MAX_3D_TEXTURE_SIZE,
  GL_MAX_TEXTURE_SIZE,
  GL_RGBA,
  GL_STENCIL_INDEX,
  GL_UNSIGNED_BYTE,
  type GLenum,
  type GLint,
  type GLsizei,
  type OutPointer,
  type Pointer,
  type TexturePixels,
  glGetIntegerv,
  glPixelStorei,
  glTexImage1D,
  glTexImage2D,
  glTexImage3D,
} from '../index.js';
import { isImageSource, requireLoaded, unpackImageSource } from '../pixels/image-source.js';
import { UNPACK_TABLE } from '../state/tables/pixel-tables.js';
import type { Extent } from '../state/texture-image.js';
import { GLU_INVALID_ENUM, GLU_INVALID_OPERATION, GLU_INVALID_VALUE, GLU_OUT_OF_MEMORY } from './constants.js';
import { FloatImage } from './float-image.js';

function integerOf(pname: GLenum): number {
  const value = [0];
  glGetIntegerv(pname, value);
  return value[0];
}

/** Turns the GL error that a check throws into GLU's code for it. */
function withErrorCode(work: () => void): GLint {
  try {
    work();
    return 0;
  } catch (error) {
    if (!(error instanceof GLError)) throw error;
    const codes: Record<GLenum, GLenum> = {
      [GL_INVALID_ENUM]: GLU_INVALID_ENUM,
      [GL_INVALID_VALUE]: GLU_INVALID_VALUE,
      [GL_INVALID_OPERATION]: GLU_INVALID_OPERATION,
    };
    return codes[error.code] ?? GLU_OUT_OF_MEMORY;
  }
}

/** Resamples an image with a box filter, heeding the unpack and pack modes. Returns 0, or a GLU error code. */
export function gluScaleImage(
  format: GLenum,
  wIn: GLsizei,
  hIn: GLsizei,
  typeIn: GLenum,
  dataIn: Pointer,
  wOut: GLsizei,
  hOut: GLsizei,
  typeOut: GLenum,
  dataOut: OutPointer,
): GLint {
  const call = 'gluScaleImage';
  const context = contextFor(call);
  requireNumbers(call, 'format, wIn, hIn, typeIn, wOut, hOut, typeOut', format, wIn, hIn, typeIn, wOut, hOut, typeOut);
  const [from, to] = [extent(wIn, hIn, 1), extent(wOut, hOut, 1)];
  return withErrorCode(() => {
    if ([...from, ...to].includes(0)) return;
    for (const length of [...from, ...to]) checkNotNegative(length, 'a size');
    packPixels(context.state, call, format, typeOut, [to[0], to[1]], dataOut, () => {
      const image = FloatImage.from(
        unpackPixels(context.state, call, dataIn, format, typeIn, [from[0], from[1]]),
        from,
      ).resized(to, 1);
      // Packing a luminance adds red, green and blue.
      if (format === GL_LUMINANCE || format === GL_LUMINANCE_ALPHA)
        for (let at = 0; at < image.values.length; at += 4) image.values.fill(0, at + 1, at + 3);
      return image.rows;
    });
  });
}

interface MipmapRequest {
  readonly call: string;
  readonly dimensions: number;
  readonly target: GLenum;
  readonly internalFormat: GLint;
  readonly size: Extent;
  readonly format: GLenum;
  readonly type: GLenum;
  readonly data: TexturePixels;
}

const half = ([width, height, depth]: Extent): Extent => [
  Math.max(1, width >> 1),
  Math.max(1, height >> 1),
  Math.max(1, depth >> 1),
];
const lastStep = (size: Extent): number => Math.floor(Math.log2(Math.max(...size)));

/** The nearest powers of two, halved until the texture fits. */
function textureSizeFor({ size, dimensions }: MipmapRequest): Extent {
  const [width, height, depth] = size.map((length) => 2 ** Math.floor(Math.log2((length * 4) / 3)));
  const largest = integerOf(dimensions === 3 ? GL_MAX_3D_TEXTURE_SIZE : GL_MAX_TEXTURE_SIZE);
  let fitting: Extent = [width, height, depth];
  while (Math.max(...fitting) > largest) fitting = half(fitting);
  return fitting;
}

function upload({ dimensions, target, internalFormat }: MipmapRequest, level: GLint, image: FloatImage): void {
  const [width, height, depth] = image.size;
  const source: [GLenum, GLenum, Pointer] =
    image.kind === GL_RGBA ? [GL_RGBA, GL_UNSIGNED_BYTE, toWords(image.rows)] : [image.kind, GL_FLOAT, image.values];
  if (dimensions === 1) glTexImage1D(target, level, internalFormat, width, 0, ...source);
  else if (dimensions === 2) glTexImage2D(target, level, internalFormat, width, height, 0, ...source);
  else glTexImage3D(target, level, internalFormat, width, height, depth, 0, ...source);
}

function withTightUnpacking(work: () => void): void {
  const modes = Object.values(UNPACK_TABLE.variables);
  const saved = modes.map(({ pname }) => integerOf(pname));
  for (const { pname, initial } of modes) glPixelStorei(pname, initial);
  try {
    work();
  } finally {
    modes.forEach(({ pname }, i) => glPixelStorei(pname, saved[i]));
  }
}

type Levels = [level: GLint, base: GLint, max: GLint];

/** @param levels The level that the image is, and those to load. Without it, all from 0 on. */
function build(request: MipmapRequest, levels?: Levels): GLint {
  const { call, dimensions, target, internalFormat, size, format, type, data } = request;
  const context = contextFor(call);
  requireNumbers(call, 'target, internalFormat, format, type', target, internalFormat, format, type);
  requirePointer(call, 'data', data);
  requireLoaded(call, data);
  return withErrorCode(() => {
    checkFormatAndType(format, type);
    if (format === GL_STENCIL_INDEX) invalidEnum('format');
    if (!size.every((length) => length >= 1)) invalidValue('the size must be above 0');
    checkPixelCount(size[0], size[1] * size[2]);
    const fitting = textureSizeFor(request);
    const [first, base, max] = levels ?? [0, 0, lastStep(fitting)];
    if (!(base >= Math.max(first, 0) && max >= base && max <= first + lastStep(levels ? size : fitting)))
      invalidValue('the levels are out of order');
    const pixels = isImageSource(data)
      ? unpackImageSource(context.batcher.device, call, data, size[0], size[1] * size[2])
      : unpackPixels(context.state, call, data, format, type, dimensions === 3 ? size : [size[0], size[1]]);
    const last = Math.min(max, first + lastStep(fitting));
    withTightUnpacking(() => {
      let level = first;
      let [rest, restSize] = [pixels, size];
      // Bytes that need no scaling are halved as they are, for as long as both sides are even.
      const isPlain = dimensions === 2 && pixels.kind === GL_RGBA && String(size) === String(fitting);
      for (; isPlain && rest.words && level < last && restSize[0] > 1 && restSize[1] > 1; level++) {
        const [width, height] = restSize;
        if (level >= base)
          glTexImage2D(target, level, internalFormat, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, rest.words);
        [rest, restSize] = [fromWords(GL_RGBA, halveWords(rest.words, width, height), width / 2), half(restSize)];
      }
      let image = FloatImage.from(rest, restSize).resized(level === first ? fitting : restSize, 0);
      for (; level <= last; level++, image = image.resized(half(image.size), 0))
        if (level >= base) upload(request, level, image);
    });
  });
}

/** Gives the bound 1D texture all its levels. See `gluBuild2DMipmaps`. */
export function gluBuild1DMipmaps(
  target: GLenum,
  internalFormat: GLint,
  width: GLsizei,
  format: GLenum,
  type: GLenum,
  data: TexturePixels,
): GLint {
  return build({
    call: 'gluBuild1DMipmaps',
    dimensions: 1,
    target,
    internalFormat,
    size: extent(width, 1, 1),
    format,
    type,
    data,
  });
}

/**
 * Gives the bound 2D texture all its levels, after scaling the image to the nearest powers of two. `data` may be an
 * image or a canvas, as for `glTexImage2D`. Returns 0, or a GLU error code.
 */
export function gluBuild2DMipmaps(
  target: GLenum,
  internalFormat: GLint,
  width: GLsizei,
  height: GLsizei,
  format: GLenum,
  type: GLenum,
  data: TexturePixels,
): GLint {
  return build({
    call: 'gluBuild2DMipmaps',
    dimensions: 2,
    target,
    internalFormat,
    size: extent(width, height, 1),
    format,
    type,
    data,
  });
}

/** Gives the bound 3D texture all its levels. See `gluBuild2DMipmaps`. */
export function gluBuild3DMipmaps(
  target: GLenum,
  internalFormat: GLint,
  width: GLsizei,
  height: GLsizei,
  depth: GLsizei,
  format: GLenum,
  type: GLenum,
  data: TexturePixels,
): GLint {
  return build({
    call: 'gluBuild3DMipmaps',
    dimensions: 3,
    target,
    internalFormat,
    size: extent(width, height, depth),
    format,
    type,
    data,
  });
}

type LevelArguments = [format: GLenum, type: GLenum, ...Levels, data: TexturePixels];

function buildLevels(
  dimensions: number,
  target: GLenum,
  internalFormat: GLint,
  size: Extent,
  ...[format, type, level, base, max, data]: LevelArguments
): GLint {
  return build(
    { call: `gluBuild${dimensions}DMipmapLevels`, dimensions, target, internalFormat, size, format, type, data },
    [level, base, max],
  );
}

/** Loads the levels `base` to `max` of the bound 1D texture, from an image that is level `level`. */
export function gluBuild1DMipmapLevels(
  target: GLenum,
  internalFormat: GLint,
  width: GLsizei,
  ...rest: LevelArguments
): GLint {
  return buildLevels(1, target, internalFormat, extent(width, 1, 1), ...rest);
}

/** Loads the levels `base` to `max` of the bound 2D texture, from an image that is level `level`. */
export function gluBuild2DMipmapLevels(
  target: GLenum,
  internalFormat: GLint,
  width: GLsizei,
  height: GLsizei,
  ...rest: LevelArguments
): GLint {
  return buildLevels(2, target, internalFormat, extent(width, height, 1), ...rest);
}

/** Loads the levels `base` to `max` of the bound 3D texture, from an image that is level `level`. */
export function gluBuild3DMipmapLevels(
  target: GLenum,
  internalFormat: GLint,
  width: GLsizei,
  height: GLsizei,
  depth: GLsizei,
  ...rest: LevelArguments
): GLint {
  return buildLevels(3, target, internalFormat, extent(width, height, depth), ...rest);
}
