import { GL_BACK, GL_CCW, GL_CW } from '../constants.js';
import { sameFloats } from '../memory/growable.js';
import {
  BLEND,
  CULL_FACE,
  DEPTH_TEST,
  POLYGON_OFFSET_FILL,
  SAMPLE_COVERAGE,
  SCISSOR_TEST,
  STENCIL_TEST,
  SWITCHES,
  Settings,
} from '../pipeline/webgl-settings.js';

/** Copies `wanted` over `applied`, and tells whether they differed. */
function changes(wanted: Float32Array, applied: Float32Array): boolean {
  let differs = false;
  for (let i = 0; i < wanted.length; i++) {
    differs ||= applied[i] !== wanted[i];
    applied[i] = wanted[i];
  }
  return differs;
}

/** WebGL's state as it stands, so that only differences become calls. */
export class AppliedSettings {
  private readonly applied = new Settings();
  private readonly clearValues = new Float32Array(6);
  private isClockwise: boolean | null = null;

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /** Assumes nothing of WebGL's state, which other code may have changed. */
  forget(): void {
    const { gl } = this;
    this.applied.values.fill(NaN);
    this.clearValues.fill(NaN);
    this.isClockwise = null;
    for (const cap of [...SWITCHES, gl.DITHER, gl.RASTERIZER_DISCARD]) gl.disable(cap);
    this.applied.enables[0] = 0;
  }

  apply(wanted: Settings): void {
    const { gl } = this;
    const { viewport: v, depthRange: r } = wanted;
    this.switchCapabilities(wanted.enables[0], -1);
    this.applyMasks(wanted);
    if (changes(v, this.applied.viewport)) gl.viewport(v[0], v[1], v[2], v[3]);
    if (changes(r, this.applied.depthRange)) gl.depthRange(r[0], r[1]);
    this.applyTests(wanted);
    if (wanted.isEnabled(BLEND)) this.applyBlending(wanted);
  }

  /** Applies only what clearing and copying heed: the scissor and the write masks. */
  applyMasks(wanted: Settings): void {
    const { gl, applied } = this;
    const { scissor: s, colorMask: m } = wanted;
    this.switchCapabilities(wanted.enables[0], SCISSOR_TEST);
    if (wanted.isEnabled(SCISSOR_TEST) && changes(s, applied.scissor)) gl.scissor(s[0], s[1], s[2], s[3]);
    if (changes(m, applied.colorMask)) gl.colorMask(m[0] > 0, m[1] > 0, m[2] > 0, m[3] > 0);
    if (changes(wanted.depthMask, applied.depthMask)) gl.depthMask(wanted.depthMask[0] > 0);
    if (changes(wanted.stencilMask, applied.stencilMask)) gl.stencilMask(wanted.stencilMask[0]);
  }

  setWinding(isClockwise: boolean): void {
    if (this.isClockwise !== isClockwise) this.gl.frontFace(isClockwise ? GL_CW : GL_CCW);
    this.isClockwise = isClockwise;
  }

  /** Red, green, blue, alpha, depth and stencil. */
  setClearValues(values: Float32Array): void {
    const { gl, clearValues } = this;
    if (!sameFloats(values, 0, clearValues, 0, 4)) gl.clearColor(values[0], values[1], values[2], values[3]);
    if (values[4] !== clearValues[4]) gl.clearDepth(values[4]);
    if (values[5] !== clearValues[5]) gl.clearStencil(values[5]);
    clearValues.set(values);
  }

  private switchCapabilities(wanted: number, among: number): void {
    const changed = (wanted ^ this.applied.enables[0]) & among;
    for (let i = 0; changed >> i !== 0; i++) {
      if (!(changed & (1 << i))) continue;
      if (wanted & (1 << i)) this.gl.enable(SWITCHES[i]);
      else this.gl.disable(SWITCHES[i]);
    }
    this.applied.enables[0] ^= changed;
  }

  private applyTests(wanted: Settings): void {
    const { gl, applied } = this;
    const { depthFunc, cullFace, stencilFunc: f, stencilOp: o, polygonOffset: p, sampleCoverage: c } = wanted;
    if (wanted.isEnabled(DEPTH_TEST) && changes(depthFunc, applied.depthFunc)) gl.depthFunc(depthFunc[0]);
    if (wanted.isEnabled(CULL_FACE) && changes(cullFace, applied.cullFace)) gl.cullFace(cullFace[0]);
    if (wanted.isEnabled(POLYGON_OFFSET_FILL) && changes(p, applied.polygonOffset)) gl.polygonOffset(p[0], p[1]);
    if (wanted.isEnabled(SAMPLE_COVERAGE) && changes(c, applied.sampleCoverage)) gl.sampleCoverage(c[0], c[1] > 0);
    if (!wanted.isEnabled(STENCIL_TEST)) return;
    const { backStencilFunc, backStencilOp: b } = wanted;
    if (Number(changes(f, applied.stencilFunc)) | Number(changes(backStencilFunc, applied.backStencilFunc))) {
      gl.stencilFunc(f[0], f[1], f[2]);
      if (backStencilFunc[0] !== f[0]) gl.stencilFuncSeparate(GL_BACK, backStencilFunc[0], f[1], f[2]);
    }
    if (Number(changes(o, applied.stencilOp)) | Number(changes(b, applied.backStencilOp))) {
      gl.stencilOp(o[0], o[1], o[2]);
      if (!sameFloats(o, 0, b, 0, 3)) gl.stencilOpSeparate(GL_BACK, b[0], b[1], b[2]);
    }
  }

  private applyBlending({ blendFunc: f, blendEquation, blendColor: c }: Settings): void {
    const { gl, applied } = this;
    if (changes(f, applied.blendFunc)) gl.blendFuncSeparate(f[0], f[1], f[2], f[3]);
    if (changes(blendEquation, applied.blendEquation)) gl.blendEquationSeparate(blendEquation[0], blendEquation[1]);
    if (changes(c, applied.blendColor)) gl.blendColor(c[0], c[1], c[2], c[3]);
  }
}
