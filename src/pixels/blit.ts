import writeDepthShader from '../../shaders/screen/write-depth.glsl?raw';
import { type Rectangle, intersection, unmirrored } from '../base/rectangle.js';
import {
  GL_ALWAYS,
  GL_COLOR_BUFFER_BIT,
  GL_DEPTH24_STENCIL8,
  GL_DEPTH_BUFFER_BIT,
  GL_NEAREST,
  GL_STENCIL_BUFFER_BIT,
} from '../constants.js';
import type { Batcher } from '../drawing/batcher.js';
import { DEPTH_TEST } from '../pipeline/webgl-settings.js';
import { type Attachment, areaOfImage } from '../state/render-target.js';
import type { GLbitfield, GLenum } from '../types.js';
import type { Device } from '../webgl/device.js';
import { readStencil } from '../webgl/readback.js';
import { writeStencil } from '../webgl/stencil-writing.js';
import { writableArea } from './clear.js';

/** WebGL cannot blit into samples, so depths are drawn there, and stencil values go by way of main memory. */
function copyIntoSamples(
  device: Device,
  from: Attachment,
  to: Attachment,
  bit: GLbitfield,
  source: Rectangle,
  destination: Rectangle,
  limit: Rectangle,
): void {
  const { copier, framebuffers, passes, bindings } = device;
  const placed = framebuffers.scratch('placed', GL_DEPTH24_STENCIL8, areaOfImage(to));
  const area = intersection(unmirrored(destination), limit);
  if (area.width * area.height === 0) return;
  copier.copyBits(from, placed, bit, source, destination);
  if (bit === GL_STENCIL_BUFFER_BIT) return writeStencil(device, to, readStencil(device, placed, area), area, 255);
  const texture = copier.sampleable(placed, area);
  bindings.drawTo(framebuffers.ofOne(to));
  const settings = passes.within(area);
  settings.enable(DEPTH_TEST);
  settings.depthFunc[0] = GL_ALWAYS;
  passes.run(writeDepthShader, settings, texture);
}

/** Copies the buffers in `mask` that both the read and the draw target have. */
export function blit(
  batcher: Batcher,
  mask: GLbitfield,
  source: Rectangle,
  destination: Rectangle,
  filter: GLenum,
): void {
  const device = batcher.flushed();
  const { readTarget, surface } = batcher.state;
  const limit = writableArea(batcher.state);
  const colors = mask & GL_COLOR_BUFFER_BIT ? readTarget.source : null;
  if (source.width * source.height * destination.width * destination.height === 0) return;
  for (const output of surface.outputs)
    if (colors && output) device.copier.copyColor(colors, output, source, destination, filter, limit);
  if (colors) batcher.display?.touch(surface);
  for (const [bit, buffer] of [
    [GL_DEPTH_BUFFER_BIT, 'depth'],
    [GL_STENCIL_BUFFER_BIT, 'stencil'],
  ] as const) {
    const [from, to] = [readTarget[buffer], surface[buffer]];
    if (!(mask & bit) || !from || !to) continue;
    if (surface.samples > 0) copyIntoSamples(device, from, to, bit, source, destination, limit);
    else device.copier.copyBits(from, to, bit, source, destination, GL_NEAREST, limit);
  }
}
