// The program's memory → pixels (section 3.6.4).

import { GL_BITMAP, GL_DEPTH_STENCIL, GL_FLOAT, GL_HALF_FLOAT, GL_RGBA, GL_UNSIGNED_BYTE } from '../constants.js';
import { NUMBER_TYPES } from '../memory/number-types.js';
import { bytesOf } from '../memory/views.js';
import type { State } from '../state/state.js';
import type { GLenum, Pointer } from '../types.js';
import { ClientImage, type ImageSize, rowStride } from './client-image.js';
import { wordsOfByteColors, wordsOfShortColors } from './color-words.js';
import { LUMINANCE_CHANNEL, PACKED_TYPES, isIndexKind, kindOf } from './formats.js';
import { fromHalf } from './half-float.js';
import { sourceAt } from './pixel-pointers.js';
import { type PixelRows, fromWords } from './pixel-rows.js';

/** @param isKept Whether the result outlives the call that it is for. */
export function fromClient(image: ClientImage, isKept: boolean = true): PixelRows {
  const { width, rows, channels, type } = image;
  const kind = kindOf(image.format);
  const isOpaque = !channels.includes(3);
  if (image.hasByteColors && width * rows > 0)
    return { ...fromWords(kind, wordsOfByteColors(image, isKept), width), isOpaque };
  if (kind === GL_DEPTH_STENCIL) {
    const words = new Uint32Array(width * rows);
    for (let row = 0; row < rows; row++)
      image.copyRow(image.row(row), bytesOf(words.subarray(row * width, (row + 1) * width)));
    return fromWords(kind, words, width);
  }
  const [bytes, elements] = image.createRowBuffer();
  const fields = PACKED_TYPES[type]?.fields;
  const { scale, bias } = NUMBER_TYPES[isIndexKind(kind) ? GL_FLOAT : image.storage];
  const component = (x: number, i: number): number => {
    if (type === GL_BITMAP) return (bytes[(image.firstBit + x) >> 3] >> image.bitOf(x)) & 1;
    if (fields) return ((elements[x] >>> fields[i].shift) & fields[i].max) / fields[i].max;
    if (type === GL_HALF_FLOAT) return fromHalf(elements[x * channels.length + i]);
    return elements[x * channels.length + i] * scale + bias;
  };
  const read = (row: number, out: Float64Array): void => {
    image.copyRow(image.row(row), bytes);
    if (kind !== GL_RGBA) {
      for (let x = 0; x < width; x++) out[x] = component(x, 0);
      return;
    }
    for (let x = 0, at = 0; x < width; x++, at += 4) {
      out[at] = out[at + 1] = out[at + 2] = 0;
      out[at + 3] = 1;
      for (let i = 0; i < channels.length; i++) {
        if (channels[i] === LUMINANCE_CHANNEL) out[at] = out[at + 1] = out[at + 2] = component(x, i);
        else out[at + channels[i]] = component(x, i);
      }
    }
  };
  return { kind, width, rows, read, isOpaque, words: wordsOfShortColors(image, isKept) };
}

/**
 * Reads an image with the unpack modes.
 * @param isKept Whether to copy it, as a display list must. Otherwise it is used in place.
 */
export function unpackPixels(
  state: State,
  call: string,
  pointer: Pointer,
  format: GLenum,
  type: GLenum,
  size: ImageSize,
  isKept: boolean = false,
): PixelRows {
  const image = new ClientImage(state.unpack, format, type, size);
  const bytes = sourceAt(state, call, 'pixels', pointer, image.storage, image.byteLength).bytes(image.byteLength);
  image.bytes = isKept ? bytes.slice() : bytes;
  return fromClient(image, isKept);
}

const reversed = (byte: number): number =>
  (((((byte * 0x0802) & 0x22110) | ((byte * 0x8020) & 0x88440)) * 0x10101) >>> 16) & 255;

/**
 * Reads a bitmap with the unpack modes into rows of whole bytes, leftmost pixel in the highest bit. Text comes
 * through here glyph by glyph, so it allocates nothing.
 */
export function unpackBitmap(
  state: State,
  call: string,
  pointer: Pointer,
  width: number,
  height: number,
  out: Uint8Array,
): void {
  const { unpack } = state;
  const stride = rowStride(unpack, width, 1);
  const start = unpack.skipRows * stride + (unpack.skipPixels >> 3);
  const shift = unpack.skipPixels & 7;
  const used = (shift + width + 7) >> 3;
  const address = sourceAt(state, call, 'the bitmap', pointer, GL_UNSIGNED_BYTE, start + (height - 1) * stride + used);
  const { bytes } = address.memory;
  const rowBytes = (width + 7) >> 3;
  for (let y = 0, at = 0; y < height; y++) {
    for (let i = 0, read = address.offset + start + y * stride; i < rowBytes; i++, read++) {
      const next = i + 1 < used ? bytes[read + 1] : 0;
      const pair = unpack.lsbFirst ? (reversed(bytes[read]) << 8) | reversed(next) : (bytes[read] << 8) | next;
      out[at++] = pair >> (8 - shift);
    }
    out[at - 1] &= 255 << (8 * rowBytes - width);
  }
}
