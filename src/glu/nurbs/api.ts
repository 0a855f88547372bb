// NURBS curves and surfaces, with trimming.

import { requireLength, requireNumbers, requireRoom } from '../../base/arguments.js';
import { times } from '../../base/ranges.js';
import {
  GL_FALSE,
  GL_MAP1_COLOR_4,
  GL_MAP2_COLOR_4,
  GL_TRUE,
  type GLenum,
  type GLfloat,
  type GLint,
  type OutArray,
} from '../../index.js';
import { type GLUcallback, requireObject } from '../arguments.js';
import {
  GLU_AUTO_LOAD_MATRIX,
  GLU_CULLING,
  GLU_DISPLAY_MODE,
  GLU_DOMAIN_DISTANCE,
  GLU_FILL,
  GLU_INVALID_ENUM,
  GLU_INVALID_VALUE,
  GLU_MAP1_TRIM_2,
  GLU_MAP1_TRIM_3,
  GLU_NURBS_BEGIN,
  GLU_NURBS_END_DATA,
  GLU_NURBS_ERROR,
  GLU_NURBS_MODE,
  GLU_NURBS_RENDERER,
  GLU_NURBS_TESSELLATOR,
  GLU_OBJECT_PARAMETRIC_ERROR,
  GLU_OBJECT_PATH_LENGTH,
  GLU_OUTLINE_PATCH,
  GLU_OUTLINE_POLYGON,
  GLU_PARAMETRIC_ERROR,
  GLU_PATH_LENGTH,
  GLU_SAMPLING_METHOD,
} from '../constants.js';
import { NurbsError } from './errors.js';
import { GLUnurbs, type NurbsObject } from './renderer.js';
import { Knots, Spline, dehomogenized } from './spline.js';
import { tessellate } from './tessellation.js';

/** Runs a command, and hands its error, if any, to the error callback. */
function guarded(call: string, nurb: GLUnurbs, work: (object: NurbsObject | null) => void): void {
  requireObject(call, 'nurb', nurb, GLUnurbs, 'gluNewNurbsRenderer');
  try {
    work(nurb.object);
  } catch (error) {
    if (!(error instanceof NurbsError)) throw error;
    if (nurb.object) nurb.object.isBroken = true;
    nurb.callbacks.call(GLU_NURBS_ERROR, error.code);
  }
}

function begin(nurb: GLUnurbs, isSurface: boolean): NurbsObject {
  if (nurb.object) throw new NurbsError(nurb.object.isSurface ? 'surfaceOpen' : 'curveOpen');
  return (nurb.object = { isSurface, maps: new Map(), trims: [], isTrimOpen: false, isBroken: false });
}

function end(nurb: GLUnurbs, isSurface: boolean): void {
  const { object } = nurb;
  if (object?.isSurface !== isSurface) throw new NurbsError(isSurface ? 'noSurface' : 'noCurve');
  nurb.object = null;
  if (object.isTrimOpen) throw new NurbsError('trimOpenAtEnd');
  if (!object.isBroken) tessellate(nurb, object);
}

/** A map outside a begin and an end is an object by itself. */
function addMap(nurb: GLUnurbs, isSurface: boolean, type: GLenum, spline: Spline): void {
  const isAlone = nurb.object === null;
  const object = nurb.object ?? begin(nurb, isSurface);
  if (object.isSurface !== isSurface) throw new NurbsError(isSurface ? 'curveOpen' : 'noTrim');
  object.maps.set(type, spline);
  if (isAlone) end(nurb, isSurface);
}

function knotsOf(call: string, count: GLint, knots: ArrayLike<number>, order: GLint): Knots {
  requireLength(call, 'knots', knots, count);
  return new Knots(
    times(count, (i) => knots[i]),
    order,
  );
}

/** The values in a point of each GL_MAP1_* type. */
function sizeOf(type: GLenum): number {
  const size = [4, 1, 3, 1, 2, 3, 4, 3, 4][type - GL_MAP1_COLOR_4] as number | undefined;
  if (!size) throw new NurbsError('mapType');
  return size;
}

const TRIM_SIZES: Readonly<Record<GLenum, number | undefined>> = { [GLU_MAP1_TRIM_2]: 2, [GLU_MAP1_TRIM_3]: 3 };

/** Makes a NURBS renderer. */
export function gluNewNurbsRenderer(): GLUnurbs {
  return new GLUnurbs();
}

