import fillShader from '../../shaders/screen/fill.glsl?raw';
import writeStencilShader from '../../shaders/screen/write-stencil.glsl?raw';
import type { Rectangle } from '../base/rectangle.js';
import { GL_ALWAYS, GL_KEEP, GL_REPLACE } from '../constants.js';
import { bytesOf } from '../memory/views.js';
import type { Attachment } from '../state/render-target.js';
import { markDrawn } from '../state/texture-object.js';
import type { Device } from './device.js';

/** Replaces an area of the stencil buffer with the lowest bytes of `values`. A shader cannot write stencil, so each bit takes a pass. */
export function writeStencil(
  device: Device,
  attachment: Attachment,
  values: Uint32Array,
  area: Rectangle,
  writeMask: number,
): void {
  const { passes } = device;
  device.bindings.drawTo(device.framebuffers.ofOne(attachment));
  const texture = device.uploadScratch(bytesOf(values), area.width, area.height);
  const settings = passes.within(area);
  settings.colorMask.fill(0);
  settings.stencilMask[0] = writeMask & 255;
  settings.setStencil(GL_ALWAYS, 0, 255, GL_KEEP, GL_KEEP, GL_REPLACE);
  passes.run(fillShader, settings, null, 0, 0);
  settings.stencilFunc[1] = 255;
  for (let bit = 1; bit < 256; bit *= 2) {
    settings.stencilMask[0] = writeMask & bit;
    passes.run(writeStencilShader, settings, texture, area.x, area.y, bit);
  }
  markDrawn(attachment);
}
