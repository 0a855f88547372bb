// Reads buffers and textures back from the GPU. Each result has one word a pixel, like a texture image.

import fillShader from '../../shaders/screen/fill.glsl?raw';
import readDepthShader from '../../shaders/screen/read-depth.glsl?raw';
import { type Rectangle, intersection, rectangleOfSize } from '../base/rectangle.js';
import { GL_DEPTH_STENCIL, GL_EQUAL, GL_KEEP, GL_RGBA, GL_RGBA8, GL_TEXTURE_2D } from '../constants.js';
import { bytesOf, floatsOf } from '../memory/views.js';
import { type Attachment, areaOfImage, createAttachment, imageOf } from '../state/render-target.js';
import { type TextureImage, plainFormat } from '../state/texture-image.js';
import { type ImageSlot, imageIn } from '../state/texture-object.js';
import type { Device } from './device.js';

/** Texels, as `TextureImage` holds them. In colour-index mode, the index is the lowest byte. Pixels outside read as 0. */
export function readColor(
  { gl, bindings, copier, framebuffers }: Device,
  attachment: Attachment,
  area: Rectangle,
): Uint32Array {
  const { x, y, width, height } = area;
  const { wordsPerTexel } = imageOf(attachment);
  const words = new Uint32Array(width * height * wordsPerTexel);
  if (words.length === 0) return words;
  bindings.readFrom(framebuffers.ofOne(copier.resolved(attachment, area)));
  if (wordsPerTexel > 1) gl.readPixels(x, y, width, height, gl.RGBA, gl.FLOAT, floatsOf(words));
  else gl.readPixels(x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytesOf(words));
  return words;
}

/** Depths in the top 24 bits. */
export function readDepth(device: Device, attachment: Attachment, area: Rectangle): Uint32Array {
  const { framebuffers, passes } = device;
  const whole = areaOfImage(attachment);
  const texture = device.copier.sampleable(attachment, area);
  const spelled = framebuffers.scratch('spelled', GL_RGBA8, whole);
  device.bindings.drawTo(framebuffers.ofOne(spelled));
  passes.run(readDepthShader, passes.within(intersection(area, whole)), texture);
  return readColor(device, spelled, area);
}

/** Stencil values in the lowest byte. WebGL can only test the stencil buffer, so each bit takes a pass. */
export function readStencil(device: Device, attachment: Attachment, area: Rectangle): Uint32Array {
  const { framebuffers, passes } = device;
  const whole = areaOfImage(attachment);
  const spelled = framebuffers.scratch('spelled', GL_RGBA8, whole);
  device.bindings.drawTo(framebuffers.of([spelled], device.copier.resolved(attachment, area)));
  const settings = passes.within(intersection(area, whole));
  passes.run(fillShader, settings, null);
  settings.setAdditive();
  for (let bit = 1; bit < 256; bit *= 2) {
    settings.setStencil(GL_EQUAL, bit, bit, GL_KEEP, GL_KEEP, GL_KEEP);
    passes.run(fillShader, settings, null, bit / 255);
  }
  return readColor(device, spelled, area);
}

/** Waits for the GPU. Browsers treat `finish` as `flush`, but reading a pixel has to wait. */
export function waitForGpu(device: Device): void {
  const pixel = rectangleOfSize(1, 1);
  readColor(device, device.framebuffers.scratch('pixel', GL_RGBA8, pixel), pixel);
}

/** Depths with their stencil values. */
export function readDepthAndStencil(
  device: Device,
  depth: Attachment,
  stencil: Attachment,
  area: Rectangle,
): Uint32Array {
  const values = readStencil(device, stencil, area);
  return readDepth(device, depth, area).map((word, i) => word | (values[i] & 255));
}

/** Brings an image back to main memory. */
export function downloadImage(device: Device, slot: ImageSlot): void {
  const image = imageIn(slot) as TextureImage;
  const { size, borders, texels, wordsPerTexel } = image;
  for (let layer = 0; layer < image.inner(2); layer++) {
    const attachment = { ...slot, layer };
    const area = areaOfImage(attachment);
    const words =
      image.baseFormat === GL_DEPTH_STENCIL
        ? readDepthAndStencil(device, attachment, attachment, area)
        : (image.isDepth ? readDepth : readColor)(device, attachment, area);
    const rowWords = area.width * wordsPerTexel;
    for (let y = 0; y < area.height; y++) {
      const at = ((layer + borders[2]) * size[1] + y + borders[1]) * size[0] + borders[0];
      texels.set(words.subarray(y * rowWords, (y + 1) * rowWords), at * wordsPerTexel);
    }
  }
  image.isOnlyOnGpu = false;
}

/** Decodes an image, a canvas or a video frame into RGBA bytes, top row first, without premultiplying. */
export function readImageSource(device: Device, source: TexImageSource, width: number, height: number): Uint32Array {
  const { gl, bindings, framebuffers } = device;
  const decoded = createAttachment(plainFormat(GL_RGBA), width, height);
  try {
    bindings.editTexture(GL_TEXTURE_2D, device.textures.attachable(decoded).handle);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, source);
    return readColor(device, decoded, areaOfImage(decoded));
  } finally {
    framebuffers.release(decoded.texture);
  }
}
