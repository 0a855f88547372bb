// Sections 3.6.1 to 3.6.3: pixel storage, transfer and maps.

import { requireLength } from '../base/arguments.js';
import { checkEnum, invalidValue } from '../base/errors.js';
import { enumRange } from '../base/ranges.js';
import { GL_PIXEL_MAP_A_TO_A, GL_PIXEL_MAP_I_TO_A, GL_PIXEL_MAP_I_TO_I, GL_PIXEL_MAP_S_TO_S } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { saturate } from '../memory/number-types.js';
import { assignParameter } from '../state/assign.js';
import { MAX_PIXEL_MAP_SIZE } from '../state/limits.js';
import type { GLenum, GLsizei, OutArray } from '../types.js';
import { AS_REAL, getter, reals } from './answer.js';
import { capturing, command, immediate } from './command.js';

function setStorage({ state }: GLContext, pname: GLenum, param: number | boolean): void {
  assignParameter(state, state.pack.table.parameters.has(pname) ? state.pack : state.unpack, pname, param);
}

/** Says how images lie in memory. GL_UNPACK_ALIGNMENT, initially 4, must be 1 for tightly packed RGB rows. */
export const glPixelStorei = immediate('glPixelStorei(pname, param)', setStorage);
/** Like `glPixelStorei`; the value is rounded. */
export const glPixelStoref = immediate('glPixelStoref(pname, param)', setStorage);

function setTransfer({ state }: GLContext, pname: GLenum, param: number | boolean): void {
  assignParameter(state, state.transfer, pname, param);
}

/** Sets a scale, a bias, the index shift or offset, or whether pixels go through the maps of `glPixelMap*`. */
export const glPixelTransferf = command('glPixelTransferf(pname, param)', setTransfer);
/** Sets a scale, a bias, the index shift or offset, or whether pixels go through the maps of `glPixelMap*`. */
export const glPixelTransferi = command('glPixelTransferi(pname, param)', setTransfer);

function mapIndex(map: GLenum): number {
  checkEnum(map, enumRange(GL_PIXEL_MAP_I_TO_I, GL_PIXEL_MAP_A_TO_A), 'map');
  return map - GL_PIXEL_MAP_I_TO_I;
}

const holdsIndexes = (map: GLenum): boolean => map <= GL_PIXEL_MAP_S_TO_S;

/** @param one The value that stands for a colour component of 1. */
function mapSetter(call: string, one: number): (map: GLenum, mapsize: GLsizei, values: ArrayLike<number>) => void {
  return capturing(`${call}(map, mapsize, *values)`, (_, map: GLenum, mapsize: GLsizei, values: ArrayLike<number>) => {
    const index = mapIndex(map);
    if (!(mapsize >= 1 && mapsize <= MAX_PIXEL_MAP_SIZE)) invalidValue(`mapsize must be in [1, ${MAX_PIXEL_MAP_SIZE}]`);
    if (map <= GL_PIXEL_MAP_I_TO_A && mapsize & (mapsize - 1)) invalidValue('mapsize must be a power of two');
    requireLength(call, 'values', values, mapsize | 0);
    const entries = Float32Array.from({ length: mapsize }, (_, i) =>
      holdsIndexes(map) ? values[i] : saturate(values[i] / one),
    );
    return ({ state }) => {
      state.pixelMaps[index] = entries;
    };
  });
}

/** Sets a table that pixel transfer looks indexes or colour components up in. */
export const glPixelMapfv = mapSetter('glPixelMapfv', 1);
/** Like `glPixelMapfv`. For colours, the range of GLuint maps onto [0, 1]. */
export const glPixelMapuiv = mapSetter('glPixelMapuiv', 2 ** 32 - 1);
/** Like `glPixelMapfv`. For colours, the range of GLushort maps onto [0, 1]. */
export const glPixelMapusv = mapSetter('glPixelMapusv', 2 ** 16 - 1);

function mapGetter(call: string, one: number): (map: GLenum, values: OutArray) => void {
  return getter(`${call}(map, *values)`, AS_REAL, ({ state }, map: GLenum) => {
    const entries = state.pixelMaps[mapIndex(map)];
    return reals(
      one === 1 ? entries : Array.from(entries, (entry) => Math.round(holdsIndexes(map) ? entry : entry * one)),
    );
  });
}

/** Writes a pixel map. `glGet` has its size. */
export const glGetPixelMapfv = mapGetter('glGetPixelMapfv', 1);
/** Like `glGetPixelMapfv`. For colours, [0, 1] maps onto the range of GLuint. */
export const glGetPixelMapuiv = mapGetter('glGetPixelMapuiv', 2 ** 32 - 1);
/** Like `glGetPixelMapfv`. For colours, [0, 1] maps onto the range of GLushort. */
export const glGetPixelMapusv = mapGetter('glGetPixelMapusv', 2 ** 16 - 1);
