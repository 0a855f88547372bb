// Sections 6.1.3 and 6.1.4: asking about texture images.

import { invalidEnum, invalidOperation } from '../base/errors.js';
import {
  GL_FALSE,
  GL_LUMINANCE,
  GL_LUMINANCE_ALPHA,
  GL_TEXTURE_BORDER,
  GL_TEXTURE_COMPRESSED,
  GL_TEXTURE_COMPRESSED_IMAGE_SIZE,
  GL_TEXTURE_DEPTH,
  GL_TEXTURE_HEIGHT,
  GL_TEXTURE_INTERNAL_FORMAT,
  GL_TEXTURE_WIDTH,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { checkFormatAndType, isIndexKind, kindOf } from '../images/formats.js';
import { FORMATS_WITH_COMPONENT, visibleTexels } from '../images/internal-formats.js';
import { packPixels } from '../images/pack.js';
import { fromWords } from '../images/pixel-rows.js';
import { fetchImage } from '../pixels/texture-store.js';
import { imageIn } from '../state/texture-object.js';
import type { GLenum, GLint, OutPointer } from '../types.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, integers } from './answer.js';
import { immediate } from './command.js';
import { checkFormatFits, imageTarget, slotOf } from './texture-targets.js';

function levelParameter(context: GLContext, target: GLenum, level: GLint, pname: GLenum): Answer {
  const image = imageIn(slotOf(context, imageTarget(target, 0, true), level));
  const formats = FORMATS_WITH_COMPONENT[pname];
  if (formats) return integers(image && formats.includes(image.baseFormat) ? (image.isDepth ? 24 : 8) : 0);
  if (pname === GL_TEXTURE_COMPRESSED_IMAGE_SIZE) invalidOperation('the image is not compressed');
  const values: Record<GLenum, number> = {
    [GL_TEXTURE_WIDTH]: image?.size[0] ?? 0,
    [GL_TEXTURE_HEIGHT]: image?.size[1] ?? 0,
    [GL_TEXTURE_DEPTH]: image?.size[2] ?? 0,
    [GL_TEXTURE_BORDER]: image?.borders[0] ?? 0,
    [GL_TEXTURE_INTERNAL_FORMAT]: image?.internalFormat ?? 1,
    [GL_TEXTURE_COMPRESSED]: GL_FALSE,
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
    const [width, height] = image.size;
    packPixels(
      context.state,
      'glGetTexImage',
      format,
      type,
      slot.texture.dimensions === 3 ? image.size : [width, height],
      pixels,
      () => {
        const texels = visibleTexels(
          image,
          fetchImage(context.batcher, slot).texels,
          format === GL_LUMINANCE || format === GL_LUMINANCE_ALPHA,
        );
        return fromWords(kindOf(format), texels, width);
      },
    );
  },
);
