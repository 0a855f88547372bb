// Current values, transformation and colouring: tables 6.5 and 6.9 to 6.12 of the specification.

import { enumRange, times } from '../../base/ranges.js';
import {
  GL_AMBIENT,
  GL_AMBIENT_AND_DIFFUSE,
  GL_AUTO_NORMAL,
  GL_BACK,
  GL_CLIP_PLANE0,
  GL_COLOR,
  GL_COLOR_MATERIAL,
  GL_COLOR_MATERIAL_FACE,
  GL_COLOR_MATERIAL_PARAMETER,
  GL_COLOR_SUM,
  GL_CONSTANT_ATTENUATION,
  GL_CURRENT_BIT,
  GL_CURRENT_PROGRAM,
  GL_CURRENT_RASTER_POSITION_VALID,
  GL_DEPTH_RANGE,
  GL_DIFFUSE,
  GL_EMISSION,
  GL_EVAL_BIT,
  GL_EXP,
  GL_EXP2,
  GL_EYE_PLANE,
  GL_EYE_PLANE_ABSOLUTE_NV,
  GL_EYE_RADIAL_NV,
  GL_FLAT,
  GL_FOG,
  GL_FOG_BIT,
  GL_FOG_COLOR,
  GL_FOG_COORD,
  GL_FOG_COORD_SRC,
  GL_FOG_DENSITY,
  GL_FOG_DISTANCE_MODE_NV,
  GL_FOG_END,
  GL_FOG_INDEX,
  GL_FOG_MODE,
  GL_FOG_START,
  GL_FRAGMENT_DEPTH,
  GL_FRAGMENT_PROGRAM_ARB,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_LIGHT0,
  GL_LIGHTING,
  GL_LIGHTING_BIT,
  GL_LIGHT_MODEL_AMBIENT,
  GL_LIGHT_MODEL_COLOR_CONTROL,
  GL_LIGHT_MODEL_LOCAL_VIEWER,
  GL_LIGHT_MODEL_TWO_SIDE,
  GL_LINEAR,
  GL_LINEAR_ATTENUATION,
  GL_LIST_BASE,
  GL_LIST_BIT,
  GL_MAP1_COLOR_4,
  GL_MAP1_GRID_DOMAIN,
  GL_MAP1_GRID_SEGMENTS,
  GL_MAP1_VERTEX_4,
  GL_MAP2_COLOR_4,
  GL_MAP2_GRID_DOMAIN,
  GL_MAP2_GRID_SEGMENTS,
  GL_MAP2_VERTEX_4,
  GL_MATRIX0_ARB,
  GL_MATRIX_MODE,
  GL_MODELVIEW,
  GL_NORMALIZE,
  GL_POSITION,
  GL_PROGRAM_ERROR_POSITION_ARB,
  GL_PROJECTION,
  GL_QUADRATIC_ATTENUATION,
  GL_RESCALE_NORMAL,
  GL_SEPARATE_SPECULAR_COLOR,
  GL_SHADE_MODEL,
  GL_SINGLE_COLOR,
  GL_SMOOTH,
  GL_SPECULAR,
  GL_SPOT_CUTOFF,
  GL_SPOT_DIRECTION,
  GL_SPOT_EXPONENT,
  GL_TEXTURE,
  GL_TRANSFORM_BIT,
  GL_VERTEX_PROGRAM_ARB,
  GL_VERTEX_PROGRAM_POINT_SIZE,
  GL_VERTEX_PROGRAM_TWO_SIDE,
  GL_VIEWPORT,
  GL_VIEWPORT_BIT,
} from '../../constants.js';
import type { GLenum } from '../../types.js';
import {
  DIRTY_LIGHTS,
  DIRTY_MATERIAL,
  DIRTY_OBJECT,
  DIRTY_PROGRAM,
  DIRTY_SCENE,
  DIRTY_SETTINGS,
  DIRTY_STAGES,
} from '../dirty.js';
import { MAX_CLIP_PLANES, MAX_LIGHTS, MAX_PROGRAM_MATRICES } from '../limits.js';
import { INITIAL_MATERIALS } from '../material.js';
import {
  NOT_NEGATIVE,
  POSITIVE,
  type Rule,
  type Values,
  between,
  capability,
  choice,
  flag,
  fractions,
  integer,
  real,
  table,
  vector,
} from '../variable.js';
import { initialVertex } from '../vertex.js';

