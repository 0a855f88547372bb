// Changes to a texture's images (sections 3.8.1, 3.8.2 and 3.8.8). The arguments have been checked.

import { type Rectangle, intersection, rectangleOfSize } from '../base/rectangle.js';
import { GL_DEPTH_BUFFER_BIT, GL_DEPTH_STENCIL, GL_STENCIL_BUFFER_BIT, GL_TEXTURE_RECTANGLE } from '../constants.js';
import { type Batcher, provideMerging } from '../drawing/batcher.js';
import { atlasMaker } from '../images/border-atlas.js';
import { tradeShared } from '../images/color-words.js';
import { kindOf } from '../images/formats.js';
import { blankHalf, halved } from '../images/mipmap.js';
import type { PixelRows } from '../images/pixel-rows.js';
import { toTexels } from '../images/texels.js';
import { transferred, transferredSize, transfersColors, transfersDepths } from '../images/transfer.js';
import { provideTexturing } from '../pipeline/shader-source.js';
import { batchAcrossTextures } from '../pipeline/texture-batching.js';
import { TEXTURING_SHADERS } from '../pipeline/texturing-shaders.js';
import { isCompressed } from '../state/base-formats.js';
import { DIRTY_TARGET } from '../state/dirty.js';
import { type Attachment, areaOfImage } from '../state/render-target.js';
import { type Extent, TextureImage } from '../state/texture-image.js';
import { type ImageSlot, type TextureObject, imageIn } from '../state/texture-object.js';
import { provideDownloads } from '../webgl/device.js';
import { downloadImage } from '../webgl/readback.js';
import { readFramebuffer } from './framebuffer-pixels.js';

/** The image in a slot, with its texels on the CPU. */
export function fetchImage(batcher: Batcher, slot: ImageSlot): TextureImage {
  const image = imageIn(slot) as TextureImage;
  // Queued draws may be about to change it.
  if (slot.texture.lastQueue === batcher.queue.serial) batcher.submit();
  if (image.isOnlyOnGpu) downloadImage(batcher.device, slot);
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
  provideMerging(batchAcrossTextures);
  batcher.beforeChanging(slot.texture);
  slot.texture.images[slot.face][slot.level] = new TextureImage(shape, size, borders);
  batcher.state.dirty |= DIRTY_TARGET;
  if (borders[0] > 0) slot.texture.atlas ??= atlasMaker(slot.texture);
}

/** Replaces a box of texels. The origin counts from inside the border. */
export function storeTexels(batcher: Batcher, slot: ImageSlot, origin: Extent, size: Extent, pixels: PixelRows): void {
  const [width, height, depth] = size;
  if (width * height * depth === 0) return;
  const { texture } = slot;
  const image = imageIn(slot) as TextureImage;
  const words = toTexels(transferred(batcher.state, pixels, true, texture.dimensions), image);
  // A histogram or minmax may have swallowed them.
  if (words.length === 0) return;
  batcher.beforeChanging(texture);
  const [x, y, z] = origin.map((offset, axis) => offset + image.borders[axis]);
  if (size.every((length, axis) => length === image.size[axis])) {
    image.isOnlyOnGpu = false;
    if (words === pixels.words && !tradeShared(words, image.stored))
      (image.stored ??= new Uint32Array(words.length)).set(words);
    else image.stored = words;
  } else if (image.isOnlyOnGpu && image.borders[0] === 0) {
    batcher.device.textures.write(slot, origin, size, words);
    return updateMipmap(batcher, slot);
  } else {
    const { texels, wordsPerTexel } = fetchImage(batcher, slot);
    const rowWords = width * wordsPerTexel;
    for (let row = 0; row < height * depth; row++) {
      const at = ((z + Math.floor(row / height)) * image.size[1] + y + (row % height)) * image.size[0] + x;
      texels.set(words.subarray(row * rowWords, (row + 1) * rowWords), at * wordsPerTexel);
    }
  }
  image.compressed = null;
  image.markChanged(y, y + height);
  updateMipmap(batcher, slot);
}

