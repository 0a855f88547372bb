// State → the fixed-function state that WebGL still has. What is turned off keeps its default, so that equal
// behaviour gives equal settings.

import {
  GL_BACK,
  GL_BLEND,
  GL_CONSTANT_ALPHA,
  GL_CONSTANT_COLOR,
  GL_CULL_FACE,
  GL_DEPTH_TEST,
  GL_FRONT,
  GL_FUNC_ADD,
  GL_MAX,
  GL_MIN,
  GL_ONE,
  GL_ONE_MINUS_CONSTANT_ALPHA,
  GL_ONE_MINUS_CONSTANT_COLOR,
  GL_POLYGON_OFFSET_FILL,
  GL_SAMPLE_ALPHA_TO_COVERAGE,
  GL_SAMPLE_COVERAGE,
  GL_SCISSOR_TEST,
  GL_STENCIL_TEST,
} from '../constants.js';
import { sameFloats } from '../memory/growable.js';
import { clamp } from '../memory/number-types.js';
import { FRONT_BUFFER, type State } from '../state/state.js';
import type { GLenum } from '../types.js';
import { BOTH_FACES, PASS_FILL, type Technique, WINDOW_PASSES, facesTaking } from './technique.js';

/** WebGL's capabilities, in the order of `Settings.enables`. */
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

const SIZE = 40;

/** The arguments of WebGL's state-setting calls, in one array, so that they copy and compare quickly. */
export class Settings {
  readonly values = new Float32Array(SIZE);
  private used = 0;
  /** A bit for each of `SWITCHES`. */
  readonly enables = this.take(1);
  /** `FRONT_BUFFER` and `BACK_BUFFER`. */
  readonly drawBuffers = this.take(1);
  readonly viewport = this.take(4);
  readonly depthRange = this.take(2);
  readonly scissor = this.take(4);
  readonly depthFunc = this.take(1);
  readonly depthMask = this.take(1);
  readonly stencilFunc = this.take(3);
  readonly stencilOp = this.take(3);
  readonly stencilMask = this.take(1);
  readonly blendFunc = this.take(4);
  readonly blendEquation = this.take(1);
  readonly blendColor = this.take(4);
  readonly colorMask = this.take(4);
  readonly cullFace = this.take(1);
  readonly polygonOffset = this.take(2);
  readonly sampleCoverage = this.take(2);

  /** Everything off, and everything writable, over a whole framebuffer. */
  reset(width: number, height: number): this {
    this.values.fill(0);
    put(this.viewport, 0, 0, width, height);
    put(this.colorMask, 1, 1, 1, 1);
    this.depthRange[1] = this.depthMask[0] = 1;
    this.stencilMask[0] = 255;
    return this;
  }

  enable(cap: GLenum): void {
    this.enables[0] |= 1 << SWITCHES.indexOf(cap);
  }

  isEnabled(cap: GLenum): boolean {
    return (this.enables[0] & (1 << SWITCHES.indexOf(cap))) !== 0;
  }

  setStencil(func: GLenum, reference: number, mask: number, fail: GLenum, depthFail: GLenum, pass: GLenum): void {
    this.enable(GL_STENCIL_TEST);
    put(this.stencilFunc, func, reference, mask);
    put(this.stencilOp, fail, depthFail, pass);
  }

  setAdditive(): void {
    this.enable(GL_BLEND);
    put(this.blendFunc, GL_ONE, GL_ONE, GL_ONE, GL_ONE);
    this.blendEquation[0] = GL_FUNC_ADD;
  }

  equals(other: Settings): boolean {
    return sameFloats(this.values, 0, other.values, 0, SIZE);
  }

  private take(count: number): Float32Array {
    return this.values.subarray(this.used, (this.used += count));
  }
}

function put(to: Float32Array, a: number, b: number, c: number = 0, d: number = 0): void {
  to[0] = a;
  to[1] = b;
  if (to.length > 2) to[2] = c;
  if (to.length > 3) to[3] = d;
}

function isBlending({ blend, colorBuffer, visual }: State): boolean {
  return blend.enabled && !colorBuffer.colorLogicOp && !visual.colorIndex;
}

const isConstantColor = (factor: GLenum): boolean =>
  factor === GL_CONSTANT_COLOR || factor === GL_ONE_MINUS_CONSTANT_COLOR;
const isConstantAlpha = (factor: GLenum): boolean =>
  factor === GL_CONSTANT_ALPHA || factor === GL_ONE_MINUS_CONSTANT_ALPHA;

