// The imaging subset (section 3.6.5): colour tables, convolution, histogram and minmax.

import { perOwner } from '../base/per-owner.js';
import { times } from '../base/ranges.js';
import {
  GL_COLOR_TABLE_BIAS,
  GL_COLOR_TABLE_SCALE,
  GL_CONSTANT_BORDER,
  GL_CONVOLUTION_BORDER_COLOR,
  GL_CONVOLUTION_BORDER_MODE,
  GL_CONVOLUTION_FILTER_BIAS,
  GL_CONVOLUTION_FILTER_SCALE,
  GL_PIXEL_MODE_BIT,
  GL_POST_CONVOLUTION_RED_SCALE,
  GL_REDUCE,
  GL_REPLICATE_BORDER,
  GL_RGBA,
} from '../constants.js';
import { clamp, saturate } from '../memory/number-types.js';
import { ZERO, swizzleOf } from '../state/base-formats.js';
import type { State } from '../state/state.js';
import { type ImageFormat, plainFormat } from '../state/texture-image.js';
import { type Values, type Variable, choice, fractions, table, vector } from '../state/variable.js';
import type { GLenum } from '../types.js';
import type { PixelRows } from './pixel-rows.js';
import { type ImagingSteps, imagingSteps, scalesAndBiases, withRowStep } from './transfer.js';

/** Colours as a table or a filter keeps them: four values each, arranged as their base format samples. */
export interface ColorArray {
  readonly format: ImageFormat;
  readonly width: number;
  readonly height: number;
  readonly values: Float32Array;
}

export function emptyColors(
  format: ImageFormat = plainFormat(GL_RGBA),
  width: number = 0,
  height: number = 0,
): ColorArray {
  return { format, width, height, values: new Float32Array(4 * width * height) };
}

/** Whether a base format has anything to say of a channel. Others pass through a table or a filter unchanged. */
export function affects({ baseFormat }: ImageFormat, channel: number): boolean {
  return swizzleOf(baseFormat)[channel] < ZERO;
}

export function allValues({ width, rows, read }: PixelRows): Float32Array {
  const values = new Float32Array(4 * width * rows);
  const row = new Float64Array(4 * width);
  for (let y = 0; y < rows; y++) {
    read(y, row);
    values.set(row, y * row.length);
  }
  return values;
}

export function rowsOfValues(values: Float32Array, width: number, rows: number, isUnclamped?: boolean): PixelRows {
  return {
    kind: GL_RGBA,
    width,
    rows,
    isUnclamped,
    read: (row, out) => out.set(values.subarray(4 * row * width, 4 * (row + 1) * width)),
  };
}

const scaleAndBias = (
  scale: GLenum,
  bias: GLenum,
): { scale: Variable<Float32Array>; bias: Variable<Float32Array> } => ({
  scale: vector(scale, [1, 1, 1, 1]),
  bias: vector(bias, [0, 0, 0, 0]),
});

const TABLE_PARAMETERS = table(GL_PIXEL_MODE_BIT, 0, scaleAndBias(GL_COLOR_TABLE_SCALE, GL_COLOR_TABLE_BIAS));
const FILTER_PARAMETERS = table(GL_PIXEL_MODE_BIT, 0, {
  ...scaleAndBias(GL_CONVOLUTION_FILTER_SCALE, GL_CONVOLUTION_FILTER_BIAS),
  borderMode: choice(GL_CONVOLUTION_BORDER_MODE, GL_REDUCE, [GL_REDUCE, GL_CONSTANT_BORDER, GL_REPLICATE_BORDER]),
  borderColor: fractions(GL_CONVOLUTION_BORDER_COLOR, [0, 0, 0, 0]),
});

export interface ColorTable {
  colors: ColorArray;
  readonly parameters: Values<typeof TABLE_PARAMETERS>;
}

export interface Filter {
  colors: ColorArray;
  /** A separable filter's two factors. */
  factors: readonly [row: ColorArray, column: ColorArray];
  readonly parameters: Values<typeof FILTER_PARAMETERS>;
}

function lookedUp(source: PixelRows, { format, width, values: entries }: ColorArray): PixelRows {
  if (width === 0) return source;
  return withRowStep(source, GL_RGBA, (values) => {
    for (let i = 0; i < 4 * source.width; i++)
      if (affects(format, i & 3)) values[i] = entries[4 * Math.round(saturate(values[i]) * (width - 1)) + (i & 3)];
  });
}

