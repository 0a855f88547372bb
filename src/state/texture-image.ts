import { GL_DEPTH24_STENCIL8, GL_RGBA16F, GL_RGBA32F, GL_RGBA8 } from '../constants.js';
import type { GLenum } from '../types.js';
import { hasAlpha } from './base-formats.js';

/** Width, height and depth; or x, y and z. */
export type Extent = readonly [number, number, number];

/** What an image holds. */
export interface ImageFormat {
  /** As the program asked for it. */
  readonly internalFormat: GLenum;
  readonly baseFormat: GLenum;
  /** WebGL's format for it. */
  readonly storage: GLenum;
}

export function plainFormat(baseFormat: GLenum, storage: GLenum = GL_RGBA8): ImageFormat {
  return { internalFormat: baseFormat, baseFormat, storage };
}

export const NO_BORDERS: Extent = [0, 0, 0];

/** One mipmap level of one face; or the whole of a renderbuffer, or of a buffer of the window. */
export class TextureImage implements ImageFormat {
  readonly internalFormat: GLenum;
  readonly baseFormat: GLenum;
  readonly storage: GLenum;
  /** Counts the changes to the texels, and the draws to the GPU's copy. */
  revision = 0;
  draws = 0;
  /** The rows that have changed since the revision `changedSince`. */
  changedSince = 0;
  firstChangedRow = 0;
  endChangedRow = Infinity;
  /** Set when it was drawn or copied to, and only the GPU has the result. */
  isOnlyOnGpu = false;
  /** Null until something needs texels in main memory. */
  stored: Uint32Array | null = null;
  /** The S3TC blocks that it was given, and how to get texels from them. Null once anything else has changed it. */
  compressed: { readonly blocks: Uint8Array; decode(): Uint32Array } | null = null;

  /**
   * @param size With borders.
   * @param borders The border on each axis.
   * @param samples 0 unless it is multisampled.
   */
  constructor(
    format: ImageFormat,
    readonly size: Extent,
    readonly borders: Extent = NO_BORDERS,
    readonly samples: number = 0,
  ) {
    this.internalFormat = format.internalFormat;
    this.baseFormat = format.baseFormat;
    this.storage = format.storage;
  }

  /**
   * Borders included: a word of RGBA bytes, a word with a depth in the top 24 bits and a stencil value below, or the
   * bits of four floats. This copy outlives a lost WebGL context.
   */
  get texels(): Uint32Array {
    return (this.stored ??= this.compressed?.decode() ?? this.blankTexels());
  }

  get wordsPerTexel(): number {
    return this.storage === GL_RGBA16F || this.storage === GL_RGBA32F ? 4 : 1;
  }

  get isDepth(): boolean {
    return this.storage === GL_DEPTH24_STENCIL8;
  }

  /** The size on an axis without the borders. */
  inner(axis: number): number {
    return this.size[axis] - 2 * this.borders[axis];
  }

  blankTexels(): Uint32Array {
    const { size, wordsPerTexel } = this;
    const words = new Uint32Array(size[0] * size[1] * size[2] * wordsPerTexel);
    if (hasAlpha(this.baseFormat)) return words;
    if (wordsPerTexel === 1) return words.fill(0xff000000);
    for (let at = 3, floats = new Float32Array(words.buffer); at < floats.length; at += 4) floats[at] = 1;
    return words;
  }

  markChanged(firstRow: number, endRow: number): void {
    this.revision++;
    this.firstChangedRow = Math.min(this.firstChangedRow, firstRow);
    this.endChangedRow = Math.max(this.endChangedRow, endRow);
  }
}
