// Section 3.6.3: the convolution filters of the imaging subset.

import { checkSize, invalidEnum, invalidValue } from '../base/errors.js';
import { GL_CONVOLUTION_1D, GL_CONVOLUTION_2D, GL_CONVOLUTION_FORMAT, GL_SEPARABLE_2D } from '../constants.js';
import type { GLContext, Step } from '../context/context.js';
import { type ColorArray, type Filter, emptyColors, imagingOf } from '../images/imaging.js';
import { type ParameterValue, assignParameter } from '../state/assign.js';
import { MAX_CONVOLUTION_SIZE } from '../state/limits.js';
import type { ImageFormat } from '../state/texture-image.js';
import type { GLenum, GLfloat, GLint, GLsizei, OutPointer, Pointer, SetOn } from '../types.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, integers, parameterOf } from './answer.js';
import { capturing, command, immediate } from './command.js';
import { copyColors, imagingFormat, prepared, readColors, writeColors } from './imaging-arrays.js';

const filterOf = ({ state }: GLContext, target: GLenum): Filter =>
  imagingOf(state).filters[target - GL_CONVOLUTION_1D] ?? invalidEnum('target');

function checkFilter(
  target: GLenum,
  expected: GLenum,
  internalformat: GLenum,
  width: GLsizei,
  height: GLsizei,
): ImageFormat {
  if (target !== expected) invalidEnum('target');
  const format = imagingFormat(internalformat);
  checkSize(width, height);
  if (Math.max(width, height) > MAX_CONVOLUTION_SIZE) invalidValue(`each side must be at most ${MAX_CONVOLUTION_SIZE}`);
  return format;
}

function colorsFor(
  { parameters }: Filter,
  format: ImageFormat,
  width: GLsizei,
  height: GLsizei,
  values: Float32Array,
): ColorArray {
  return { format, width: width | 0, height: height | 0, values: prepared(values, format, parameters) };
}

function define(target: GLenum, format: ImageFormat, width: GLsizei, height: GLsizei, values: Float32Array): Step {
  return (context) => {
    const filter = filterOf(context, target);
    filter.colors = colorsFor(filter, format, width, height, values);
  };
}

/** Sets the filter that GL_CONVOLUTION_1D applies to the images of 1D textures. */
export const glConvolutionFilter1D = capturing(
  'glConvolutionFilter1D(target, internalformat, width, format, type, *image)',
  (context, target: GLenum, internalformat: GLenum, width: GLsizei, format: GLenum, type: GLenum, image: Pointer) =>
    define(
      target,
      checkFilter(target, GL_CONVOLUTION_1D, internalformat, width, 1),
      width,
      1,
      readColors(context, 'glConvolutionFilter1D', width, 1, format, type, image),
    ),
);

/** Sets the filter that GL_CONVOLUTION_2D applies to pixels that are drawn, read or copied, and to 2D textures' images. */
export const glConvolutionFilter2D = capturing(
  'glConvolutionFilter2D(target, internalformat, width, height, format, type, *image)',
  (
    context,
    target: GLenum,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    type: GLenum,
    image: Pointer,
  ) =>
    define(
      target,
      checkFilter(target, GL_CONVOLUTION_2D, internalformat, width, height),
      width,
      height,
      readColors(context, 'glConvolutionFilter2D', width, height, format, type, image),
    ),
);

/** Like `glConvolutionFilter1D`, from a row of the read buffer. */
export const glCopyConvolutionFilter1D = command(
  'glCopyConvolutionFilter1D(target, internalformat, x, y, width)',
  (context, target: GLenum, internalformat: GLenum, x: GLint, y: GLint, width: GLsizei) =>
    define(
      target,
      checkFilter(target, GL_CONVOLUTION_1D, internalformat, width, 1),
      width,
      1,
      copyColors(context, x, y, width, 1),
    )(context),
);

/** Like `glConvolutionFilter2D`, from a rectangle of the read buffer. */
export const glCopyConvolutionFilter2D = command(
  'glCopyConvolutionFilter2D(target, internalformat, x, y, width, height)',
  (context, target: GLenum, internalformat: GLenum, x: GLint, y: GLint, width: GLsizei, height: GLsizei) =>
    define(
      target,
      checkFilter(target, GL_CONVOLUTION_2D, internalformat, width, height),
      width,
      height,
      copyColors(context, x, y, width, height),
    )(context),
);

