// Section 3.6.3: the histogram and the minmax of the imaging subset.

import { checkEnum, invalidEnum } from '../base/errors.js';
import {
  GL_HISTOGRAM,
  GL_HISTOGRAM_WIDTH,
  GL_INTENSITY,
  GL_MINMAX,
  GL_MINMAX_FORMAT,
  GL_PROXY_HISTOGRAM,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { CHANNELS, PACKED_TYPES, checkFormatAndType } from '../images/formats.js';
import { type Imaging, emptyColors, imagingOf } from '../images/imaging.js';
import { COLOR_COMPONENTS, hasComponent } from '../images/internal-formats.js';
import { NUMBER_TYPES } from '../memory/number-types.js';
import type { ImageFormat } from '../state/texture-image.js';
import type { GLboolean, GLenum, GLsizei, OutPointer } from '../types.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, integers } from './answer.js';
import { command, immediate } from './command.js';
import { NO_FORMAT, checkTableWidth, imagingFormat, writeColors } from './imaging-arrays.js';

function imagingFor({ state }: GLContext, target: GLenum, ...accepted: GLenum[]): Imaging {
  checkEnum(target, accepted, 'target');
  return imagingOf(state);
}

function statisticsFormat(internalformat: GLenum): ImageFormat {
  const format = imagingFormat(internalformat);
  return format.baseFormat === GL_INTENSITY ? invalidEnum('internalformat') : format;
}

/** Sets up GL_HISTOGRAM to count colours into `width` bins, a power of two. With `sink`, the pixels go no further. */
export const glHistogram = command(
  'glHistogram(target, width, internalformat, sink)',
  (context, target: GLenum, width: GLsizei, internalformat: GLenum, sink: GLboolean) => {
    const imaging = imagingFor(context, target, GL_HISTOGRAM, GL_PROXY_HISTOGRAM);
    const format = statisticsFormat(internalformat);
    const colors = checkTableWidth(width, target === GL_PROXY_HISTOGRAM)
      ? emptyColors(format, width | 0, 1)
      : emptyColors(NO_FORMAT);
    imaging[target === GL_HISTOGRAM ? 'histogram' : 'proxyHistogram'] = {
      ...colors,
      counts: new Uint32Array(colors.values.length),
      isSink: Boolean(sink),
    };
  },
);

/** Sets every count of the histogram to 0. */
export const glResetHistogram = command(
  'glResetHistogram(target)',
  (context, target: GLenum) => void imagingFor(context, target, GL_HISTOGRAM).histogram.counts.fill(0),
);

/** Writes the histogram's counts, each limited to what the type can hold, with the pack modes. */
export const glGetHistogram = immediate(
  'glGetHistogram(target, reset, format, type, *values)',
  (context, target: GLenum, reset: GLboolean, format: GLenum, type: GLenum, values: OutPointer) => {
    const { histogram } = imagingFor(context, target, GL_HISTOGRAM);
    checkFormatAndType(format, type);
    // Counts are packed as the fractions that give them back.
    const fields = PACKED_TYPES[type]?.fields;
    const { scale, bias } = NUMBER_TYPES[type] ?? { scale: 1, bias: 0 };
    const stepOf = (channel: number): number =>
      fields ? 1 / fields[Math.max(CHANNELS[format]?.indexOf(channel) ?? 0, 0)].max : scale;
    const fractions = Float32Array.from(histogram.counts, (count, i) => count * stepOf(i & 3) + bias);
    writeColors(context, 'glGetHistogram', { ...histogram, values: fractions }, format, type, values, 0);
    if (reset) histogram.counts.fill(0);
  },
);

function histogramProperty(context: GLContext, target: GLenum, pname: GLenum): Answer {
  const imaging = imagingFor(context, target, GL_HISTOGRAM, GL_PROXY_HISTOGRAM);
  const { width, format, isSink } = target === GL_HISTOGRAM ? imaging.histogram : imaging.proxyHistogram;
  const bits = COLOR_COMPONENTS.slice(0, 5).map((component) =>
    width > 0 && component && hasComponent(format.baseFormat, component) ? 32 : 0,
  );
  return integers([width, format.internalFormat, ...bits, isSink][pname - GL_HISTOGRAM_WIDTH] ?? invalidEnum('pname'));
}

/** Writes the histogram's width, format, sink or a component's bits. */
export const glGetHistogramParameterfv = getter(
  'glGetHistogramParameterfv(target, pname, *params)',
  AS_REAL,
  histogramProperty,
);
/** Like `glGetHistogramParameterfv`. */
export const glGetHistogramParameteriv = getter(
  'glGetHistogramParameteriv(target, pname, *params)',
  AS_INTEGER,
  histogramProperty,
);

/** Sets up GL_MINMAX to keep the least and the greatest value of each component. With `sink`, the pixels go no further. */
export const glMinmax = command(
  'glMinmax(target, internalformat, sink)',
  (context, target: GLenum, internalformat: GLenum, sink: GLboolean) => {
    const imaging = imagingFor(context, target, GL_MINMAX);
    imaging.minmax = { ...emptyColors(statisticsFormat(internalformat), 2, 1), isSink: Boolean(sink) };
    imaging.resetMinmax();
  },
);

/** Forgets the least and the greatest values. */
export const glResetMinmax = command('glResetMinmax(target)', (context, target: GLenum) =>
  imagingFor(context, target, GL_MINMAX).resetMinmax(),
);

/** Writes the least colour, then the greatest, with the pack modes. */
export const glGetMinmax = immediate(
  'glGetMinmax(target, reset, format, type, *values)',
  (context, target: GLenum, reset: GLboolean, format: GLenum, type: GLenum, values: OutPointer) => {
    const imaging = imagingFor(context, target, GL_MINMAX);
    writeColors(context, 'glGetMinmax', imaging.minmax, format, type, values);
    if (reset) imaging.resetMinmax();
  },
);

function minmaxProperty(context: GLContext, target: GLenum, pname: GLenum): Answer {
  const { format, isSink } = imagingFor(context, target, GL_MINMAX).minmax;
  return integers([format.internalFormat, isSink][pname - GL_MINMAX_FORMAT] ?? invalidEnum('pname'));
}

/** Writes GL_MINMAX_FORMAT or GL_MINMAX_SINK. */
export const glGetMinmaxParameterfv = getter('glGetMinmaxParameterfv(target, pname, *params)', AS_REAL, minmaxProperty);
/** Like `glGetMinmaxParameterfv`. */
export const glGetMinmaxParameteriv = getter(
  'glGetMinmaxParameteriv(target, pname, *params)',
  AS_INTEGER,
  minmaxProperty,
);
