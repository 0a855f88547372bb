// The checks that the commands for texture images share.

import { invalidEnum, invalidOperation, invalidValue, outOfMemory } from '../base/errors.js';
import { perOwner } from '../base/per-owner.js';
import { enumRange } from '../base/ranges.js';
import {
  GL_DEPTH24_STENCIL8,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_STENCIL,
  GL_PROXY_TEXTURE_1D,
  GL_PROXY_TEXTURE_2D,
  GL_PROXY_TEXTURE_3D,
  GL_PROXY_TEXTURE_CUBE_MAP,
  GL_PROXY_TEXTURE_RECTANGLE_ARB,
  GL_TEXTURE_CUBE_MAP,
  GL_TEXTURE_CUBE_MAP_NEGATIVE_Z,
  GL_TEXTURE_CUBE_MAP_POSITIVE_X,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { textureFormat } from '../images/internal-formats.js';
import { transferredSize } from '../images/transfer.js';
import { isCompressed } from '../state/base-formats.js';
import { MAX_BYTES } from '../state/limits.js';
import { type Extent, TextureImage } from '../state/texture-image.js';
import { type ImageSlot, TEXTURE_TARGETS, TextureObject, imageIn } from '../state/texture-object.js';
import type { GLenum, GLint } from '../types.js';

/** What an image command's `target` names. */
export interface ImageTarget {
  /** The place of its texture in `TEXTURE_TARGETS`. */
  readonly index: number;
  readonly face: number;
  readonly dimensions: number;
  readonly isProxy: boolean;
}

const PROXY_TARGETS = [
  GL_PROXY_TEXTURE_1D,
  GL_PROXY_TEXTURE_2D,
  GL_PROXY_TEXTURE_3D,
  GL_PROXY_TEXTURE_CUBE_MAP,
  GL_PROXY_TEXTURE_RECTANGLE_ARB,
];
const CUBE_FACES = enumRange(GL_TEXTURE_CUBE_MAP_POSITIVE_X, GL_TEXTURE_CUBE_MAP_NEGATIVE_Z);
const CUBE_MAP = 3;
const RECTANGLE = 4;

/** @param dimensions What the command handles; 0 for any. */
export function imageTarget(target: GLenum, dimensions: number, allowsProxy: boolean): ImageTarget {
  const isProxy = PROXY_TARGETS.includes(target);
  const face = CUBE_FACES.indexOf(target);
  const index = face >= 0 ? CUBE_MAP : (isProxy ? PROXY_TARGETS : TEXTURE_TARGETS).indexOf(target);
  const own = index >= CUBE_MAP ? 2 : index + 1;
  if (
    index < 0 ||
    target === GL_TEXTURE_CUBE_MAP ||
    (isProxy && !allowsProxy) ||
    (dimensions !== 0 && dimensions !== own)
  )
    invalidEnum('target');
  return { index, face: Math.max(0, face), dimensions: own, isProxy };
}

function largestSize({ limits }: GLContext, { index }: ImageTarget): number {
  return [limits.textureSize, limits.textureSize, limits.texture3DSize, limits.cubeMapSize, limits.textureSize][index];
}

const proxiesOf = perOwner<GLContext, TextureObject[]>(() =>
  TEXTURE_TARGETS.map((target) => new TextureObject(0, target)),
);

export function checkLevel(context: GLContext, target: ImageTarget, level: GLint): void {
  const last = target.index === RECTANGLE ? 0 : Math.floor(Math.log2(largestSize(context, target)));
  if (!(level >= 0 && level <= last)) invalidValue(`level must be in [0, ${last}]`);
}

/** A level of the texture that is bound to a target. */
export function slotOf(context: GLContext, target: ImageTarget, level: GLint): ImageSlot {
  checkLevel(context, target, level);
  const texture = (target.isProxy ? proxiesOf(context) : context.state.activeUnit.bound)[target.index];
  return { texture, face: target.face, level: level | 0 };
}

/** Checks the description of an image, and returns it without texels; or null for a proxy that is too large. */
export function describeImage(
  context: GLContext,
  target: ImageTarget,
  level: GLint,
  internalFormat: GLenum,
  size: Extent,
  border: GLint,
): TextureImage | null {
  checkLevel(context, target, level);
  const format =
    textureFormat(internalFormat, context.limits.hasFloats) ?? invalidValue('internalformat is not a texture format');
  if (border !== 0 && border !== 1) invalidValue('border must be 0 or 1');
  if (!size.every((length) => length >= 0)) invalidValue('the size must not be negative');
  if (border !== 0 && target.index === RECTANGLE) invalidValue('a rectangle texture has no border');
  if (format.storage === GL_DEPTH24_STENCIL8 && (target.dimensions === 3 || target.index === CUBE_MAP))
    invalidOperation('only 1D, 2D and rectangle textures can hold depths');
  if (isCompressed(internalFormat) && (target.dimensions !== 2 || target.index === RECTANGLE)) invalidEnum('target');
  if (isCompressed(internalFormat) && border !== 0) invalidOperation('a compressed image has no border');
  const borders: Extent = [border, target.dimensions > 1 ? border : 0, target.dimensions > 2 ? border : 0];
  const image = new TextureImage(format, size, borders);
  const largest = largestSize(context, target) >> level;
  const fits = [0, 1, 2].every((axis) => image.inner(axis) >= 0 && image.inner(axis) <= largest);
  const isSquare = target.index !== CUBE_MAP || size[0] === size[1];
  const hasRoom = 4 * image.wordsPerTexel * size[0] * size[1] * size[2] <= MAX_BYTES;
  if (fits && isSquare && hasRoom) return image;
  if (target.isProxy) return null;
  if (!fits) invalidValue(`at this level, each side must be in [0, ${largest}], without the border`);
  return isSquare
    ? outOfMemory(`an image holds at most ${MAX_BYTES} bytes`)
    : invalidValue('the faces of a cube map must be square');
}

/** The image that a `*SubImage*` command changes, once the box is known to lie within it. */
export function checkSubImage(slot: ImageSlot, origin: Extent, size: Extent): TextureImage {
  const image = imageIn(slot) ?? invalidOperation('the level has no image yet');
  const isInside = (axis: number): boolean =>
    origin[axis] >= -image.borders[axis] && origin[axis] + size[axis] <= image.size[axis] - image.borders[axis];
  if (![0, 1, 2].every(isInside))
    invalidValue(`the area must lie within the image, which is ${image.size.join(' by ')}`);
  const cutsBlock = (axis: number): boolean =>
    origin[axis] % 4 !== 0 || (size[axis] % 4 !== 0 && origin[axis] + size[axis] !== image.size[axis]);
  if (isCompressed(image.internalFormat) && [0, 1].some(cutsBlock))
    invalidOperation('the area must be whole blocks of 4 by 4');
  return image;
}

export function checkFormatFits({ isDepth }: TextureImage, format: GLenum): void {
  if (isDepth !== (format === GL_DEPTH_COMPONENT || format === GL_DEPTH_STENCIL))
    invalidOperation('depth textures and pixels with depths go only with each other');
}

/** Notes what an image command would have made. There is then nothing for a list to record. */
export function setProxy(context: GLContext, target: ImageTarget, level: GLint, shape: TextureImage | null): null {
  const slot = slotOf(context, target, level);
  slot.texture.images[0][slot.level] = shape ?? undefined;
  return null;
}

/** The size that colours have once pixel transfer has convolved them. */
export function convolvedSize(
  { state }: GLContext,
  dimensions: number,
  [width, height, depth]: Extent,
  isColor: boolean,
): Extent {
  return isColor ? [...transferredSize(state, dimensions, width, height), depth] : [width, height, depth];
}

/** Whole numbers, as C would make them. */
export function extent(x: number, y: number, z: number): Extent {
  return [Math.trunc(x), Math.trunc(y), Math.trunc(z)];
}
