// Rasterization, multisampling and hints: tables 6.13, 6.14 and 6.27 of the specification.

import {
  GL_BACK,
  GL_CCW,
  GL_CULL_FACE,
  GL_CULL_FACE_MODE,
  GL_CW,
  GL_DONT_CARE,
  GL_FASTEST,
  GL_FILL,
  GL_FOG_HINT,
  GL_FRAGMENT_SHADER_DERIVATIVE_HINT,
  GL_FRONT_FACE,
  GL_GENERATE_MIPMAP_HINT,
  GL_HINT_BIT,
  GL_LINE_BIT,
  GL_LINE_SMOOTH,
  GL_LINE_SMOOTH_HINT,
  GL_LINE_STIPPLE,
  GL_LINE_STIPPLE_PATTERN,
  GL_LINE_STIPPLE_REPEAT,
  GL_LINE_WIDTH,
  GL_LOWER_LEFT,
  GL_MULTISAMPLE,
  GL_MULTISAMPLE_BIT,
  GL_NICEST,
  GL_PERSPECTIVE_CORRECTION_HINT,
  GL_POINT_BIT,
  GL_POINT_DISTANCE_ATTENUATION,
  GL_POINT_FADE_THRESHOLD_SIZE,
  GL_POINT_SIZE,
  GL_POINT_SIZE_MAX,
  GL_POINT_SIZE_MIN,
  GL_POINT_SMOOTH,
  GL_POINT_SMOOTH_HINT,
  GL_POINT_SPRITE,
  GL_POINT_SPRITE_COORD_ORIGIN,
  GL_POLYGON_BIT,
  GL_POLYGON_MODE,
  GL_POLYGON_OFFSET_FACTOR,
  GL_POLYGON_OFFSET_FILL,
  GL_POLYGON_OFFSET_LINE,
  GL_POLYGON_OFFSET_POINT,
  GL_POLYGON_OFFSET_UNITS,
  GL_POLYGON_SMOOTH,
  GL_POLYGON_SMOOTH_HINT,
  GL_POLYGON_STIPPLE,
  GL_POLYGON_STIPPLE_BIT,
  GL_SAMPLE_ALPHA_TO_COVERAGE,
  GL_SAMPLE_ALPHA_TO_ONE,
  GL_SAMPLE_COVERAGE,
  GL_SAMPLE_COVERAGE_INVERT,
  GL_SAMPLE_COVERAGE_VALUE,
  GL_TEXTURE_COMPRESSION_HINT,
  GL_UPPER_LEFT,
} from '../../constants.js';
import type { GLenum } from '../../types.js';
import { DIRTY_PROGRAM, DIRTY_SCENE, DIRTY_SETTINGS } from '../dirty.js';
import { MAX_POINT_SIZE } from '../limits.js';
import {
  NOT_NEGATIVE,
  POSITIVE,
  type Variable,
  capability,
  choice,
  dirtying,
  flag,
  fraction,
  integer,
  real,
  table,
  vector,
} from '../variable.js';
import { FACES } from './vertex-tables.js';

export const POINT_TABLE = table(GL_POINT_BIT, DIRTY_PROGRAM | DIRTY_SCENE, {
  size: real(GL_POINT_SIZE, 1, POSITIVE),
  smooth: capability(GL_POINT_SMOOTH),
  sprite: capability(GL_POINT_SPRITE),
});

export const POINT_PARAMETER_TABLE = table(GL_POINT_BIT, DIRTY_PROGRAM | DIRTY_SCENE, {
  minSize: real(GL_POINT_SIZE_MIN, 0, NOT_NEGATIVE),
  maxSize: real(GL_POINT_SIZE_MAX, MAX_POINT_SIZE, NOT_NEGATIVE),
  fadeThreshold: real(GL_POINT_FADE_THRESHOLD_SIZE, 1, NOT_NEGATIVE),
  spriteOrigin: choice(GL_POINT_SPRITE_COORD_ORIGIN, GL_UPPER_LEFT, [GL_UPPER_LEFT, GL_LOWER_LEFT]),
  attenuation: vector(GL_POINT_DISTANCE_ATTENUATION, [1, 0, 0]),
});

