// The polygon tessellator. Contours are gathered here, and libtess does the work at gluTessEndPolygon.

import { requireLength, requireNumbers, requireRoom } from '../base/arguments.js';
import { enumRange, times } from '../base/ranges.js';
import { GL_FALSE, GL_TRUE, type GLdouble, type GLenum, type OutArray } from '../index.js';
import { clamp } from '../memory/number-types.js';
import { Callbacks, type GLUcallback, requireObject } from './arguments.js';
import {
  GLU_INVALID_ENUM,
  GLU_INVALID_VALUE,
  GLU_TESS_BEGIN,
  GLU_TESS_BEGIN_DATA,
  GLU_TESS_BOUNDARY_ONLY,
  GLU_TESS_COMBINE,
  GLU_TESS_COMBINE_DATA,
  GLU_TESS_COORD_TOO_LARGE,
  GLU_TESS_EDGE_FLAG,
  GLU_TESS_END,
  GLU_TESS_ERROR,
  GLU_TESS_MAX_COORD,
  GLU_TESS_MISSING_BEGIN_CONTOUR,
  GLU_TESS_MISSING_BEGIN_POLYGON,
  GLU_TESS_MISSING_END_CONTOUR,
  GLU_TESS_MISSING_END_POLYGON,
  GLU_TESS_TOLERANCE,
  GLU_TESS_VERTEX,
  GLU_TESS_WINDING_ABS_GEQ_TWO,
  GLU_TESS_WINDING_ODD,
  GLU_TESS_WINDING_RULE,
} from './constants.js';
import { type ContourPoint, triangulate } from './triangulate.js';

/** Turns any polygon into triangles. Make one with `gluNewTess`. */
class GLUtesselator {
  /** @internal */
  readonly callbacks = new Callbacks();
  /** @internal */
  readonly properties = new Map<GLenum, number>([
    [GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD],
    [GLU_TESS_BOUNDARY_ONLY, GL_FALSE],
    [GLU_TESS_TOLERANCE, 0],
  ]);
  /** @internal */
  normal = [0, 0, 0];
  /** @internal */
  polygonData: unknown = null;
  /** @internal */
  contours: ContourPoint<unknown>[][] = [];
  /** @internal */
  depth = OUTSIDE;
}

export type { GLUtesselator };
/** The name that GLU 1.0 has for it. */
export type GLUtriangulatorObj = GLUtesselator;

const OUTSIDE = 0;
const IN_POLYGON = 1;
const IN_CONTOUR = 2;

function emit({ callbacks, polygonData }: GLUtesselator, which: GLenum, ...args: unknown[]): unknown {
  return callbacks.callEither(which, which + GLU_TESS_BEGIN_DATA - GLU_TESS_BEGIN, polygonData, ...args);
}

const checked = (call: string, tess: GLUtesselator): GLUtesselator =>
  requireObject(call, 'tess', tess, GLUtesselator, 'gluNewTess');

/** Reports each call that is missing for the tessellator to be at `depth`, and makes up for it. */
function reach(call: string, tess: GLUtesselator, depth: number): void {
  for (checked(call, tess); tess.depth < depth; tess.depth++) {
    emit(
      tess,
      GLU_TESS_ERROR,
      tess.depth === OUTSIDE ? GLU_TESS_MISSING_BEGIN_POLYGON : GLU_TESS_MISSING_BEGIN_CONTOUR,
    );
    if (tess.depth === IN_POLYGON) tess.contours.push([]);
  }
  for (; tess.depth > depth; tess.depth--) {
    emit(tess, GLU_TESS_ERROR, tess.depth === IN_CONTOUR ? GLU_TESS_MISSING_END_CONTOUR : GLU_TESS_MISSING_END_POLYGON);
    if (tess.depth === IN_POLYGON) tess.contours = [];
  }
}

/** Makes a tessellator. */
export function gluNewTess(): GLUtesselator {
  return new GLUtesselator();
}

/** Drops an unfinished polygon. The garbage collector frees the rest. */
export function gluDeleteTess(tess: GLUtesselator): void {
  reach('gluDeleteTess', tess, OUTSIDE);
}

/**
 * Sets a callback: GLU_TESS_BEGIN, _VERTEX, _END, _EDGE_FLAG, _ERROR or _COMBINE, or the `_DATA` form of one, which
 * also gets the polygon's data. A combine callback gets `(coords, vertexData, weights, outData)`, and returns the new
 * vertex's data or stores it in `outData[0]`.
 * @example
 * gluTessCallback(tess, GLU_TESS_BEGIN, glBegin);
 * gluTessCallback(tess, GLU_TESS_VERTEX, glVertex3dv);
 * gluTessCallback(tess, GLU_TESS_END, glEnd);
 */
export function gluTessCallback(tess: GLUtesselator, which: GLenum, callback: GLUcallback | null): void {
  const { callbacks } = checked('gluTessCallback', tess);
  if (which >= GLU_TESS_BEGIN && which <= GLU_TESS_COMBINE_DATA) callbacks.set('gluTessCallback', which, callback);
  else emit(tess, GLU_TESS_ERROR, GLU_INVALID_ENUM);
}

