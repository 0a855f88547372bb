// Pixel storage and transfer: table 6.21 of the specification.

import { times } from '../../base/ranges.js';
import {
  GL_ALPHA_BIAS,
  GL_ALPHA_SCALE,
  GL_BLUE_BIAS,
  GL_BLUE_SCALE,
  GL_COLOR_TABLE,
  GL_CONVOLUTION_1D,
  GL_CONVOLUTION_2D,
  GL_DEPTH_BIAS,
  GL_DEPTH_SCALE,
  GL_GREEN_BIAS,
  GL_GREEN_SCALE,
  GL_HISTOGRAM,
  GL_INDEX_OFFSET,
  GL_INDEX_SHIFT,
  GL_MAP_COLOR,
  GL_MAP_STENCIL,
  GL_MINMAX,
  GL_PACK_ALIGNMENT,
  GL_PACK_IMAGE_HEIGHT,
  GL_PACK_LSB_FIRST,
  GL_PACK_ROW_LENGTH,
  GL_PACK_SKIP_IMAGES,
  GL_PACK_SKIP_PIXELS,
  GL_PACK_SKIP_ROWS,
  GL_PACK_SWAP_BYTES,
  GL_PIXEL_MODE_BIT,
  GL_POST_COLOR_MATRIX_COLOR_TABLE,
  GL_POST_COLOR_MATRIX_RED_SCALE,
  GL_POST_CONVOLUTION_COLOR_TABLE,
  GL_POST_CONVOLUTION_RED_SCALE,
  GL_RED_BIAS,
  GL_RED_SCALE,
  GL_SEPARABLE_2D,
  GL_UNPACK_ALIGNMENT,
  GL_UNPACK_IMAGE_HEIGHT,
  GL_UNPACK_LSB_FIRST,
  GL_UNPACK_ROW_LENGTH,
  GL_UNPACK_SKIP_IMAGES,
  GL_UNPACK_SKIP_PIXELS,
  GL_UNPACK_SKIP_ROWS,
  GL_UNPACK_SWAP_BYTES,
  GL_ZOOM_X,
  GL_ZOOM_Y,
} from '../../constants.js';
import { NOT_NEGATIVE, type Values, capability, flag, integer, oneOf, real, table } from '../variable.js';

const ALIGNMENT = oneOf(1, 2, 4, 8);

export const UNPACK_TABLE = table(0, 0, {
  swapBytes: flag(GL_UNPACK_SWAP_BYTES),
  lsbFirst: flag(GL_UNPACK_LSB_FIRST),
  rowLength: integer(GL_UNPACK_ROW_LENGTH, 0, NOT_NEGATIVE),
  imageHeight: integer(GL_UNPACK_IMAGE_HEIGHT, 0, NOT_NEGATIVE),
  skipPixels: integer(GL_UNPACK_SKIP_PIXELS, 0, NOT_NEGATIVE),
  skipRows: integer(GL_UNPACK_SKIP_ROWS, 0, NOT_NEGATIVE),
  skipImages: integer(GL_UNPACK_SKIP_IMAGES, 0, NOT_NEGATIVE),
  alignment: integer(GL_UNPACK_ALIGNMENT, 4, ALIGNMENT),
});

export const PACK_TABLE: typeof UNPACK_TABLE = table(0, 0, {
  swapBytes: flag(GL_PACK_SWAP_BYTES),
  lsbFirst: flag(GL_PACK_LSB_FIRST),
  rowLength: integer(GL_PACK_ROW_LENGTH, 0, NOT_NEGATIVE),
  imageHeight: integer(GL_PACK_IMAGE_HEIGHT, 0, NOT_NEGATIVE),
  skipPixels: integer(GL_PACK_SKIP_PIXELS, 0, NOT_NEGATIVE),
  skipRows: integer(GL_PACK_SKIP_ROWS, 0, NOT_NEGATIVE),
  skipImages: integer(GL_PACK_SKIP_IMAGES, 0, NOT_NEGATIVE),
  alignment: integer(GL_PACK_ALIGNMENT, 4, ALIGNMENT),
});

export type PixelStore = Omit<Values<typeof UNPACK_TABLE>, 'table'>;

export const TRANSFER_TABLE = table(GL_PIXEL_MODE_BIT, 0, {
  mapColor: flag(GL_MAP_COLOR),
  mapStencil: flag(GL_MAP_STENCIL),
  indexShift: integer(GL_INDEX_SHIFT, 0),
  indexOffset: integer(GL_INDEX_OFFSET, 0),
  redScale: real(GL_RED_SCALE, 1),
  greenScale: real(GL_GREEN_SCALE, 1),
  blueScale: real(GL_BLUE_SCALE, 1),
  alphaScale: real(GL_ALPHA_SCALE, 1),
  depthScale: real(GL_DEPTH_SCALE, 1),
  redBias: real(GL_RED_BIAS, 0),
  greenBias: real(GL_GREEN_BIAS, 0),
  blueBias: real(GL_BLUE_BIAS, 0),
  alphaBias: real(GL_ALPHA_BIAS, 0),
  depthBias: real(GL_DEPTH_BIAS, 0),
  // Scales, then biases, each from red to alpha: those after convolution, and those after the colour matrix.
  ...Object.fromEntries(
    times(8, (i) => [GL_POST_CONVOLUTION_RED_SCALE + i, real(GL_POST_CONVOLUTION_RED_SCALE + i, Number(i < 4))]),
  ),
  ...Object.fromEntries(
    times(8, (i) => [GL_POST_COLOR_MATRIX_RED_SCALE + i, real(GL_POST_COLOR_MATRIX_RED_SCALE + i, Number(i < 4))]),
  ),
});

export const PIXEL_MODE_TABLE = table(GL_PIXEL_MODE_BIT, 0, {
  zoomX: real(GL_ZOOM_X, 1),
  zoomY: real(GL_ZOOM_Y, 1),
});

export const IMAGING_TABLE = table(GL_PIXEL_MODE_BIT, 0, {
  colorTable: capability(GL_COLOR_TABLE),
  postConvolutionTable: capability(GL_POST_CONVOLUTION_COLOR_TABLE),
  postColorMatrixTable: capability(GL_POST_COLOR_MATRIX_COLOR_TABLE),
  convolution1D: capability(GL_CONVOLUTION_1D),
  convolution2D: capability(GL_CONVOLUTION_2D),
  separable2D: capability(GL_SEPARABLE_2D),
  histogram: capability(GL_HISTOGRAM),
  minmax: capability(GL_MINMAX),
});
