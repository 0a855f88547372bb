import {
  GL_CLAMP,
  GL_CLAMP_TO_BORDER,
  GL_CLAMP_TO_EDGE,
  GL_COMPARE_R_TO_TEXTURE,
  GL_NEAREST,
  GL_NEAREST_MIPMAP_NEAREST,
  GL_NONE,
  GL_TEXTURE_1D,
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
} from '../constants.js';
import { clamp } from '../memory/number-types.js';
import type { TextureImage, TextureObject } from '../state/texture-object.js';
import type { GLenum } from '../types.js';
import type { Bindings } from './bindings.js';
import type { DeviceLimits } from './limits.js';

/** The GPU's copy of a texture object. */
export interface TextureMirror {
  readonly handle: WebGLTexture;
  readonly target: GLenum;
  revision: number;
  /** What each face and level was last defined from, at `level * 6 + face`. */
  readonly images: (TextureImage | undefined)[];
  readonly parameters: Map<GLenum, number>;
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
  ) {}

  /** Binds a complete texture for drawing. */
  bind(unit: number, texture: TextureObject): void {
    const mirror = this.mirrorOf(texture);
    if (mirror.revision === texture.revision) return this.bindings.bindTexture(unit, mirror.target, mirror.handle);
    this.bindings.editTexture(mirror.target, mirror.handle, unit);
    const { baseLevel } = texture.parameters;
    for (let level = baseLevel; level < baseLevel + texture.levels; level++) {
      for (let face = 0; face < texture.images.length; face++) this.uploadImage(mirror, texture, face, level);
    }
    this.uploadParameters(mirror, texture);
    mirror.revision = texture.revision;
  }

  /** Binds a texture for editing, with level 0 of every face up to date and able to be attached to a framebuffer. */
  edit(texture: TextureObject): TextureMirror {
    const mirror = this.mirrorOf(texture);
    this.bindings.editTexture(mirror.target, mirror.handle);
    texture.images.forEach(([image], face) => image && this.uploadImage(mirror, texture, face, 0));
    this.setParameter(mirror, GL_TEXTURE_BASE_LEVEL, 0);
    mirror.revision = -1;
    return mirror;
  }

  release(texture: TextureObject): void {
    this.bindings.destroy(this.mirrors.get(texture)?.handle ?? null);
    this.mirrors.delete(texture);
  }

  private mirrorOf(texture: TextureObject): TextureMirror {
    let mirror = this.mirrors.get(texture);
    if (mirror === undefined) {
      const target = texture.target === GL_TEXTURE_1D ? GL_TEXTURE_2D : texture.target;
      mirror = { handle: this.bindings.create('Texture'), target, revision: -1, images: [], parameters: new Map() };
      this.mirrors.set(texture, mirror);
    }
    return mirror;
  }

  private uploadImage(mirror: TextureMirror, texture: TextureObject, face: number, level: number): void {
    const { gl } = this.bindings;
    const image = texture.images[face][level] as TextureImage;
    const isNew = mirror.images[level * 6 + face] !== image;
    if (!isNew && image.firstChangedRow >= image.endChangedRow) return;
    const [width, height, depth] = [0, 1, 2].map((axis) => image.inner(axis));
    const [internalFormat, format, type] = image.isDepth
      ? [gl.DEPTH24_STENCIL8, gl.DEPTH_STENCIL, gl.UNSIGNED_INT_24_8]
      : [gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE];
    const texels = withoutBorders(image);
    const data = image.isDepth ? texels : new Uint8Array(texels.buffer);
    const target = faceTarget(mirror, face);
    if (target === GL_TEXTURE_3D) {
      gl.texImage3D(target, level, internalFormat, width, height, depth, 0, format, type, data);
    } else if (isNew) {
      gl.texImage2D(target, level, internalFormat, width, height, 0, format, type, data);
    } else {
      const first = clamp(image.firstChangedRow - image.borders[1], 0, height);
      const rows = clamp(image.endChangedRow - image.borders[1], first, height) - first;
      gl.texSubImage2D(
        target,
        level,
        0,
        first,
        width,
        rows,
        format,
        type,
        data,
        (first * width * 4) / data.BYTES_PER_ELEMENT,
      );
    }
    mirror.images[level * 6 + face] = image;
    image.firstChangedRow = Infinity;
    image.endChangedRow = 0;
    image.isOnlyOnGpu = false;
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

/** WebGL has no border texels. Like Mesa, we sample as if the image had none. */
function withoutBorders(image: TextureImage): Uint32Array {
  const { size, borders, texels } = image;
  if (borders[0] === 0) return texels;
  const [width, height, depth] = [0, 1, 2].map((axis) => image.inner(axis));
  const inner = new Uint32Array(width * height * depth);
  for (let row = 0; row < height * depth; row++) {
    const start =
      ((Math.floor(row / height) + borders[2]) * size[1] + (row % height) + borders[1]) * size[0] + borders[0];
    inner.set(texels.subarray(start, start + width), row * width);
  }
  return inner;
}
