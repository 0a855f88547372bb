// State → the fixed-function state that WebGL still has. What is turned off keeps its default, so that equal
// behaviour gives equal settings.

import {
  GL_BACK,
  GL_CONSTANT_ALPHA,
  GL_CONSTANT_COLOR,
  GL_CULL_FACE,
  GL_DEPTH_TEST,
  GL_FRONT,
  GL_MAX,
  GL_MIN,
  GL_ONE,
  GL_ONE_MINUS_CONSTANT_ALPHA,
  GL_ONE_MINUS_CONSTANT_COLOR,
  GL_POLYGON_OFFSET_FILL,
  GL_SAMPLE_ALPHA_TO_COVERAGE,
  GL_SAMPLE_COVERAGE,
  GL_SCISSOR_TEST,
} from '../constants.js';
import { BOTH_FACES, PASS_FILL, WINDOW_PASSES, facesTaking } from '../geometry/passes.js';
import { clamp } from '../memory/number-types.js';
import { hasAlpha } from '../state/base-formats.js';
import { type Attachment, imageOf } from '../state/render-target.js';
import type { State } from '../state/state.js';
import type { GLenum } from '../types.js';
import { OVERHANG, type Technique } from './technique.js';
import { type Settings, put } from './webgl-settings.js';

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

export const storesAlpha = (output: Attachment | null): boolean =>
  output !== null && hasAlpha(imageOf(output).baseFormat);

/** The scissor and the write masks: what also applies to clearing. */
export function writeMasks(state: State, out: Settings): void {
  const { scissor, colorBuffer, visual, surface } = state;
  if (scissor.enabled) {
    out.enable(GL_SCISSOR_TEST);
    for (let i = 0; i < 4; i++) out.scissor[i] = clamp(scissor.box[i], -FAR_AWAY, 2 * FAR_AWAY);
  }
  for (let i = 0; i < 4; i++) out.colorMask[i] = visual.colorIndex ? 1 : colorBuffer.writeMask[i];
  // Without an alpha channel, the stored alpha stays 1.
  if (!surface.outputs.some(storesAlpha)) out.colorMask[3] = 0;
  out.depthMask[0] = Number(state.depth.writeMask);
  out.stencilMask[0] = state.stencil.writeMask & 255;
}

function writeTests({ depth, stencil, multisample, surface }: State, out: Settings): void {
  if (depth.enabled && surface.depth) {
    out.enable(GL_DEPTH_TEST);
    out.depthFunc[0] = depth.func;
  }
  if (stencil.enabled && surface.stencil) {
    out.setStencil(
      stencil.func,
      clamp(stencil.reference, 0, 255),
      stencil.valueMask & 255,
      stencil.fail,
      stencil.depthFail,
      stencil.depthPass,
    );
  }
  if (surface.samples === 0 || !multisample.enabled) return;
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
export function settingsVariant({ pass, widensLines, overhangs }: Technique): number {
  return pass & WINDOW_PASSES ? 4 : 2 * Number(overhangs) + Number(widensLines);
}

/** Fills in settings that were just reset. */
export function writeSettings(state: State, technique: Technique, out: Settings): void {
  writeMasks(state, out);
  writeTests(state, out);
  if (isBlending(state)) writeBlending(state, out);
  if (technique.pass & WINDOW_PASSES) return;
  const { box, depthRange } = state.viewport;
  const margin = technique.overhangs ? OVERHANG : 0;
  for (let i = 0; i < 4; i++) out.viewport[i] = clamp(box[i], -FAR_AWAY, FAR_AWAY) + (i < 2 ? -margin : 2 * margin);
  put(out.depthRange, Math.min(depthRange[0], depthRange[1]), Math.max(depthRange[0], depthRange[1]));
  // WebGL ignores these for its own points and lines, but would apply them to the quads of wide lines.
  if (!technique.widensLines) writePolygonFill(state, out);
}
