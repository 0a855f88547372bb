import { type Rectangle, rectangleOfSize } from '../base/rectangle.js';
import { GL_DEPTH24_STENCIL8, GL_DEPTH_BUFFER_BIT, GL_RGBA8, GL_STENCIL_BUFFER_BIT } from '../constants.js';
import type { Draw, DrawQueue } from '../pipeline/draw-queue.js';
import { Settings } from '../pipeline/webgl-settings.js';
import type { Attachment } from '../state/render-target.js';
import type { Device, DrawEcho } from './device.js';
import type { LinkedProgram } from './programs.js';
import { readColor } from './readback.js';

/**
 * Counts the samples that pass the depth and stencil tests. WebGL's own queries only say whether any did, and not
 * before the program yields. So each draw is repeated on a copy of the depth and stencil buffers, adding 1 to a byte
 * for each fragment, and the bytes are summed after each queue.
 */
export class SampleCounter implements DrawEcho {
  total = 0;
  private readonly settings = new Settings();
  private device!: Device;
  private counts!: Attachment;
  private framebuffer!: WebGLFramebuffer;
  private area!: Rectangle;
  private samples = 1;

  begin(device: Device, { surface }: DrawQueue): void {
    const { gl, bindings, framebuffers, copier, settings, passes } = (this.device = device);
    const { depth, stencil } = surface;
    const whole = rectangleOfSize(surface.width, surface.height);
    const copy = framebuffers.scratch('counted depth', GL_DEPTH24_STENCIL8, whole);
    this.area = whole;
    this.samples = Math.max(1, surface.samples);
    this.counts = framebuffers.scratch('counts', GL_RGBA8, whole);
    if (depth) copier.copyBits(depth, copy, GL_DEPTH_BUFFER_BIT, this.area);
    if (stencil) copier.copyBits(stencil, copy, GL_STENCIL_BUFFER_BIT, this.area);
    bindings.drawTo((this.framebuffer = framebuffers.of([this.counts], copy)));
    settings.applyMasks(passes.within(this.area));
    gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
  }

  draw(draw: Draw, { uniform }: LinkedProgram): void {
    const { device, settings } = this;
    settings.values.set((draw.state.settings as Settings).values);
    settings.colorMask.fill(1);
    settings.setAdditive();
    device.bindings.drawTo(this.framebuffer);
    device.settings.apply(settings);
    device.gl.uniform1i(uniform, 1);
    device.issueWith(settings, draw);
    device.gl.uniform1i(uniform, 0);
  }

  end(): void {
    const counts = readColor(this.device, this.counts, this.area);
    let sum = 0;
    for (let i = 0; i < counts.length; i++) sum += counts[i] & 255;
    this.total += sum * this.samples;
  }
}
