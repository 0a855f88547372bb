import { perOwner } from '../base/per-owner.js';
import { type Rectangle, rectangleOfSize } from '../base/rectangle.js';
import { GL_DEPTH24_STENCIL8, GL_DEPTH_BUFFER_BIT, GL_RGBA8, GL_STENCIL_BUFFER_BIT } from '../constants.js';
import type { Draw, DrawQueue } from '../pipeline/draw-queue.js';
import { areaOfQueue } from '../pipeline/queue-bounds.js';
import { DEPTH_TEST, STENCIL_TEST, Settings } from '../pipeline/webgl-settings.js';
import type { Attachment } from '../state/render-target.js';
import type { Device, DrawEcho } from './device.js';
import type { LinkedProgram } from './programs.js';
import { readColor } from './readback.js';

/** The counts that may wait on the GPU. A larger area is read at once. */
const WAITING_PIXELS = 2 ** 18;

/** Keeps the counts of many queries in one buffer, so that the first result that is asked for fetches them all. */
class WaitingCounts {
  private readonly buffer: WebGLBuffer;
  private readonly waiting: { counter: SampleCounter; end: number }[] = [];

  constructor(private readonly device: Device) {
    this.buffer = device.bindings.create('Buffer');
    this.withBuffer((gl) => gl.bufferData(gl.PIXEL_PACK_BUFFER, 4 * WAITING_PIXELS, gl.STREAM_COPY));
  }

  private get used(): number {
    return this.waiting.at(-1)?.end ?? 0;
  }

  private withBuffer(work: (gl: WebGL2RenderingContext) => void): void {
    const { gl } = this.device;
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, this.buffer);
    work(gl);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  }

  add(counter: SampleCounter, framebuffer: WebGLFramebuffer, { x, y, width, height }: Rectangle): void {
    if (this.used + width * height > WAITING_PIXELS) this.fetch();
    this.device.bindings.readFrom(framebuffer);
    this.withBuffer((gl) => gl.readPixels(x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, 4 * this.used));
    this.waiting.push({ counter, end: this.used + width * height });
  }

  fetch(): void {
    if (this.used === 0) return;
    const counts = new Uint32Array(this.used);
    this.withBuffer((gl) => gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, counts));
    this.waiting
      .splice(0)
      .forEach(({ counter, end }, i, all) => counter.add(counts.subarray(all[i - 1]?.end ?? 0, end)));
  }
}

const waitingCountsOf = perOwner((device: Device) => new WaitingCounts(device));

/**
 * Counts the samples that pass the depth and stencil tests. WebGL's own queries only say whether any did, and not
 * before the program yields. So each draw is repeated on a copy of the depth and stencil buffers, adding 1 to a byte
 * for each fragment, and the bytes are summed. All of that keeps to the area that the draws can reach.
 */
export class SampleCounter implements DrawEcho {
  private sum = 0;
  private waitsIn: WaitingCounts | null = null;
  private readonly settings = new Settings();
  private device!: Device;
  private counts!: Attachment;
  private framebuffer!: WebGLFramebuffer;
  private area!: Rectangle;
  private samples = 1;

  begin(device: Device, queue: DrawQueue): void {
    const { surface } = queue;
    const { gl, bindings, framebuffers, copier, settings, passes } = (this.device = device);
    const { depth, stencil } = surface;
    const whole = rectangleOfSize(surface.width, surface.height);
    const copy = framebuffers.scratch('counted depth', GL_DEPTH24_STENCIL8, whole);
    this.area = areaOfQueue(queue);
    if (this.area.width * this.area.height === 0) this.area = rectangleOfSize(1, 1);
    this.samples = Math.max(1, surface.samples);
    this.counts = framebuffers.scratch('counts', GL_RGBA8, whole);
    const isTested = (test: number): boolean =>
      queue.draws.some(({ state }, i) => i < queue.length && state.settings?.isEnabled(test));
    if (depth && isTested(DEPTH_TEST)) copier.copyBits(depth, copy, GL_DEPTH_BUFFER_BIT, this.area);
    if (stencil && isTested(STENCIL_TEST)) copier.copyBits(stencil, copy, GL_STENCIL_BUFFER_BIT, this.area);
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
    const { device, area } = this;
    if (area.width * area.height > WAITING_PIXELS) this.add(readColor(device, this.counts, area));
    else (this.waitsIn = waitingCountsOf(device)).add(this, this.framebuffer, area);
  }

  add(counts: Uint32Array): void {
    for (let i = 0; i < counts.length; i++) this.sum += (counts[i] & 255) * this.samples;
  }

  /** This waits for the GPU. */
  get total(): number {
    this.waitsIn?.fetch();
    this.waitsIn = null;
    return this.sum;
  }
}
