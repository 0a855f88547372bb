// The textures and the rasterization that came after OpenGL 1.5.

import {
  GL_ABGR_EXT,
  GL_ADD,
  GL_ALWAYS,
  GL_BACK,
  GL_BLEND,
  GL_COMBINE,
  GL_COMBINE4_NV,
  GL_COMBINE_ALPHA,
  GL_COMBINE_RGB,
  GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
  GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
  GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
  GL_COORD_REPLACE,
  GL_EYE_RADIAL_NV,
  GL_FLOAT,
  GL_FOG,
  GL_FOG_DISTANCE_MODE_NV,
  GL_FRONT,
  GL_FUNC_ADD,
  GL_FUNC_REVERSE_SUBTRACT,
  GL_INCR,
  GL_KEEP,
  GL_LOWER_LEFT,
  GL_LUMINANCE,
  GL_MODULATE_ADD_ATI,
  GL_MODULATE_SIGNED_ADD_ATI,
  GL_MODULATE_SUBTRACT_ATI,
  GL_NEAREST,
  GL_ONE,
  GL_OPERAND3_ALPHA_NV,
  GL_OPERAND3_RGB_NV,
  GL_POINTS,
  GL_POINT_SPRITE,
  GL_POINT_SPRITE_COORD_ORIGIN,
  GL_PRIMARY_COLOR,
  GL_R8,
  GL_RED,
  GL_REPLACE,
  GL_RG,
  GL_RG8,
  GL_RGB16F,
  GL_RGBA,
  GL_RGBA32F,
  GL_SLUMINANCE8,
  GL_SOURCE3_ALPHA_NV,
  GL_SOURCE3_RGB_NV,
  GL_SRC_ALPHA,
  GL_SRGB8,
  GL_SRGB8_ALPHA8,
  GL_STENCIL_INDEX,
  GL_STENCIL_TEST,
  GL_TEXTURE_2D,
  GL_TEXTURE_COMPRESSED,
  GL_TEXTURE_COMPRESSED_IMAGE_SIZE,
  GL_TEXTURE_ENV,
  GL_TEXTURE_ENV_COLOR,
  GL_TEXTURE_ENV_MODE,
  GL_UNSIGNED_BYTE,
  GL_UPPER_LEFT,
  glBindTexture,
  glBlendEquationSeparate,
  glBlendFunc,
  glColor4f,
  glCompressedTexImage2D,
  glEnable,
  glFogi,
  glGetTexLevelParameteriv,
  glPointParameteri,
  glPointSize,
  glReadPixels,
  glRectf,
  glStencilFuncSeparate,
  glStencilOpSeparate,
  glTexEnvfv,
  glTexEnvi,
  glTexImage2D,
  glUseProgram,
  glVertex2f,
} from 'fixedgl';
import {
  CORNER_COLORS,
  SIZE,
  ask,
  block,
  cells,
  combinations,
  count,
  enable,
  noise,
  noiseTexture,
  square,
} from './kit.js';
import { colorOf, newTexture, show, useShaders } from './shader-kit.js';

const define = (internalFormat, format, type, pixels, size = 4) => {
  const texture = newTexture();
  glTexImage2D(GL_TEXTURE_2D, 0, internalFormat, size, size, 0, format, type, pixels);
  return texture;
};

