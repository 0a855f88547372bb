import {
  GL_CLAMP,
  GL_CLAMP_TO_BORDER,
  GL_LINEAR,
  GL_LINEAR_MIPMAP_LINEAR,
  GL_LINEAR_MIPMAP_NEAREST,
  GL_TEXTURE_CUBE_MAP,
} from '../constants.js';
import type { GLenum } from '../types.js';
import type { TextureObject } from './texture-object.js';

/** Whether a wrap mode can reach the border colour, which WebGL does not have. */
export function wrapsToBorder({ parameters, target, dimensions }: TextureObject, axis: number): boolean {
  if (axis >= dimensions || target === GL_TEXTURE_CUBE_MAP) return false;
  const wrap = axis === 0 ? parameters.wrapS : axis === 1 ? parameters.wrapT : parameters.wrapR;
  return (
    wrap === GL_CLAMP_TO_BORDER ||
    (wrap === GL_CLAMP && (isLinear(parameters.magFilter) || isLinear(parameters.minFilter)))
  );
}

/** Whether any axis can reach the border colour. */
export function reachesBorder(texture: TextureObject): boolean {
  return wrapsToBorder(texture, 0) || wrapsToBorder(texture, 1) || wrapsToBorder(texture, 2);
}

/** Whether a filter blends the texels within a level. */
export function isLinear(filter: GLenum): boolean {
  return filter === GL_LINEAR || filter === GL_LINEAR_MIPMAP_NEAREST || filter === GL_LINEAR_MIPMAP_LINEAR;
}

/** Whether the texels of its images' borders are sampled, from its atlas. What is drawn to has none on the GPU. */
export function reachesBorderTexels(texture: TextureObject): boolean {
  const { atlas, attachments, holder, baseImage } = texture;
  return (
    atlas !== null &&
    attachments === 0 &&
    holder === null &&
    baseImage?.borders[0] === 1 &&
    !baseImage.isDepth &&
    reachesBorder(texture)
  );
}

/** The texture that WebGL samples for one of the program's. */
export function sampledFor(texture: TextureObject): TextureObject {
  return texture.atlas !== null && reachesBorderTexels(texture) ? texture.atlas() : texture;
}
