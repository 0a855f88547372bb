import { GL_RGBA8 } from '../constants.js';
import type { Draw } from '../pipeline/draw-queue.js';
import { Settings } from '../pipeline/settings.js';
import type { Device, DrawEcho } from './device.js';
import type { RenderTarget } from './framebuffer.js';
import type { LinkedProgram } from './programs.js';
import { type Rectangle, readTarget } from './readback.js';

/**
 * Counts the samples that pass the depth and stencil tests. WebGL's own queries only say whether any did, and not
 * before the program yields. So each draw is repeated on a copy of the depth and stencil buffers, adding 1 to a byte
 * for each fragment, and the bytes are summed at the end.
 */
export class SampleCounter implements DrawEcho {
  private readonly target: RenderTarget;
  private readonly settings = new Settings();
  private readonly area: Rectangle;

  constructor(private readonly device: Device) {
    const { gl, framebuffer } = device;
    this.area = { x: 0, y: 0, width: framebuffer.width, height: framebuffer.height };
    this.target = framebuffer.auxiliary('samples', GL_RGBA8, 'own');
    this.copyDepth();
    device.bindings.drawTo(this.target.framebuffer);
    device.settings.applyMasks(device.plainSettings());
    gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
  }

  draw(draw: Draw, { uniform }: LinkedProgram): void {
    if (!this.isValid) return;
    const { device, settings } = this;
    settings.values.set((draw.state.settings as Settings).values);
    settings.colorMask.fill(1);
    settings.setAdditive();
    device.bindings.drawTo(this.target.framebuffer);
    device.settings.apply(settings);
    device.gl.uniform1i(uniform, 1);
    device.issue(draw);
    device.gl.uniform1i(uniform, 0);
  }

  /** Follows a change to the depth or stencil buffer that was no draw. */
  copyDepth(): void {
    const { framebuffer } = this.device;
    if (this.isValid && framebuffer.depthBits)
      framebuffer.blit(framebuffer.resolveDepth().framebuffer, this.target.framebuffer, framebuffer.depthBits);
  }

  total(): number {
    if (!this.isValid) return 0;
    const counts = readTarget(this.device, this.target.framebuffer, this.area);
    return counts.reduce((sum, word) => sum + (word & 255), 0) * Math.max(1, this.device.limits.samples);
  }

  /** A resize takes the counts with it. */
  private get isValid(): boolean {
    return this.device.framebuffer.auxiliary('samples', GL_RGBA8, 'own') === this.target;
  }
}
