// Section 4.1.5: the stencil test, for each face.

import { checkEnum } from '../base/errors.js';
import { GL_BACK, GL_FRONT } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { assign, validate } from '../state/assign.js';
import { COMPARISONS, type StencilFace } from '../state/tables/fragment-tables.js';
import { FACES } from '../state/tables/vertex-tables.js';
import type { GLenum, GLint, GLuint } from '../types.js';
import { command } from './command.js';

/** The faces that an enum names; without one, those that the commands of OpenGL 1 set. */
function stencilFacesOf({ state: { stencil, stencilFaces } }: GLContext, face?: GLenum): StencilFace[] {
  if (face === undefined && stencil.activeFace === GL_BACK) return stencilFaces.slice(2);
  checkEnum(face ?? GL_FRONT, FACES, 'face');
  return stencilFaces.slice(Number(face === GL_BACK), face === GL_FRONT ? 1 : 2);
}

function setStencilFunc(context: GLContext, face: GLenum | undefined, func: GLenum, ref: GLint, mask: GLuint): void {
  for (const record of stencilFacesOf(context, face)) {
    assign(context.state, record, 'func', func);
    assign(context.state, record, 'reference', ref | 0);
    assign(context.state, record, 'valueMask', mask >>> 0);
  }
}

function setStencilOp(context: GLContext, face: GLenum | undefined, fail: GLenum, zfail: GLenum, zpass: GLenum): void {
  for (const record of stencilFacesOf(context, face)) {
    validate(record, 'depthFail', zfail);
    validate(record, 'depthPass', zpass);
    assign(context.state, record, 'fail', fail);
    assign(context.state, record, 'depthFail', zfail);
    assign(context.state, record, 'depthPass', zpass);
  }
}

function setStencilMask(context: GLContext, face: GLenum | undefined, mask: GLuint): void {
  for (const record of stencilFacesOf(context, face)) assign(context.state, record, 'writeMask', mask >>> 0);
}

/** Sets the comparison of `ref` with the stored value, both under `mask`, that GL_STENCIL_TEST makes. */
export const glStencilFunc = command(
  'glStencilFunc(func, ref, mask)',
  (context, func: GLenum, ref: GLint, mask: GLuint) => setStencilFunc(context, undefined, func, ref, mask),
);

/** Like `glStencilFunc`, for GL_FRONT, GL_BACK or GL_FRONT_AND_BACK faces. */
export const glStencilFuncSeparate = command(
  'glStencilFuncSeparate(face, func, ref, mask)',
  (context, face: GLenum, func: GLenum, ref: GLint, mask: GLuint) => setStencilFunc(context, face, func, ref, mask),
);

/** Like `glStencilFunc`, with a comparison for each face. */
export const glStencilFuncSeparateATI = command(
  'glStencilFuncSeparateATI(frontfunc, backfunc, ref, mask)',
  (context, frontfunc: GLenum, backfunc: GLenum, ref: GLint, mask: GLuint) => {
    checkEnum(backfunc, COMPARISONS, 'backfunc');
    setStencilFunc(context, GL_FRONT, frontfunc, ref, mask);
    setStencilFunc(context, GL_BACK, backfunc, ref, mask);
  },
);

/** Sets what happens to the stencil value when the stencil test fails, when the depth test fails, and otherwise. */
export const glStencilOp = command(
  'glStencilOp(fail, zfail, zpass)',
  (context, fail: GLenum, zfail: GLenum, zpass: GLenum) => setStencilOp(context, undefined, fail, zfail, zpass),
);

/** Like `glStencilOp`, for GL_FRONT, GL_BACK or GL_FRONT_AND_BACK faces. */
export const glStencilOpSeparate = command(
  'glStencilOpSeparate(face, sfail, dpfail, dppass)',
  (context, face: GLenum, sfail: GLenum, dpfail: GLenum, dppass: GLenum) =>
    setStencilOp(context, face, sfail, dpfail, dppass),
);

/** Chooses the bits of the stencil buffer that drawing and clearing may change. */
export const glStencilMask = command('glStencilMask(mask)', (context, mask: GLuint) =>
  setStencilMask(context, undefined, mask),
);

/** Like `glStencilMask`, for GL_FRONT, GL_BACK or GL_FRONT_AND_BACK faces. */
export const glStencilMaskSeparate = command(
  'glStencilMaskSeparate(face, mask)',
  (context, face: GLenum, mask: GLuint) => setStencilMask(context, face, mask),
);

/** Chooses whether the stencil commands set the GL_FRONT faces, or the GL_BACK ones of GL_STENCIL_TEST_TWO_SIDE_EXT. */
export const glActiveStencilFaceEXT = command('glActiveStencilFaceEXT(face)', ({ state }, face: GLenum) =>
  assign(state, state.stencil, 'activeFace', face),
);
