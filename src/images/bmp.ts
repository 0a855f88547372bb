// Reads uncompressed Windows bitmaps, and keeps their pixels as the file has them.

/** Far more than a texture can hold. */
const MAX_SIDE = 2 ** 15;
const FILE_HEADER_BYTES = 14;
/** OS/2's header, whose sizes are 16 bits and whose colours are 3 bytes. */
const CORE_HEADER_BYTES = 12;
const [BI_RGB, BI_BITFIELDS] = [0, 3];

/** A bitmap whose top row comes first. */
export interface Bmp {
  readonly width: number;
  readonly height: number;
  /** 1 to 4. Indexes of 1 or 4 bits get a byte each. */
  readonly pixelBytes: number;
  /** The bytes from row to row: a multiple of 4. */
  readonly pitch: number;
  readonly pixels: Uint8Array;
  /** The bits of red, green, blue and alpha in a pixel. All 0 if there is a palette. */
  readonly masks: readonly number[];
  /** Red, green, blue and 255 for each index. */
  readonly palette: Uint8Array | null;
}

function readMasks(file: DataView, headerBytes: number, bits: number, compression: number): number[] {
  if (bits <= 8) return [0, 0, 0, 0];
  if (compression === BI_RGB) return bits === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0];
  return [0, 1, 2, 3].map((i) => (i < 3 || headerBytes >= 56 ? file.getUint32(54 + 4 * i, true) : 0));
}

function readPalette(bytes: Uint8Array, start: number, end: number, entryBytes: number): Uint8Array {
  const palette = new Uint8Array(4 * 256);
  for (let to = 0, at = start; to < palette.length && at + entryBytes <= end; to += 4, at += entryBytes)
    palette.set([bytes[at + 2], bytes[at + 1], bytes[at], 255], to);
  return palette;
}

/** Null for a file that is no bitmap, is compressed, or is cut short. */
export function decodeBmp(bytes: Uint8Array): Bmp | null {
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < FILE_HEADER_BYTES + CORE_HEADER_BYTES || file.getUint16(0) !== 0x424d) return null;
  const [start, headerBytes] = [file.getUint32(10, true), file.getUint32(14, true)];
  const isCore = headerBytes === CORE_HEADER_BYTES;
  if (!isCore && bytes.length < 54) return null;
  const [width, signedHeight, bits, compression] = isCore
    ? [file.getUint16(18, true), file.getUint16(20, true), file.getUint16(24, true), BI_RGB]
    : [file.getInt32(18, true), file.getInt32(22, true), file.getUint16(28, true), file.getUint32(30, true)];
  const height = Math.abs(signedHeight);
  const filePitch = 4 * Math.ceil((width * bits) / 32);
  const hasMasks = compression === BI_BITFIELDS && start >= FILE_HEADER_BYTES + Math.max(headerBytes, 52);
  if (![1, 4, 8, 16, 24, 32].includes(bits) || (compression !== BI_RGB && !hasMasks)) return null;
  if (width < 1 || height < 1 || Math.max(width, height) > MAX_SIDE || start + height * filePitch > bytes.length)
    return null;

  const pixelBytes = Math.ceil(bits / 8);
  const pitch = 4 * Math.ceil((width * pixelBytes) / 4);
  const pixels = new Uint8Array(height * pitch);
  for (let y = 0; y < height; y++) {
    const row = bytes.subarray(start + (signedHeight < 0 ? y : height - 1 - y) * filePitch);
    if (bits >= 8) pixels.set(row.subarray(0, pitch), y * pitch);
    else
      for (let x = 0, bit = 0; x < width; x++, bit += bits)
        pixels[y * pitch + x] = (row[bit >> 3] >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
  }
  const palette = bits <= 8 ? readPalette(bytes, FILE_HEADER_BYTES + headerBytes, start, isCore ? 3 : 4) : null;
  return { width, height, pixelBytes, pitch, pixels, masks: readMasks(file, headerBytes, bits, compression), palette };
}

/** Writes a bitmap's colours as RGBA bytes. */
export function writeBmpColors(
  { width, height, pixelBytes, pitch, pixels, masks, palette }: Bmp,
  out: Uint8ClampedArray,
): void {
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let pixel = 0;
      for (let i = 0; i < pixelBytes; i++) pixel |= pixels[y * pitch + x * pixelBytes + i] << (8 * i);
      for (let c = 0; c < 4; c++)
        out[to++] = palette ? palette[4 * pixel + c] : masks[c] ? (255 * ((pixel & masks[c]) >>> 0)) / masks[c] : 255;
    }
  }
}
