// Section 3.6.3: the colour tables of the imaging subset.

import { invalidEnum, invalidValue } from '../base/errors.js';
import {
  GL_COLOR_TABLE,
  GL_COLOR_TABLE_FORMAT,
  GL_COLOR_TABLE_RED_SIZE,
  GL_COLOR_TABLE_WIDTH,
  GL_PROXY_COLOR_TABLE,
  GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { type ColorTable, emptyColors, imagingOf } from '../images/imaging.js';
import { COLOR_COMPONENTS, bitsOf } from '../images/internal-formats.js';
import { saturate } from '../memory/number-types.js';
import { assignParameter } from '../state/assign.js';
import { MAX_TABLE_SIZE } from '../state/limits.js';
import type { ImageFormat } from '../state/texture-image.js';
import type { GLenum, GLint, GLsizei, OutPointer, Pointer } from '../types.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, integers, parameterOf } from './answer.js';
import { capturing, command, immediate } from './command.js';
import {
  NO_FORMAT,
  checkTableWidth,
  copyColors,
  imagingFormat,
  prepared,
  readColors,
  writeColors,
} from './imaging-arrays.js';

const tableOf = ({ state }: GLContext, target: GLenum): ColorTable =>
  imagingOf(state).tables[target - GL_COLOR_TABLE] ?? invalidEnum('target');
const isProxy = (target: GLenum): boolean =>
  target >= GL_PROXY_COLOR_TABLE && target <= GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE;

function define(table: ColorTable, format: ImageFormat, values: Float32Array): void {
  table.colors = {
    format,
    width: values.length / 4,
    height: 1,
    values: prepared(values, format, table.parameters).map(saturate),
  };
}

function replace({ colors, parameters }: ColorTable, start: GLsizei, values: Float32Array): void {
  if (!(start >= 0 && start + values.length / 4 <= colors.width)) invalidValue('the entries must lie within the table');
  colors.values.set(prepared(values, colors.format, parameters).map(saturate), 4 * (start | 0));
}

/** Gives GL_COLOR_TABLE, or the table after convolution or after the colour matrix, `width` entries: a power of two. */
export const glColorTable = capturing(
  'glColorTable(target, internalformat, width, format, type, *table)',
  (context, target: GLenum, internalformat: GLenum, width: GLsizei, format: GLenum, type: GLenum, table: Pointer) => {
    if (!isProxy(target)) tableOf(context, target);
    const own = imagingFormat(internalformat);
    const fits = checkTableWidth(width, isProxy(target));
    if (isProxy(target)) {
      imagingOf(context.state).proxyTables[target - GL_PROXY_COLOR_TABLE] = fits
        ? emptyColors(own, width | 0)
        : emptyColors(NO_FORMAT);
      return null;
    }
    const values = readColors(context, 'glColorTable', width, 1, format, type, table);
    return (running) => define(tableOf(running, target), own, values);
  },
);

/** Like `glColorTable`, from a row of the read buffer. */
export const glCopyColorTable = command(
  'glCopyColorTable(target, internalformat, x, y, width)',
  (context, target: GLenum, internalformat: GLenum, x: GLint, y: GLint, width: GLsizei) => {
    checkTableWidth(width, false);
    define(tableOf(context, target), imagingFormat(internalformat), copyColors(context, x, y, width, 1));
  },
);

/** Replaces `count` entries of a colour table, from `start` on. */
export const glColorSubTable = capturing(
  'glColorSubTable(target, start, count, format, type, *data)',
  (context, target: GLenum, start: GLsizei, count: GLsizei, format: GLenum, type: GLenum, data: Pointer) => {
    tableOf(context, target);
    if (!(count >= 0 && count <= MAX_TABLE_SIZE)) invalidValue('the entries must lie within the table');
    const values = readColors(context, 'glColorSubTable', count, 1, format, type, data);
    return (running) => replace(tableOf(running, target), start, values);
  },
);

/** Like `glColorSubTable`, from a row of the read buffer. */
export const glCopyColorSubTable = command(
  'glCopyColorSubTable(target, start, x, y, width)',
  (context, target: GLenum, start: GLsizei, x: GLint, y: GLint, width: GLsizei) => {
    if (width > MAX_TABLE_SIZE) invalidValue('the entries must lie within the table');
    replace(tableOf(context, target), start, copyColors(context, x, y, width, 1));
  },
);

function setParameter(context: GLContext, target: GLenum, pname: GLenum, params: ArrayLike<number>): void {
  assignParameter(context.state, tableOf(context, target).parameters, pname, params);
}

/** Sets GL_COLOR_TABLE_SCALE or GL_COLOR_TABLE_BIAS, which apply to entries as they are given. */
export const glColorTableParameterfv = command('glColorTableParameterfv(target, pname, params[pname])', setParameter);
/** Like `glColorTableParameterfv`. */
export const glColorTableParameteriv = command('glColorTableParameteriv(target, pname, params[pname])', setParameter);

/** Writes the entries of a colour table, with the pack modes. */
export const glGetColorTable = immediate(
  'glGetColorTable(target, format, type, *table)',
  (context, target: GLenum, format: GLenum, type: GLenum, table: OutPointer) =>
    writeColors(context, 'glGetColorTable', tableOf(context, target).colors, format, type, table),
);

function tableProperty(context: GLContext, target: GLenum, pname: GLenum): Answer {
  const { format, width } = isProxy(target)
    ? imagingOf(context.state).proxyTables[target - GL_PROXY_COLOR_TABLE]
    : tableOf(context, target).colors;
  const component = COLOR_COMPONENTS[pname - GL_COLOR_TABLE_RED_SIZE];
  if (component) return integers(width > 0 ? bitsOf(format, component) : 0);
  if (pname === GL_COLOR_TABLE_WIDTH) return integers(width);
  return pname === GL_COLOR_TABLE_FORMAT
    ? integers(format.internalFormat)
    : parameterOf(tableOf(context, target).parameters, pname);
}

/** Writes the width, format, scale, bias or a component's bits of a colour table. */
export const glGetColorTableParameterfv = getter(
  'glGetColorTableParameterfv(target, pname, *params)',
  AS_REAL,
  tableProperty,
);
/** Like `glGetColorTableParameterfv`, rounded. */
export const glGetColorTableParameteriv = getter(
  'glGetColorTableParameteriv(target, pname, *params)',
  AS_INTEGER,
  tableProperty,
);
