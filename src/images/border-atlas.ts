// WebGL's textures have no border texels. So the levels of a texture that has them are laid side by side, borders and
// all, in one image, and shaders/sampling.glsl picks the level and wraps the coordinates itself.

import { times } from '../base/ranges.js';
import { GL_CLAMP, GL_CLAMP_TO_BORDER, GL_LINEAR, GL_REPEAT, GL_TEXTURE_2D, GL_TEXTURE_3D } from '../constants.js';
import { clamp } from '../memory/number-types.js';
import { TextureImage } from '../state/texture-image.js';
import { TextureObject } from '../state/texture-object.js';
import type { GLenum } from '../types.js';

/** For a texel of a level with borders: the one whose colour it needs, so that filtering agrees with a wrap mode. */
function sourceOf(at: number, size: number, border: number, wrap: GLenum): number {
  const inner = size - 2 * border;
  if (border === 0 || wrap === GL_CLAMP || wrap === GL_CLAMP_TO_BORDER) return at;
  return 1 + (wrap === GL_REPEAT ? (at - 1 + inner) % inner : clamp(at - 1, 0, inner - 1));
}

function layOut({ images, parameters, levels }: TextureObject): TextureImage {
  const { baseLevel, wrapS, wrapT, wrapR } = parameters;
  const used = images[0].slice(baseLevel, baseLevel + levels) as TextureImage[];
  const [, height, depth] = used[0].size;
  const width = used.reduce((sum, { size }) => sum + size[0], 0);
  const atlas = new TextureImage(used[0], [width, height, depth]);
  const words = atlas.wordsPerTexel;
  let left = 0;
  for (const { size, borders, texels } of used) {
    const [columns, rows, slices] = [wrapS, wrapT, wrapR].map((wrap, axis) =>
      times(size[axis], (at) => sourceOf(at, size[axis], borders[axis], wrap)),
    );
    slices.forEach((slice, z) =>
      rows.forEach((row, y) =>
        columns.forEach((column, x) => {
          const read = ((slice * size[1] + row) * size[0] + column) * words;
          for (let i = 0; i < words; i++)
            atlas.texels[((z * height + y) * width + left + x) * words + i] = texels[read + i];
        }),
      ),
    );
    left += size[0];
  }
  return atlas;
}

/** Gives the atlas of a texture as it then stands. */
export function atlasMaker(texture: TextureObject): () => TextureObject {
  const atlas = new TextureObject(0, texture.target === GL_TEXTURE_3D ? GL_TEXTURE_3D : GL_TEXTURE_2D);
  atlas.parameters.minFilter = GL_LINEAR;
  atlas.revision = -1;
  return () => {
    if (atlas.revision !== texture.revision && texture.levels > 0) atlas.images[0][0] = layOut(texture);
    atlas.revision = texture.revision;
    return atlas;
  };
}
