// Reads buffers and textures back from the GPU. Each result has one word a pixel, like a texture image.

import fillShader from '../../shaders/screen/fill.glsl?raw';
import readDepthShader from '../../shaders/screen/read-depth.glsl?raw';
import { GL_EQUAL, GL_KEEP, GL_RGBA8, GL_SCISSOR_TEST, GL_TEXTURE_2D } from '../constants.js';
import { Settings } from '../pipeline/settings.js';
import type { TextureObject } from '../state/texture-object.js';
import type { GLenum } from '../types.js';
import type { Device } from './device.js';
import { faceTarget } from './textures.js';

/** A rectangle of pixels. */
export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Has no width or no height if they do not meet. */
export function intersection(a: Rectangle, b: Rectangle): Rectangle {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

/** Pixels outside the target read as 0. */
export function readTarget(
  { gl, bindings }: Device,
  framebuffer: WebGLFramebuffer,
  { x, y, width, height }: Rectangle,
): Uint32Array {
  const words = new Uint32Array(width * height);
  bindings.readFrom(framebuffer);
  if (words.length > 0) gl.readPixels(x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(words.buffer));
  return words;
}

/** RGBA bytes. In colour-index mode, the index is the lowest byte. */
export function readColor(device: Device, buffer: number, area: Rectangle): Uint32Array {
  return readTarget(device, device.framebuffer.resolve(buffer).framebuffer, area);
}

/** Depths in the top 24 bits. */
export function readDepth(device: Device, area: Rectangle): Uint32Array {
  const { texture } = device.framebuffer.resolveDepth();
  const { framebuffer } = device.framebuffer.auxiliary('depth', GL_RGBA8);
  device.bindings.drawTo(framebuffer);
  device.runPass(readDepthShader, scissoredTo(device, area), texture, 0, 0);
  return readTarget(device, framebuffer, area);
}

/** Stencil values in the lowest byte. WebGL can only test the stencil buffer, so each bit takes a pass. */
export function readStencil(device: Device, area: Rectangle): Uint32Array {
  device.framebuffer.resolveDepth();
  const { framebuffer } = device.framebuffer.auxiliary('stencil', GL_RGBA8, 'shared');
  device.bindings.drawTo(framebuffer);
  const settings = scissoredTo(device, area);
  device.runPass(fillShader, settings, null, 0, 0);
  settings.setAdditive();
  for (let bit = 1; bit < 256; bit *= 2) {
    settings.setStencil(GL_EQUAL, bit, bit, GL_KEEP, GL_KEEP, GL_KEEP);
    device.runPass(fillShader, settings, null, bit / 255, 0);
  }
  return readTarget(device, framebuffer, area);
}

export function scissoredTo(device: Device, { x, y, width, height }: Rectangle): Settings {
  const settings = device.plainSettings();
  settings.enable(GL_SCISSOR_TEST);
  settings.scissor.set([x, y, width, height]);
  return settings;
}

/** Runs `use` with a framebuffer object that has a texture attached, and is bound for drawing. */
export function withAttached<T>(
  device: Device,
  attachment: GLenum,
  target: GLenum,
  texture: WebGLTexture,
  use: (framebuffer: WebGLFramebuffer) => T,
): T {
  const { gl, bindings } = device;
  const framebuffer = bindings.create('Framebuffer');
  bindings.drawTo(framebuffer);
  gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, attachment, target, texture, 0);
  const result = use(framebuffer);
  bindings.destroy(framebuffer);
  return result;
}

/** Brings level 0 of a face back to the CPU, if only the GPU has it. */
export function downloadImage(device: Device, texture: TextureObject, face: number): void {
  const image = texture.images[face][0];
  if (!image?.isOnlyOnGpu) return;
  const { gl } = device;
  const mirror = device.textures.edit(texture);
  const area = { x: 0, y: 0, width: image.size[0], height: image.size[1] };
  const [target, handle] = image.isDepth
    ? [GL_TEXTURE_2D, device.uploadScratch(null, area.width, area.height)]
    : [faceTarget(mirror, face), mirror.handle];
  withAttached(device, gl.COLOR_ATTACHMENT0, target, handle, (framebuffer) => {
    // A cube map whose faces disagree cannot be attached.
    if (gl.checkFramebufferStatus(gl.DRAW_FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE) return;
    if (image.isDepth)
      device.runPass(readDepthShader, new Settings().reset(area.width, area.height), mirror.handle, 0, 0);
    image.texels = readTarget(device, framebuffer, area);
  });
  image.isOnlyOnGpu = false;
}

/** Decodes an image, a canvas or a video frame into RGBA bytes, top row first, without premultiplying. */
export function readImageSource(device: Device, source: TexImageSource, width: number, height: number): Uint32Array {
  const { gl } = device;
  const texture = device.uploadScratch(null, 1, 1);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, width, height, 0, gl.RGBA, gl.UNSIGNED_BYTE, source);
  return withAttached(device, gl.COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, (framebuffer) =>
    readTarget(device, framebuffer, { x: 0, y: 0, width, height }),
  );
}
