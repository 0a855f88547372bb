import {
  GL_CLAMP,
  GL_CLAMP_TO_BORDER,
  GL_CLAMP_TO_EDGE,
  GL_COMPARE_R_TO_TEXTURE,
  GL_DEPTH_STENCIL,
  GL_FLOAT,
  GL_NEAREST,
  GL_NEAREST_MIPMAP_NEAREST,
  GL_NONE,
  GL_RENDERBUFFER,
  GL_RGBA,
  GL_RGBA8,
  GL_TEXTURE_2D,
  GL_TEXTURE_3D,
  GL_TEXTURE_BASE_LEVEL,
  GL_TEXTURE_COMPARE_FUNC,
  GL_TEXTURE_COMPARE_MODE,
  GL_TEXTURE_CUBE_MAP,
  GL_TEXTURE_CUBE_MAP_POSITIVE_X,
  GL_TEXTURE_MAG_FILTER,
  GL_TEXTURE_MAX_ANISOTROPY_EXT,
  GL_TEXTURE_MAX_LEVEL,
  GL_TEXTURE_MAX_LOD,
  GL_TEXTURE_MIN_FILTER,
  GL_TEXTURE_MIN_LOD,
  GL_TEXTURE_WRAP_R,
  GL_TEXTURE_WRAP_S,
  GL_TEXTURE_WRAP_T,
  GL_UNSIGNED_BYTE,
  GL_UNSIGNED_INT_24_8,
} from '../constants.js';
import { clamp } from '../memory/number-types.js';
import { bytesOf, floatsOf } from '../memory/views.js';
import { hasAlpha } from '../state/base-formats.js';
import { type Extent, TextureImage } from '../state/texture-image.js';
import { type ImageSlot, type TextureObject, imageIn, markDrawn, slotsOnlyOnGpu } from '../state/texture-object.js';
import type { GLenum } from '../types.js';
import type { Bindings } from './bindings.js';
import type { DeviceLimits } from './limits.js';

/** The GPU's copy of a texture object. */
export interface TextureMirror {
  readonly id: number;
  readonly handle: WebGLTexture;
  /** Takes the texture's place for a multisampled image. */
  samples: WebGLRenderbuffer | null;
  readonly target: GLenum;
  readonly isRenderbuffer: boolean;
  revision: number;
  /** What each face and level was last defined from, at `level * 6 + face`, and its revision then. */
  readonly images: (TextureImage | undefined)[];
  readonly revisions: number[];
  readonly parameters: Map<GLenum, number>;
  /** Whether WebGL has its images as S3TC blocks. */
  isCompressed: boolean;
  wasAttached: boolean;
  /** Set for a new renderbuffer that is not to start with zeros: its missing alpha is 1, and so is its depth. */
  needsClearing: boolean;
}

let lastId = 0;

/** The format, the type and the array in which WebGL takes an image's texels. */
function transferOf(
  { isDepth, wordsPerTexel }: TextureImage,
  words: Uint32Array | null,
): [GLenum, GLenum, ArrayBufferView | null] {
  if (isDepth) return [GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, words];
  if (wordsPerTexel > 1) return [GL_RGBA, GL_FLOAT, words && floatsOf(words)];
  return [GL_RGBA, GL_UNSIGNED_BYTE, words && bytesOf(words)];
}

export function faceTarget({ target }: TextureMirror, face: number): GLenum {
  return target === GL_TEXTURE_CUBE_MAP ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target;
}

/** The border colour is mixed in by the shader. */
const toWebGLWrap = (wrap: GLenum): GLenum =>
  wrap === GL_CLAMP || wrap === GL_CLAMP_TO_BORDER ? GL_CLAMP_TO_EDGE : wrap;

/** Uploads texture objects when a draw needs them. */
export class TextureMirrors {
  private readonly mirrors = new Map<TextureObject, TextureMirror>();

  constructor(
    private readonly bindings: Bindings,
    private readonly limits: DeviceLimits,
    private readonly download: (slot: ImageSlot) => void,
  ) {}