/** WebGL refuses the constant colour as one factor with the constant alpha as the other. The shader then applies the first. */
export function mixesBlendConstants(state: State): boolean {
  const { sourceRgb, destinationRgb, equation } = state.blend;
  if (!isBlending(state) || equation === GL_MIN || equation === GL_MAX) return false;
  return (
    (isConstantColor(sourceRgb) && isConstantAlpha(destinationRgb)) ||
    (isConstantAlpha(sourceRgb) && isConstantColor(destinationRgb))
  );
}

export function constantSourceFactor({ blend: { sourceRgb, color } }: State, channel: number): number {
  const constant = color[isConstantAlpha(sourceRgb) ? 3 : channel];
  return sourceRgb === GL_CONSTANT_COLOR || sourceRgb === GL_CONSTANT_ALPHA ? constant : 1 - constant;
}

function writeBlending(state: State, out: Settings): void {
  const { blend } = state;
  out.setAdditive();
  out.blendEquation[0] = blend.equation;
  if (blend.equation === GL_MIN || blend.equation === GL_MAX) return;
  put(
    out.blendFunc,
    mixesBlendConstants(state) ? GL_ONE : blend.sourceRgb,
    blend.destinationRgb,
    blend.sourceAlpha,
    blend.destinationAlpha,
  );
  out.blendColor.set(blend.color);
}

/** Far outside any framebuffer, yet exact in a float. */
const FAR_AWAY = 2 ** 23;

/** The scissor and the write masks: what also applies to clearing. */
export function writeMasks(state: State, out: Settings): void {
  const { scissor, colorBuffer, visual, drawBuffers } = state;
  if (scissor.enabled) {
    out.enable(GL_SCISSOR_TEST);
    for (let i = 0; i < 4; i++) out.scissor[i] = clamp(scissor.box[i], -FAR_AWAY, 2 * FAR_AWAY);
  }
  out.drawBuffers[0] = drawBuffers || FRONT_BUFFER;
  for (let i = 0; i < 4; i++)
    out.colorMask[i] = drawBuffers === 0 ? 0 : visual.colorIndex ? 1 : colorBuffer.writeMask[i];
  // Without an alpha buffer, the stored alpha stays 1.
  if (!visual.alpha) out.colorMask[3] = 0;
  out.depthMask[0] = Number(state.depth.writeMask);
  out.stencilMask[0] = state.stencil.writeMask & 255;
}

function writeTests({ depth, stencil, multisample, visual }: State, out: Settings): void {
  if (depth.enabled && visual.depth) {
    out.enable(GL_DEPTH_TEST);
    out.depthFunc[0] = depth.func;
  }
  if (stencil.enabled && visual.stencil) {
    out.setStencil(
      stencil.func,
      clamp(stencil.reference, 0, 255),
      stencil.valueMask & 255,
      stencil.fail,
      stencil.depthFail,
      stencil.depthPass,
    );
  }
  if (!visual.antialias || !multisample.enabled) return;
  if (multisample.alphaToCoverage) out.enable(GL_SAMPLE_ALPHA_TO_COVERAGE);
  if (multisample.coverage) {
    out.enable(GL_SAMPLE_COVERAGE);
    put(out.sampleCoverage, multisample.coverageValue, Number(multisample.coverageInvert));
  }
}

function writePolygonFill(state: State, out: Settings): void {
  const { polygon } = state;
  const faces = facesTaking(state, PASS_FILL);
  if (faces !== BOTH_FACES) {
    out.enable(GL_CULL_FACE);
    out.cullFace[0] = faces === 1 ? GL_BACK : GL_FRONT;
  }
  if (polygon.offsetFill) {
    out.enable(GL_POLYGON_OFFSET_FILL);
    put(out.polygonOffset, polygon.offsetFactor || 0, polygon.offsetUnits || 0);
  }
}

/** Techniques with the same number have the same settings. */
export function settingsVariant({ pass, widensLines }: Technique): number {
  return pass & WINDOW_PASSES ? 2 : widensLines ? 1 : 0;
}

/** Fills in settings that were just reset. */
export function writeSettings(state: State, technique: Technique, out: Settings): void {
  writeMasks(state, out);
  writeTests(state, out);
  if (isBlending(state)) writeBlending(state, out);
  if (technique.pass & WINDOW_PASSES) return;
  const { box, depthRange } = state.viewport;
  for (let i = 0; i < 4; i++) out.viewport[i] = clamp(box[i], -FAR_AWAY, FAR_AWAY);
  put(out.depthRange, Math.min(depthRange[0], depthRange[1]), Math.max(depthRange[0], depthRange[1]));
  // WebGL ignores these for its own points and lines, but would apply them to the quads of wide lines.
  if (!technique.widensLines) writePolygonFill(state, out);
}