/** Sets the filter of GL_SEPARABLE_2D: the product of a row and a column. */
export const glSeparableFilter2D = capturing(
  'glSeparableFilter2D(target, internalformat, width, height, format, type, *row, *column)',
  (
    context,
    target: GLenum,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    type: GLenum,
    row: Pointer,
    column: Pointer,
  ) => {
    const own = checkFilter(target, GL_SEPARABLE_2D, internalformat, width, height);
    const given = [
      readColors(context, 'glSeparableFilter2D', width, 1, format, type, row),
      readColors(context, 'glSeparableFilter2D', height, 1, format, type, column),
    ];
    return (running) => {
      const filter = filterOf(running, target);
      const [across, down] = given.map((values) => colorsFor(filter, own, values.length / 4, 1, values));
      const product = emptyColors(own, across.width, down.width);
      const rowLength = across.values.length;
      product.values.forEach(
        (_, i) =>
          (product.values[i] = across.values[i % rowLength] * down.values[4 * Math.floor(i / rowLength) + (i & 3)]),
      );
      filter.factors = [across, down];
      filter.colors = product;
    };
  },
);

function setParameter(
  context: GLContext,
  target: GLenum,
  pname: GLenum,
  value: ParameterValue,
  fromIntegers: boolean = false,
): void {
  assignParameter(context.state, filterOf(context, target).parameters, pname, value, fromIntegers);
}

/** Sets GL_CONVOLUTION_BORDER_MODE: GL_REDUCE, GL_CONSTANT_BORDER or GL_REPLICATE_BORDER. */
export const glConvolutionParameteri: SetOn<GLint> = command(
  'glConvolutionParameteri(target, pname, param)',
  setParameter,
);
/** Like `glConvolutionParameteri`. */
export const glConvolutionParameterf: SetOn<GLfloat> = command(
  'glConvolutionParameterf(target, pname, param)',
  setParameter,
);
/** Sets the border mode or colour, or the scale or the bias that apply to a filter as it is given. */
export const glConvolutionParameterfv: SetOn<ArrayLike<number>> = command(
  'glConvolutionParameterfv(target, pname, params[pname])',
  setParameter,
);
/** Like `glConvolutionParameterfv`. In the colour, the range of GLint maps onto [-1, 1]. */
export const glConvolutionParameteriv: SetOn<ArrayLike<number>> = command(
  'glConvolutionParameteriv(target, pname, params[pname])',
  (context, target, pname, params) => setParameter(context, target, pname, params, true),
);

/** Writes the filter of GL_CONVOLUTION_1D or GL_CONVOLUTION_2D, with the pack modes. */
export const glGetConvolutionFilter = immediate(
  'glGetConvolutionFilter(target, format, type, *image)',
  (context, target: GLenum, format: GLenum, type: GLenum, image: OutPointer) => {
    if (target === GL_SEPARABLE_2D) invalidEnum('target');
    writeColors(context, 'glGetConvolutionFilter', filterOf(context, target).colors, format, type, image);
  },
);

/** Writes the row and the column of GL_SEPARABLE_2D, with the pack modes. `span` is not used. */
export const glGetSeparableFilter: (
  target: GLenum,
  format: GLenum,
  type: GLenum,
  row: OutPointer,
  column: OutPointer,
  span: OutPointer,
) => void = immediate(
  'glGetSeparableFilter(target, format, type, *row, *column, *span)',
  (context, target: GLenum, format: GLenum, type: GLenum, row: OutPointer, column: OutPointer) => {
    if (target !== GL_SEPARABLE_2D) invalidEnum('target');
    filterOf(context, target).factors.forEach((colors, i) =>
      writeColors(context, 'glGetSeparableFilter', colors, format, type, i ? column : row),
    );
  },
);

function filterProperty(context: GLContext, target: GLenum, pname: GLenum): Answer {
  const { colors, parameters } = filterOf(context, target);
  const sizes = [colors.format.internalFormat, colors.width, colors.height, MAX_CONVOLUTION_SIZE, MAX_CONVOLUTION_SIZE];
  return pname - GL_CONVOLUTION_FORMAT in sizes
    ? integers(sizes[pname - GL_CONVOLUTION_FORMAT])
    : parameterOf(parameters, pname);
}

/** Writes a filter's format, size, largest size, or what `glConvolutionParameterfv` sets. */
export const glGetConvolutionParameterfv = getter(
  'glGetConvolutionParameterfv(target, pname, *params)',
  AS_REAL,
  filterProperty,
);
/** Like `glGetConvolutionParameterfv`. In the colour, [-1, 1] maps onto the range of GLint. */
export const glGetConvolutionParameteriv = getter(
  'glGetConvolutionParameteriv(target, pname, *params)',
  AS_INTEGER,
  filterProperty,
);