export default {
  'red-srgb-float-and-abgr'() {
    const floats = Float32Array.from(noise(64), (byte) => byte / 64);
    const kinds = [
      [GL_R8, GL_RED],
      [GL_RG8, GL_RG],
      [GL_SRGB8, GL_RGBA],
      [GL_SRGB8_ALPHA8, GL_RGBA],
      [GL_SLUMINANCE8, GL_LUMINANCE],
      [GL_RGBA, GL_ABGR_EXT],
      [GL_RGBA32F],
      [GL_RGB16F],
    ];
    cells(kinds, ([internalFormat, format]) => {
      glBindTexture(
        GL_TEXTURE_2D,
        format
          ? define(internalFormat, format, GL_UNSIGNED_BYTE, noise(64))
          : define(internalFormat, GL_RGBA, GL_FLOAT, floats),
      );
      if (!format) useShaders(null, colorOf('texture2D(image, gl_TexCoord[0].st) / 4.0', 'uniform sampler2D image;'));
      glEnable(GL_TEXTURE_2D);
      square();
      glUseProgram(0);
    });
  },

  s3tc() {
    const formats = count(4).map((i) => GL_COMPRESSED_RGB_S3TC_DXT1_EXT + i);
    // A size that WebGL takes compressed, and one that is decoded for it.
    cells(combinations(formats, [8, 7]), ([format, size]) => {
      const texture = newTexture();
      const length = format < GL_COMPRESSED_RGBA_S3TC_DXT3_EXT ? 32 : 64;
      glCompressedTexImage2D(GL_TEXTURE_2D, 0, format, size, size, 0, length, noise(length, format));
      show(texture);
    });
  },

  's3tc-encoding'() {
    const stripes = Uint8Array.from({ length: 256 }, (_, i) => (i & 4 ? [255, 0, 0, 255] : [0, 0, 255, 255])[i & 3]);
    show(define(GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_RGBA, GL_UNSIGNED_BYTE, stripes, 8));
    return [GL_TEXTURE_COMPRESSED, GL_TEXTURE_COMPRESSED_IMAGE_SIZE].map((pname) =>
      ask(1, glGetTexLevelParameteriv, GL_TEXTURE_2D, 0, pname),
    );
  },

  'combine3-and-combine4'() {
    const functions = [GL_MODULATE_ADD_ATI, GL_MODULATE_SIGNED_ADD_ATI, GL_MODULATE_SUBTRACT_ATI, GL_ADD];
    cells(functions, (combine) => {
      noiseTexture();
      glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, [0.7, 0.4, 0.9, 0.6]);
      glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, combine === GL_ADD ? GL_COMBINE4_NV : GL_COMBINE);
      glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, combine);
      glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_ADD);
      for (const source of [GL_SOURCE3_RGB_NV, GL_SOURCE3_ALPHA_NV])
        glTexEnvi(GL_TEXTURE_ENV, source, GL_PRIMARY_COLOR);
      for (const operand of [GL_OPERAND3_RGB_NV, GL_OPERAND3_ALPHA_NV])
        glTexEnvi(GL_TEXTURE_ENV, operand, GL_SRC_ALPHA);
      square(0, 1, CORNER_COLORS);
    });
  },

  'point-sprites'() {
    cells(combinations([GL_UPPER_LEFT, GL_LOWER_LEFT], [1, 0]), ([origin, replaces]) => {
      noiseTexture(GL_RGBA, 1, GL_NEAREST);
      glEnable(GL_POINT_SPRITE);
      glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, replaces);
      glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, origin);
      glPointSize(40);
      block(GL_POINTS, () => glVertex2f(0, 0));
    });
  },

  'radial-fog'() {
    glEnable(GL_FOG);
    glFogi(GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV);
    for (const [x, y] of combinations(count(8), count(8))) glRectf(x / 4 - 1, y / 4 - 1, x / 4 - 0.75, y / 4 - 0.75);
  },

  'separate-stencil-and-blend-equations'() {
    enable(GL_STENCIL_TEST, GL_BLEND);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_REPLACE);
    glStencilFuncSeparate(GL_BACK, GL_ALWAYS, 7, 255);
    glBlendFunc(GL_ONE, GL_ONE);
    glBlendEquationSeparate(GL_FUNC_ADD, GL_FUNC_REVERSE_SUBTRACT);
    glColor4f(0.3, 0.4, 0.1, 0.25);
    glRectf(-0.75, -0.5, 0.25, 0.5);
    glRectf(0.75, -0.25, -0.25, 0.75);
    const stencil = new Uint8Array(SIZE);
    glReadPixels(0, 64, SIZE, 1, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencil);
    return [...stencil];
  },
};
