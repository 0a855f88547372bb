import {
  GL_BACK,
  GL_BLEND,
  GL_CULL_FACE,
  GL_DEPTH_TEST,
  GL_FRONT,
  GL_FUNC_ADD,
  GL_ONE,
  GL_POLYGON_OFFSET_FILL,
  GL_SAMPLE_ALPHA_TO_COVERAGE,
  GL_SAMPLE_COVERAGE,
  GL_SCISSOR_TEST,
  GL_STENCIL_TEST,
} from '../constants.js';
import { sameFloats } from '../memory/growable.js';
import type { GLenum } from '../types.js';

export const SCISSOR_TEST = 1;
export const DEPTH_TEST = 2;
export const STENCIL_TEST = 4;
export const BLEND = 8;
export const CULL_FACE = 16;
export const POLYGON_OFFSET_FILL = 32;
export const SAMPLE_COVERAGE = 64;
export const ALPHA_TO_COVERAGE = 128;

/** WebGL's capabilities, in the order of those bits. */
export const SWITCHES = [
  GL_SCISSOR_TEST,
  GL_DEPTH_TEST,
  GL_STENCIL_TEST,
  GL_BLEND,
  GL_CULL_FACE,
  GL_POLYGON_OFFSET_FILL,
  GL_SAMPLE_COVERAGE,
  GL_SAMPLE_ALPHA_TO_COVERAGE,
];

const SIZE = 48;

/** The arguments of WebGL's state-setting calls, in one array, so that they copy and compare quickly. */
export class Settings {
  readonly values = new Float32Array(SIZE);
  private used = 0;
  /** A bit for each of `SWITCHES`. */
  readonly enables = this.take(1);

  readonly viewport = this.take(4);
  readonly depthRange = this.take(2);
  readonly scissor = this.take(4);
  readonly depthFunc = this.take(1);
  readonly depthMask = this.take(1);
  readonly stencilFunc = this.take(3);
  readonly stencilOp = this.take(3);
  readonly stencilMask = this.take(1);
  readonly backStencilFunc = this.take(3);
  readonly backStencilOp = this.take(3);
  readonly backStencilMask = this.take(1);
  readonly blendFunc = this.take(4);
  readonly blendEquation = this.take(2);
  readonly blendColor = this.take(4);
  readonly colorMask = this.take(4);
  readonly cullFace = this.take(1);
  readonly polygonOffset = this.take(2);
  readonly sampleCoverage = this.take(2);

  /** Everything off, and everything writable, over a whole framebuffer. */
  reset(width: number, height: number): this {
    for (let i = 0, { values } = this; i < SIZE; i++) values[i] = 0;
    put(this.viewport, 0, 0, width, height);
    put(this.colorMask, 1, 1, 1, 1);
    this.depthRange[1] = this.depthMask[0] = 1;
    this.stencilMask[0] = 255;
    return this;
  }

  enable(bit: number): void {
    this.enables[0] |= bit;
  }

  isEnabled(bit: number): boolean {
    return (this.enables[0] & bit) !== 0;
  }

  setStencil(func: GLenum, reference: number, mask: number, fail: GLenum, depthFail: GLenum, pass: GLenum): void {
    this.enable(STENCIL_TEST);
    put(this.stencilFunc, func, reference, mask);
    put(this.stencilOp, fail, depthFail, pass);
    this.backStencilOp.set(this.stencilOp);
    this.backStencilFunc.set(this.stencilFunc);
  }

  /** WebGL wants one stencil reference, and one of each mask, for both faces. Otherwise each takes a draw. */
  get splitsFaces(): boolean {
    const { stencilFunc: front, backStencilFunc: back } = this;
    return (
      this.isEnabled(STENCIL_TEST) &&
      (front[1] !== back[1] || front[2] !== back[2] || this.stencilMask[0] !== this.backStencilMask[0])
    );
  }

  /** Becomes the settings that draw only one face of what `both` draw. Returns false if they cull it. */
  takeFace(both: Settings, face: GLenum): boolean {
    this.values.set(both.values);
    if (face === GL_BACK) {
      this.stencilFunc.set(both.backStencilFunc);
      this.stencilMask.set(both.backStencilMask);
    }
    this.enable(CULL_FACE);
    this.cullFace[0] = face === GL_BACK ? GL_FRONT : GL_BACK;
    return both.cullFace[0] !== face;
  }

  setAdditive(): void {
    this.enable(BLEND);
    put(this.blendFunc, GL_ONE, GL_ONE, GL_ONE, GL_ONE);
    put(this.blendEquation, GL_FUNC_ADD, GL_FUNC_ADD);
  }

  equals(other: Settings): boolean {
    return sameFloats(this.values, 0, other.values, 0, SIZE);
  }

  private take(count: number): Float32Array {
    return this.values.subarray(this.used, (this.used += count));
  }
}

export function put(to: Float32Array, a: number, b: number, c: number = 0, d: number = 0): void {
  to[0] = a;
  to[1] = b;
  if (to.length > 2) to[2] = c;
  if (to.length > 3) to[3] = d;
}
