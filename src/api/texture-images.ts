// Sections 3.8.1 and 3.8.2: giving textures their images.

import { invalidEnum, invalidOperation, invalidValue } from '../base/errors.js';
import { GL_RGBA, GL_STENCIL_INDEX } from '../constants.js';
import type { GLContext, Step } from '../context/context.js';
import { checkFormatAndType, kindOf } from '../images/formats.js';
import { pointsToPixels } from '../images/pixel-pointers.js';
import type { PixelRows } from '../images/pixel-rows.js';
import { unpackPixels } from '../images/unpack.js';
import { isImageSource, requireLoaded, unpackImageSource } from '../pixels/image-source.js';
import { defineImage, storeTexels, updateMipmap } from '../pixels/texture-store.js';
import type { Extent, TextureImage } from '../state/texture-image.js';
import type { ImageSlot } from '../state/texture-object.js';
import type { GLenum, GLint, GLsizei, Pointer } from '../types.js';
import { capturing } from './command.js';
import {
  type ImageTarget,
  checkFormatFits,
  checkSubImage,
  convolvedSize,
  describeImage,
  extent,
  imageTarget,
  setProxy,
  slotOf,
} from './texture-targets.js';

/** Texels in the program's memory; or an image, a canvas, a video, an `ImageBitmap` or an `ImageData`. */
export type TexturePixels = Pointer | TexImageSource;

type Source = [format: GLenum, type: GLenum, pixels: TexturePixels];

function checkSource(...[format, type]: Source): void {
  checkFormatAndType(format, type);
  if (format === GL_STENCIL_INDEX) invalidEnum('format');
}

function readTexels(
  context: GLContext,
  call: string,
  { dimensions }: ImageTarget,
  [width, height, depth]: Extent,
  ...[format, type, pixels]: Source
): PixelRows {
  if (!isImageSource(pixels))
    return unpackPixels(
      context.state,
      call,
      pixels,
      format,
      type,
      dimensions === 3 ? [width, height, depth] : [width, height],
      context.compiler !== null,
    );
  if (kindOf(format) !== GL_RGBA) invalidOperation('an image holds only colours');
  return unpackImageSource(context.batcher.device, call, pixels, width, height * depth);
}

function texImage(
  context: GLContext,
  dimensions: number,
  name: GLenum,
  level: GLint,
  internalFormat: GLenum,
  size: Extent,
  border: GLint,
  ...source: Source
): Step | null {
  requireLoaded(`glTexImage${dimensions}D`, source[2]);
  const target = imageTarget(name, dimensions, true);
  checkSource(...source);
  const isColor = kindOf(source[0]) === GL_RGBA;
  const describe = (owner: GLContext): TextureImage | null =>
    describeImage(
      owner,
      target,
      level,
      internalFormat,
      size.every((length) => length >= 0) ? convolvedSize(owner, dimensions, size, isColor) : size,
      border,
    );
  const planned = describe(context);
  if (planned) checkFormatFits(planned, source[0]);
  if (target.isProxy) return setProxy(context, target, level, planned);
  const pixels = pointsToPixels(context.state, source[2])
    ? readTexels(context, `glTexImage${dimensions}D`, target, size, ...source)
    : null;
  return (running) => {
    const shape = describe(running) as TextureImage;
    const slot = slotOf(running, target, level);
    defineImage(running.batcher, slot, shape, pixels !== null);
    if (pixels)
      storeTexels(
        running.batcher,
        slot,
        extent(-shape.borders[0], -shape.borders[1], -shape.borders[2]),
        shape.size,
        pixels,
      );
    else updateMipmap(running.batcher, slot);
  };
}

/** Gives a level of the bound 1D texture an image. See `glTexImage2D`. */
export const glTexImage1D = capturing(
  'glTexImage1D(target, level, internalformat, width, border, format, type, *pixels)',
  (context, target: GLenum, level: GLint, internalformat: GLint, width: GLsizei, border: GLint, ...source: Source) =>
    texImage(context, 1, target, level, internalformat, extent(width, 1, 1), border, ...source),
);

/**
 * Gives a level of the bound 2D texture, or of a cube map's face, an image of any size. The first row is at t = 0.
 *
 * `pixels` is an array, null for a blank image, or an image, a canvas, a video, an `ImageBitmap` or an `ImageData`.
 * With the initial GL_TEXTURE_MIN_FILTER, a texture shows only once it has all its mipmap levels.
 * @throws RangeError if `pixels` is too small.
 */
export const glTexImage2D = capturing(
  'glTexImage2D(target, level, internalformat, width, height, border, format, type, *pixels)',
  (
    context,
    target: GLenum,
    level: GLint,
    internalformat: GLint,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
    ...source: Source
  ) => texImage(context, 2, target, level, internalformat, extent(width, height, 1), border, ...source),
);

/** Gives a level of the bound 3D texture an image. See `glTexImage2D`. */
export const glTexImage3D = capturing(
  'glTexImage3D(target, level, internalformat, width, height, depth, border, format, type, *pixels)',
  (
    context,
    target: GLenum,
    level: GLint,
    internalformat: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    border: GLint,
    ...source: Source
  ) => texImage(context, 3, target, level, internalformat, extent(width, height, depth), border, ...source),
);

function texSubImage(
  context: GLContext,
  dimensions: number,
  name: GLenum,
  level: GLint,
  origin: Extent,
  size: Extent,
  ...source: Source
): Step {
  requireLoaded(`glTexSubImage${dimensions}D`, source[2]);
  const target = imageTarget(name, dimensions, false);
  const [format] = source;
  checkSource(...source);
  if (!size.every((length) => length >= 0)) invalidValue('the size must not be negative');
  const sizeFor = (running: GLContext): Extent => convolvedSize(running, dimensions, size, kindOf(format) === GL_RGBA);
  const checkedSlot = (running: GLContext): ImageSlot => {
    const slot = slotOf(running, target, level);
    checkFormatFits(checkSubImage(slot, origin, sizeFor(running)), format);
    return slot;
  };
  // A GL error comes before a complaint about the array's length.
  if (context.compiler === null) checkedSlot(context);
  const pixels = readTexels(context, `glTexSubImage${dimensions}D`, target, size, ...source);
  return (running) => storeTexels(running.batcher, checkedSlot(running), origin, sizeFor(running), pixels);
}

/** Replaces part of a level of the bound 1D texture. */
export const glTexSubImage1D = capturing(
  'glTexSubImage1D(target, level, xoffset, width, format, type, *pixels)',
  (context, target: GLenum, level: GLint, xoffset: GLint, width: GLsizei, ...source: Source) =>
    texSubImage(context, 1, target, level, extent(xoffset, 0, 0), extent(width, 1, 1), ...source),
);

/** Replaces part of a level of the bound 2D texture or cube map. `pixels` is as for `glTexImage2D`. */
export const glTexSubImage2D = capturing(
  'glTexSubImage2D(target, level, xoffset, yoffset, width, height, format, type, *pixels)',
  (
    context,
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    width: GLsizei,
    height: GLsizei,
    ...source: Source
  ) => texSubImage(context, 2, target, level, extent(xoffset, yoffset, 0), extent(width, height, 1), ...source),
);

/** Replaces part of a level of the bound 3D texture. */
export const glTexSubImage3D = capturing(
  'glTexSubImage3D(target, level, xoffset, yoffset, zoffset, width, height, depth, format, type, *pixels)',
  (
    context,
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    zoffset: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    ...source: Source
  ) =>
    texSubImage(context, 3, target, level, extent(xoffset, yoffset, zoffset), extent(width, height, depth), ...source),
);
