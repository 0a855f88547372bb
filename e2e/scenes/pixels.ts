import {
  GL_ALPHA,
  GL_BGR,
  GL_BGRA,
  GL_BLUE_BIAS,
  GL_BYTE,
  GL_CLIENT_PIXEL_STORE_BIT,
  GL_COLOR,
  GL_COLOR_INDEX,
  GL_CURRENT_RASTER_COLOR,
  GL_CURRENT_RASTER_DISTANCE,
  GL_CURRENT_RASTER_POSITION,
  GL_CURRENT_RASTER_POSITION_VALID,
  GL_CURRENT_RASTER_TEXTURE_COORDS,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_TEST,
  GL_FLOAT,
  GL_GREEN,
  GL_INDEX_OFFSET,
  GL_INDEX_SHIFT,
  GL_INT,
  GL_LESS,
  GL_LUMINANCE,
  GL_LUMINANCE_ALPHA,
  GL_MAP_COLOR,
  GL_NEAREST,
  GL_PACK_ROW_LENGTH,
  GL_PACK_SKIP_PIXELS,
  GL_PIXEL_MAP_I_TO_R,
  GL_PIXEL_MAP_R_TO_R,
  GL_RED,
  GL_RED_SCALE,
  GL_RGB,
  GL_RGBA,
  GL_SHORT,
  GL_STENCIL,
  GL_STENCIL_INDEX,
  GL_STENCIL_TEST,
  GL_TEXTURE_2D,
  GL_UNPACK_ALIGNMENT,
  GL_UNPACK_LSB_FIRST,
  GL_UNPACK_ROW_LENGTH,
  GL_UNPACK_SKIP_PIXELS,
  GL_UNPACK_SKIP_ROWS,
  GL_UNPACK_SWAP_BYTES,
  GL_UNSIGNED_BYTE,
  GL_UNSIGNED_BYTE_2_3_3_REV,
  GL_UNSIGNED_BYTE_3_3_2,
  GL_UNSIGNED_INT,
  GL_UNSIGNED_SHORT,
  GL_UNSIGNED_SHORT_4_4_4_4,
  GL_UNSIGNED_SHORT_4_4_4_4_REV,
  GL_UNSIGNED_SHORT_5_6_5,
  GL_UNSIGNED_SHORT_5_6_5_REV,
  glBitmap,
  glColor4fv,
  glColor4ub,
  glCopyPixels,
  glDrawPixels,
  glEnable,
  glGetFloatv,
  glGetIntegerv,
  glNormal3f,
  glPixelMapfv,
  glPixelStorei,
  glPixelTransferf,
  glPixelZoom,
  glPopClientAttrib,
  glPushClientAttrib,
  glRasterPos2f,
  glRasterPos2i,
  glRasterPos3f,
  glReadPixels,
  glRectf,
  glStencilFunc,
  glTexCoord2f,
  glTexImage2D,
  glWindowPos2i,
} from 'fixedgl';
import {
  ask,
  BLUE,
  cells,
  combinations,
  CORNER_COLORS,
  count,
  enable,
  exact,
  GREEN,
  litView,
  noise,
  noiseTexture,
  pixelCoordinates,
  RED,
  square,
  WHITE,
} from './kit.js';

const FORMATS = [GL_RED, GL_ALPHA, GL_RGB, GL_BGR, GL_RGBA, GL_BGRA, GL_LUMINANCE, GL_LUMINANCE_ALPHA];
const LAYOUTS = [
  ...combinations(FORMATS, [GL_UNSIGNED_BYTE, GL_BYTE, GL_UNSIGNED_SHORT, GL_SHORT, GL_UNSIGNED_INT, GL_INT]),
  ...combinations(
    [GL_RGB],
    [GL_UNSIGNED_BYTE_3_3_2, GL_UNSIGNED_BYTE_2_3_3_REV, GL_UNSIGNED_SHORT_5_6_5, GL_UNSIGNED_SHORT_5_6_5_REV],
  ),
  ...combinations(
    [GL_BGRA],
    [...count(4).map((i) => GL_UNSIGNED_SHORT_4_4_4_4 + i), ...count(4).map((i) => GL_UNSIGNED_SHORT_4_4_4_4_REV + i)],
  ),
];

function drawNoise(format, type, width = 13, height = 11) {
  glRasterPos2f(-0.875, -0.875);
  glDrawPixels(width, height, format, type, noise(8192));
}

function read(format, type, Type, length) {
  const out = new Type(length);
  glReadPixels(40, 50, 3, 2, format, type, out);
  return [...out];
}

