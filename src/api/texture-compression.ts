// Section 3.8.3: compressed images. The specific formats are S3TC's, which has only two-dimensional ones.

import { GLError, checkSize, invalidEnum, invalidOperation, invalidValue } from '../base/errors.js';
import { GL_INVALID_ENUM, GL_UNSIGNED_BYTE } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { checkPixelCount } from '../images/client-image.js';
import { pointsToPixels, sourceAt, writeResult } from '../images/pixel-pointers.js';
import { compressedSize, decodeBlocks, encodeBlocks } from '../images/s3tc.js';
import { defineImage, fetchImage, updateMipmap } from '../pixels/texture-store.js';
import { isCompressed } from '../state/base-formats.js';
import type { TextureImage } from '../state/texture-image.js';
import { type ImageSlot, imageIn } from '../state/texture-object.js';
import type { GLenum, GLint, GLsizei, OutPointer, Pointer } from '../types.js';
import { capturing, immediate } from './command.js';
import { checkSubImage, describeImage, extent, imageTarget, setProxy, slotOf } from './texture-targets.js';

type Data = [imageSize: GLsizei, data: Pointer];

function refusing<Middle extends unknown[]>(
  call: string,
  middle: string,
): (target: GLenum, level: GLint, ...rest: [...Middle, ...Data]) => void {
  return capturing(`${call}(target, level, ${middle}, imageSize, *data)`, () => {
    throw new GLError(GL_INVALID_ENUM, 'only two-dimensional images can be compressed');
  });
}

/** Raises GL_INVALID_ENUM, since only two-dimensional images can be compressed. */
export const glCompressedTexImage1D = refusing<[internalformat: GLenum, width: GLsizei, border: GLint]>(
  'glCompressedTexImage1D',
  'internalformat, width, border',
);
/** Raises GL_INVALID_ENUM, since only two-dimensional images can be compressed. */
function readBlocks(
  { state }: GLContext,
  call: string,
  format: GLenum,
  width: GLsizei,
  height: GLsizei,
  ...[imageSize, data]: Data
): Uint8Array {
  if (imageSize !== compressedSize(format, width, height))
    invalidValue(`imageSize must be ${compressedSize(format, width, height)}`);
  return pointsToPixels(state, data)
    ? sourceAt(state, call, 'data', data, GL_UNSIGNED_BYTE, imageSize).bytes(imageSize).slice()
    : new Uint8Array(imageSize);
}

function giveBlocks({ batcher }: GLContext, slot: ImageSlot, blocks: Uint8Array): void {
  const image = imageIn(slot) as TextureImage;
  batcher.beforeChanging(slot.texture);
  image.compressed = { blocks, decode: () => decodeBlocks(image.internalFormat, blocks, image.size[0], image.size[1]) };
  image.stored = null;
  image.isOnlyOnGpu = false;
  image.markChanged(0, Infinity);
}

/** An image's blocks. One that was given as texels is encoded now, and from then on shows what they hold. */
function blocksOf(context: GLContext, slot: ImageSlot): Uint8Array {
  const { compressed, internalFormat, size } = imageIn(slot) as TextureImage;
  if (compressed) return compressed.blocks;
  const blocks = encodeBlocks(internalFormat, fetchImage(context.batcher, slot).texels, size[0], size[1]);
  giveBlocks(context, slot, blocks);
  return blocks;
}

/** Gives a level of the bound 2D texture or cube map an image of S3TC blocks, such as GL_COMPRESSED_RGBA_S3TC_DXT5_EXT. */
export const glCompressedTexImage2D = capturing(
  'glCompressedTexImage2D(target, level, internalformat, width, height, border, imageSize, *data)',
  (
    context,
    target: GLenum,
    level: GLint,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
    ...data: Data
  ) => {
    const own = imageTarget(target, 2, true);
    if (!isCompressed(internalformat)) invalidEnum('internalformat');
    const shape = describeImage(context, own, level, internalformat, extent(width, height, 1), border);
    if (own.isProxy || !shape) return setProxy(context, own, level, shape);
    const blocks = readBlocks(context, 'glCompressedTexImage2D', internalformat, shape.size[0], shape.size[1], ...data);
    return (running) => {
      const slot = slotOf(running, own, level);
      defineImage(running.batcher, slot, shape, false);
      giveBlocks(running, slot, blocks);
      updateMipmap(running.batcher, slot);
    };
  },
);
/** Raises GL_INVALID_ENUM, since only two-dimensional images can be compressed. */
export const glCompressedTexImage3D = refusing<
  [internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, border: GLint]
>('glCompressedTexImage3D', 'internalformat, width, height, depth, border');
/** Raises GL_INVALID_ENUM, since only two-dimensional images can be compressed. */
export const glCompressedTexSubImage1D = refusing<[xoffset: GLint, width: GLsizei, format: GLenum]>(
  'glCompressedTexSubImage1D',
  'xoffset, width, format',
);
/** Replaces whole blocks of a compressed image. */
export const glCompressedTexSubImage2D = capturing(
  'glCompressedTexSubImage2D(target, level, xoffset, yoffset, width, height, format, imageSize, *data)',
  (
    context,
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    ...data: Data
  ) => {
    const own = imageTarget(target, 2, false);
    const [origin, size] = [extent(xoffset, yoffset, 0), extent(width, height, 1)];
    if (!isCompressed(format)) invalidEnum('format');
    checkSize(width, height);
    checkPixelCount(width, height);
    const given = readBlocks(context, 'glCompressedTexSubImage2D', format, size[0], size[1], ...data);
    return (running) => {
      const slot = slotOf(running, own, level);
      const image = checkSubImage(slot, origin, size);
      if (image.internalFormat !== format) invalidOperation("format must be the image's own");
      const blocks = blocksOf(running, slot).slice();
      const [rowBytes, stride] = [size[0], image.size[0]].map((length) => compressedSize(format, length, 1));
      for (let row = 0; row * rowBytes < given.length; row++)
        blocks.set(
          given.subarray(row * rowBytes, (row + 1) * rowBytes),
          (origin[1] / 4 + row) * stride + compressedSize(format, origin[0], 1),
        );
      giveBlocks(running, slot, blocks);
      updateMipmap(running.batcher, slot);
    };
  },
);
/** Raises GL_INVALID_ENUM, since only two-dimensional images can be compressed. */
export const glCompressedTexSubImage3D = refusing<
  [xoffset: GLint, yoffset: GLint, zoffset: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, format: GLenum]
>('glCompressedTexSubImage3D', 'xoffset, yoffset, zoffset, width, height, depth, format');

/** Writes the blocks of a compressed image. GL_TEXTURE_COMPRESSED_IMAGE_SIZE is their length. */
export const glGetCompressedTexImage = immediate(
  'glGetCompressedTexImage(target, level, *img)',
  (context, target: GLenum, level: GLint, img: OutPointer) => {
    const slot = slotOf(context, imageTarget(target, 0, false), level);
    const { internalFormat, size } = imageIn(slot) ?? invalidValue('the level has no image');
    if (!isCompressed(internalFormat)) invalidOperation('the image is not compressed');
    writeResult(
      context.state,
      'glGetCompressedTexImage',
      img,
      GL_UNSIGNED_BYTE,
      compressedSize(internalFormat, size[0], size[1]),
      (bytes) => bytes.set(blocksOf(context, slot)),
    );
  },
);