/** Drops an unfinished curve or surface. The garbage collector frees the rest. */
export function gluDeleteNurbsRenderer(nurb: GLUnurbs): void {
  guarded('gluDeleteNurbsRenderer', nurb, () => (nurb.object = null));
}

/** Starts a curve, which `gluNurbsCurve` describes. */
export function gluBeginCurve(nurb: GLUnurbs): void {
  guarded('gluBeginCurve', nurb, () => begin(nurb, false));
}

/** Ends a curve and draws it. */
export function gluEndCurve(nurb: GLUnurbs): void {
  guarded('gluEndCurve', nurb, () => end(nurb, false));
}

/** Starts a surface, which `gluNurbsSurface` describes and trim loops cut. */
export function gluBeginSurface(nurb: GLUnurbs): void {
  guarded('gluBeginSurface', nurb, () => begin(nurb, true));
}

/** Ends a surface and draws it. It gets normals if GL_AUTO_NORMAL is enabled. */
export function gluEndSurface(nurb: GLUnurbs): void {
  guarded('gluEndSurface', nurb, () => end(nurb, true));
}

/** Starts a closed loop in the surface's parameters. What lies to its left is kept, so holes run clockwise. */
export function gluBeginTrim(nurb: GLUnurbs): void {
  guarded('gluBeginTrim', nurb, (object) => {
    if (!object?.isSurface) throw new NurbsError('trimOutsideSurface');
    if (object.isTrimOpen) throw new NurbsError('trimOpen');
    object.trims.push([]);
    object.isTrimOpen = true;
  });
}

/** Ends a trim loop. */
export function gluEndTrim(nurb: GLUnurbs): void {
  guarded('gluEndTrim', nurb, (object) => {
    if (!object?.isTrimOpen) throw new NurbsError('noTrim');
    object.isTrimOpen = false;
  });
}

/** Gives a curve one of its maps, such as GL_MAP1_VERTEX_3; or adds a GLU_MAP1_TRIM_2 or _3 curve to a trim loop. */
export function gluNurbsCurve(
  nurb: GLUnurbs,
  knotCount: GLint,
  knots: ArrayLike<number>,
  stride: GLint,
  control: ArrayLike<number>,
  order: GLint,
  type: GLenum,
): void {
  const call = 'gluNurbsCurve';
  requireNumbers(call, 'knotCount, stride, order, type', knotCount, stride, order, type);
  guarded(call, nurb, (object) => {
    const size = object?.isTrimOpen ? TRIM_SIZES[type] : sizeOf(type);
    if (!size) throw new NurbsError('trimType');
    const spline = new Spline(call, size, knotsOf(call, knotCount, knots, order), new Knots([0, 1], 1), control, [
      stride,
      0,
    ]);
    if (object?.isTrimOpen) object.trims[object.trims.length - 1].push(spline);
    else addMap(nurb, false, type, spline);
  });
}

/** Gives a surface one of its maps, such as GL_MAP2_VERTEX_3. `control` is a flat array, and the strides count values. */
export function gluNurbsSurface(
  nurb: GLUnurbs,
  sKnotCount: GLint,
  sKnots: ArrayLike<number>,
  tKnotCount: GLint,
  tKnots: ArrayLike<number>,
  sStride: GLint,
  tStride: GLint,
  control: ArrayLike<number>,
  sOrder: GLint,
  tOrder: GLint,
  type: GLenum,
): void {
  const call = 'gluNurbsSurface';
  requireNumbers(
    call,
    'sKnotCount, tKnotCount, sStride, tStride, sOrder, tOrder, type',
    sKnotCount,
    tKnotCount,
    sStride,
    tStride,
    sOrder,
    tOrder,
    type,
  );
  guarded(call, nurb, () => {
    const curveType = type - GL_MAP2_COLOR_4 + GL_MAP1_COLOR_4;
    const [u, v] = [knotsOf(call, sKnotCount, sKnots, sOrder), knotsOf(call, tKnotCount, tKnots, tOrder)];
    addMap(nurb, true, curveType, new Spline(call, sizeOf(curveType), u, v, control, [sStride, tStride]));
  });
}