  /** The textures that were drawn to here. */
  get held(): TextureObject[] {
    return [...this.mirrors.keys()].filter(({ holder }) => holder === this);
  }

  /** Brings what was drawn to a texture here back to main memory, for another device. */
  surrender(texture: TextureObject): void {
    for (const slot of slotsOnlyOnGpu(texture)) {
      if (texture.target !== GL_RENDERBUFFER) this.download(slot);
      imageIn(slot)?.markChanged(0, Infinity);
    }
    texture.revision++;
    texture.holder = null;
  }

  /** Binds a complete texture for drawing. */
  bind(unit: number, texture: TextureObject): void {
    const mirror = this.mirrorOf(texture);
    if (mirror.revision === texture.revision) return this.bindings.bindTexture(unit, mirror.target, mirror.handle);
    this.bindings.editTexture(mirror.target, mirror.handle, unit);
    const { baseLevel } = texture.parameters;
    this.chooseCompression(mirror, texture);
    for (let level = baseLevel; level < baseLevel + texture.levels; level++) {
      for (let face = 0; face < texture.images.length; face++)
        this.uploadImage(mirror, texture.images[face][level] as TextureImage, face, level);
    }
    this.uploadParameters(mirror, texture);
    mirror.revision = texture.revision;
  }

  /** The mirror of a texture, with one image up to date and able to be attached to a framebuffer. */
  attachable({ texture, face, level }: ImageSlot): TextureMirror {
    const mirror = this.mirrorOf(texture);
    const image = texture.images[face][level] as TextureImage;
    texture.holder = this;
    if (mirror.isCompressed) mirror.images.length = 0;
    mirror.isCompressed = false;
    const isCurrent =
      mirror.images[level * 6 + face] === image && mirror.revisions[level * 6 + face] === image.revision;
    if (isCurrent && mirror.wasAttached && mirror.parameters.get(GL_TEXTURE_BASE_LEVEL) === level) return mirror;
    this.bindings.editTexture(mirror.target, mirror.handle);
    // WebGL attaches a level only if it is the base of a complete texture.
    texture.images.forEach((levels, each) =>
      this.uploadImage(mirror, levels[level] ?? new TextureImage(image, image.size), each, level),
    );
    this.setParameter(mirror, GL_TEXTURE_BASE_LEVEL, level);
    if ((mirror.parameters.get(GL_TEXTURE_MAX_LEVEL) ?? level) < level)
      this.setParameter(mirror, GL_TEXTURE_MAX_LEVEL, level);
    mirror.revision = -1;
    mirror.wasAttached = true;
    return mirror;
  }

  /** Replaces a box of an image that only the GPU has. */
  write(slot: ImageSlot, [x, y, z]: Extent, [width, height, depth]: Extent, words: Uint32Array): void {
    const { gl } = this.bindings;
    const mirror = this.attachable(slot);
    const image = imageIn(slot) as TextureImage;
    const data = transferOf(image, words);
    this.bindings.editTexture(mirror.target, mirror.handle);
    if (mirror.target === GL_TEXTURE_3D)
      gl.texSubImage3D(mirror.target, slot.level, x, y, z, width, height, depth, ...data);
    else gl.texSubImage2D(faceTarget(mirror, slot.face), slot.level, x, y, width, height, ...data);
    markDrawn(slot);
  }

  find(texture: TextureObject): TextureMirror | undefined {
    return this.mirrors.get(texture);
  }

  release(texture: TextureObject): void {
    const mirror = this.mirrors.get(texture);
    this.bindings.destroy(mirror?.handle ?? null);
    this.bindings.destroy(mirror?.samples ?? null);
    this.mirrors.delete(texture);
    if (texture.holder === this) texture.holder = null;
  }

