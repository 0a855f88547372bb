// Sections 3.6.1 to 3.6.3: pixel storage, transfer and maps.

import { requireLength, requireRoom } from '../base/arguments.js';
import { checkEnum, invalidValue } from '../base/errors.js';
import { enumRange } from '../base/ranges.js';
import {
  GL_FLOAT,
  GL_PIXEL_MAP_A_TO_A,
  GL_PIXEL_MAP_I_TO_A,
  GL_PIXEL_MAP_I_TO_I,
  GL_PIXEL_MAP_S_TO_S,
  GL_UNSIGNED_INT,
  GL_UNSIGNED_SHORT,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { sourceAt, writeResult } from '../images/pixel-pointers.js';
import { NUMBER_TYPES, saturate } from '../memory/number-types.js';
import { assignParameter } from '../state/assign.js';
import { MAX_PIXEL_MAP_SIZE } from '../state/limits.js';
import type { GLenum, GLsizei, OutArray } from '../types.js';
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

function mapSetter(
  call: string,
  type: GLenum,
): (map: GLenum, mapsize: GLsizei, values: ArrayLike<number> | number | null) => void {
  return capturing(
    `${call}(map, mapsize, *values)`,
    (context, map: GLenum, mapsize: GLsizei, values: ArrayLike<number> | number | null) => {
      const index = mapIndex(map);
      const { bytes, scale } = NUMBER_TYPES[type];
      const count = mapsize | 0;
      if (!(mapsize >= 1 && mapsize <= MAX_PIXEL_MAP_SIZE))
        invalidValue(`mapsize must be in [1, ${MAX_PIXEL_MAP_SIZE}]`);
      if (map <= GL_PIXEL_MAP_I_TO_A && mapsize & (mapsize - 1)) invalidValue('mapsize must be a power of two');
      const given =
        typeof values === 'number' || values === null
          ? sourceAt(context.state, call, 'values', values, type, count * bytes).elements(type, count)
          : values;
      requireLength(call, 'values', given, count);
      const entries = Float32Array.from({ length: count }, (_, i) =>
        holdsIndexes(map) ? given[i] : saturate(given[i] * scale),
      );
      return ({ state }) => {
        state.pixelMaps[index] = entries;
      };
    },
  );
}

/** Sets a table that pixel transfer looks indexes or colour components up in. */
export const glPixelMapfv = mapSetter('glPixelMapfv', GL_FLOAT);
/** Like `glPixelMapfv`. For colours, the range of GLuint maps onto [0, 1]. */
export const glPixelMapuiv = mapSetter('glPixelMapuiv', GL_UNSIGNED_INT);
/** Like `glPixelMapfv`. For colours, the range of GLushort maps onto [0, 1]. */
export const glPixelMapusv = mapSetter('glPixelMapusv', GL_UNSIGNED_SHORT);

function mapGetter(call: string, type: GLenum): (map: GLenum, values: OutArray | number | null) => void {
  return immediate(`${call}(map, *values)`, ({ state }, map: GLenum, values: OutArray | number | null) => {
    const { array, bytes, scale } = NUMBER_TYPES[type];
    const entries = Array.from(state.pixelMaps[mapIndex(map)], (entry) =>
      type === GL_FLOAT ? entry : Math.round(holdsIndexes(map) ? entry : entry / scale),
    );
    if (typeof values === 'number' || values === null)
      return writeResult(state, call, values, type, entries.length * bytes, (out) =>
        out.set(new Uint8Array(array.from(entries).buffer)),
      );
    requireRoom(call, 'values', values, entries.length);
    entries.forEach((entry, i) => (values[i] = entry));
  });
}

/** Writes a pixel map. `glGet` has its size. */
export const glGetPixelMapfv = mapGetter('glGetPixelMapfv', GL_FLOAT);
/** Like `glGetPixelMapfv`. For colours, [0, 1] maps onto the range of GLuint. */
export const glGetPixelMapuiv = mapGetter('glGetPixelMapuiv', GL_UNSIGNED_INT);
/** Like `glGetPixelMapfv`. For colours, [0, 1] maps onto the range of GLushort. */
export const glGetPixelMapusv = mapGetter('glGetPixelMapusv', GL_UNSIGNED_SHORT);
