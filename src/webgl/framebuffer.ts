import copyShader from '../../shaders/screen/copy.glsl?raw';
import { GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT } from '../constants.js';
import type { Visual } from '../context/options.js';
import { BACK_BUFFER, FRONT_BUFFER } from '../state/state.js';
import type { GLbitfield, GLenum } from '../types.js';
import type { Device } from './device.js';

/** A texture, and a framebuffer object that draws to it. */
export interface RenderTarget {
  readonly texture: WebGLTexture;
  readonly framebuffer: WebGLFramebuffer;
}

interface ColorBuffer extends RenderTarget {
  /** With multisampling, drawing goes to these samples, and the texture is their resolved copy. */
  readonly samples: WebGLRenderbuffer | null;
  /** Which of the two is behind the other, if either. */
  behind: 'texture' | 'samples' | null;
}

/** The buffers that belong to one size of the window. */
class Buffers {
  /** Every WebGL object, to delete when the size changes. */
  readonly objects: object[] = [];
  /** At `FRONT_BUFFER` and `BACK_BUFFER`. */
  readonly color: ColorBuffer[] = [];
  /** By mask of buffers. */
  readonly drawTargets: WebGLFramebuffer[] = [];
  readonly auxiliaries = new Map<string, RenderTarget>();
  depthTexture: WebGLTexture | null = null;
  depthSamples: WebGLRenderbuffer | null = null;
}

/** OpenGL's window: front and back colour buffers, depth and stencil, all offscreen. */
export class Framebuffer {
  width = 0;
  height = 0;
  private buffers = new Buffers();

  constructor(
    private readonly device: Device,
    private readonly visual: Visual,
  ) {}

  /** Whether the canvas has changed size. A lost context has none. */
  isOutgrown(): boolean {
    const { drawingBufferWidth: width, drawingBufferHeight: height } = this.device.gl;
    return (width !== this.width || height !== this.height) && width > 0 && height > 0;
  }

  /** Takes the size of the canvas, keeping the lower left part of each buffer. */
  resize(): void {
    const { gl, bindings } = this.device;
    const kept = this.buffers.color.map((_, buffer) => this.resolve(buffer, true));
    const [old, width, height] = [this.buffers, this.width, this.height];
    this.width = Math.max(1, gl.drawingBufferWidth);
    this.height = Math.max(1, gl.drawingBufferHeight);
    this.allocate();
    kept.forEach((from, buffer) => {
      const to = this.buffers.color[buffer];
      const depthBits = to.samples ? 0 : this.depthBits;
      this.blit(from.framebuffer, to.framebuffer, GL_COLOR_BUFFER_BIT | depthBits, 0, 0, width, height);
      if (to.samples) to.behind = 'samples';
    });
    for (const object of old.objects) bindings.destroy(object);
  }

  /** Directs drawing to a mask of `FRONT_BUFFER` and `BACK_BUFFER`. This may change WebGL's program and settings. */
  drawTo(mask: number): void {
    const { color, drawTargets } = this.buffers;
    for (let buffer = FRONT_BUFFER; this.visual.antialias && buffer <= BACK_BUFFER; buffer++) {
      if (!(mask & buffer)) continue;
      if (color[buffer].behind === 'samples') {
        this.device.bindings.drawTo(drawTargets[buffer]);
        this.device.runPass(copyShader, this.device.plainSettings(), color[buffer].texture, 0, 0);
      }
      color[buffer].behind = 'texture';
    }
    this.device.bindings.drawTo(drawTargets[mask]);
  }

  /** A colour buffer with one sample a pixel, fit for reading. */
  resolve(buffer: number, withDepth: boolean = false): RenderTarget {
    const color = this.buffers.color[buffer];
    const bits =
      (color.behind === 'texture' ? GL_COLOR_BUFFER_BIT : 0) | (withDepth && color.samples ? this.depthBits : 0);
    if (bits) this.blit(this.buffers.drawTargets[buffer], color.framebuffer, bits);
    if (color.behind === 'texture') color.behind = null;
    return color;
  }

  /** The depth and stencil buffers, with one sample a pixel. */
  resolveDepth(): RenderTarget {
    return {
      framebuffer: this.resolve(FRONT_BUFFER, true).framebuffer,
      texture: this.buffers.depthTexture as WebGLTexture,
    };
  }

  copyBackToFront(): void {
    const front = this.buffers.color[FRONT_BUFFER];
    this.blit(this.resolve(BACK_BUFFER).framebuffer, front.framebuffer, GL_COLOR_BUFFER_BIT);
    if (front.samples) front.behind = 'samples';
  }