  /** Makes the levels above the base from it. The texture has blank images for them. */
  generateMipmap(texture: TextureObject, levels: number): void {
    const { baseLevel } = texture.parameters;
    const mirror = this.attachable({ texture, face: 0, level: baseLevel });
    this.bindings.editTexture(mirror.target, mirror.handle);
    this.setParameter(mirror, GL_TEXTURE_MAX_LEVEL, baseLevel + levels - 1);
    this.bindings.gl.generateMipmap(mirror.target);
    mirror.revision = -1;
    texture.images.forEach((images, face) => {
      for (let level = baseLevel + 1; level < baseLevel + levels; level++) {
        const image = (mirror.images[level * 6 + face] = images[level] as TextureImage);
        mirror.revisions[level * 6 + face] = image.revision;
        markDrawn({ texture, face, level });
      }
    });
  }

  /** WebGL takes blocks only for some sizes, and only if every level has them. Otherwise it gets their texels. */
  private chooseCompression(mirror: TextureMirror, { images, baseImage, parameters, levels }: TextureObject): void {
    const { internalFormat, size, storage } = baseImage as TextureImage;
    const isCompressed =
      this.limits.hasS3tc &&
      storage === GL_RGBA8 &&
      !mirror.wasAttached &&
      parameters.baseLevel === 0 &&
      images.every((face) =>
        face.slice(0, levels).every((image) => image?.compressed && image.internalFormat === internalFormat),
      ) &&
      [size[0], size[1]].every((side) => side >= 4 && (side & (side - 1)) === 0);
    if (isCompressed !== mirror.isCompressed) mirror.images.length = 0;
    mirror.isCompressed = isCompressed;
  }

  private mirrorOf(texture: TextureObject): TextureMirror {
    if (texture.holder !== null && texture.holder !== this) texture.holder.surrender(texture);
    let mirror = this.mirrors.get(texture);
    if (mirror === undefined) {
      const target =
        texture.target === GL_TEXTURE_3D || texture.target === GL_TEXTURE_CUBE_MAP ? texture.target : GL_TEXTURE_2D;
      mirror = {
        id: ++lastId,
        handle: this.bindings.create('Texture'),
        samples: null,
        target,
        isRenderbuffer: texture.target === GL_RENDERBUFFER,
        revision: -1,
        images: [],
        revisions: [],
        parameters: new Map(),
        isCompressed: false,
        wasAttached: false,
        needsClearing: false,
      };
      this.mirrors.set(texture, mirror);
    }
    return mirror;
  }

  private uploadImage(mirror: TextureMirror, image: TextureImage, face: number, level: number): void {
    const { gl } = this.bindings;
    const index = level * 6 + face;
    const isNew = mirror.images[index] !== image;
    if (!isNew && mirror.revisions[index] === image.revision) return;
    const { storage, borders, compressed } = image;
    const stored = compressed && !mirror.isCompressed ? image.texels : image.stored;
    const [width, height, depth] = [0, 1, 2].map((axis) => image.inner(axis));
    const target = faceTarget(mirror, face);
    if (mirror.isRenderbuffer) this.allocateRenderbuffer(mirror, image);
    else if (compressed && mirror.isCompressed)
      gl.compressedTexImage2D(target, level, image.internalFormat, width, height, 0, compressed.blocks);
    else {
      const words = stored || !hasAlpha(image.baseFormat) ? withoutBorders(image, stored ?? image.blankTexels()) : null;
      if (target === GL_TEXTURE_3D) {
        gl.texImage3D(target, level, storage, width, height, depth, 0, ...transferOf(image, words));
      } else if (isNew || words === null || mirror.revisions[index] !== image.changedSince) {
        gl.texImage2D(target, level, storage, width, height, 0, ...transferOf(image, words));
      } else {
        const first = clamp(image.firstChangedRow - borders[1], 0, height);
        const rows = clamp(image.endChangedRow - borders[1], first, height) - first;
        gl.texSubImage2D(
          target,
          level,
          0,
          first,
          width,
          rows,
          ...transferOf(image, words.subarray(first * width * image.wordsPerTexel)),
        );
      }
    }
    mirror.images[index] = image;
    mirror.revisions[index] = image.changedSince = image.revision;
    image.firstChangedRow = Infinity;
    image.endChangedRow = 0;
    image.isOnlyOnGpu = false;
  }

