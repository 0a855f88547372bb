// Texture objects, environments and coordinate generation: tables 6.15 to 6.18 of the specification.

import { DIRTY_PROGRAM, DIRTY_TEXTURING } from '../dirty.js';
import { MAX_TEXTURE_UNITS } from '../limits.js';
import {
  NOT_NEGATIVE,
  between,
  capability,
  choice,
  enumRange,
  flag,
  fraction,
  fractions,
  integer,
  oneOf,
  real,
  table,
  times,
  vector,
} from '../variable.js';
import { COMPARISONS } from './fragment-tables.js';

const DIRTY_TEXTURE = DIRTY_PROGRAM | DIRTY_TEXTURING;

export const TEXTURE_SELECTOR_TABLE = table(GL_TEXTURE_BIT, 0, {
  texture: choice(GL_ACTIVE_TEXTURE, GL_TEXTURE0, enumRange(GL_TEXTURE0, GL_TEXTURE0 + MAX_TEXTURE_UNITS - 1)),
});

export const TEXTURE_ENABLES_TABLE = table(GL_TEXTURE_BIT, DIRTY_TEXTURE, {
  texture1D: capability(GL_TEXTURE_1D),
  texture2D: capability(GL_TEXTURE_2D),
  texture3D: capability(GL_TEXTURE_3D),
  cubeMap: capability(GL_TEXTURE_CUBE_MAP),
});

const WRAP_MODES = [GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER, GL_MIRRORED_REPEAT];

export const TEXTURE_PARAMETER_TABLE = table(GL_TEXTURE_BIT, DIRTY_TEXTURE, {
  minFilter: choice(GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR, [
    GL_NEAREST,
    GL_LINEAR,
    ...enumRange(GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_LINEAR),
  ]),
  magFilter: choice(GL_TEXTURE_MAG_FILTER, GL_LINEAR, [GL_NEAREST, GL_LINEAR]),
  wrapS: choice(GL_TEXTURE_WRAP_S, GL_REPEAT, WRAP_MODES),
  wrapT: choice(GL_TEXTURE_WRAP_T, GL_REPEAT, WRAP_MODES),
  wrapR: choice(GL_TEXTURE_WRAP_R, GL_REPEAT, WRAP_MODES),
  borderColor: fractions(GL_TEXTURE_BORDER_COLOR, [0, 0, 0, 0]),
  priority: fraction(GL_TEXTURE_PRIORITY, 1),
  minLod: real(GL_TEXTURE_MIN_LOD, -1000),
  maxLod: real(GL_TEXTURE_MAX_LOD, 1000),
  lodBias: real(GL_TEXTURE_LOD_BIAS, 0),
  baseLevel: integer(GL_TEXTURE_BASE_LEVEL, 0, NOT_NEGATIVE),
  maxLevel: integer(GL_TEXTURE_MAX_LEVEL, 1000, NOT_NEGATIVE),
  depthMode: choice(GL_DEPTH_TEXTURE_MODE, GL_LUMINANCE, [GL_LUMINANCE, GL_INTENSITY, GL_ALPHA]),
  compareMode: choice(GL_TEXTURE_COMPARE_MODE, GL_NONE, [GL_NONE, GL_COMPARE_R_TO_TEXTURE]),
  compareFunc: choice(GL_TEXTURE_COMPARE_FUNC, GL_LEQUAL, COMPARISONS),
  generateMipmap: flag(GL_GENERATE_MIPMAP),
  maxAnisotropy: real(GL_TEXTURE_MAX_ANISOTROPY_EXT, 1, between(1, Infinity)),
});

const ALPHA_FUNCTIONS = [GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT];
const SOURCES = [
  GL_TEXTURE,
  GL_CONSTANT,
  GL_PRIMARY_COLOR,
  GL_PREVIOUS,
  ...times(MAX_TEXTURE_UNITS, (i) => GL_TEXTURE0 + i),
];
const ALPHA_OPERANDS = [GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA];
const RGB_OPERANDS = [GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR, ...ALPHA_OPERANDS];

export const ENVIRONMENT_TABLE = table(GL_TEXTURE_BIT, DIRTY_TEXTURE, {
  mode: choice(GL_TEXTURE_ENV_MODE, GL_MODULATE, [GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE]),
  color: fractions(GL_TEXTURE_ENV_COLOR, [0, 0, 0, 0]),
  combineRgb: choice(GL_COMBINE_RGB, GL_MODULATE, [...ALPHA_FUNCTIONS, GL_DOT3_RGB, GL_DOT3_RGBA]),
  combineAlpha: choice(GL_COMBINE_ALPHA, GL_MODULATE, ALPHA_FUNCTIONS),
  source0Rgb: choice(GL_SRC0_RGB, GL_TEXTURE, SOURCES),
  source1Rgb: choice(GL_SRC1_RGB, GL_PREVIOUS, SOURCES),
  source2Rgb: choice(GL_SRC2_RGB, GL_CONSTANT, SOURCES),
  source0Alpha: choice(GL_SRC0_ALPHA, GL_TEXTURE, SOURCES),
  source1Alpha: choice(GL_SRC1_ALPHA, GL_PREVIOUS, SOURCES),
  source2Alpha: choice(GL_SRC2_ALPHA, GL_CONSTANT, SOURCES),
  operand0Rgb: choice(GL_OPERAND0_RGB, GL_SRC_COLOR, RGB_OPERANDS),
  operand1Rgb: choice(GL_OPERAND1_RGB, GL_SRC_COLOR, RGB_OPERANDS),
  operand2Rgb: choice(GL_OPERAND2_RGB, GL_SRC_ALPHA, RGB_OPERANDS),
  operand0Alpha: choice(GL_OPERAND0_ALPHA, GL_SRC_ALPHA, ALPHA_OPERANDS),
  operand1Alpha: choice(GL_OPERAND1_ALPHA, GL_SRC_ALPHA, ALPHA_OPERANDS),
  operand2Alpha: choice(GL_OPERAND2_ALPHA, GL_SRC_ALPHA, ALPHA_OPERANDS),
  rgbScale: real(GL_RGB_SCALE, 1, oneOf(1, 2, 4)),
  alphaScale: real(GL_ALPHA_SCALE, 1, oneOf(1, 2, 4)),
});

export const FILTER_CONTROL_TABLE = table(GL_TEXTURE_BIT, DIRTY_TEXTURING, { lodBias: real(GL_TEXTURE_LOD_BIAS, 0) });

/** For s, t, r and q. The later a coordinate, the fewer modes it has. */
export const TEX_GEN_TABLES = [5, 5, 4, 2].map((modeCount, coordinate) => {
  const modes = [GL_EYE_LINEAR, GL_OBJECT_LINEAR, GL_NORMAL_MAP, GL_REFLECTION_MAP, GL_SPHERE_MAP].slice(0, modeCount);
  const plane = [Number(coordinate === 0), Number(coordinate === 1), 0, 0];
  return table(GL_TEXTURE_BIT, DIRTY_TEXTURE, {
    enabled: capability(GL_TEXTURE_GEN_S + coordinate),
    mode: choice(GL_TEXTURE_GEN_MODE, GL_EYE_LINEAR, modes),
    objectPlane: vector(GL_OBJECT_PLANE, plane),
    eyePlane: vector(GL_EYE_PLANE, plane),
  });
});
