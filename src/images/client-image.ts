import { outOfMemory } from '../base/errors.js';
import { GL_BITMAP, GL_RGBA, GL_UNSIGNED_BYTE, GL_UNSIGNED_INT_8_8_8_8_REV } from '../constants.js';
import { NUMBER_TYPES, type NumberArray } from '../memory/number-types.js';
import { MAX_BYTES } from '../state/limits.js';
import type { PixelStore } from '../state/tables/pixel-tables.js';
import type { GLenum } from '../types.js';
import { CHANNELS, PACKED_TYPES, checkFormatAndType, kindOf, storageOf } from './formats.js';

/** How far apart the rows of an image are in memory. */
export function rowStride({ rowLength, alignment }: PixelStore, width: number, bitsPerPixel: number): number {
  return Math.ceil(((rowLength || width) * bitsPerPixel) / (8 * alignment)) * alignment;
}

export function checkPixelCount(width: number, rows: number): void {
  if (4 * Math.max(width, 1) * Math.max(rows, 1) > MAX_BYTES)
    outOfMemory(`an image holds at most ${MAX_BYTES / 4} pixels`);
}

/** Width and height; only a 3D image, which heeds GL_*_SKIP_IMAGES, has a depth too. */
export type ImageSize = readonly [width: number, height: number, depth?: number];

/** An image in the program's memory, laid out as `glPixelStore` says (section 3.6.4). */
export class ClientImage {
  readonly width: number;
  /** Of all slices together. */
  readonly rows: number;
  readonly channels: readonly number[];
  /** The scalar type of its elements. */
  readonly storage: GLenum;
  /** The bytes of a row that hold pixels. */
  readonly rowLength: number;
  /** Up to the last byte that holds a pixel. */
  readonly byteLength: number;
  /** For GL_BITMAP: where each row starts in its first byte. */
  readonly firstBit: number;
  readonly lsbFirst: boolean;
  readonly swapsBytes: boolean;
  bytes: Uint8Array = new Uint8Array(0);
  private readonly height: number;
  private readonly start: number;
  private readonly rowStride: number;
  private readonly sliceStride: number;

  constructor(
    store: PixelStore,
    readonly format: GLenum,
    readonly type: GLenum,
    [width, height, depth]: ImageSize,
  ) {
    checkFormatAndType(format, type);
    this.width = width;
    this.height = height;
    this.rows = height * (depth ?? 1);
    checkPixelCount(width, this.rows);
    this.channels = CHANNELS[format] as number[];
    this.storage = storageOf(type);
    const { bytes } = NUMBER_TYPES[this.storage];
    const bits = type === GL_BITMAP ? 1 : 8 * bytes * (PACKED_TYPES[type] ? 1 : this.channels.length);
    this.lsbFirst = store.lsbFirst;
    this.swapsBytes = store.swapBytes && bytes > 1;
    this.rowStride = rowStride(store, width, bits);
    this.sliceStride = this.rowStride * (store.imageHeight || height);
    this.firstBit = (store.skipPixels * bits) % 8;
    this.start =
      (depth ? store.skipImages * this.sliceStride : 0) +
      store.skipRows * this.rowStride +
      Math.floor((store.skipPixels * bits) / 8);
    this.rowLength = Math.ceil((this.firstBit + width * bits) / 8);
    this.byteLength = width * this.rows === 0 ? 0 : this.rowStart(this.rows - 1) + this.rowLength;
  }

  rowStart(row: number): number {
    return this.start + Math.floor(row / this.height) * this.sliceStride + (row % this.height) * this.rowStride;
  }

  /** The bytes of a row that hold pixels. */
  row(row: number): Uint8Array {
    const start = this.rowStart(row);
    return this.bytes.subarray(start, start + this.rowLength);
  }

  /** Whether each component is one byte of a colour, so that nothing needs converting. */
  get hasByteColors(): boolean {
    return (
      (this.type === GL_UNSIGNED_BYTE || (this.type === GL_UNSIGNED_INT_8_8_8_8_REV && !this.swapsBytes)) &&
      kindOf(this.format) === GL_RGBA
    );
  }

  /** For GL_BITMAP: where a pixel is in its byte. */
  bitOf(x: number): number {
    const bit = (this.firstBit + x) & 7;
    return this.lsbFirst ? bit : 7 - bit;
  }

  /** Room for one row, aligned, as bytes and as elements. */
  createRowBuffer(): [bytes: Uint8Array, elements: NumberArray] {
    const bytes = new Uint8Array(this.rowLength);
    const type = NUMBER_TYPES[this.storage];
    return [bytes, new type.array(bytes.buffer, 0, this.rowLength / type.bytes)];
  }

  /** Copies a row into or out of a row buffer, swapping bytes if the storage modes ask for it. */
  copyRow(from: Uint8Array, to: Uint8Array): void {
    if (!this.swapsBytes) return to.set(from);
    const flip = NUMBER_TYPES[this.storage].bytes - 1;
    for (let i = 0; i < from.length; i++) to[i ^ flip] = from[i];
  }
}
