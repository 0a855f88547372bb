// Section 3.8.2: texture images from the framebuffer.

import { checkSize, invalidEnum } from '../base/errors.js';
import { GL_RGBA } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { kindOf } from '../images/formats.js';
import { textureFormat } from '../images/internal-formats.js';
import { areaOf, checkCanRead } from '../pixels/framebuffer-pixels.js';
import { copyTexels, defineImage } from '../pixels/texture-store.js';
import type { Extent, TextureImage } from '../state/texture-image.js';
import { imageIn } from '../state/texture-object.js';
import type { GLenum, GLint, GLsizei } from '../types.js';
import { command } from './command.js';
import { checkSubImage, convolvedSize, describeImage, extent, imageTarget, slotOf } from './texture-targets.js';

function copyImage(
  context: GLContext,
  dimensions: number,
  name: GLenum,
  level: GLint,
  internalFormat: GLenum,
  x: GLint,
  y: GLint,
  size: Extent,
  border: GLint,
): void {
  const target = imageTarget(name, dimensions, false);
  const format =
    (internalFormat > 4 && textureFormat(internalFormat, context.limits.hasFloats)) || invalidEnum('internalformat');
  checkSize(size[0], size[1]);
  const shape = describeImage(
    context,
    target,
    level,
    internalFormat,
    convolvedSize(context, dimensions, size, kindOf(format.baseFormat) === GL_RGBA),
    border,
  ) as TextureImage;
  checkCanRead(context.state.readTarget, shape.baseFormat);
  const slot = slotOf(context, target, level);
  defineImage(context.batcher, slot, shape, true);
  copyTexels(context.batcher, slot, extent(-shape.borders[0], -shape.borders[1], 0), areaOf(x, y, size[0], size[1]));
}

/** Gives a level of the bound 1D texture a row of the read buffer, or of the depth buffer. */
export const glCopyTexImage1D = command(
  'glCopyTexImage1D(target, level, internalformat, x, y, width, border)',
  (context, target: GLenum, level: GLint, internalformat: GLenum, x: GLint, y: GLint, width: GLsizei, border: GLint) =>
    copyImage(context, 1, target, level, internalformat, x, y, extent(width, 1, 1), border),
);

/** Gives a level of the bound 2D texture or cube map a rectangle of the read buffer, or of the depth buffer. */
export const glCopyTexImage2D = command(
  'glCopyTexImage2D(target, level, internalformat, x, y, width, height, border)',
  (
    context,
    target: GLenum,
    level: GLint,
    internalformat: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
  ) => copyImage(context, 2, target, level, internalformat, x, y, extent(width, height, 1), border),
);

type Area = [x: GLint, y: GLint, width: GLsizei, height: GLsizei];

function copySubImage(
  context: GLContext,
  dimensions: number,
  name: GLenum,
  level: GLint,
  origin: Extent,
  ...[x, y, width, height]: Area
): void {
  const slot = slotOf(context, imageTarget(name, dimensions, false), level);
  checkSize(width, height);
  const size = convolvedSize(context, dimensions, extent(width, height, 1), !imageIn(slot)?.isDepth);
  checkCanRead(context.state.readTarget, checkSubImage(slot, origin, size).baseFormat);
  copyTexels(context.batcher, slot, origin, areaOf(x, y, width, height));
}

/** Replaces part of a level of the bound 1D texture with a row of the framebuffer. */
export const glCopyTexSubImage1D = command(
  'glCopyTexSubImage1D(target, level, xoffset, x, y, width)',
  (context, target: GLenum, level: GLint, xoffset: GLint, x: GLint, y: GLint, width: GLsizei) =>
    copySubImage(context, 1, target, level, extent(xoffset, 0, 0), x, y, width, 1),
);

/** Replaces part of a level of the bound 2D texture or cube map with a rectangle of the framebuffer. */
export const glCopyTexSubImage2D = command(
  'glCopyTexSubImage2D(target, level, xoffset, yoffset, x, y, width, height)',
  (context, target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, ...area: Area) =>
    copySubImage(context, 2, target, level, extent(xoffset, yoffset, 0), ...area),
);

/** Replaces part of one slice of the bound 3D texture with a rectangle of the framebuffer. */
export const glCopyTexSubImage3D = command(
  'glCopyTexSubImage3D(target, level, xoffset, yoffset, zoffset, x, y, width, height)',
  (context, target: GLenum, level: GLint, xoffset: GLint, yoffset: GLint, zoffset: GLint, ...area: Area) =>
    copySubImage(context, 3, target, level, extent(xoffset, yoffset, zoffset), ...area),
);
