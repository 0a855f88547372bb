// Per-fragment operations and framebuffer control: tables 6.19 and 6.20 of the specification.

import { enumRange } from '../../base/ranges.js';
import {
  GL_ACCUM_BUFFER_BIT,
  GL_ACCUM_CLEAR_VALUE,
  GL_ACTIVE_STENCIL_FACE_EXT,
  GL_ALPHA_TEST,
  GL_ALPHA_TEST_FUNC,
  GL_ALPHA_TEST_REF,
  GL_ALWAYS,
  GL_BACK,
  GL_BLEND,
  GL_BLEND_COLOR,
  GL_BLEND_DST_ALPHA,
  GL_BLEND_DST_RGB,
  GL_BLEND_EQUATION,
  GL_BLEND_EQUATION_ALPHA,
  GL_BLEND_SRC_ALPHA,
  GL_BLEND_SRC_RGB,
  GL_CLEAR,
  GL_COLOR_BUFFER_BIT,
  GL_COLOR_CLEAR_VALUE,
  GL_COLOR_LOGIC_OP,
  GL_COLOR_WRITEMASK,
  GL_CONSTANT_COLOR,
  GL_COPY,
  GL_DECR,
  GL_DECR_WRAP,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_CLEAR_VALUE,
  GL_DEPTH_FUNC,
  GL_DEPTH_TEST,
  GL_DEPTH_WRITEMASK,
  GL_DITHER,
  GL_FRONT,
  GL_FUNC_ADD,
  GL_FUNC_REVERSE_SUBTRACT,
  GL_FUNC_SUBTRACT,
  GL_INCR,
  GL_INCR_WRAP,
  GL_INDEX_CLEAR_VALUE,
  GL_INDEX_LOGIC_OP,
  GL_INDEX_WRITEMASK,
  GL_INVERT,
  GL_KEEP,
  GL_LESS,
  GL_LOGIC_OP_MODE,
  GL_MAX,
  GL_MIN,
  GL_NEVER,
  GL_ONE,
  GL_ONE_MINUS_CONSTANT_ALPHA,
  GL_ONE_MINUS_DST_COLOR,
  GL_REPLACE,
  GL_SCISSOR_BIT,
  GL_SCISSOR_BOX,
  GL_SCISSOR_TEST,
  GL_SET,
  GL_SRC_ALPHA_SATURATE,
  GL_SRC_COLOR,
  GL_STENCIL_BACK_FAIL,
  GL_STENCIL_BACK_FUNC,
  GL_STENCIL_BACK_PASS_DEPTH_FAIL,
  GL_STENCIL_BACK_PASS_DEPTH_PASS,
  GL_STENCIL_BACK_REF,
  GL_STENCIL_BACK_VALUE_MASK,
  GL_STENCIL_BACK_WRITEMASK,
  GL_STENCIL_BUFFER_BIT,
  GL_STENCIL_CLEAR_VALUE,
  GL_STENCIL_FAIL,
  GL_STENCIL_FUNC,
  GL_STENCIL_PASS_DEPTH_FAIL,
  GL_STENCIL_PASS_DEPTH_PASS,
  GL_STENCIL_REF,
  GL_STENCIL_TEST,
  GL_STENCIL_TEST_TWO_SIDE_EXT,
  GL_STENCIL_VALUE_MASK,
  GL_STENCIL_WRITEMASK,
  GL_ZERO,
} from '../../constants.js';
import type { GLenum } from '../../types.js';
import { DIRTY_PROGRAM, DIRTY_SCENE, DIRTY_SETTINGS } from '../dirty.js';
import {
  type Values,
  bits,
  capability,
  choice,
  dirtying,
  flag,
  fraction,
  fractions,
  integer,
  real,
  table,
  vector,
} from '../variable.js';

export const COMPARISONS: readonly GLenum[] = enumRange(GL_NEVER, GL_ALWAYS);

const DESTINATION_FACTORS = [
  GL_ZERO,
  GL_ONE,
  ...enumRange(GL_SRC_COLOR, GL_ONE_MINUS_DST_COLOR),
  ...enumRange(GL_CONSTANT_COLOR, GL_ONE_MINUS_CONSTANT_ALPHA),
];
const SOURCE_FACTORS = [...DESTINATION_FACTORS, GL_SRC_ALPHA_SATURATE];
const STENCIL_ACTIONS = [GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP];

export const SCISSOR_TABLE = table(GL_SCISSOR_BIT, DIRTY_SETTINGS, {
  enabled: capability(GL_SCISSOR_TEST),
  box: vector(GL_SCISSOR_BOX, [0, 0, 0, 0], 'integer'),
});

export const ALPHA_TEST_TABLE = table(GL_COLOR_BUFFER_BIT, DIRTY_PROGRAM | DIRTY_SCENE, {
  enabled: capability(GL_ALPHA_TEST),
  func: choice(GL_ALPHA_TEST_FUNC, GL_ALWAYS, COMPARISONS),
  reference: fraction(GL_ALPHA_TEST_REF, 0),
});