export default {
  'formats-and-types': exact(() => {
    cells(LAYOUTS, (layout) => drawNoise(...layout));
  }),

  'unpack-modes': exact(() => {
    const modes = [
      [GL_UNPACK_ALIGNMENT, 1],
      [GL_UNPACK_ALIGNMENT, 8],
      [GL_UNPACK_ROW_LENGTH, 20],
      [GL_UNPACK_SKIP_PIXELS, 3],
      [GL_UNPACK_SKIP_ROWS, 2],
      [GL_UNPACK_SWAP_BYTES, 1],
    ];
    cells(modes, (mode) => {
      glPixelStorei(...mode);
      drawNoise(GL_RGB, GL_UNSIGNED_SHORT);
    });
  }),

  'transfer-and-maps': exact(() => {
    for (const i of count(4)) {
      glPixelMapfv(GL_PIXEL_MAP_I_TO_R + i, 4, [0.1, 0.9, i / 4, 1]);
      glPixelMapfv(GL_PIXEL_MAP_R_TO_R + i, 2, [0.8, i / 4]);
    }
    const cases = [
      [GL_RED_SCALE, 0.5, GL_RGBA],
      [GL_BLUE_BIAS, 0.3, GL_RGBA],
      [GL_MAP_COLOR, 1, GL_RGBA],
      [GL_INDEX_OFFSET, 1, GL_COLOR_INDEX],
      [GL_INDEX_SHIFT, -2, GL_COLOR_INDEX],
    ];
    cells(cases, ([pname, value, format]) => {
      glPixelTransferf(pname, value);
      noiseTexture(GL_RGBA, 1, GL_NEAREST);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 1, 1, 0, format, GL_UNSIGNED_BYTE, noise(4, 3));
      glRectf(-1, -1, 1, 1);
    });
  }),

  'zoom-and-copy': exact(() => {
    [
      [1, 1],
      [2, 3],
      [-2, 2],
      [3, -1],
    ].forEach((zoom, i) => {
      glPixelZoom(...zoom);
      glWindowPos2i(5 + 30 * i, 30);
      glDrawPixels(8, 8, GL_RGBA, GL_UNSIGNED_BYTE, noise(256));
    });
    glPixelZoom(1, 2);
    glWindowPos2i(10, 60);
    glCopyPixels(0, 20, 110, 30, GL_COLOR);
  }),

  bitmaps: exact(() => {
    pixelCoordinates();
    [RED, GREEN, BLUE].forEach((color, row) => {
      glColor4fv(color);
      glRasterPos2f(4.3, 10.6 + 30 * row);
      glColor4fv(WHITE);
      glPixelStorei(GL_UNPACK_LSB_FIRST, row & 1);
      for (const seed of count(9)) glBitmap(11, 14, 1.5, 2, 14.25, 1, noise(56, seed));
    });
    glRasterPos2i(-5, 0);
    glBitmap(11, 14, -20, -100, 0, 0, noise(56));
    return ask(1, glGetIntegerv, GL_CURRENT_RASTER_POSITION_VALID);
  }),

  'raster-position'() {
    litView();
    glNormal3f(0.3, 0.4, 0.8);
    glTexCoord2f(0.25, 0.5);
    glRasterPos3f(0.3, -0.4, 0.5);
    glBitmap(32, 8, 0, 0, 0, 0, noise(32));
    return [
      [GL_CURRENT_RASTER_POSITION, GL_CURRENT_RASTER_COLOR, GL_CURRENT_RASTER_TEXTURE_COORDS].map((pname) =>
        ask(4, glGetFloatv, pname),
      ),
      ask(1, glGetFloatv, GL_CURRENT_RASTER_DISTANCE),
    ];
  },

  reading() {
    glColor4ub(255, 102, 51, 204);
    glRectf(-1, -1, 1, 1);
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    const tight = [
      read(GL_BGR, GL_UNSIGNED_BYTE, Uint8Array, 24),
      read(GL_RGBA, GL_FLOAT, Float32Array, 24),
      read(GL_RGBA, GL_UNSIGNED_SHORT_4_4_4_4, Uint16Array, 8),
    ];
    glPixelStorei(GL_PACK_ROW_LENGTH, 5);
    glPixelStorei(GL_PACK_SKIP_PIXELS, 1);
    const spaced = read(GL_GREEN, GL_UNSIGNED_SHORT, Uint16Array, 12);
    glPopClientAttrib();
    return [tight, spaced];
  },

  'depth-and-stencil': exact(() => {
    enable(GL_DEPTH_TEST);
    glWindowPos2i(32, 40);
    glDrawPixels(32, 32, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, noise(1024));
    glDrawPixels(32, 32, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, noise(1024, 2));
    glWindowPos2i(80, 40);
    glCopyPixels(32, 40, 32, 32, GL_STENCIL);
    const numbers = [
      read(GL_DEPTH_COMPONENT, GL_FLOAT, Float32Array, 6),
      read(GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, Uint8Array, 8),
    ];
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_LESS, 90, 255);
    square(0, 1, CORNER_COLORS);
    return numbers;
  }),
};
