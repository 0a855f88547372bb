import {
  GL_ALPHA,
  GL_BGRA,
  GL_CLAMP,
  GL_CLAMP_TO_BORDER,
  GL_CLAMP_TO_EDGE,
  GL_COMPARE_R_TO_TEXTURE,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_TEXTURE_MODE,
  GL_FLOAT,
  GL_GENERATE_MIPMAP,
  GL_GEQUAL,
  GL_INTENSITY,
  GL_LEQUAL,
  GL_LINEAR,
  GL_LINEAR_MIPMAP_LINEAR,
  GL_LUMINANCE,
  GL_LUMINANCE8,
  GL_LUMINANCE8_ALPHA8,
  GL_MIRRORED_REPEAT,
  GL_NEAREST,
  GL_NEAREST_MIPMAP_NEAREST,
  GL_NONE,
  GL_NORMAL_MAP,
  GL_PROXY_TEXTURE_2D,
  GL_R,
  GL_REFLECTION_MAP,
  GL_REPEAT,
  GL_RGB,
  GL_RGB8,
  GL_RGBA,
  GL_S,
  GL_T,
  GL_TEXTURE_1D,
  GL_TEXTURE_2D,
  GL_TEXTURE_3D,
  GL_TEXTURE_BASE_LEVEL,
  GL_TEXTURE_BORDER_COLOR,
  GL_TEXTURE_COMPARE_FUNC,
  GL_TEXTURE_COMPARE_MODE,
  GL_TEXTURE_CUBE_MAP,
  GL_TEXTURE_CUBE_MAP_POSITIVE_X,
  GL_TEXTURE_GEN_MODE,
  GL_TEXTURE_GEN_R,
  GL_TEXTURE_GEN_S,
  GL_TEXTURE_GEN_T,
  GL_TEXTURE_LOD_BIAS,
  GL_TEXTURE_MAX_LEVEL,
  GL_TEXTURE_MAX_LOD,
  GL_TEXTURE_MIN_FILTER,
  GL_TEXTURE_MIN_LOD,
  GL_TEXTURE_WIDTH,
  GL_TEXTURE_WRAP_S,
  GL_TEXTURE_WRAP_T,
  GL_UNSIGNED_BYTE,
  glBindTexture,
  glCopyTexImage2D,
  glCopyTexSubImage2D,
  glEnable,
  glGetTexImage,
  glGetTexLevelParameteriv,
  glTexGeni,
  glTexImage1D,
  glTexImage2D,
  glTexImage3D,
  glTexParameterf,
  glTexParameterfv,
  glTexParameteri,
  glTexSubImage2D,
  glTexSubImage3D,
  glGetIntegerv,
  glScalef,
  glTranslatef,
  GL_TEXTURE_BINDING_2D,
} from 'fixedgl';
import {
  ask,
  cells,
  combinations,
  CORNER_COLORS,
  count,
  enable,
  errorsOf,
  globe,
  GREEN,
  noise,
  noiseTexture,
  perspective,
  setFilters,
  square,
} from './kit.js';

const INTERNAL_FORMATS = [1, 2, 3, 4, GL_ALPHA, GL_LUMINANCE8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY, GL_RGB8];
const WRAPS = [GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT];

function colorLevels() {
  noiseTexture();
  for (const level of count(7)) {
    const size = 64 >> level;
    const texels = new Uint32Array(size * size).fill(new Uint32Array(noise(4, level + 3).buffer)[0]);
    glTexImage2D(GL_TEXTURE_2D, level, GL_RGB, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
  }
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_NEAREST);
}