/** Copies an area of the framebuffer into an image, on the GPU unless something has to be done to the pixels. */
export function copyTexels(batcher: Batcher, slot: ImageSlot, [x, y, z]: Extent, wanted: Rectangle): void {
  const device = batcher.flushed();
  const { state } = batcher;
  const { readTarget, visual } = state;
  const area = intersection(wanted, rectangleOfSize(readTarget.width, readTarget.height));
  if (area.width * area.height === 0) return;
  const destination = { ...area, x: x + area.x - wanted.x, y: y + area.y - wanted.y };
  const { isDepth, borders, baseFormat, internalFormat } = imageIn(slot) as TextureImage;
  const isPlain = borders[0] === 0 && !visual.colorIndex && !isCompressed(internalFormat);
  if (!isPlain || (isDepth ? transfersDepths(state) : transfersColors(state))) {
    const [width, height] = isDepth
      ? [area.width, area.height]
      : transferredSize(state, slot.texture.dimensions, area.width, area.height);
    return storeTexels(
      batcher,
      slot,
      [destination.x, destination.y, z],
      [width, height, 1],
      readFramebuffer(batcher, kindOf(baseFormat), area),
    );
  }
  const to = { ...slot, layer: z };
  batcher.beforeChanging(slot.texture);
  if (!isDepth) device.copier.copyColor(readTarget.source as Attachment, to, area, destination);
  else device.copier.copyBits(readTarget.depth as Attachment, to, GL_DEPTH_BUFFER_BIT, area, destination);
  if (baseFormat === GL_DEPTH_STENCIL)
    device.copier.copyBits(readTarget.stencil as Attachment, to, GL_STENCIL_BUFFER_BIT, area, destination);
  updateMipmap(batcher, slot);
}

/** GL_GENERATE_MIPMAP. */
export function updateMipmap(batcher: Batcher, { texture, face, level }: ImageSlot): void {
  const { parameters, target } = texture;
  if (parameters.generateMipmap && level === parameters.baseLevel && target !== GL_TEXTURE_RECTANGLE)
    generateMipmap(batcher, texture, [face]);
}

/** Makes the levels above the base. Those of an image in main memory are made there, to outlive a lost context. */
export function generateMipmap(
  batcher: Batcher,
  texture: TextureObject,
  faces: number[] = [...texture.images.keys()],
): void {
  batcher.beforeChanging(texture);
  batcher.state.dirty |= DIRTY_TARGET;
  const { baseLevel } = texture.parameters;
  const bases = faces.map((face) => texture.images[face][baseLevel] as TextureImage);
  const count = bases[0].size.includes(0) ? 0 : texture.mipmapLength(bases[0]);
  const staysOnGpu = bases.some(({ isOnlyOnGpu }) => isOnlyOnGpu) && faces.length === texture.images.length;
  for (const face of faces) {
    const levels = texture.images[face];
    if (!staysOnGpu) fetchImage(batcher, { texture, face, level: baseLevel });
    for (let level = baseLevel + 1; level < baseLevel + count; level++) {
      const above = levels[level - 1] as TextureImage;
      levels[level] = staysOnGpu ? blankHalf(above) : halved(above);
    }
  }
  if (!staysOnGpu || count < 2) return;
  const { textures, copier } = batcher.device;
  if (!bases[0].isDepth) return textures.generateMipmap(texture, count);
  // WebGL does not filter depths.
  for (let level = baseLevel + 1; level < baseLevel + count; level++) {
    const [from, to] = [level - 1, level].map((each) => ({ texture, face: 0, level: each, layer: 0 }));
    copier.copyBits(from, to, GL_DEPTH_BUFFER_BIT, areaOfImage(from), areaOfImage(to));
  }
}
