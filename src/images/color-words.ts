// The fast paths from the program's colours to RGBA words. Video frames come this way, so each common layout has a loop
// of its own, and large images share one buffer.

import { GL_BGR, GL_BGRA, GL_RGB, GL_RGBA, GL_UNSIGNED_SHORT } from '../constants.js';
import { toByte } from '../memory/number-types.js';
import type { ClientImage } from './client-image.js';
import { LUMINANCE_CHANNEL, PACKED_TYPES, type PackedType } from './formats.js';

const OPAQUE_BLACK = 0xff000000;
/** In pixels. For a smaller image, neither a shared buffer nor a table is worth having. */
const LARGE = 2 ** 16;

let shared: WeakRef<Uint32Array> | undefined;

/** Room whose contents are left over from before. */
function roomFor(length: number, isKept: boolean): Uint32Array {
  if (isKept || length < LARGE) return new Uint32Array(length);
  let words = shared?.deref();
  if (!words || words.length < length) shared = new WeakRef((words = new Uint32Array(length)));
  return words.subarray(0, length);
}

/** Gives `words` away if they are the shared buffer, and takes `spare` in its place. That saves copying them. */
export function tradeShared(words: Uint32Array, spare: Uint32Array | null): boolean {
  if (shared?.deref()?.buffer !== words.buffer || words.byteLength !== words.buffer.byteLength) return false;
  shared = spare ? new WeakRef(spare) : undefined;
  return true;
}

/** The last pixel of a row is left to the caller, since a word read there may pass the end. */
function copyTriples(from: DataView, start: number, to: Uint32Array, at: number, end: number): void {
  for (let i = at, read = start; i < end; i++, read += 3) to[i] = from.getInt32(read, true) | OPAQUE_BLACK;
}

function copyReversed(from: DataView, start: number, step: number, to: Uint32Array, at: number, end: number): void {
  const opaque = step === 3 ? OPAQUE_BLACK : 0;
  for (let i = at, read = start; i < end; i++, read += step) {
    const word = from.getInt32(read);
    to[i] = (word >>> 8) | (word << 24) | opaque;
  }
}

/** Bytes are only moved, and tight RGBA is not even copied. */
export function wordsOfByteColors(image: ClientImage, isKept: boolean): Uint32Array {
  const { width, rows, channels, bytes, format } = image;
  const first = bytes.byteOffset + image.rowStart(0);
  const isTight = format === GL_RGBA && image.byteLength - image.rowStart(0) === 4 * width * rows;
  if (isTight && first % 4 === 0) return new Uint32Array(bytes.buffer, first, width * rows);
  const words = roomFor(width * rows, isKept);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const step = channels.length;
  const quick = format === GL_RGB || format === GL_BGR || format === GL_BGRA ? width - 1 : 0;
  for (let row = 0; row < rows; row++) {
    const [start, at, end] = [image.rowStart(row), row * width, (row + 1) * width];
    if (format === GL_RGB) copyTriples(view, start, words, at, at + quick);
    else copyReversed(view, start, step, words, at, at + quick);
    words.fill(channels.includes(3) ? 0 : OPAQUE_BLACK, at + quick, end);
    channels.forEach((channel, component) => {
      const spread = channel === LUMINANCE_CHANNEL ? 0x010101 : 1 << (8 * channel);
      for (let i = at + quick, read = start + quick * step + component; i < end; i++, read += step)
        words[i] |= Math.imul(bytes[read], spread);
    });
  }
  return words;
}

const tables = new Map<string, Uint32Array>();

function tableFor({ format, type, channels }: ClientImage, { fields }: PackedType): Uint32Array {
  const wordOf = (_: number, value: number): number =>
    fields.reduce(
      (word, { shift, max }, i) => word | (toByte(((value >> shift) & max) / max) << (8 * channels[i])),
      channels.includes(3) ? 0 : OPAQUE_BLACK,
    );
  const table = tables.get(`${format} ${type}`) ?? new Uint32Array(2 ** 16).map(wordOf);
  tables.set(`${format} ${type}`, table);
  return table;
}

function lookUpShorts(
  from: DataView,
  start: number,
  isLittleEndian: boolean,
  table: Uint32Array,
  to: Uint32Array,
  at: number,
  end: number,
): void {
  for (let i = at, read = start; i < end; i++, read += 2) to[i] = table[from.getUint16(read, isLittleEndian)];
}

/** For a large image of 16-bit pixels, such as 5-6-5; otherwise undefined. */
export function wordsOfShortColors(image: ClientImage, isKept: boolean): Uint32Array | undefined {
  const { width, rows, bytes } = image;
  const packed = PACKED_TYPES[image.type];
  if (packed?.storage !== GL_UNSIGNED_SHORT || width * rows < LARGE) return undefined;
  const [table, words] = [tableFor(image, packed), roomFor(width * rows, isKept)];
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  for (let row = 0; row < rows; row++)
    lookUpShorts(view, image.rowStart(row), !image.swapsBytes, table, words, row * width, (row + 1) * width);
  return words;
}
