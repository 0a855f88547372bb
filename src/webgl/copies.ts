// Moves pixels into textures and buffers by ways other than drawing primitives.

import fillShader from '../../shaders/screen/fill.glsl?raw';
import writeStencilShader from '../../shaders/screen/write-stencil.glsl?raw';
import { GL_ALWAYS, GL_DEPTH_BUFFER_BIT, GL_KEEP, GL_REPLACE, GL_TEXTURE_2D } from '../constants.js';
import { FRONT_BUFFER } from '../state/state.js';
import type { TextureImage, TextureObject } from '../state/texture-object.js';
import type { Device } from './device.js';
import { type Rectangle, scissoredTo, withAttached } from './readback.js';
import { faceTarget } from './textures.js';

/** Copies part of the framebuffer, which `area` must lie within, into level 0 of a face, without leaving the GPU. */
export function copyToTexture(
  device: Device,
  buffer: number,
  area: Rectangle,
  texture: TextureObject,
  face: number,
  toX: number,
  toY: number,
): void {
  const { gl, bindings, framebuffer } = device;
  const { x, y, width, height } = area;
  const image = texture.images[face][0] as TextureImage;
  const source = image.isDepth ? framebuffer.resolveDepth() : framebuffer.resolve(buffer);
  const mirror = device.textures.edit(texture);
  if (image.isDepth) {
    withAttached(device, gl.DEPTH_STENCIL_ATTACHMENT, GL_TEXTURE_2D, mirror.handle, (target) =>
      framebuffer.blit(source.framebuffer, target, GL_DEPTH_BUFFER_BIT, x, y, width, height, toX, toY),
    );
  } else {
    bindings.readFrom(source.framebuffer);
    gl.copyTexSubImage2D(faceTarget(mirror, face), 0, toX, toY, x, y, width, height);
  }
  image.isOnlyOnGpu = true;
}

/** Replaces an area of the stencil buffer with the lowest bytes of `values`. A shader cannot write stencil, so each bit takes a pass. */
export function writeStencil(device: Device, values: Uint32Array, area: Rectangle, writeMask: number): void {
  const texture = device.uploadScratch(new Uint8Array(values.buffer), area.width, area.height);
  device.framebuffer.drawTo(FRONT_BUFFER);
  const settings = scissoredTo(device, area);
  settings.colorMask.fill(0);
  settings.stencilMask[0] = writeMask & 255;
  settings.setStencil(GL_ALWAYS, 0, 255, GL_KEEP, GL_KEEP, GL_REPLACE);
  device.runPass(fillShader, settings, null, 0, 0);
  settings.stencilFunc[1] = 255;
  for (let bit = 1; bit < 256; bit *= 2) {
    settings.stencilMask[0] = writeMask & bit;
    device.runPass(writeStencilShader, settings, texture, area.x, area.y, bit);
  }
  device.echo?.copyDepth();
}

/** Replaces an area of a colour buffer that is not multisampled. */
export function writeColor(
  { gl, bindings, framebuffer }: Device,
  buffer: number,
  pixels: Uint32Array,
  { x, y, width, height }: Rectangle,
): void {
  bindings.editTexture(gl.TEXTURE_2D, framebuffer.resolve(buffer).texture);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(pixels.buffer));
}
