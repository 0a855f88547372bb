import accumulateShader from '../../shaders/screen/accumulate.glsl?raw';
import returnShader from '../../shaders/screen/return-accumulation.glsl?raw';
import { GL_COLOR_BUFFER_BIT, GL_TEXTURE_2D } from '../constants.js';
import type { Settings } from '../pipeline/settings.js';
import { BACK_BUFFER, FRONT_BUFFER } from '../state/state.js';
import { SECOND_UNIT } from './bindings.js';
import type { Device } from './device.js';
import type { RenderTarget } from './framebuffer.js';
import { type Rectangle, scissoredTo } from './readback.js';

function accumulationBuffer({ gl, framebuffer }: Device): RenderTarget {
  return framebuffer.auxiliary('accumulation', gl.RGBA16I);
}

export function clearAccumulation(device: Device, area: Rectangle, color: Float32Array): void {
  const { gl } = device;
  device.bindings.drawTo(accumulationBuffer(device).framebuffer);
  device.settings.applyMasks(scissoredTo(device, area));
  gl.clearBufferiv(
    gl.COLOR,
    0,
    Int32Array.from(color, (value) => Math.round(value * 32767)),
  );
}

/** Sets an area of the accumulation buffer to `old * keep + colour * add + offset`. */
export function accumulate(
  device: Device,
  buffer: number,
  area: Rectangle,
  keep: number,
  add: number,
  offset: number,
): void {
  const { gl, bindings, framebuffer } = device;
  const old = accumulationBuffer(device);
  const result = framebuffer.auxiliary('accumulated', gl.RGBA16I);
  const { texture } = framebuffer.resolve(buffer);
  bindings.drawTo(result.framebuffer);
  bindings.bindTexture(SECOND_UNIT, GL_TEXTURE_2D, old.texture);
  device.runPass(accumulateShader, scissoredTo(device, area), texture, keep, add, offset);
  framebuffer.blit(result.framebuffer, old.framebuffer, GL_COLOR_BUFFER_BIT, area.x, area.y, area.width, area.height);
}

/** Writes the accumulation buffer, times `factor`, to the draw buffers of `masks`. */
export function returnAccumulation(device: Device, masks: Settings, factor: number): void {
  const { texture } = accumulationBuffer(device);
  for (const buffer of [FRONT_BUFFER, BACK_BUFFER].filter((bit) => masks.drawBuffers[0] & bit)) {
    device.framebuffer.drawTo(buffer);
    device.bindings.bindTexture(SECOND_UNIT, GL_TEXTURE_2D, texture);
    device.runPass(returnShader, masks, null, factor, 0);
  }
}