/** Adds `count` points, joined by straight lines, to a trim loop. */
export function gluPwlCurve(nurb: GLUnurbs, count: GLint, data: ArrayLike<number>, stride: GLint, type: GLenum): void {
  requireNumbers('gluPwlCurve', 'count, stride, type', count, stride, type);
  guarded('gluPwlCurve', nurb, (object) => {
    const size = TRIM_SIZES[type];
    if (!object?.isTrimOpen) throw new NurbsError('pwlOutsideTrim');
    if (!size) throw new NurbsError('pwlType');
    if (!(count >= 0 && stride >= 0)) throw new NurbsError(count >= 0 ? 'negativeStride' : 'negativeCount');
    requireLength('gluPwlCurve', 'data', data, (count - 1) * stride + size);
    object.trims[object.trims.length - 1].push(
      times(count, (i) =>
        dehomogenized(
          times(size, (c) => data[i * stride + c]),
          2,
        ),
      ),
    );
  });
}

const CHOICES: Readonly<Record<GLenum, readonly GLenum[] | undefined>> = {
  [GLU_SAMPLING_METHOD]: [
    GLU_PATH_LENGTH,
    GLU_PARAMETRIC_ERROR,
    GLU_DOMAIN_DISTANCE,
    GLU_OBJECT_PATH_LENGTH,
    GLU_OBJECT_PARAMETRIC_ERROR,
  ],
  [GLU_DISPLAY_MODE]: [GLU_FILL, GLU_OUTLINE_POLYGON, GLU_OUTLINE_PATCH],
  [GLU_NURBS_MODE]: [GLU_NURBS_RENDERER, GLU_NURBS_TESSELLATOR],
  [GLU_CULLING]: [GL_FALSE, GL_TRUE],
  [GLU_AUTO_LOAD_MATRIX]: [GL_FALSE, GL_TRUE],
};

/** Sets how finely and in which style curves and surfaces are drawn, such as GLU_SAMPLING_TOLERANCE, in pixels. */
export function gluNurbsProperty(nurb: GLUnurbs, property: GLenum, value: GLfloat | boolean): void {
  guarded('gluNurbsProperty', nurb, () => {
    const choices = CHOICES[property];
    if (!nurb.properties.has(property) || choices?.includes(Number(value)) === false)
      nurb.callbacks.call(GLU_NURBS_ERROR, choices ? GLU_INVALID_VALUE : GLU_INVALID_ENUM);
    else if (choices || Number(value) > 0) nurb.properties.set(property, Number(value));
    else throw new NurbsError('property');
  });
}

/** Writes a property to `data[0]`. */
export function gluGetNurbsProperty(nurb: GLUnurbs, property: GLenum, data: OutArray): void {
  requireRoom('gluGetNurbsProperty', 'data', data, 1);
  guarded('gluGetNurbsProperty', nurb, () => {
    if (nurb.properties.has(property)) data[0] = nurb.property(property);
    else nurb.callbacks.call(GLU_NURBS_ERROR, GLU_INVALID_ENUM);
  });
}

/** Gives the view that sampling and culling go by while GLU_AUTO_LOAD_MATRIX is off. */
export function gluLoadSamplingMatrices(
  nurb: GLUnurbs,
  model: ArrayLike<number>,
  perspective: ArrayLike<number>,
  view: ArrayLike<number>,
): void {
  const copy = (name: string, array: ArrayLike<number>, length: number): number[] => {
    requireLength('gluLoadSamplingMatrices', name, array, length);
    return times(length, (i) => array[i]);
  };
  guarded(
    'gluLoadSamplingMatrices',
    nurb,
    () =>
      (nurb.view = {
        model: copy('model', model, 16),
        projection: copy('perspective', perspective, 16),
        viewport: copy('view', view, 4),
      }),
  );
}

/** Sets the GLU_NURBS_ERROR callback, or one of those that get the primitives in GLU_NURBS_TESSELLATOR mode. */
export function gluNurbsCallback(nurb: GLUnurbs, which: GLenum, callback: GLUcallback | null): void {
  guarded('gluNurbsCallback', nurb, () => {
    if (which === GLU_NURBS_ERROR || (which >= GLU_NURBS_BEGIN && which <= GLU_NURBS_END_DATA))
      nurb.callbacks.set('gluNurbsCallback', which, callback);
    else nurb.callbacks.call(GLU_NURBS_ERROR, GLU_INVALID_ENUM);
  });
}

/** Sets what the `_DATA` callbacks get as their last argument. */
export function gluNurbsCallbackData(nurb: GLUnurbs, userData: unknown): void {
  guarded('gluNurbsCallbackData', nurb, () => (nurb.userData = userData));
}

export { gluNurbsCallbackData as gluNurbsCallbackDataEXT };
