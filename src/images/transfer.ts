// Pixel transfer (section 3.6.5): scale and bias, index arithmetic and the pixel maps.

import { times } from '../base/ranges.js';
import {
  GL_COLOR_INDEX,
  GL_PIXEL_MAP_I_TO_I,
  GL_PIXEL_MAP_I_TO_R,
  GL_PIXEL_MAP_R_TO_R,
  GL_PIXEL_MAP_S_TO_S,
  GL_RGBA,
  GL_STENCIL_INDEX,
} from '../constants.js';
import { saturate } from '../memory/number-types.js';
import type { State } from '../state/state.js';
import type { GLenum } from '../types.js';
import { isIndexKind } from './formats.js';
import type { PixelRows } from './pixel-rows.js';

const mapNamed = (state: State, name: GLenum): Float32Array => state.pixelMaps[name - GL_PIXEL_MAP_I_TO_I];

function withRowStep(source: PixelRows, kind: GLenum, step: (values: Float64Array) => void): PixelRows {
  const { width, rows } = source;
  const read = (row: number, out: Float64Array): void => {
    source.read(row, out);
    step(out);
  };
  return { kind, width, rows, read };
}

export function transfersColors({ transfer: t }: State): boolean {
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
      const value = saturate(values[i] * scales[i & 3] + biases[i & 3]);
      const map = maps[i & 3];
      values[i] = t.mapColor ? map[Math.round(value * (map.length - 1))] : value;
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

/** @param wantsColors Whether colour indexes are to become RGBA. */
export function transferred(state: State, source: PixelRows, wantsColors: boolean): PixelRows {
  if (source.kind === GL_RGBA) return transfersColors(state) ? transferColors(state, source) : source;
  if (isIndexKind(source.kind)) return transferIndexes(state, source, wantsColors && source.kind === GL_COLOR_INDEX);
  if (!transfersDepths(state)) return source;
  const { depthScale, depthBias } = state.transfer;
  return withRowStep(source, source.kind, (values) => {
    for (let x = 0; x < source.width; x++) values[x] = values[x] * depthScale + depthBias;
  });
}
