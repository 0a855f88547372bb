// Most of a program's textures differ only in their texels, so binding another need not choose a program again.

import type { TextureObject } from '../state/texture-object.js';
import { reachesBorder, reachesBorderTexels } from '../state/texture-wrap.js';

const MAX_LIKENESSES = 4096;
const likenesses = new Map<string, number>();
let lastLikeness = 0;

/** Everything of a texture that unit-features.ts and blocks.ts read. */
function describe(texture: TextureObject): string {
  const { parameters, levels, baseImage } = texture;
  const shape = reachesBorder(texture)
    ? [levels, baseImage?.size, baseImage?.borders, reachesBorderTexels(texture)]
    : Math.min(levels, 2);
  return [Object.values(parameters), shape, baseImage?.baseFormat].join();
}

/** Textures of one target with the same likeness are drawn with the same program and uniforms. */
export function likenessOf(texture: TextureObject): number {
  if (texture.likenessRevision === texture.revision) return texture.likeness;
  if (likenesses.size === MAX_LIKENESSES) likenesses.clear();
  const description = describe(texture);
  const likeness = likenesses.get(description) ?? ++lastLikeness;
  likenesses.set(description, likeness);
  texture.likenessRevision = texture.revision;
  return (texture.likeness = likeness);
}
