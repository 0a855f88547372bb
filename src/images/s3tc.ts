// EXT_texture_compression_s3tc: blocks of 4 by 4 texels, each two 5-6-5 colours and two bits a texel to blend them.
// DXT3 puts four bits of alpha a texel before that, and DXT5 two alphas and three bits a texel.

import { times } from '../base/ranges.js';
import { GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_SRGB_S3TC_DXT1_EXT } from '../constants.js';
import type { GLenum } from '../types.js';

/** 0 for DXT1 without alpha, 1 with it, 2 for DXT3 and 3 for DXT5. */
const variantOf = (format: GLenum): number =>
  format -
  (format >= GL_COMPRESSED_SRGB_S3TC_DXT1_EXT ? GL_COMPRESSED_SRGB_S3TC_DXT1_EXT : GL_COMPRESSED_RGB_S3TC_DXT1_EXT);

export const blockBytes = (format: GLenum): number => (variantOf(format) < 2 ? 8 : 16);

export function compressedSize(format: GLenum, width: number, height: number): number {
  return Math.ceil(width / 4) * Math.ceil(height / 4) * blockBytes(format);
}

type Rgb = number[];

const expand565 = (bits: number): Rgb =>
  [(bits >> 11) / 31, ((bits >> 5) & 63) / 63, (bits & 31) / 31].map((share) => Math.round(share * 255));
const to565 = ([r, g, b]: Rgb): number =>
  (Math.round((r * 31) / 255) << 11) | (Math.round((g * 63) / 255) << 5) | Math.round((b * 31) / 255);
const rgbOf = (word: number): Rgb => [word & 255, (word >> 8) & 255, (word >> 16) & 255];

/** The four colours of a block, as RGBA words. */
function colorPalette(first: number, second: number, variant: number): number[] {
  const [a, b] = [expand565(first), expand565(second)];
  const blend = (share: number): number =>
    a.reduce((word, value, i) => word | (Math.floor(value + share * (b[i] - value) + 0.01) << (8 * i)), 0xff000000);
  if (first > second || variant > 1) return [0, 1, 1 / 3, 2 / 3].map(blend);
  return [...[0, 1, 1 / 2].map(blend), variant === 1 ? 0 : 0xff000000];
}

function alphaPalette(first: number, second: number): number[] {
  const steps = first > second ? 7 : 5;
  return [first, second, ...times(steps - 1, (i) => Math.floor(first + ((i + 1) * (second - first)) / steps)), 0, 255];
}

/** Calls `visit` with where each block starts, and where its 16 texels are; -1 for those past the image's edge. */
function eachBlock(
  format: GLenum,
  width: number,
  height: number,
  visit: (at: number, places: Int32Array) => void,
): void {
  const places = new Int32Array(16);
  for (let y = 0, at = 0; y < height; y += 4) {
    for (let x = 0; x < width; x += 4, at += blockBytes(format)) {
      for (let i = 0; i < 16; i++)
        places[i] = x + (i & 3) < width && y + (i >> 2) < height ? (y + (i >> 2)) * width + x + (i & 3) : -1;
      visit(at, places);
    }
  }
}

export function decodeBlocks(format: GLenum, blocks: Uint8Array, width: number, height: number): Uint32Array {
  const variant = variantOf(format);
  const words = new Uint32Array(width * height);
  const data = new DataView(blocks.buffer, blocks.byteOffset);
  eachBlock(format, width, height, (at, places) => {
    const start = at + blockBytes(format) - 8;
    const colors = colorPalette(data.getUint16(start, true), data.getUint16(start + 2, true), variant);
    const alphas = variant === 3 ? alphaPalette(blocks[at], blocks[at + 1]) : [];
    for (let i = 0; i < 16; i++) {
      if (places[i] < 0) continue;
      const color = colors[(blocks[start + 4 + (i >> 2)] >> (2 * (i & 3))) & 3];
      let alpha = color >>> 24;
      if (variant === 2) alpha = 17 * ((blocks[at + (i >> 1)] >> (4 * (i & 1))) & 15);
      if (variant === 3) alpha = alphas[(data.getUint16(at + 2 + ((3 * i) >> 3), true) >> ((3 * i) & 7)) & 7];
      words[places[i]] = (color & 0xffffff) | (alpha << 24);
    }
  });
  return words;
}

const distance = (a: Rgb, b: Rgb): number => (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;

function nearest<T>(choices: T[], error: (choice: T) => number): number {
  const errors = choices.map(error);
  return errors.indexOf(Math.min(...errors));
}

function encodeColors(texels: number[], variant: number, data: DataView, at: number): void {
  const isClear = (word: number): boolean => variant === 1 && word >>> 31 === 0;
  const visible = texels.filter((word) => !isClear(word)).map(rgbOf);
  // The colour farthest from any one, and the colour farthest from that, span the block well.
  const farthest = (from: Rgb): Rgb => visible[nearest(visible, (color) => -distance(color, from))] ?? from;
  const end = farthest(visible[0] ?? [0, 0, 0]);
  const [low, high] = [end, farthest(end)].map(to565).sort((a, b) => a - b);
  const [first, second] = visible.length < 16 ? [low, high] : [high, low];
  const palette = colorPalette(first, second, variant)
    .slice(0, first > second || variant > 1 ? 4 : 3)
    .map(rgbOf);
  data.setUint16(at, first, true);
  data.setUint16(at + 2, second, true);
  const codeOf = (word: number): number =>
    isClear(word) ? 3 : nearest(palette, (color) => distance(color, rgbOf(word)));
  data.setUint32(
    at + 4,
    texels.reduce((bits, word, i) => bits | (codeOf(word) << (2 * i)), 0),
    true,
  );
}

function encodeAlphas(alphas: number[], variant: number): bigint {
  const packed = (codes: number[], bits: number): bigint =>
    codes.reduce((all, code, i) => all | (BigInt(code) << BigInt(bits * i)), 0n);
  if (variant === 2)
    return packed(
      alphas.map((alpha) => Math.round(alpha / 17)),
      4,
    );
  const ends = [Math.max(...alphas), Math.min(...alphas)];
  const palette = alphaPalette(ends[0], ends[1]).slice(0, 8);
  return (
    packed(ends, 8) |
    (packed(
      alphas.map((alpha) => nearest(palette, (choice) => Math.abs(choice - alpha))),
      3,
    ) <<
      16n)
  );
}

export function encodeBlocks(format: GLenum, words: Uint32Array, width: number, height: number): Uint8Array {
  const variant = variantOf(format);
  const blocks = new Uint8Array(compressedSize(format, width, height));
  const data = new DataView(blocks.buffer);
  eachBlock(format, width, height, (at, places) => {
    const texels = Array.from(places, (place) => words[place < 0 ? places[0] : place]);
    if (variant > 1)
      data.setBigUint64(
        at,
        encodeAlphas(
          texels.map((word) => word >>> 24),
          variant,
        ),
        true,
      );
    encodeColors(texels, variant, data, at + blockBytes(format) - 8);
  });
  return blocks;
}