  /** It is a texture unless it is multisampled, so that passes can read it. */
  private allocateRenderbuffer(mirror: TextureMirror, image: TextureImage): void {
    const { gl } = this.bindings;
    const {
      storage,
      samples,
      size: [width, height],
    } = image;
    mirror.needsClearing = image.isDepth || !hasAlpha(image.baseFormat);
    if (samples > 0) {
      gl.bindRenderbuffer(gl.RENDERBUFFER, (mirror.samples ??= this.bindings.create('Renderbuffer')));
      gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, storage, width, height);
    } else if (storage === gl.RGBA16I) {
      gl.texStorage2D(GL_TEXTURE_2D, 1, storage, width, height);
    } else {
      gl.texImage2D(GL_TEXTURE_2D, 0, storage, width, height, 0, ...transferOf(image, null));
    }
  }

  private uploadParameters(mirror: TextureMirror, { parameters, baseImage, levels }: TextureObject): void {
    const compares = parameters.compareMode !== GL_NONE && baseImage?.isDepth;
    // WebGL filters a depth texture only after a comparison.
    const isUnfilterable = baseImage?.isDepth && !compares;
    this.setParameter(
      mirror,
      GL_TEXTURE_MIN_FILTER,
      isUnfilterable ? (levels > 1 ? GL_NEAREST_MIPMAP_NEAREST : GL_NEAREST) : parameters.minFilter,
    );
    this.setParameter(mirror, GL_TEXTURE_MAG_FILTER, isUnfilterable ? GL_NEAREST : parameters.magFilter);
    this.setParameter(mirror, GL_TEXTURE_WRAP_S, toWebGLWrap(parameters.wrapS));
    this.setParameter(mirror, GL_TEXTURE_WRAP_T, toWebGLWrap(parameters.wrapT));
    this.setParameter(mirror, GL_TEXTURE_WRAP_R, toWebGLWrap(parameters.wrapR));
    this.setParameter(mirror, GL_TEXTURE_MIN_LOD, parameters.minLod || 0);
    this.setParameter(mirror, GL_TEXTURE_MAX_LOD, parameters.maxLod || 0);
    this.setParameter(mirror, GL_TEXTURE_BASE_LEVEL, parameters.baseLevel);
    this.setParameter(mirror, GL_TEXTURE_MAX_LEVEL, parameters.baseLevel + levels - 1);
    this.setParameter(mirror, GL_TEXTURE_COMPARE_MODE, compares ? GL_COMPARE_R_TO_TEXTURE : GL_NONE);
    this.setParameter(mirror, GL_TEXTURE_COMPARE_FUNC, parameters.compareFunc);
    if (this.limits.anisotropy > 0) {
      this.setParameter(
        mirror,
        GL_TEXTURE_MAX_ANISOTROPY_EXT,
        Math.min(parameters.maxAnisotropy, this.limits.anisotropy),
      );
    }
  }

  private setParameter({ target, parameters }: TextureMirror, pname: GLenum, value: number): void {
    if (parameters.get(pname) === value) return;
    this.bindings.gl.texParameterf(target, pname, value);
    parameters.set(pname, value);
  }
}

/** WebGL has no border texels. */
function withoutBorders(image: TextureImage, texels: Uint32Array): Uint32Array {
  const { size, borders, wordsPerTexel: words } = image;
  if (borders[0] === 0) return texels;
  const [width, height, depth] = [0, 1, 2].map((axis) => image.inner(axis));
  const inner = new Uint32Array(width * height * depth * words);
  for (let row = 0; row < height * depth; row++) {
    const start =
      ((Math.floor(row / height) + borders[2]) * size[1] + (row % height) + borders[1]) * size[0] + borders[0];
    inner.set(texels.subarray(start * words, (start + width) * words), row * width * words);
  }
  return inner;
}
