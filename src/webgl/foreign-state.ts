// The state of WebGL that we set once and then rely on, and that other users of the same context rely on too.

import {
  GL_ARRAY_BUFFER,
  GL_BACK,
  GL_CCW,
  GL_DITHER,
  GL_FRAMEBUFFER,
  GL_FUNC_ADD,
  GL_LESS,
  GL_ONE,
  GL_PACK_ALIGNMENT,
  GL_PACK_ROW_LENGTH,
  GL_PACK_SKIP_PIXELS,
  GL_PACK_SKIP_ROWS,
  GL_PIXEL_PACK_BUFFER,
  GL_PIXEL_UNPACK_BUFFER,
  GL_TEXTURE0,
  GL_UNPACK_ALIGNMENT,
  GL_UNPACK_IMAGE_HEIGHT,
  GL_UNPACK_ROW_LENGTH,
  GL_UNPACK_SKIP_IMAGES,
  GL_UNPACK_SKIP_PIXELS,
  GL_UNPACK_SKIP_ROWS,
  GL_ZERO,
} from '../constants.js';
import type { GLenum } from '../types.js';
import { IMAGE_UNIT, SECOND_UNIT } from './bindings.js';

interface ProvokingVertex {
  readonly FIRST_VERTEX_CONVENTION_WEBGL: GLenum;
  readonly LAST_VERTEX_CONVENTION_WEBGL: GLenum;
  provokingVertexWEBGL(convention: GLenum): void;
}

const provokingVertexOf = (gl: WebGL2RenderingContext): ProvokingVertex | null =>
  gl.getExtension('WEBGL_provoking_vertex') as ProvokingVertex | null;

/** @param sampler For our own texture units. */
export function claimState(gl: WebGL2RenderingContext, sampler: WebGLSampler): void {
  // Direct3D and Metal take flat varyings from the first vertex, and emulate the last with an extra pass.
  const provoking = provokingVertexOf(gl);
  provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
  const zeroed = [
    gl.UNPACK_FLIP_Y_WEBGL,
    gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL,
    gl.UNPACK_COLORSPACE_CONVERSION_WEBGL,
    GL_UNPACK_ROW_LENGTH,
    GL_UNPACK_IMAGE_HEIGHT,
    GL_UNPACK_SKIP_PIXELS,
    GL_UNPACK_SKIP_ROWS,
    GL_UNPACK_SKIP_IMAGES,
    GL_PACK_ROW_LENGTH,
    GL_PACK_SKIP_PIXELS,
    GL_PACK_SKIP_ROWS,
  ];
  for (const pname of zeroed) gl.pixelStorei(pname, 0);
  for (const pname of [GL_UNPACK_ALIGNMENT, GL_PACK_ALIGNMENT]) gl.pixelStorei(pname, 4);
  for (const target of [GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER]) gl.bindBuffer(target, null);
  for (let unit = 0; unit <= SECOND_UNIT; unit++) gl.bindSampler(unit, unit < IMAGE_UNIT ? null : sampler);
}

/** Leaves WebGL's bindings and modes as a new context has them. */
export function yieldState(gl: WebGL2RenderingContext): void {
  const provoking = provokingVertexOf(gl);
  provoking?.provokingVertexWEBGL(provoking.LAST_VERTEX_CONVENTION_WEBGL);
  gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.BROWSER_DEFAULT_WEBGL);
  for (let unit = IMAGE_UNIT; unit <= SECOND_UNIT; unit++) gl.bindSampler(unit, null);
  gl.bindFramebuffer(GL_FRAMEBUFFER, null);
  gl.bindVertexArray(null);
  gl.bindBuffer(GL_ARRAY_BUFFER, null);
  gl.useProgram(null);
  gl.activeTexture(GL_TEXTURE0);
  gl.frontFace(GL_CCW);
  gl.cullFace(GL_BACK);
  gl.depthFunc(GL_LESS);
  gl.blendFunc(GL_ONE, GL_ZERO);
  gl.blendEquation(GL_FUNC_ADD);
  gl.clearColor(0, 0, 0, 0);
  gl.clearDepth(1);
  gl.enable(GL_DITHER);
}
