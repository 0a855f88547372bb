// Sections 6.1.3 and 6.1.4: asking about texture images.

import { invalidEnum, invalidOperation } from '../base/errors.js';
import {
  GL_DEPTH_STENCIL,
  GL_LUMINANCE,
  GL_LUMINANCE_ALPHA,
  GL_NONE,
  GL_TEXTURE_BORDER,
  GL_TEXTURE_COMPRESSED,
  GL_TEXTURE_COMPRESSED_IMAGE_SIZE,
  GL_TEXTURE_DEPTH,
  GL_TEXTURE_DEPTH_SIZE,
  GL_TEXTURE_DEPTH_TYPE_ARB,
  GL_TEXTURE_HEIGHT,
  GL_TEXTURE_INTERNAL_FORMAT,
  GL_TEXTURE_RED_SIZE,
  GL_TEXTURE_RED_TYPE_ARB,
  GL_TEXTURE_STENCIL_SIZE,
  GL_TEXTURE_WIDTH,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { checkFormatAndType, isIndexKind } from '../images/formats.js';
import { COLOR_COMPONENTS, type Component, bitsOf, componentType } from '../images/internal-formats.js';
import { packPixels } from '../images/pack.js';
import { fromWords } from '../images/pixel-rows.js';
import { compressedSize } from '../images/s3tc.js';
import { fromTexels } from '../images/texels.js';
import { fetchImage } from '../pixels/texture-store.js';
import { isCompressed } from '../state/base-formats.js';
import { imageIn } from '../state/texture-object.js';
import type { GLenum, GLint, OutPointer } from '../types.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, integers } from './answer.js';
import { immediate } from './command.js';
import { checkFormatFits, imageTarget, slotOf } from './texture-targets.js';

function levelParameter(context: GLContext, target: GLenum, level: GLint, pname: GLenum): Answer {
  const image = imageIn(slotOf(context, imageTarget(target, 0, true), level));
  const sized = { [GL_TEXTURE_DEPTH_SIZE]: 'depth', [GL_TEXTURE_STENCIL_SIZE]: 'stencil' }[pname] as
    Component | undefined;
  const component = sized ?? COLOR_COMPONENTS[pname - GL_TEXTURE_RED_SIZE];
  if (component) return integers(bitsOf(image, component));
  const typed = pname === GL_TEXTURE_DEPTH_TYPE_ARB ? 'depth' : COLOR_COMPONENTS[pname - GL_TEXTURE_RED_TYPE_ARB];
  if (typed) return integers(bitsOf(image, typed) > 0 ? componentType(image) : GL_NONE);
  const isBlocks = image !== undefined && isCompressed(image.internalFormat);
  if (pname === GL_TEXTURE_COMPRESSED_IMAGE_SIZE)
    return integers(
      isBlocks
        ? compressedSize(image.internalFormat, image.size[0], image.size[1])
        : invalidOperation('the image is not compressed'),
    );
  const values: Record<GLenum, number> = {
    [GL_TEXTURE_WIDTH]: image?.size[0] ?? 0,
    [GL_TEXTURE_HEIGHT]: image?.size[1] ?? 0,
    [GL_TEXTURE_DEPTH]: image?.size[2] ?? 0,
    [GL_TEXTURE_BORDER]: image?.borders[0] ?? 0,
    [GL_TEXTURE_INTERNAL_FORMAT]: image?.internalFormat ?? 1,
    [GL_TEXTURE_COMPRESSED]: Number(isBlocks),
  };
  return integers(values[pname] ?? invalidEnum('pname'));
}

/** Writes the size, border, format or a component's bits of a level. A proxy that was too large has a width of 0. */
export const glGetTexLevelParameteriv = getter(
  'glGetTexLevelParameteriv(target, level, pname, *params)',
  AS_INTEGER,
  levelParameter,
);
/** Like `glGetTexLevelParameteriv`, as a float. */
export const glGetTexLevelParameterfv = getter(
  'glGetTexLevelParameterfv(target, level, pname, *params)',
  AS_REAL,
  levelParameter,
);

/** Writes a level of the bound texture, with the pack modes. */
export const glGetTexImage = immediate(
  'glGetTexImage(target, level, format, type, *pixels)',
  (context, target: GLenum, level: GLint, format: GLenum, type: GLenum, pixels: OutPointer) => {
    const slot = slotOf(context, imageTarget(target, 0, false), level);
    checkFormatAndType(format, type);
    if (isIndexKind(format)) invalidEnum('format');
    const image = imageIn(slot);
    if (!image) return;
    checkFormatFits(image, format);
    if (format === GL_DEPTH_STENCIL && image.baseFormat !== format)
      invalidOperation('the texture has no stencil values');
    const [width, height] = image.size;
    packPixels(
      context.state,
      'glGetTexImage',
      format,
      type,
      slot.texture.dimensions === 3 ? image.size : [width, height],
      pixels,
      () => {
        const { texels } = fetchImage(context.batcher, slot);
        return image.isDepth
          ? fromWords(format, texels, width)
          : fromTexels(image, texels, width, format === GL_LUMINANCE || format === GL_LUMINANCE_ALPHA);
      },
    );
  },
);