export const STENCIL_TABLE = table(GL_STENCIL_BUFFER_BIT, DIRTY_SETTINGS, {
  enabled: capability(GL_STENCIL_TEST),
  twoSided: capability(GL_STENCIL_TEST_TWO_SIDE_EXT),
  activeFace: choice(GL_ACTIVE_STENCIL_FACE_EXT, GL_FRONT, [GL_FRONT, GL_BACK]),
  clearValue: integer(GL_STENCIL_CLEAR_VALUE, 0),
});

const FRONT_STENCIL = [
  GL_STENCIL_FUNC,
  GL_STENCIL_REF,
  GL_STENCIL_VALUE_MASK,
  GL_STENCIL_FAIL,
  GL_STENCIL_PASS_DEPTH_FAIL,
  GL_STENCIL_PASS_DEPTH_PASS,
  GL_STENCIL_WRITEMASK,
];
const BACK_STENCIL = [
  GL_STENCIL_BACK_FUNC,
  GL_STENCIL_BACK_REF,
  GL_STENCIL_BACK_VALUE_MASK,
  GL_STENCIL_BACK_FAIL,
  GL_STENCIL_BACK_PASS_DEPTH_FAIL,
  GL_STENCIL_BACK_PASS_DEPTH_PASS,
  GL_STENCIL_BACK_WRITEMASK,
];

export const STENCIL_FACE_TABLES = [FRONT_STENCIL, BACK_STENCIL, FRONT_STENCIL].map(
  ([func, reference, valueMask, fail, depthFail, depthPass, writeMask]) =>
    table(GL_STENCIL_BUFFER_BIT, DIRTY_SETTINGS, {
      func: choice(func, GL_ALWAYS, COMPARISONS),
      reference: integer(reference, 0),
      valueMask: bits(valueMask),
      fail: choice(fail, GL_KEEP, STENCIL_ACTIONS),
      depthFail: choice(depthFail, GL_KEEP, STENCIL_ACTIONS),
      depthPass: choice(depthPass, GL_KEEP, STENCIL_ACTIONS),
      writeMask: bits(writeMask),
    }),
);

export type StencilFace = Values<(typeof STENCIL_FACE_TABLES)[number]>;

const EQUATIONS = [GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX];

export const DEPTH_TABLE = table(GL_DEPTH_BUFFER_BIT, DIRTY_PROGRAM | DIRTY_SETTINGS, {
  enabled: capability(GL_DEPTH_TEST),
  func: dirtying(DIRTY_SETTINGS, choice(GL_DEPTH_FUNC, GL_LESS, COMPARISONS)),
  writeMask: dirtying(DIRTY_SETTINGS, flag(GL_DEPTH_WRITEMASK, true)),
  clearValue: dirtying(0, fraction(GL_DEPTH_CLEAR_VALUE, 1)),
});

export const BLEND_TABLE = table(GL_COLOR_BUFFER_BIT, DIRTY_SETTINGS, {
  enabled: capability(GL_BLEND),
  sourceRgb: choice(GL_BLEND_SRC_RGB, GL_ONE, SOURCE_FACTORS),
  destinationRgb: choice(GL_BLEND_DST_RGB, GL_ZERO, DESTINATION_FACTORS),
  sourceAlpha: choice(GL_BLEND_SRC_ALPHA, GL_ONE, SOURCE_FACTORS),
  destinationAlpha: choice(GL_BLEND_DST_ALPHA, GL_ZERO, DESTINATION_FACTORS),
  equation: choice(GL_BLEND_EQUATION, GL_FUNC_ADD, EQUATIONS),
  alphaEquation: choice(GL_BLEND_EQUATION_ALPHA, GL_FUNC_ADD, EQUATIONS),
  color: fractions(GL_BLEND_COLOR, [0, 0, 0, 0]),
});

export const COLOR_BUFFER_TABLE = table(GL_COLOR_BUFFER_BIT, DIRTY_PROGRAM | DIRTY_SETTINGS | DIRTY_SCENE, {
  dither: capability(GL_DITHER, true),
  indexLogicOp: capability(GL_INDEX_LOGIC_OP),
  colorLogicOp: capability(GL_COLOR_LOGIC_OP),
  logicOp: choice(GL_LOGIC_OP_MODE, GL_COPY, enumRange(GL_CLEAR, GL_SET)),
  indexMask: integer(GL_INDEX_WRITEMASK, -1),
  writeMask: vector(GL_COLOR_WRITEMASK, [1, 1, 1, 1], 'boolean'),
});

export const COLOR_CLEAR_TABLE = table(GL_COLOR_BUFFER_BIT, 0, {
  color: fractions(GL_COLOR_CLEAR_VALUE, [0, 0, 0, 0]),
  /** For buffers of floats. */
  unclamped: vector(0, [0, 0, 0, 0]),
  index: real(GL_INDEX_CLEAR_VALUE, 0),
});

export const ACCUM_TABLE = table(GL_ACCUM_BUFFER_BIT, 0, {
  clearValue: vector(GL_ACCUM_CLEAR_VALUE, [0, 0, 0, 0], 'normalized'),
});
