// State → the fixed-function state that WebGL still has. What is turned off keeps its default, so that equal
// behaviour gives equal settings.

import {
  GL_BACK,
  GL_CONSTANT_ALPHA,
  GL_CONSTANT_COLOR,
  GL_FILL,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_MAX,
  GL_MIN,
  GL_ONE,
  GL_ONE_MINUS_CONSTANT_ALPHA,
  GL_ONE_MINUS_CONSTANT_COLOR,
  GL_ONE_MINUS_DST_ALPHA,
  GL_ONE_MINUS_DST_COLOR,
  GL_ONE_MINUS_SRC_ALPHA,
  GL_ONE_MINUS_SRC_COLOR,
} from '../constants.js';
import { BOTH_FACES, PASS_FILL, WINDOW_PASSES, facesTaking } from '../geometry/passes.js';
import { copyFloats } from '../memory/growable.js';
import { clamp } from '../memory/number-types.js';
import { ZERO, swizzleOf } from '../state/base-formats.js';
import type { State } from '../state/state.js';
import type { StencilFace } from '../state/tables/fragment-tables.js';
import type { GLenum } from '../types.js';
import { OVERHANG, type Technique } from './technique.js';
import {
  ALPHA_TO_COVERAGE,
  CULL_FACE,
  DEPTH_TEST,
  POLYGON_OFFSET_FILL,
  SAMPLE_COVERAGE,
  SCISSOR_TEST,
  STENCIL_TEST,
  type Settings,
  put,
} from './webgl-settings.js';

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

/** Whether blending or culling has a say in the techniques or the uniforms. As a rule only WebGL needs to know of them. */
export function shadersHeedSettings(state: State): boolean {
  const { smooth, modes, cullFace } = state.polygon;
  return (
    smooth ||
    modes[0] !== GL_FILL ||
    modes[1] !== GL_FILL ||
    cullFace === GL_FRONT_AND_BACK ||
    mixesBlendConstants(state)
  );
}

export function constantSourceFactor({ blend: { sourceRgb, color } }: State, channel: number): number {
  const constant = color[isConstantAlpha(sourceRgb) ? 3 : channel];
  return sourceRgb === GL_CONSTANT_COLOR || sourceRgb === GL_CONSTANT_ALPHA ? constant : 1 - constant;
}

function writeBlending(state: State, out: Settings): void {
  const { blend } = state;
  out.setAdditive();
  put(out.blendEquation, blend.equation, blend.alphaEquation);
  put(
    out.blendFunc,
    mixesBlendConstants(state) ? GL_ONE : blend.sourceRgb,
    blend.destinationRgb,
    blend.sourceAlpha,
    blend.destinationAlpha,
  );
  copyFloats(blend.color, 0, out.blendColor, 0, 4);
}

/** Flips the channels that are 1 in the source: s × (1 - d) + d × (1 - s). */
function writeFlipping(out: Settings): void {
  out.setAdditive();
  put(out.blendFunc, GL_ONE_MINUS_DST_COLOR, GL_ONE_MINUS_SRC_COLOR, GL_ONE_MINUS_DST_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

/** Far outside any framebuffer, yet exact in a float. */
const FAR_AWAY = 2 ** 23;

/** The scissor and the write masks: what also applies to clearing. */
export function writeMasks(state: State, out: Settings): void {
  const { scissor, colorBuffer, visual, surface } = state;
  if (scissor.enabled) {
    out.enable(SCISSOR_TEST);
    for (let i = 0; i < 4; i++) out.scissor[i] = clamp(scissor.box[i], -FAR_AWAY, 2 * FAR_AWAY);
  }
  // A channel that the format lacks keeps its 0 or 1.
  const swizzle = swizzleOf(surface.format);
  for (let i = 0; i < 4; i++)
    out.colorMask[i] = swizzle[i] >= ZERO ? 0 : visual.colorIndex ? 1 : colorBuffer.writeMask[i];
  out.depthMask[0] = Number(state.depth.writeMask);
  out.stencilMask[0] = state.stencilFaces[0].writeMask & 255;
}

function writeStencilFace(
  { func, reference, valueMask, fail, depthFail, depthPass }: StencilFace,
  toFunc: Float32Array,
  toOp: Float32Array,
): void {
  put(toFunc, func, clamp(reference, 0, 255), valueMask & 255);
  put(toOp, fail, depthFail, depthPass);
}

/** @param hasBack Whether what is drawn can face backwards. */
function writeTests(
  { depth, stencil, stencilFaces, multisample, surface }: State,
  hasBack: boolean,
  out: Settings,
): void {
  if (depth.enabled && surface.depth) {
    out.enable(DEPTH_TEST);
    out.depthFunc[0] = depth.func;
  }
  if (stencil.enabled && surface.stencil) {
    const back = stencilFaces[hasBack ? (stencil.twoSided ? 2 : 1) : 0];
    out.enable(STENCIL_TEST);
    writeStencilFace(stencilFaces[0], out.stencilFunc, out.stencilOp);
    writeStencilFace(back, out.backStencilFunc, out.backStencilOp);
    out.backStencilMask[0] = back.writeMask & 255;
  }
  if (surface.samples === 0 || !multisample.enabled) return;
  if (multisample.alphaToCoverage) out.enable(ALPHA_TO_COVERAGE);
  if (multisample.coverage) {
    out.enable(SAMPLE_COVERAGE);
    put(out.sampleCoverage, multisample.coverageValue, Number(multisample.coverageInvert));
  }
}

function writePolygonFill(state: State, out: Settings): void {
  const { polygon } = state;
  const faces = facesTaking(state, PASS_FILL);
  if (faces !== BOTH_FACES) {
    out.enable(CULL_FACE);
    out.cullFace[0] = faces === 1 ? GL_BACK : GL_FRONT;
  }
  if (polygon.offsetFill) {
    out.enable(POLYGON_OFFSET_FILL);
    put(out.polygonOffset, polygon.offsetFactor || 0, polygon.offsetUnits || 0);
  }
}

/** Techniques with the same number have the same settings. */
export function settingsVariant({ pass, widensLines, overhangs, flipsByBlending }: Technique): number {
  return pass & WINDOW_PASSES ? 8 : (flipsByBlending ? 4 : 0) | (overhangs ? 2 : 0) | (widensLines ? 1 : 0);
}

/** Fills in settings that were just reset. */
export function writeSettings(state: State, technique: Technique, out: Settings): void {
  writeMasks(state, out);
  writeTests(state, !(technique.pass & WINDOW_PASSES) && !technique.widensLines, out);
  if (technique.flipsByBlending) writeFlipping(out);
  else if (isBlending(state)) writeBlending(state, out);
  if (technique.pass & WINDOW_PASSES) return;
  const { box, depthRange } = state.viewport;
  const margin = technique.overhangs ? OVERHANG : 0;
  for (let i = 0; i < 4; i++) out.viewport[i] = clamp(box[i], -FAR_AWAY, FAR_AWAY) + (i < 2 ? -margin : 2 * margin);
  put(out.depthRange, Math.min(depthRange[0], depthRange[1]), Math.max(depthRange[0], depthRange[1]));
  // WebGL ignores these for its own points and lines, but would apply them to the quads of wide lines.
  if (!technique.widensLines) writePolygonFill(state, out);
}