export const FACES: readonly GLenum[] = [GL_FRONT, GL_BACK, GL_FRONT_AND_BACK];

export const CURRENT_TABLE = table(GL_CURRENT_BIT, 0, {
  vertex: vector(0, initialVertex()),
  /** The raster position, as a vertex in window coordinates. Its fog coordinate is the raster distance. */
  raster: vector(0, initialVertex()),
  rasterValid: flag(GL_CURRENT_RASTER_POSITION_VALID, true),
});

export const TRANSFORM_TABLE = table(GL_TRANSFORM_BIT, DIRTY_OBJECT, {
  normalize: capability(GL_NORMALIZE),
  rescaleNormal: capability(GL_RESCALE_NORMAL),
});

export const MATRIX_MODE_TABLE = table(GL_TRANSFORM_BIT, 0, {
  mode: choice(GL_MATRIX_MODE, GL_MODELVIEW, [
    GL_MODELVIEW,
    GL_PROJECTION,
    GL_TEXTURE,
    GL_COLOR,
    ...enumRange(GL_MATRIX0_ARB, GL_MATRIX0_ARB + MAX_PROGRAM_MATRICES - 1),
  ]),
});

export const CLIP_PLANE_TABLES = times(MAX_CLIP_PLANES, (i) =>
  table(GL_TRANSFORM_BIT, DIRTY_PROGRAM | DIRTY_SCENE, {
    enabled: capability(GL_CLIP_PLANE0 + i),
    /** In eye coordinates. */
    equation: vector(0, [0, 0, 0, 0]),
  }),
);

export const VIEWPORT_TABLE = table(GL_VIEWPORT_BIT, DIRTY_PROGRAM | DIRTY_SETTINGS | DIRTY_SCENE, {
  box: vector(GL_VIEWPORT, [0, 0, 0, 0], 'integer'),
  depthRange: fractions(GL_DEPTH_RANGE, [0, 1]),
});

export const LIGHTING_TABLE = table(GL_LIGHTING_BIT, DIRTY_PROGRAM | DIRTY_MATERIAL, {
  enabled: capability(GL_LIGHTING),
  shadeModel: choice(GL_SHADE_MODEL, GL_SMOOTH, [GL_FLAT, GL_SMOOTH]),
  colorMaterial: capability(GL_COLOR_MATERIAL),
  colorMaterialFace: choice(GL_COLOR_MATERIAL_FACE, GL_FRONT_AND_BACK, FACES),
  colorMaterialMode: choice(GL_COLOR_MATERIAL_PARAMETER, GL_AMBIENT_AND_DIFFUSE, [
    GL_AMBIENT,
    GL_DIFFUSE,
    GL_SPECULAR,
    GL_EMISSION,
    GL_AMBIENT_AND_DIFFUSE,
  ]),
  materials: vector(0, INITIAL_MATERIALS),
});

export const LIGHT_MODEL_TABLE = table(GL_LIGHTING_BIT, DIRTY_PROGRAM | DIRTY_LIGHTS, {
  ambient: vector(GL_LIGHT_MODEL_AMBIENT, [0.2, 0.2, 0.2, 1], 'normalized'),
  localViewer: flag(GL_LIGHT_MODEL_LOCAL_VIEWER),
  twoSided: flag(GL_LIGHT_MODEL_TWO_SIDE),
  colorControl: choice(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SINGLE_COLOR, [GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR]),
});

const CUTOFF: Rule = { text: 'in [0, 90], or 180', holds: (angle) => (angle >= 0 && angle <= 90) || angle === 180 };