export const LINE_TABLE = table(GL_LINE_BIT, DIRTY_PROGRAM | DIRTY_SCENE, {
  width: real(GL_LINE_WIDTH, 1, POSITIVE),
  smooth: capability(GL_LINE_SMOOTH),
  stippled: capability(GL_LINE_STIPPLE),
  stipplePattern: integer(GL_LINE_STIPPLE_PATTERN, 0xffff),
  stippleRepeat: integer(GL_LINE_STIPPLE_REPEAT, 1),
});

export const POLYGON_TABLE = table(GL_POLYGON_BIT, DIRTY_PROGRAM | DIRTY_SETTINGS | DIRTY_SCENE, {
  culling: dirtying(DIRTY_SETTINGS, capability(GL_CULL_FACE)),
  cullFace: dirtying(DIRTY_SETTINGS, choice(GL_CULL_FACE_MODE, GL_BACK, FACES)),
  smooth: capability(GL_POLYGON_SMOOTH),
  stippled: capability(GL_POLYGON_STIPPLE),
  /** Front, then back. */
  modes: vector(GL_POLYGON_MODE, [GL_FILL, GL_FILL], 'integer'),
  offsetFactor: real(GL_POLYGON_OFFSET_FACTOR, 0),
  offsetUnits: real(GL_POLYGON_OFFSET_UNITS, 0),
  offsetPoint: capability(GL_POLYGON_OFFSET_POINT),
  offsetLine: capability(GL_POLYGON_OFFSET_LINE),
  offsetFill: capability(GL_POLYGON_OFFSET_FILL),
});

/** Dirties nothing: triangles are rewound as they are assembled, so that `glFrontFace` does not end a batch. */
export const WINDING_TABLE = table(GL_POLYGON_BIT, 0, { frontFace: choice(GL_FRONT_FACE, GL_CCW, [GL_CW, GL_CCW]) });

export const POLYGON_STIPPLE_TABLE = table(GL_POLYGON_STIPPLE_BIT, DIRTY_SCENE, {
  /** Four bytes a row, bottom row first, leftmost pixel in the highest bit. */
  bytes: vector(0, new Array<number>(128).fill(255)),
});

export const MULTISAMPLE_TABLE = table(GL_MULTISAMPLE_BIT, DIRTY_PROGRAM | DIRTY_SETTINGS, {
  enabled: capability(GL_MULTISAMPLE, true),
  alphaToCoverage: capability(GL_SAMPLE_ALPHA_TO_COVERAGE),
  alphaToOne: capability(GL_SAMPLE_ALPHA_TO_ONE),
  coverage: capability(GL_SAMPLE_COVERAGE),
  coverageValue: fraction(GL_SAMPLE_COVERAGE_VALUE, 1, 'real'),
  coverageInvert: flag(GL_SAMPLE_COVERAGE_INVERT),
});

const hint = (target: GLenum): Variable<number> => choice(target, GL_DONT_CARE, [GL_DONT_CARE, GL_FASTEST, GL_NICEST]);

export const HINT_TABLE = table(GL_HINT_BIT, 0, {
  perspectiveCorrection: hint(GL_PERSPECTIVE_CORRECTION_HINT),
  pointSmooth: hint(GL_POINT_SMOOTH_HINT),
  lineSmooth: hint(GL_LINE_SMOOTH_HINT),
  polygonSmooth: hint(GL_POLYGON_SMOOTH_HINT),
  fog: hint(GL_FOG_HINT),
  generateMipmap: hint(GL_GENERATE_MIPMAP_HINT),
  textureCompression: hint(GL_TEXTURE_COMPRESSION_HINT),
  derivatives: hint(GL_FRAGMENT_SHADER_DERIVATIVE_HINT),
});
