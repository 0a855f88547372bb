// Section 4.1: the tests and the blending that a fragment goes through.

import { checkSize } from '../base/errors.js';
import type { GLContext } from '../context/context.js';
import { assign, assignVector, validate } from '../state/assign.js';
import type { GLenum, GLfloat, GLint, GLsizei, Rgba } from '../types.js';
import { command } from './command.js';

/** Sets the rectangle, in pixels, outside which GL_SCISSOR_TEST lets nothing be drawn or cleared. */
export const glScissor = command(
  'glScissor(x, y, width, height)',
  ({ state }, x: GLint, y: GLint, width: GLsizei, height: GLsizei) => {
    checkSize(width, height);
    assignVector(state, state.scissor, 'box', x | 0, y | 0, width | 0, height | 0);
  },
);

/** Sets the comparison of a fragment's alpha with `ref` that GL_ALPHA_TEST makes, such as GL_GREATER. */
export const glAlphaFunc = command('glAlphaFunc(func, ref)', ({ state }, func: GLenum, ref: GLfloat) => {
  assign(state, state.alphaTest, 'func', func);
  assign(state, state.alphaTest, 'reference', ref);
});

/** Sets the comparison of a fragment's depth with the stored one that GL_DEPTH_TEST makes. Initially GL_LESS. */
export const glDepthFunc = command('glDepthFunc(func)', ({ state }, func: GLenum) =>
  assign(state, state.depth, 'func', func),
);

function setBlendFactors(
  { state }: GLContext,
  srcRGB: GLenum,
  dstRGB: GLenum,
  srcAlpha: GLenum,
  dstAlpha: GLenum,
): void {
  const { blend } = state;
  validate(blend, 'destinationRgb', dstRGB);
  validate(blend, 'sourceAlpha', srcAlpha);
  validate(blend, 'destinationAlpha', dstAlpha);
  assign(state, blend, 'sourceRgb', srcRGB);
  assign(state, blend, 'destinationRgb', dstRGB);
  assign(state, blend, 'sourceAlpha', srcAlpha);
  assign(state, blend, 'destinationAlpha', dstAlpha);
}

function setEquations({ state }: GLContext, modeRGB: GLenum, modeAlpha: GLenum): void {
  validate(state.blend, 'alphaEquation', modeAlpha);
  assign(state, state.blend, 'equation', modeRGB);
  assign(state, state.blend, 'alphaEquation', modeAlpha);
}

/** Sets the factors of the fragment and of the stored colour under GL_BLEND, such as GL_SRC_ALPHA and GL_ONE. */
export const glBlendFunc = command('glBlendFunc(sfactor, dfactor)', (context, sfactor: GLenum, dfactor: GLenum) =>
  setBlendFactors(context, sfactor, dfactor, sfactor, dfactor),
);

/** Like `glBlendFunc`, with factors of their own for alpha. */
export const glBlendFuncSeparate = command('glBlendFuncSeparate(srcRGB, dstRGB, srcAlpha, dstAlpha)', setBlendFactors);

/** Chooses how blending combines: GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN or GL_MAX. */
export const glBlendEquation = command('glBlendEquation(mode)', (context, mode: GLenum) =>
  setEquations(context, mode, mode),
);

/** Like `glBlendEquation`, with an equation of its own for alpha. */
export const glBlendEquationSeparate = command('glBlendEquationSeparate(modeRGB, modeAlpha)', setEquations);

/** Sets the colour of the GL_CONSTANT_COLOR and GL_CONSTANT_ALPHA blend factors. */
export const glBlendColor = command('glBlendColor(red, green, blue, alpha)', ({ state }, ...color: Rgba) =>
  assignVector(state, state.blend, 'color', ...color),
);

/** Chooses the bitwise operation, such as GL_XOR, of GL_COLOR_LOGIC_OP and GL_INDEX_LOGIC_OP. */
export const glLogicOp = command('glLogicOp(opcode)', ({ state }, opcode: GLenum) =>
  assign(state, state.colorBuffer, 'logicOp', opcode),
);
