import { times } from '../base/ranges.js';
import {
  GL_CLAMP_TO_EDGE,
  GL_LINEAR,
  GL_NEAREST,
  GL_TEXTURE_1D,
  GL_TEXTURE_2D,
  GL_TEXTURE_3D,
  GL_TEXTURE_CUBE_MAP,
  GL_TEXTURE_RECTANGLE,
} from '../constants.js';
import type { GLenum, GLuint } from '../types.js';
import { TEXTURE_PARAMETER_TABLE } from './tables/texture-tables.js';
import type { TextureImage } from './texture-image.js';
import { instantiate } from './variable.js';

export const TEXTURE_TARGETS: readonly GLenum[] = [
  GL_TEXTURE_1D,
  GL_TEXTURE_2D,
  GL_TEXTURE_3D,
  GL_TEXTURE_CUBE_MAP,
  GL_TEXTURE_RECTANGLE,
];

/** A texture; or, with the target GL_RENDERBUFFER, an image that is only drawn to. */
export class TextureObject {
  readonly parameters = instantiate(TEXTURE_PARAMETER_TABLE);
  /** By face, then by level. */
  readonly images: (TextureImage | undefined)[][];
  /** Changes with the images and the parameters. */
  revision = 0;
  /** The serial number of the last queue that drew with it. */
  lastQueue = -1;
  /** What `likenessOf` found, and at which revision. */
  likeness = 0;
  likenessRevision = -1;
  isDeleted = false;
  /** How often framebuffer objects have it, which keeps it alive when it is deleted. */
  attachments = 0;
  /** Set once it has an image with a border. Gives the texture that is sampled in its place. */
  atlas: (() => TextureObject) | null = null;
  /** Whoever has the only copies of its images that are only on a GPU. */
  holder: { surrender(texture: TextureObject): void } | null = null;
  private checkedRevision = -1;
  private usableLevels = 0;

  constructor(
    readonly name: GLuint,
    readonly target: GLenum,
  ) {
    this.images = times(target === GL_TEXTURE_CUBE_MAP ? 6 : 1, () => []);
    const [minFilter, wrap] = [GL_LINEAR, GL_CLAMP_TO_EDGE];
    if (target === GL_TEXTURE_RECTANGLE)
      Object.assign(this.parameters, { minFilter, wrapS: wrap, wrapT: wrap, wrapR: wrap });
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
      image.storage === base.storage &&
      image.borders[0] === base.borders[0] &&
      [0, 1, 2].every((axis) => image.inner(axis) === Math.max(1, base.inner(axis) >> step));
    return this.images.every((face) => times(count, (step) => fits(face[baseLevel + step], step)).every(Boolean))
      ? count
      : 0;
  }
}

/** One level of one face. */
export interface ImageSlot {
  readonly texture: TextureObject;
  readonly face: number;
  readonly level: number;
}

export function imageIn({ texture, face, level }: ImageSlot): TextureImage | undefined {
  return texture.images[face][level];
}

/** The images of a texture that only a GPU has. */
export function slotsOnlyOnGpu(texture: TextureObject): ImageSlot[] {
  return texture.images.flatMap((levels, face) =>
    levels.flatMap((image, level) => (image?.isOnlyOnGpu ? { texture, face, level } : [])),
  );
}

/** Notes that the GPU has changed an image. */
export function markDrawn(slot: ImageSlot): void {
  const image = imageIn(slot) as TextureImage;
  image.isOnlyOnGpu = true;
  image.compressed = null;
  image.draws++;
}
