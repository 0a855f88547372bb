// Changes to a texture's images (sections 3.8.1, 3.8.2 and 3.8.8). The arguments have been checked.

import { GL_DEPTH_COMPONENT, GL_RGBA } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { provideTexturing } from '../pipeline/shader-source.js';
import { TEXTURING_SHADERS } from '../pipeline/texturing-shaders.js';
import { type Extent, TextureImage, type TextureObject } from '../state/texture-object.js';
import { copyToTexture } from '../webgl/copies.js';
import { type Rectangle, downloadImage, intersection } from '../webgl/readback.js';
import { readFramebuffer } from './framebuffer-pixels.js';
import { halved } from './mipmap.js';
import { type PixelRows, toWords } from './pixel-rows.js';
import { transferred, transfersColors, transfersDepths } from './transfer.js';

/** One level of one face. */
export interface ImageSlot {
  readonly texture: TextureObject;
  readonly face: number;
  readonly level: number;
}

export function imageIn({ texture, face, level }: ImageSlot): TextureImage | undefined {
  return texture.images[face][level];
}

/** The image in a slot, with its texels on the CPU. */
export function fetchImage(context: GLContext, slot: ImageSlot): TextureImage {
  const image = imageIn(slot) as TextureImage;
  if (image.isOnlyOnGpu) downloadImage(context.flushed(), slot.texture, slot.face);
  return image;
}

/** Puts a blank image in a slot. One of the same shape stays, which spares video frames an allocation on each side. */
export function defineImage(context: GLContext, slot: ImageSlot, shape: TextureImage, willBeFilled: boolean): void {
  const { internalFormat, baseFormat, size, borders } = shape;
  const old = imageIn(slot);
  const isAlike =
    old?.internalFormat === internalFormat &&
    old.borders[0] === borders[0] &&
    size.every((length, axis) => old.size[axis] === length);
  if (willBeFilled && isAlike) return;
  provideTexturing(TEXTURING_SHADERS);
  context.batcher.beforeChanging(slot.texture);
  slot.texture.images[slot.face][slot.level] = new TextureImage(internalFormat, baseFormat, size, borders, true);
}

/** Replaces a box of texels. The origin counts from inside the border. */
export function storeTexels(
  context: GLContext,
  slot: ImageSlot,
  origin: Extent,
  [width, height, depth]: Extent,
  pixels: PixelRows,
): void {
  if (width * height * depth === 0) return;
  const words = toWords(transferred(context.state, pixels, true));
  context.batcher.beforeChanging(slot.texture);
  const image = imageIn(slot) as TextureImage;
  const [x, y, z] = origin.map((offset, axis) => offset + image.borders[axis]);
  if (words.length === image.texels.length) {
    image.isOnlyOnGpu = false;
    image.texels.set(words);
  } else {
    const { texels, size } = fetchImage(context, slot);
    for (let row = 0; row < height * depth; row++) {
      const at = ((z + Math.floor(row / height)) * size[1] + y + (row % height)) * size[0] + x;
      texels.set(words.subarray(row * width, (row + 1) * width), at);
    }
  }
  image.markChanged(y, y + height);
  updateMipmap(slot);
}

/** Copies an area of the framebuffer into an image, on the GPU unless something has to be done to the pixels. */
export function copyTexels(context: GLContext, slot: ImageSlot, [x, y, z]: Extent, wanted: Rectangle): void {
  const { state, visual } = context;
  const { texture, face, level } = slot;
  const device = context.flushed();
  const area = intersection(wanted, { x: 0, y: 0, width: device.framebuffer.width, height: device.framebuffer.height });
  if (area.width * area.height === 0) return;
  const origin: Extent = [x + area.x - wanted.x, y + area.y - wanted.y, z];
  const { isDepth, borders } = imageIn(slot) as TextureImage;
  const isPlain =
    level === 0 &&
    borders[0] === 0 &&
    texture.dimensions < 3 &&
    !texture.parameters.generateMipmap &&
    !visual.colorIndex;
  if (isPlain && !(isDepth ? transfersDepths(state) : transfersColors(state))) {
    context.batcher.beforeChanging(texture);
    copyToTexture(device, state.readBuffer, area, texture, face, origin[0], origin[1]);
  } else {
    storeTexels(
      context,
      slot,
      origin,
      [area.width, area.height, 1],
      readFramebuffer(context, isDepth ? GL_DEPTH_COMPONENT : GL_RGBA, area),
    );
  }
}

/** GL_GENERATE_MIPMAP. */
export function updateMipmap({ texture, face, level }: ImageSlot): void {
  const { generateMipmap, baseLevel } = texture.parameters;
  const levels = texture.images[face];
  const base = levels[level] as TextureImage;
  if (!generateMipmap || level !== baseLevel || base.texels.length === 0) return;
  for (let step = 1; step < texture.mipmapLength(base); step++)
    levels[level + step] = halved(levels[level + step - 1] as TextureImage);
}