function convolved(source: PixelRows, { colors, parameters }: Filter, after: number[]): PixelRows {
  const { borderMode, borderColor } = parameters;
  const input = allValues(source);
  const [middleX, middleY] = [colors.width >> 1, colors.height >> 1];
  const isReduced = borderMode === GL_REDUCE;
  const width = Math.max(source.width - (isReduced ? colors.width - 1 : 0), 0);
  const rows = Math.max(source.rows - (isReduced ? colors.height - 1 : 0), 0);
  const valueAt = (x: number, y: number, channel: number): number => {
    const [column, row] = [clamp(x, 0, source.width - 1), clamp(y, 0, source.rows - 1)];
    return borderMode === GL_CONSTANT_BORDER && (column !== x || row !== y)
      ? borderColor[channel]
      : input[4 * (row * source.width + column) + channel];
  };
  const read = (row: number, out: Float64Array): void => {
    const bottom = row - (isReduced ? 0 : middleY);
    for (let i = 0; i < 4 * width; i++) {
      const channel = i & 3;
      const left = (i >> 2) - (isReduced ? 0 : middleX);
      let sum = 0;
      if (!affects(colors.format, channel)) sum = valueAt(left + middleX, bottom + middleY, channel);
      else
        for (let y = 0, at = channel; y < colors.height; y++)
          for (let x = 0; x < colors.width; x++, at += 4)
            sum += valueAt(left + x, bottom + y, channel) * colors.values[at];
      out[i] = sum * after[channel] + after[channel + 4];
    }
  };
  return { kind: GL_RGBA, width, rows, read, isUnclamped: source.isUnclamped };
}

/** A context's tables and filters. Making them enters them into its pixel transfer. */
export class Imaging implements ImagingSteps {
  /** In the order of their enums, from GL_COLOR_TABLE and from GL_CONVOLUTION_1D. */
  readonly tables: ColorTable[];
  readonly filters: Filter[];
  readonly proxyTables = times(3, () => emptyColors());
  /** The counts of each of its four channels. */
  histogram = { ...emptyColors(), counts: new Uint32Array(0), isSink: false };
  proxyHistogram = this.histogram;
  /** The least colour, then the greatest. */
  minmax = { ...emptyColors(plainFormat(GL_RGBA), 2, 1), isSink: false };

  constructor(private readonly state: State) {
    const { directory } = state;
    this.tables = times(3, () => ({ colors: emptyColors(), parameters: directory.addUnlisted(TABLE_PARAMETERS) }));
    this.filters = times(3, () => ({
      colors: emptyColors(),
      factors: [emptyColors(), emptyColors()],
      parameters: directory.addUnlisted(FILTER_PARAMETERS),
    }));
    this.resetMinmax();
    imagingSteps.set(state, this);
  }

  resetMinmax(): void {
    this.minmax.values.fill(LARGEST_FLOAT, 0, 4).fill(-LARGEST_FLOAT, 4);
  }

  shrinkage(dimensions: number): [number, number] {
    const filter = this.filterFor(dimensions);
    return filter?.parameters.borderMode === GL_REDUCE ? [filter.colors.width - 1, filter.colors.height - 1] : [0, 0];
  }

  beforeMatrix(source: PixelRows, dimensions: number): PixelRows {
    const { colorTable, postConvolutionTable } = this.state.imagingEnables;
    const filter = this.filterFor(dimensions);
    let pixels = colorTable ? lookedUp(source, this.tables[0].colors) : source;
    if (filter) pixels = convolved(pixels, filter, scalesAndBiases(this.state, GL_POST_CONVOLUTION_RED_SCALE));
    return postConvolutionTable ? lookedUp(pixels, this.tables[1].colors) : pixels;
  }

  afterMatrix(source: PixelRows): PixelRows {
    const enables = this.state.imagingEnables;
    const { histogram, minmax } = this;
    const pixels = enables.postColorMatrixTable ? lookedUp(source, this.tables[2].colors) : source;
    const counts = enables.histogram && histogram.width > 0;
    if (!counts && !enables.minmax) return pixels;
    const values = allValues(pixels);
    const nothing = rowsOfValues(values, pixels.width, 0);
    if (counts)
      values.forEach(
        (value, i) => histogram.counts[4 * Math.round(saturate(value) * (histogram.width - 1)) + (i & 3)]++,
      );
    if (counts && histogram.isSink) return nothing;
    for (let i = 0; enables.minmax && i < values.length; i++) {
      minmax.values[i & 3] = Math.min(minmax.values[i & 3], values[i]);
      minmax.values[4 + (i & 3)] = Math.max(minmax.values[4 + (i & 3)], values[i]);
    }
    return enables.minmax && minmax.isSink
      ? nothing
      : rowsOfValues(values, pixels.width, pixels.rows, pixels.isUnclamped);
  }

  private filterFor(dimensions: number): Filter | undefined {
    const { convolution1D, convolution2D, separable2D } = this.state.imagingEnables;
    const filter =
      this.filters[
        dimensions === 1 ? (convolution1D ? 0 : -1) : dimensions > 2 ? -1 : convolution2D ? 1 : separable2D ? 2 : -1
      ];
    return filter?.colors.values.length > 0 ? filter : undefined;
  }
}

const LARGEST_FLOAT = 3.4028234e38;

export const imagingOf = perOwner((state: State) => new Imaging(state));