/** Sets GLU_TESS_WINDING_RULE, GLU_TESS_BOUNDARY_ONLY or GLU_TESS_TOLERANCE, which is only a hint. */
export function gluTessProperty(tess: GLUtesselator, which: GLenum, data: GLdouble | boolean): void {
  const { properties } = checked('gluTessProperty', tess);
  const value = which === GLU_TESS_BOUNDARY_ONLY ? Number(Boolean(data)) : Number(data);
  const isValid =
    which === GLU_TESS_WINDING_RULE
      ? enumRange(GLU_TESS_WINDING_ODD, GLU_TESS_WINDING_ABS_GEQ_TWO).includes(value)
      : value >= 0 && value <= 1;
  if (properties.has(which) && isValid) properties.set(which, value);
  else emit(tess, GLU_TESS_ERROR, properties.has(which) ? GLU_INVALID_VALUE : GLU_INVALID_ENUM);
}

/** Writes a property to `data[0]`. */
export function gluGetTessProperty(tess: GLUtesselator, which: GLenum, data: OutArray): void {
  const value = checked('gluGetTessProperty', tess).properties.get(which);
  requireRoom('gluGetTessProperty', 'data', data, 1);
  data[0] = value ?? 0;
  if (value === undefined) emit(tess, GLU_TESS_ERROR, GLU_INVALID_ENUM);
}

/** Gives the polygons' normal, about which triangles come out counter-clockwise. With (0, 0, 0) it is found. */
export function gluTessNormal(tess: GLUtesselator, x: GLdouble, y: GLdouble, z: GLdouble): void {
  requireNumbers('gluTessNormal', 'x, y, z', x, y, z);
  checked('gluTessNormal', tess).normal = [x, y, z].map((component) => (Number.isFinite(component) ? component : 0));
}

/** Starts a polygon. `data` goes to the `_DATA` callbacks. */
export function gluTessBeginPolygon(tess: GLUtesselator, data: unknown = null): void {
  reach('gluTessBeginPolygon', tess, OUTSIDE);
  tess.depth = IN_POLYGON;
  tess.polygonData = data;
}

/** Starts one closed outline of the polygon. */
export function gluTessBeginContour(tess: GLUtesselator): void {
  reach('gluTessBeginContour', tess, IN_POLYGON);
  tess.depth = IN_CONTOUR;
  tess.contours.push([]);
}

/** Adds a point, of 3 coordinates, to the contour. `data` is what the vertex callback gets for it. */
export function gluTessVertex(tess: GLUtesselator, location: ArrayLike<number>, data: unknown): void {
  requireLength('gluTessVertex', 'location', location, 3);
  reach('gluTessVertex', tess, IN_CONTOUR);
  const coords = times(3, (i) => clamp(location[i] || 0, -GLU_TESS_MAX_COORD, GLU_TESS_MAX_COORD));
  if (coords.some((value, i) => value !== location[i])) emit(tess, GLU_TESS_ERROR, GLU_TESS_COORD_TOO_LARGE);
  tess.contours[tess.contours.length - 1].push({ coords, data });
}

/** Ends a contour. */
export function gluTessEndContour(tess: GLUtesselator): void {
  reach('gluTessEndContour', tess, IN_CONTOUR);
  tess.depth = IN_POLYGON;
}

/** Ends the polygon, and hands its triangles or its boundaries to the callbacks. */
export function gluTessEndPolygon(tess: GLUtesselator): void {
  reach('gluTessEndPolygon', tess, IN_POLYGON);
  const { contours, properties, normal } = tess;
  tess.contours = [];
  tess.depth = OUTSIDE;
  triangulate(contours, {
    normal,
    windingRule: properties.get(GLU_TESS_WINDING_RULE) as GLenum,
    boundaryOnly: properties.get(GLU_TESS_BOUNDARY_ONLY) === GL_TRUE,
    begin: (mode) => emit(tess, GLU_TESS_BEGIN, mode),
    vertex: (data) => emit(tess, GLU_TESS_VERTEX, data),
    end: () => emit(tess, GLU_TESS_END),
    edgeFlag: (flag) => emit(tess, GLU_TESS_EDGE_FLAG, flag),
    error: (code) => emit(tess, GLU_TESS_ERROR, code),
    combine: (coords, neighbours, weights) => {
      const out: unknown[] = [];
      const returned = emit(tess, GLU_TESS_COMBINE, coords, neighbours, weights, out);
      return out[0] ?? returned ?? undefined;
    },
  });
}

/** GLU 1.0's way to start a polygon and its first contour. */
export function gluBeginPolygon(tess: GLUtesselator): void {
  gluTessBeginPolygon(tess);
  gluTessBeginContour(tess);
}

/** GLU 1.0's way to start another contour. The winding rule decides what is inside, whatever `type` says. */
export const gluNextContour: (tess: GLUtesselator, type: GLenum) => void = (tess) => {
  gluTessEndContour(tess);
  gluTessBeginContour(tess);
};

/** GLU 1.0's way to end the last contour and the polygon. */
export function gluEndPolygon(tess: GLUtesselator): void {
  gluTessEndContour(tess);
  gluTessEndPolygon(tess);
}
