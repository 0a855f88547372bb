import {
  GL_BYTE,
  GL_DOUBLE,
  GL_FIXED,
  GL_FLOAT,
  GL_INT,
  GL_SHORT,
  GL_UNSIGNED_BYTE,
  GL_UNSIGNED_INT,
  GL_UNSIGNED_SHORT,
} from '../constants.js';
import type { GLenum } from '../types.js';

export type NumberArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

interface NumberArrayConstructor {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): NumberArray;
  from(values: ArrayLike<number>): NumberArray;
  readonly BYTES_PER_ELEMENT: number;
}

/** One of GL's scalar types. */
export interface NumberType {
  readonly array: NumberArrayConstructor;
  readonly bytes: number;
  /** A normalized value is `raw * scale + bias` (table 2.9). */
  readonly scale: number;
  readonly bias: number;
}

/* @__NO_SIDE_EFFECTS__ */
function numberType(array: NumberArrayConstructor, kind: 'signed' | 'unsigned' | 'real'): NumberType {
  const bytes = array.BYTES_PER_ELEMENT;
  const step = kind === 'real' ? 1 : 1 / (2 ** (8 * bytes) - 1);
  return { array, bytes, scale: kind === 'signed' ? 2 * step : step, bias: kind === 'signed' ? step : 0 };
}

export const NUMBER_TYPES: Readonly<Record<GLenum, NumberType>> = {
  [GL_BYTE]: numberType(Int8Array, 'signed'),
  [GL_UNSIGNED_BYTE]: numberType(Uint8Array, 'unsigned'),
  [GL_SHORT]: numberType(Int16Array, 'signed'),
  [GL_UNSIGNED_SHORT]: numberType(Uint16Array, 'unsigned'),
  [GL_INT]: numberType(Int32Array, 'signed'),
  [GL_UNSIGNED_INT]: numberType(Uint32Array, 'unsigned'),
  [GL_FLOAT]: numberType(Float32Array, 'real'),
  [GL_DOUBLE]: numberType(Float64Array, 'real'),
  [GL_FIXED]: { array: Int32Array, bytes: 4, scale: 1 / 65536, bias: 0 },
};

/** Maps a signed integer onto [-1, 1], after wrapping it to its width as C would. */
export function signed(value: number, bits: 8 | 16 | 32): number {
  return (2 * ((value << (32 - bits)) >> (32 - bits)) + 1) / (-1 >>> (32 - bits));
}

/** Maps an unsigned integer onto [0, 1], after wrapping it to its width as C would. */
export function unsigned(value: number, bits: 8 | 16 | 32): number {
  return ((value << (32 - bits)) >>> (32 - bits)) / (-1 >>> (32 - bits));
}

/** NaN gives `low`. */
export function clamp(value: number, low: number, high: number): number {
  return value > low ? (value < high ? value : high) : low;
}

export function saturate(value: number): number {
  return clamp(value, 0, 1);
}

export function toByte(value: number): number {
  return Math.round(saturate(value) * 255);
}
