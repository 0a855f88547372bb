import {
  GL_BACK,
  GL_BACK_LEFT,
  GL_DEPTH24_STENCIL8,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_STENCIL,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_FRONT_LEFT,
  GL_LEFT,
  GL_RGB,
  GL_RGBA,
} from '../constants.js';
import type { GLenum } from '../types.js';
import { SAMPLES } from './limits.js';
import { type Attachment, RenderTarget, createAttachment } from './render-target.js';
import { plainFormat } from './texture-image.js';
import type { Visual } from './visual.js';

/** OpenGL's window. Its buffers are offscreen, and each takes memory only once it is used. */
export class WindowTarget extends RenderTarget {
  width = 0;
  height = 0;
  readonly samples: number;
  readonly fault = null;
  front!: Attachment;
  back: Attachment | null = null;

  constructor(
    readonly visual: Visual,
    width: number,
    height: number,
  ) {
    super(0, visual.doubleBuffer ? GL_BACK : GL_FRONT);
    this.samples = visual.antialias ? SAMPLES : 0;
    this.resize(width, height);
  }

  get attachments(): (Attachment | null)[] {
    return [this.front, this.back, this.depth ?? this.stencil, this.accumulation];
  }

  /** Replaces every buffer with a blank one. */
  resize(width: number, height: number): void {
    const { alpha, depth, stencil, accum, doubleBuffer } = this.visual;
    const { samples } = this;
    const color = plainFormat(alpha ? GL_RGBA : GL_RGB);
    const packed = plainFormat(stencil ? GL_DEPTH_STENCIL : GL_DEPTH_COMPONENT, GL_DEPTH24_STENCIL8);
    const depthAndStencil = createAttachment(packed, width, height, samples);
    this.width = width;
    this.height = height;
    // A front buffer that is only swapped to has no use for samples.
    this.front = createAttachment(color, width, height, doubleBuffer ? 0 : samples);
    this.back = doubleBuffer ? createAttachment(color, width, height, samples) : null;
    this.depth = depth ? depthAndStencil : null;
    this.stencil = stencil ? depthAndStencil : null;
    this.accumulation = accum ? createAttachment(plainFormat(GL_RGBA, RGBA16I), width, height) : null;
  }

  colorsNamed(name: GLenum): Attachment[] {
    const back = this.back ? [this.back] : [];
    if (name === GL_BACK || name === GL_BACK_LEFT) return back;
    if (name === GL_FRONT || name === GL_FRONT_LEFT) return [this.front];
    return name === GL_LEFT || name === GL_FRONT_AND_BACK ? [this.front, ...back] : [];
  }

  accepts(name: GLenum): boolean {
    return this.colorsNamed(name).length > 0;
  }
}

/** WebGL's format for the accumulation buffer. */
const RGBA16I = 0x8d88;
