import {
  GL_DEPTH_COMPONENT,
  GL_LINEAR,
  GL_NEAREST,
  GL_TEXTURE_1D,
  GL_TEXTURE_2D,
  GL_TEXTURE_3D,
  GL_TEXTURE_CUBE_MAP,
} from '../constants.js';
import type { GLenum, GLuint } from '../types.js';
import { TEXTURE_PARAMETER_TABLE } from './tables/texture-tables.js';
import { instantiate, times } from './variable.js';

export const TEXTURE_TARGETS: readonly GLenum[] = [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP];

/** Width, height and depth; or x, y and z. */
export type Extent = readonly [number, number, number];

/** One mipmap level of one face. */
export class TextureImage {
  /**
   * One word a texel, borders included: RGBA bytes, or a depth in the top 24 bits. The base format is applied when
   * texels are read, so that every colour format is stored alike. This copy outlives a lost WebGL context.
   */
  texels: Uint32Array;
  /** The rows that the GPU has yet to see. */
  firstChangedRow = 0;
  endChangedRow = Infinity;
  /** Set when the framebuffer was copied into the image, and only the GPU has the result. */
  isOnlyOnGpu = false;

  /**
   * @param size With borders.
   * @param borders The border on each axis.
   */
  constructor(
    readonly internalFormat: GLenum,
    readonly baseFormat: GLenum,
    readonly size: Extent,
    readonly borders: Extent,
    hasTexels: boolean,
  ) {
    this.texels = new Uint32Array(hasTexels ? size[0] * size[1] * size[2] : 0);
  }

  /** The size on an axis without the borders. */
  inner(axis: number): number {
    return this.size[axis] - 2 * this.borders[axis];
  }

  get isDepth(): boolean {
    return this.baseFormat === GL_DEPTH_COMPONENT;
  }

  markChanged(firstRow: number, endRow: number): void {
    this.firstChangedRow = Math.min(this.firstChangedRow, firstRow);
    this.endChangedRow = Math.max(this.endChangedRow, endRow);
  }
}

export class TextureObject {
  readonly parameters = instantiate(TEXTURE_PARAMETER_TABLE);
  /** By face, then by level. */
  readonly images: (TextureImage | undefined)[][];
  /** Changes with the images and the parameters. */
  revision = 0;
  /** The serial number of the last queue that drew with it. */
  lastQueue = -1;
  isDeleted = false;
  private checkedRevision = -1;
  private usableLevels = 0;

  constructor(
    readonly name: GLuint,
    readonly target: GLenum,
  ) {
    this.images = times(target === GL_TEXTURE_CUBE_MAP ? 6 : 1, () => []);
  }

  get baseImage(): TextureImage | undefined {
    return this.images[0][this.parameters.baseLevel];
  }

  get dimensions(): number {
    return this.target === GL_TEXTURE_1D ? 1 : this.target === GL_TEXTURE_3D ? 3 : 2;
  }

  /** How many levels sampling uses, from the base level on. 0 if the texture is incomplete (section 3.8.10). */
  get levels(): number {
    if (this.checkedRevision !== this.revision) this.usableLevels = this.countLevels();
    this.checkedRevision = this.revision;
    return this.usableLevels;
  }

  /** How many levels a full mipmap has, from `base` down to one texel or to the maximum level. */
  mipmapLength(base: TextureImage): number {
    const { baseLevel, maxLevel } = this.parameters;
    return Math.min(32 - Math.clz32(Math.max(base.inner(0), base.inner(1), base.inner(2))), maxLevel - baseLevel + 1);
  }

  private countLevels(): number {
    const base = this.baseImage;
    if (!base || base.inner(0) * base.inner(1) * base.inner(2) === 0) return 0;
    const { baseLevel, minFilter } = this.parameters;
    const count = minFilter === GL_NEAREST || minFilter === GL_LINEAR ? 1 : Math.max(0, this.mipmapLength(base));
    const fits = (image: TextureImage | undefined, step: number): boolean =>
      image?.baseFormat === base.baseFormat &&
      image.borders[0] === base.borders[0] &&
      [0, 1, 2].every((axis) => image.inner(axis) === Math.max(1, base.inner(axis) >> step));
    return this.images.every((face) => times(count, (step) => fits(face[baseLevel + step], step)).every(Boolean))
      ? count
      : 0;
  }
}