  /**
   * A further target of the window's size, made on first use.
   * @param depth Whether it shares the window's depth and stencil, has its own, or has none.
   */
  auxiliary(name: string, format: GLenum, depth: 'shared' | 'own' | 'none' = 'none'): RenderTarget {
    const { auxiliaries, depthTexture } = this.buffers;
    let target = auxiliaries.get(name);
    if (!target) {
      const own = depth === 'own' && depthTexture ? this.createTexture(this.device.gl.DEPTH24_STENCIL8) : null;
      auxiliaries.set(name, (target = this.createTarget(format, depth === 'shared' ? depthTexture : own)));
    }
    return target;
  }

  /** The `glClear` bits of the depth and stencil buffers, if they exist. */
  get depthBits(): GLbitfield {
    return this.visual.depth || this.visual.stencil ? GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT : 0;
  }

  /** Copies a rectangle to the same place in another target, or to (toX, toY). */
  blit(
    from: WebGLFramebuffer,
    to: WebGLFramebuffer,
    bits: GLbitfield,
    x: number = 0,
    y: number = 0,
    width: number = this.width,
    height: number = this.height,
    toX: number = x,
    toY: number = y,
  ): void {
    const { gl, bindings, settings } = this.device;
    bindings.readFrom(from);
    bindings.drawTo(to);
    settings.applyMasks(this.device.plainSettings());
    gl.blitFramebuffer(x, y, x + width, y + height, toX, toY, toX + width, toY + height, bits, gl.NEAREST);
  }

  private allocate(): void {
    const { gl, bindings, settings } = this.device;
    const buffers = (this.buffers = new Buffers());
    if (this.depthBits) {
      buffers.depthTexture = this.createTexture(gl.DEPTH24_STENCIL8);
      buffers.depthSamples = this.createSamples(gl.DEPTH24_STENCIL8);
    }
    const all = this.visual.doubleBuffer ? [FRONT_BUFFER, BACK_BUFFER] : [FRONT_BUFFER];
    settings.applyMasks(this.device.plainSettings());
    for (const buffer of all) {
      const samples = this.createSamples(gl.RGBA8);
      buffers.color[buffer] = {
        ...this.createTarget(gl.RGBA8, buffers.depthTexture),
        samples,
        behind: samples && 'samples',
      };
      if (!this.visual.alpha) gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 1]);
    }
    for (let mask = 1; mask < 2 ** all.length; mask++) {
      const attached = all.filter((buffer) => mask & buffer).map((buffer) => buffers.color[buffer]);
      bindings.drawTo((buffers.drawTargets[mask] = this.create('Framebuffer')));
      attached.forEach(({ texture, samples }, i) => this.attach(gl.COLOR_ATTACHMENT0 + i, texture, samples));
      gl.drawBuffers(attached.map((_, i) => gl.COLOR_ATTACHMENT0 + i));
      this.attach(gl.DEPTH_STENCIL_ATTACHMENT, buffers.depthTexture, buffers.depthSamples);
    }
  }

  private attach(attachment: GLenum, texture: WebGLTexture | null, samples: WebGLRenderbuffer | null): void {
    const { gl } = this.device;
    if (samples) gl.framebufferRenderbuffer(gl.DRAW_FRAMEBUFFER, attachment, gl.RENDERBUFFER, samples);
    else gl.framebufferTexture2D(gl.DRAW_FRAMEBUFFER, attachment, gl.TEXTURE_2D, texture, 0);
  }

  private create(kind: 'Framebuffer' | 'Renderbuffer' | 'Texture'): object {
    const object = this.device.bindings.create(kind);
    this.buffers.objects.push(object);
    return object;
  }

  private createTexture(format: GLenum): WebGLTexture {
    const { gl, bindings } = this.device;
    const texture = this.create('Texture');
    bindings.editTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, format, this.width, this.height);
    return texture;
  }

  private createSamples(format: GLenum): WebGLRenderbuffer | null {
    const { gl, limits } = this.device;
    if (limits.samples === 0) return null;
    const renderbuffer = this.create('Renderbuffer');
    gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
    gl.renderbufferStorageMultisample(gl.RENDERBUFFER, limits.samples, format, this.width, this.height);
    return renderbuffer;
  }

  private createTarget(format: GLenum, depth: WebGLTexture | null): RenderTarget {
    const { gl, bindings } = this.device;
    const target = { texture: this.createTexture(format), framebuffer: this.create('Framebuffer') };
    bindings.drawTo(target.framebuffer);
    this.attach(gl.COLOR_ATTACHMENT0, target.texture, null);
    this.attach(gl.DEPTH_STENCIL_ATTACHMENT, depth, null);
    return target;
  }
}
