// Pixel transfer (section 3.6.5): scale and bias, index arithmetic and the pixel maps.

import { times } from '../base/ranges.js';
import {
  GL_COLOR_INDEX,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_STENCIL,
  GL_PIXEL_MAP_I_TO_I,
  GL_PIXEL_MAP_I_TO_R,
  GL_PIXEL_MAP_R_TO_R,
  GL_PIXEL_MAP_S_TO_S,
  GL_POST_COLOR_MATRIX_RED_SCALE,
  GL_RGBA,
  GL_STENCIL_INDEX,
} from '../constants.js';
import { sameFloats } from '../memory/growable.js';
import { saturate } from '../memory/number-types.js';
import { IDENTITY } from '../state/matrix-stack.js';
import type { State } from '../state/state.js';
import { fieldsOf } from '../state/variable.js';
import type { GLenum } from '../types.js';
import { isIndexKind } from './formats.js';
import { type PixelRows, fromWords, toWords } from './pixel-rows.js';

const mapNamed = (state: State, name: GLenum): Float32Array => state.pixelMaps[name - GL_PIXEL_MAP_I_TO_I];

export function withRowStep(source: PixelRows, kind: GLenum, step: (values: Float64Array) => void): PixelRows {
  const { width, rows, isUnclamped } = source;
  const read = (row: number, out: Float64Array): void => {
    source.read(row, out);
    step(out);
  };
  return { kind, width, rows, read, isUnclamped };
}

/** The steps of the imaging subset that need tables or filters, once a program has given any. */
export interface ImagingSteps {
  /** By how many columns and rows convolution shrinks an image. */
  shrinkage(dimensions: number): [columns: number, rows: number];
  beforeMatrix(source: PixelRows, dimensions: number): PixelRows;
  afterMatrix(source: PixelRows): PixelRows;
}

export const imagingSteps = new WeakMap<State, ImagingSteps>();

/** The scales, then the biases, of the step whose first enum is given. */
export function scalesAndBiases({ transfer }: State, first: GLenum): number[] {
  return times(8, (i) => fieldsOf(transfer)[first + i] as number);
}

function hasColorMatrix(state: State): boolean {
  return (
    !sameFloats(state.colorMatrix.top, 0, IDENTITY, 0, 16) ||
    scalesAndBiases(state, GL_POST_COLOR_MATRIX_RED_SCALE).some((value, i) => value !== Number(i < 4))
  );
}

function withColorMatrix(state: State, source: PixelRows): PixelRows {
  const m = state.colorMatrix.top.slice();
  const after = scalesAndBiases(state, GL_POST_COLOR_MATRIX_RED_SCALE);
  return withRowStep(source, GL_RGBA, (values) => {
    for (let at = 0; at < 4 * source.width; at += 4) {
      const [r, g, b, a] = values.subarray(at, at + 4);
      for (let i = 0; i < 4; i++)
        values[at + i] = (m[i] * r + m[i + 4] * g + m[i + 8] * b + m[i + 12] * a) * after[i] + after[i + 4];
    }
  });
}

/** Whether pixel transfer does anything to colours. */
export function transfersColors(state: State): boolean {
  return scalesColors(state) || hasColorMatrix(state) || Object.values(state.imagingEnables).includes(true);
}

/** The size that an image has after pixel transfer. */
export function transferredSize(
  state: State,
  dimensions: number,
  width: number,
  height: number,
): [width: number, height: number] {
  const [columns, rows] = imagingSteps.get(state)?.shrinkage(dimensions) ?? [0, 0];
  return [Math.max(width - columns, 0), Math.max(height - rows, 0)];
}

function scalesColors({ transfer: t }: State): boolean {
  const scales = t.redScale !== 1 || t.greenScale !== 1 || t.blueScale !== 1 || t.alphaScale !== 1;
  return t.mapColor || scales || t.redBias !== 0 || t.greenBias !== 0 || t.blueBias !== 0 || t.alphaBias !== 0;
}

export function transfersDepths({ transfer }: State): boolean {
  return transfer.depthScale !== 1 || transfer.depthBias !== 0;
}

function transferColors(state: State, source: PixelRows): PixelRows {
  const { transfer: t } = state;
  const scales = [t.redScale, t.greenScale, t.blueScale, t.alphaScale];
  const biases = [t.redBias, t.greenBias, t.blueBias, t.alphaBias];
  const maps = times(4, (channel) => mapNamed(state, GL_PIXEL_MAP_R_TO_R + channel));
  return withRowStep(source, GL_RGBA, (values) => {
    for (let i = 0; i < 4 * source.width; i++) {
      const value = values[i] * scales[i & 3] + biases[i & 3];
      const map = maps[i & 3];
      values[i] = t.mapColor ? map[Math.round(saturate(value) * (map.length - 1))] : value;
    }
  });
}

const lookUp = (map: Float32Array, index: number): number => map[Math.round(index) & (map.length - 1)];

function transferIndexes(state: State, source: PixelRows, toColors: boolean): PixelRows {
  const { indexShift, indexOffset, mapColor, mapStencil } = state.transfer;
  const isStencil = source.kind === GL_STENCIL_INDEX;
  const map = (isStencil ? mapStencil : mapColor)
    ? mapNamed(state, isStencil ? GL_PIXEL_MAP_S_TO_S : GL_PIXEL_MAP_I_TO_I)
    : null;
  const colorMaps = times(4, (channel) => mapNamed(state, GL_PIXEL_MAP_I_TO_R + channel));
  return withRowStep(source, toColors ? GL_RGBA : source.kind, (values) => {
    // Backwards, since a colour takes the room of four indexes.
    for (let x = source.width - 1; x >= 0; x--) {
      const index = Math.floor(values[x] * 2 ** indexShift) + indexOffset;
      if (toColors)
        for (let channel = 0; channel < 4; channel++) values[4 * x + channel] = lookUp(colorMaps[channel], index);
      else values[x] = map ? Math.round(lookUp(map, index)) : index;
    }
  });
}

function imaged(state: State, source: PixelRows, dimensions: number): PixelRows {
  const steps = imagingSteps.get(state);
  const before = steps?.beforeMatrix(source, dimensions) ?? source;
  const after = hasColorMatrix(state) ? withColorMatrix(state, before) : before;
  return steps?.afterMatrix(after) ?? after;
}

/**
 * @param wantsColors Whether colour indexes are to become RGBA.
 * @param dimensions Of the image, which decides the convolution filter.
 */
export function transferred(state: State, source: PixelRows, wantsColors: boolean, dimensions: number = 2): PixelRows {
  const { kind, width } = source;
  if (kind === GL_RGBA) return imaged(state, scalesColors(state) ? transferColors(state, source) : source, dimensions);
  if (kind === GL_COLOR_INDEX && wantsColors) return imaged(state, transferIndexes(state, source, true), dimensions);
  if (isIndexKind(kind)) return transferIndexes(state, source, false);
  if (kind === GL_DEPTH_STENCIL) {
    const [depths, values] = [GL_DEPTH_COMPONENT, GL_STENCIL_INDEX].map((part) =>
      toWords(transferred(state, fromWords(part, toWords(source), width), false)),
    );
    return fromWords(
      kind,
      depths.map((word, i) => (word & ~255) | (values[i] & 255)),
      width,
    );
  }
  if (!transfersDepths(state)) return source;
  const { depthScale, depthBias } = state.transfer;
  return withRowStep(source, source.kind, (values) => {
    for (let x = 0; x < source.width; x++) values[x] = values[x] * depthScale + depthBias;
  });
}
