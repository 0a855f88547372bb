import accumulateShader from '../../shaders/screen/accumulate.glsl?raw';
import returnShader from '../../shaders/screen/return-accumulation.glsl?raw';
import type { Rectangle } from '../base/rectangle.js';
import { GL_COLOR_BUFFER_BIT, GL_TEXTURE_2D } from '../constants.js';
import type { Settings } from '../pipeline/webgl-settings.js';
import { type Attachment, areaOfImage, imageOf } from '../state/render-target.js';
import { markDrawn } from '../state/texture-object.js';
import { SECOND_UNIT } from './bindings.js';
import type { Device } from './device.js';

export function clearAccumulation(
  { gl, bindings, framebuffers, settings, passes }: Device,
  buffer: Attachment,
  area: Rectangle,
  color: Float32Array,
): void {
  bindings.drawTo(framebuffers.ofOne(buffer));
  settings.applyMasks(passes.within(area));
  gl.clearBufferiv(
    gl.COLOR,
    0,
    Int32Array.from(color, (value) => Math.round(value * 32767)),
  );
}

/** Sets an area of the accumulation buffer to `old * keep + colour * add + offset`. */
export function accumulate(
  device: Device,
  buffer: Attachment,
  source: Attachment,
  area: Rectangle,
  keep: number,
  add: number,
  offset: number,
): void {
  const { bindings, framebuffers, copier, passes } = device;
  const result = framebuffers.scratch('accumulated', imageOf(buffer).storage, areaOfImage(buffer));
  const colors = copier.sampleable(source, area);
  bindings.bindTexture(SECOND_UNIT, GL_TEXTURE_2D, copier.sampleable(buffer, area));
  bindings.drawTo(framebuffers.ofOne(result));
  passes.run(accumulateShader, passes.within(area), colors, keep, add, offset);
  copier.copyBits(result, buffer, GL_COLOR_BUFFER_BIT, area);
}

/** Writes the accumulation buffer, times `factor`, to a colour buffer. */
export function returnAccumulation(
  device: Device,
  buffer: Attachment,
  output: Attachment,
  masks: Settings,
  factor: number,
): void {
  const { bindings, framebuffers, copier } = device;
  bindings.bindTexture(SECOND_UNIT, GL_TEXTURE_2D, copier.sampleable(buffer, areaOfImage(buffer)));
  bindings.drawTo(framebuffers.ofOne(output));
  device.passes.run(returnShader, masks, null, factor);
  markDrawn(output);
}
