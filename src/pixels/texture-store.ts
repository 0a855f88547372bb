// Changes to a texture's images (sections 3.8.1, 3.8.2 and 3.8.8). The arguments have been checked.

import { type Rectangle, intersection, rectangleOfSize } from '../base/rectangle.js';
import { GL_DEPTH_BUFFER_BIT, GL_DEPTH_COMPONENT, GL_RGBA } from '../constants.js';
import type { Batcher } from '../drawing/batcher.js';
import { halved } from '../images/mipmap.js';
import type { PixelRows } from '../images/pixel-rows.js';
import { toTexels } from '../images/texels.js';
import { transferred, transfersColors, transfersDepths } from '../images/transfer.js';
import { provideTexturing } from '../pipeline/shader-source.js';
import { TEXTURING_SHADERS } from '../pipeline/texturing-shaders.js';
import { DIRTY_TARGET } from '../state/dirty.js';
import type { Attachment } from '../state/render-target.js';
import { type Extent, TextureImage } from '../state/texture-image.js';
import { type ImageSlot, imageIn } from '../state/texture-object.js';
import { provideDownloads } from '../webgl/device.js';
import { downloadImage } from '../webgl/readback.js';
import { readFramebuffer } from './framebuffer-pixels.js';

/** The image in a slot, with its texels on the CPU. */
export function fetchImage(batcher: Batcher, slot: ImageSlot): TextureImage {
  const image = imageIn(slot) as TextureImage;
  if (image.isOnlyOnGpu) downloadImage(batcher.flushed(), slot);
  return image;
}

/** Puts a blank image in a slot. One of the same shape stays, which spares video frames an allocation on each side. */
export function defineImage(batcher: Batcher, slot: ImageSlot, shape: TextureImage, willBeFilled: boolean): void {
  const { internalFormat, size, borders } = shape;
  const old = imageIn(slot);
  const isAlike =
    old?.internalFormat === internalFormat &&
    old.borders[0] === borders[0] &&
    size.every((length, axis) => old.size[axis] === length);
  if (willBeFilled && isAlike) return;
  provideTexturing(TEXTURING_SHADERS);
  provideDownloads(downloadImage);
  batcher.beforeChanging(slot.texture);
  slot.texture.images[slot.face][slot.level] = new TextureImage(shape, size, borders);
  batcher.state.dirty |= DIRTY_TARGET;
}

/** Replaces a box of texels. The origin counts from inside the border. */
export function storeTexels(
  batcher: Batcher,
  slot: ImageSlot,
  origin: Extent,
  [width, height, depth]: Extent,
  pixels: PixelRows,
): void {
  if (width * height * depth === 0) return;
  const image = imageIn(slot) as TextureImage;
  const words = toTexels(transferred(batcher.state, pixels, true), image);
  batcher.beforeChanging(slot.texture);
  const [x, y, z] = origin.map((offset, axis) => offset + image.borders[axis]);
  if (words.length === image.texels.length) {
    image.isOnlyOnGpu = false;
    image.texels.set(words);
  } else {
    const { texels, size } = fetchImage(batcher, slot);
    for (let row = 0; row < height * depth; row++) {
      const at = ((z + Math.floor(row / height)) * size[1] + y + (row % height)) * size[0] + x;
      texels.set(words.subarray(row * width, (row + 1) * width), at);
    }
  }
  image.markChanged(y, y + height);
  updateMipmap(slot);
}

/** Copies an area of the framebuffer into an image, on the GPU unless something has to be done to the pixels. */
export function copyTexels(batcher: Batcher, slot: ImageSlot, [x, y, z]: Extent, wanted: Rectangle): void {
  const { state } = batcher;
  const { texture, level } = slot;
  const device = batcher.flushed();
  const { readTarget, visual } = state;
  const area = intersection(wanted, rectangleOfSize(readTarget.width, readTarget.height));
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
    batcher.beforeChanging(texture);
    const to = { ...slot, layer: origin[2] };
    const destination = { ...area, x: origin[0], y: origin[1] };
    if (isDepth) device.copier.copyBits(readTarget.depth as Attachment, to, GL_DEPTH_BUFFER_BIT, area, destination);
    else device.copier.copyColor(readTarget.source as Attachment, to, area, destination);
  } else {
    storeTexels(
      batcher,
      slot,
      origin,
      [area.width, area.height, 1],
      readFramebuffer(batcher, isDepth ? GL_DEPTH_COMPONENT : GL_RGBA, area),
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