export default {
  'internal-formats'() {
    return cells(INTERNAL_FORMATS, (format) => {
      noiseTexture(format);
      square();
      const texels = new Uint8Array(64);
      glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
      return [...texels];
    });
  },

  wrapping() {
    cells(combinations(WRAPS, [GL_NEAREST, GL_LINEAR]), ([wrap, filter]) => {
      noiseTexture(GL_RGBA, 1, filter);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap);
      glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, GREEN);
      square(-0.5, 1.25);
    });
  },

  'level-of-detail'() {
    const settings = [
      [GL_TEXTURE_LOD_BIAS, 0],
      [GL_TEXTURE_LOD_BIAS, 2],
      [GL_TEXTURE_MIN_LOD, 4],
      [GL_TEXTURE_MAX_LOD, 1],
      [GL_TEXTURE_BASE_LEVEL, 5],
      [GL_TEXTURE_MAX_LEVEL, 0],
    ];
    cells(settings, ([pname, value]) => {
      colorLevels();
      glTexParameterf(GL_TEXTURE_2D, pname, value);
      square(0, 2.3);
    });
  },

  'generated-mipmaps'() {
    noiseTexture();
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 16, 8, 0, GL_RGB, GL_UNSIGNED_BYTE, noise(384));
    cells(count(4), (level) => {
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_BASE_LEVEL, level);
      square();
    });
  },

  'incomplete-and-unnamed'() {
    glEnable(GL_TEXTURE_2D);
    cells(combinations([0, 1234], [GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR]), ([name, filter]) => {
      glBindTexture(GL_TEXTURE_2D, name);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 5, 3, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(60, name));
      setFilters(GL_TEXTURE_2D, filter, GL_LINEAR);
      square(0, 1, CORNER_COLORS);
    });
  },

  'one-and-three-dimensions'() {
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(16));
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGB, 2, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(32));
    glTexSubImage3D(GL_TEXTURE_3D, 0, 1, 0, 1, 1, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, noise(8, 9));
    cells([GL_TEXTURE_1D, GL_TEXTURE_3D], (target) => {
      setFilters(target, GL_LINEAR);
      glEnable(target);
      square();
    });
  },

  'cube-map'() {
    perspective();
    for (const face of count(6))
      glTexImage2D(
        GL_TEXTURE_CUBE_MAP_POSITIVE_X + face,
        0,
        GL_RGB,
        2,
        2,
        0,
        GL_RGBA,
        GL_UNSIGNED_BYTE,
        noise(16, face),
      );
    setFilters(GL_TEXTURE_CUBE_MAP, GL_NEAREST);
    enable(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T, GL_TEXTURE_GEN_R);
    cells([GL_NORMAL_MAP, GL_REFLECTION_MAP], (mode) => {
      for (const coordinate of [GL_S, GL_T, GL_R]) glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, mode);
      globe();
    });
  },

  'depth-and-shadow'() {
    const depths = Float32Array.from(noise(16), (byte) => byte / 255);
    const comparisons = [
      [GL_NONE, GL_LEQUAL, GL_LINEAR],
      [GL_COMPARE_R_TO_TEXTURE, GL_LEQUAL, GL_NEAREST],
      [GL_COMPARE_R_TO_TEXTURE, GL_GEQUAL, GL_NEAREST],
    ];
    cells(combinations([GL_LUMINANCE, GL_INTENSITY, GL_ALPHA], comparisons), ([depthMode, [mode, func, filter]]) => {
      noiseTexture(GL_RGBA, 1, filter);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 4, 4, 0, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
      glTexParameteri(GL_TEXTURE_2D, GL_DEPTH_TEXTURE_MODE, depthMode);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, mode);
      glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, func);
      square();
    });
  },

  'changed-between-draws'() {
    noiseTexture();
    cells(count(4), (i) => {
      glTexSubImage2D(GL_TEXTURE_2D, 0, i, 1, 1, 2, GL_BGRA, GL_UNSIGNED_BYTE, noise(8, i + 2));
      square();
    });
  },

  'bound-in-turn'() {
    const names = [GL_RGB, GL_RGB, GL_INTENSITY, GL_RGB, GL_RGB].map((format, i) => {
      noiseTexture(format, i + 1);
      if (i > 2) glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
      if (i > 3) glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, GREEN);
      return ask(1, glGetIntegerv, GL_TEXTURE_BINDING_2D)[0];
    });
    glScalef(0.2, 0.8, 1);
    glTranslatef(-4, 0, 0);
    for (const name of names) {
      glBindTexture(GL_TEXTURE_2D, name);
      square(-0.5, 1.5);
      glTranslatef(2, 0, 0);
    }
  },

  'copied-from-the-framebuffer'() {
    square(0, 1, CORNER_COLORS);
    cells([GL_RGBA, GL_LUMINANCE, GL_INTENSITY, GL_RGB], (format) => {
      noiseTexture();
      glCopyTexImage2D(GL_TEXTURE_2D, 0, format, 64, 64, 32, 32, 0);
      glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 8, 8, 110, 110, 16, 16);
      square();
    });
  },

  'proxies-and-errors'() {
    const define = (target, level, format, size, border) => () =>
      glTexImage2D(target, level, format, size, size, border, GL_RGBA, GL_UNSIGNED_BYTE, null);
    const widths = [64, 1 << 20].map((size) => {
      define(GL_PROXY_TEXTURE_2D, 0, GL_RGBA, size, 0)();
      return ask(1, glGetTexLevelParameteriv, GL_PROXY_TEXTURE_2D, 0, GL_TEXTURE_WIDTH);
    });
    return [
      widths,
      errorsOf(
        define(GL_TEXTURE_2D, 0, GL_RGBA, 1 << 20, 0),
        define(GL_TEXTURE_2D, -1, GL_RGBA, 4, 0),
        define(GL_TEXTURE_2D, 0, 5, 4, 0),
        define(GL_TEXTURE_2D, 0, GL_RGBA, 4, 2),
        define(GL_TEXTURE_3D, 0, GL_RGBA, 4, 0),
        () => glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, noise(4)),
      ),
    ];
  },
};
