// Section 3.8.3. OpenGL 1.5 defines no specific compressed format, and GL_NUM_COMPRESSED_TEXTURE_FORMATS is 0, so the
// specification makes each of these calls an error. The generic formats, such as GL_COMPRESSED_RGB, go to glTexImage*.

import { GLError, invalidOperation } from '../base/errors.js';
import { GL_INVALID_ENUM } from '../constants.js';
import type { GLenum, GLint, GLsizei, OutPointer, Pointer } from '../types.js';
import { capturing, immediate } from './command.js';
import { checkLevel, imageTarget } from './texture-targets.js';

type Data = [imageSize: GLsizei, data: Pointer];

function refusing<Middle extends unknown[]>(
  call: string,
  middle: string,
): (target: GLenum, level: GLint, ...rest: [...Middle, ...Data]) => void {
  return capturing(`${call}(target, level, ${middle}, imageSize, *data)`, () => {
    throw new GLError(GL_INVALID_ENUM, 'there are no specific compressed formats; give glTexImage* the decoded pixels');
  });
}

/** Raises GL_INVALID_ENUM, since GL_COMPRESSED_TEXTURE_FORMATS lists no format. */
export const glCompressedTexImage1D = refusing<[internalformat: GLenum, width: GLsizei, border: GLint]>(
  'glCompressedTexImage1D',
  'internalformat, width, border',
);
/** Raises GL_INVALID_ENUM, since GL_COMPRESSED_TEXTURE_FORMATS lists no format. */
export const glCompressedTexImage2D = refusing<
  [internalformat: GLenum, width: GLsizei, height: GLsizei, border: GLint]
>('glCompressedTexImage2D', 'internalformat, width, height, border');
/** Raises GL_INVALID_ENUM, since GL_COMPRESSED_TEXTURE_FORMATS lists no format. */
export const glCompressedTexImage3D = refusing<
  [internalformat: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, border: GLint]
>('glCompressedTexImage3D', 'internalformat, width, height, depth, border');
/** Raises GL_INVALID_ENUM, since GL_COMPRESSED_TEXTURE_FORMATS lists no format. */
export const glCompressedTexSubImage1D = refusing<[xoffset: GLint, width: GLsizei, format: GLenum]>(
  'glCompressedTexSubImage1D',
  'xoffset, width, format',
);
/** Raises GL_INVALID_ENUM, since GL_COMPRESSED_TEXTURE_FORMATS lists no format. */
export const glCompressedTexSubImage2D = refusing<
  [xoffset: GLint, yoffset: GLint, width: GLsizei, height: GLsizei, format: GLenum]
>('glCompressedTexSubImage2D', 'xoffset, yoffset, width, height, format');
/** Raises GL_INVALID_ENUM, since GL_COMPRESSED_TEXTURE_FORMATS lists no format. */
export const glCompressedTexSubImage3D = refusing<
  [xoffset: GLint, yoffset: GLint, zoffset: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, format: GLenum]
>('glCompressedTexSubImage3D', 'xoffset, yoffset, zoffset, width, height, depth, format');

/** Raises GL_INVALID_OPERATION, since every image is stored uncompressed. */
export const glGetCompressedTexImage: (target: GLenum, level: GLint, img: OutPointer) => void = immediate(
  'glGetCompressedTexImage(target, level, *img)',
  (context, target: GLenum, level: GLint) => {
    checkLevel(context, imageTarget(target, 0, false), level);
    invalidOperation('the image is not compressed');
  },
);