export const LIGHT_TABLES = times(MAX_LIGHTS, (i) =>
  table(GL_LIGHTING_BIT, DIRTY_PROGRAM | DIRTY_LIGHTS, {
    enabled: capability(GL_LIGHT0 + i),
    ambient: vector(GL_AMBIENT, [0, 0, 0, 1], 'normalized'),
    diffuse: vector(GL_DIFFUSE, i === 0 ? [1, 1, 1, 1] : [0, 0, 0, 1], 'normalized'),
    specular: vector(GL_SPECULAR, i === 0 ? [1, 1, 1, 1] : [0, 0, 0, 1], 'normalized'),
    /** In eye coordinates, like the direction. */
    position: vector(GL_POSITION, [0, 0, 1, 0]),
    spotDirection: vector(GL_SPOT_DIRECTION, [0, 0, -1]),
    spotExponent: real(GL_SPOT_EXPONENT, 0, between(0, 128)),
    spotCutoff: real(GL_SPOT_CUTOFF, 180, CUTOFF),
    constantAttenuation: real(GL_CONSTANT_ATTENUATION, 1, NOT_NEGATIVE),
    linearAttenuation: real(GL_LINEAR_ATTENUATION, 0, NOT_NEGATIVE),
    quadraticAttenuation: real(GL_QUADRATIC_ATTENUATION, 0, NOT_NEGATIVE),
  }),
);

export type Light = Values<(typeof LIGHT_TABLES)[number]>;

export const FOG_TABLE = table(GL_FOG_BIT, DIRTY_PROGRAM | DIRTY_SCENE, {
  enabled: capability(GL_FOG),
  colorSum: capability(GL_COLOR_SUM),
  mode: choice(GL_FOG_MODE, GL_EXP, [GL_LINEAR, GL_EXP, GL_EXP2]),
  color: fractions(GL_FOG_COLOR, [0, 0, 0, 0]),
  index: real(GL_FOG_INDEX, 0),
  density: real(GL_FOG_DENSITY, 1, NOT_NEGATIVE),
  start: real(GL_FOG_START, 0),
  end: real(GL_FOG_END, 1),
  distanceMode: choice(GL_FOG_DISTANCE_MODE_NV, GL_EYE_PLANE_ABSOLUTE_NV, [
    GL_EYE_PLANE_ABSOLUTE_NV,
    GL_EYE_PLANE,
    GL_EYE_RADIAL_NV,
  ]),
  source: choice(GL_FOG_COORD_SRC, GL_FRAGMENT_DEPTH, [GL_FRAGMENT_DEPTH, GL_FOG_COORD]),
});

export const EVALUATOR_TABLE = table(GL_EVAL_BIT, 0, {
  autoNormal: capability(GL_AUTO_NORMAL),
  domain1: vector(GL_MAP1_GRID_DOMAIN, [0, 1]),
  segments1: integer(GL_MAP1_GRID_SEGMENTS, 1, POSITIVE),
  domain2: vector(GL_MAP2_GRID_DOMAIN, [0, 1, 0, 1]),
  segments2: vector(GL_MAP2_GRID_SEGMENTS, [1, 1], 'integer'),
});

export const MAP_TARGETS: readonly GLenum[] = [
  ...enumRange(GL_MAP1_COLOR_4, GL_MAP1_VERTEX_4),
  ...enumRange(GL_MAP2_COLOR_4, GL_MAP2_VERTEX_4),
];

/** Whether each evaluator map is enabled, keyed by its enum. */
export const MAP_ENABLES_TABLE = table(
  GL_EVAL_BIT,
  0,
  Object.fromEntries(MAP_TARGETS.map((target) => [target, capability(target)])),
);

export const PROGRAM_TABLE = table(0, DIRTY_STAGES, {
  vertexAssembly: capability(GL_VERTEX_PROGRAM_ARB),
  fragmentAssembly: capability(GL_FRAGMENT_PROGRAM_ARB),
  setsPointSize: capability(GL_VERTEX_PROGRAM_POINT_SIZE),
  twoSided: capability(GL_VERTEX_PROGRAM_TWO_SIDE),
  current: integer(GL_CURRENT_PROGRAM, 0),
  errorPosition: integer(GL_PROGRAM_ERROR_POSITION_ARB, -1),
});

export const LIST_TABLE = table(GL_LIST_BIT, 0, { base: integer(GL_LIST_BASE, 0) });
