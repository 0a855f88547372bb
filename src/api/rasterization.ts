// Sections 3.2 to 3.5 and 3.10: points, lines, polygons and fog.

import { checkEnum } from '../base/errors.js';
import { GL_BACK, GL_BITMAP, GL_COLOR_INDEX, GL_FILL, GL_FRONT, GL_LINE, GL_POINT } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { packPixels } from '../images/pack.js';
import { fromWords } from '../images/pixel-rows.js';
import { unpackBitmap } from '../images/unpack.js';
import { clamp } from '../memory/number-types.js';
import { type ParameterValue, assign, assignParameter, assignVector, willChange } from '../state/assign.js';
import { FACES } from '../state/tables/vertex-tables.js';
import type {
  GLboolean,
  GLenum,
  GLfloat,
  GLint,
  GLushort,
  OutPointer,
  Pointer,
  SetScalar,
  SetVector,
} from '../types.js';
import { capturing, command, immediate } from './command.js';

/** Sets the diameter of points, in pixels. */
export const glPointSize = command('glPointSize(size)', ({ state }, size: GLfloat) =>
  assign(state, state.point, 'size', size),
);

function setPointParameter({ state }: GLContext, pname: GLenum, value: ParameterValue): void {
  assignParameter(state, state.pointParameters, pname, value);
}

/** Sets GL_POINT_SIZE_MIN, GL_POINT_SIZE_MAX or GL_POINT_FADE_THRESHOLD_SIZE. */
export const glPointParameterf: SetScalar = command('glPointParameterf(pname, param)', setPointParameter);
/** Sets GL_POINT_SIZE_MIN, GL_POINT_SIZE_MAX or GL_POINT_FADE_THRESHOLD_SIZE. */
export const glPointParameteri: SetScalar = command('glPointParameteri(pname, param)', setPointParameter);
/** Sets GL_POINT_DISTANCE_ATTENUATION, 3 coefficients that shrink far points, or what `glPointParameterf` sets. */
export const glPointParameterfv: SetVector = command('glPointParameterfv(pname, params[pname])', setPointParameter);
/** Like `glPointParameterfv`, from integers. */
export const glPointParameteriv: SetVector = command('glPointParameteriv(pname, params[pname])', setPointParameter);

/** Sets the width of lines, in pixels. */
export const glLineWidth = command('glLineWidth(width)', ({ state }, width: GLfloat) =>
  assign(state, state.line, 'width', width),
);

/** Sets the dashes of GL_LINE_STIPPLE: 16 bits, lowest first, each `factor` pixels long. */
export const glLineStipple = command(
  'glLineStipple(factor, pattern)',
  ({ state }, factor: GLint, pattern: GLushort) => {
    assign(state, state.line, 'stippleRepeat', clamp(factor, 1, 256) | 0);
    assign(state, state.line, 'stipplePattern', pattern & 0xffff);
  },
);

/** Chooses the polygons that GL_CULL_FACE discards: GL_FRONT, GL_BACK or GL_FRONT_AND_BACK. */
export const glCullFace = command('glCullFace(mode)', ({ state }, mode: GLenum) =>
  assign(state, state.polygon, 'cullFace', mode),
);

const POLYGON_MODES = [GL_POINT, GL_LINE, GL_FILL];

/** Draws the front faces, the back faces or both as GL_FILL, GL_LINE or GL_POINT. */
export const glPolygonMode = command('glPolygonMode(face, mode)', ({ state }, face: GLenum, mode: GLenum) => {
  checkEnum(face, FACES, 'face');
  checkEnum(mode, POLYGON_MODES, 'mode');
  const { modes } = state.polygon;
  assignVector(state, state.polygon, 'modes', face === GL_BACK ? modes[0] : mode, face === GL_FRONT ? modes[1] : mode);
});

/** Sets what GL_POLYGON_OFFSET_FILL, _LINE and _POINT add to depths: `factor` slopes and `units` depth steps. */
export const glPolygonOffset = command(
  'glPolygonOffset(factor, units)',
  ({ state }, factor: GLfloat, units: GLfloat) => {
    assign(state, state.polygon, 'offsetFactor', factor);
    assign(state, state.polygon, 'offsetUnits', units);
  },
);

/** Sets the pattern of GL_POLYGON_STIPPLE: a bitmap of 32 by 32, read with the unpack modes. */
export const glPolygonStipple = capturing('glPolygonStipple(*mask)', (context, mask: Pointer) => {
  const bytes = new Uint8Array(128);
  unpackBitmap(context.state, 'glPolygonStipple', mask, 32, 32, bytes);
  return ({ state }) => {
    willChange(state, state.polygonStipple);
    state.polygonStipple.bytes.set(bytes);
  };
});

/** Writes the polygon stipple, a bitmap of 32 by 32, with the pack modes. */
export const glGetPolygonStipple = immediate('glGetPolygonStipple(*mask)', (context, mask: OutPointer) => {
  const { bytes } = context.state.polygonStipple;
  const bits = Uint32Array.from({ length: 32 * 32 }, (_, i) => (bytes[i >> 3] >> (7 - (i & 7))) & 1);
  packPixels(context.state, 'glGetPolygonStipple', GL_COLOR_INDEX, GL_BITMAP, [32, 32], mask, () =>
    fromWords(GL_COLOR_INDEX, bits, 32),
  );
});

/** Sets the share of a pixel's samples that GL_SAMPLE_COVERAGE keeps. */
export const glSampleCoverage = command(
  'glSampleCoverage(value, invert)',
  ({ state }, value: GLfloat, invert: GLboolean) => {
    assign(state, state.multisample, 'coverageValue', value);
    assign(state, state.multisample, 'coverageInvert', invert);
  },
);

function setFog({ state }: GLContext, pname: GLenum, value: ParameterValue, fromIntegers: boolean = false): void {
  assignParameter(state, state.fog, pname, value, fromIntegers);
}

/** Sets GL_FOG_MODE, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END, GL_FOG_INDEX or GL_FOG_COORD_SRC. */
export const glFogf: SetScalar = command('glFogf(pname, param)', setFog);
/** Sets GL_FOG_MODE, GL_FOG_DENSITY, GL_FOG_START, GL_FOG_END, GL_FOG_INDEX or GL_FOG_COORD_SRC. */
export const glFogi: SetScalar = command('glFogi(pname, param)', setFog);
/** Sets GL_FOG_COLOR, or what `glFogf` sets. */
export const glFogfv: SetVector = command('glFogfv(pname, params[pname])', setFog);
/** Like `glFogfv`. In the colour, the range of GLint maps onto [-1, 1]. */
export const glFogiv: SetVector = command('glFogiv(pname, params[pname])', (context, pname, params) =>
  setFog(context, pname, params, true),
);
