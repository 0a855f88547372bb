import type { GLenum } from '../../index.js';
import { GLU_NURBS_ERROR1 } from '../constants.js';

/** The errors that are raised here, with GLU's numbers for them. */
export const NURBS_ERRORS = {
  order: [1, 'the order of a spline must be from 1 to 24'],
  tooFewKnots: [2, 'a spline needs at least twice as many knots as its order'],
  emptyRange: [3, 'the knots span nothing'],
  decreasingKnots: [4, 'the knots must not decrease'],
  repeatedKnot: [5, 'a knot is repeated more often than the order'],
  curveOpen: [6, 'gluEndCurve is missing'],
  noCurve: [7, 'gluBeginCurve is missing'],
  geometry: [8, 'there must be exactly one map of vertices'],
  trimOpenAtEnd: [12, 'gluEndTrim must come before gluEndSurface'],
  noSurface: [13, 'gluBeginSurface is missing'],
  trimType: [14, 'a trim curve must be GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3'],
  trimOutsideSurface: [15, 'gluBeginTrim must come after gluBeginSurface'],
  trimOpen: [16, 'gluEndTrim is missing'],
  noTrim: [17, 'gluBeginTrim is missing'],
  pwlOutsideTrim: [19, 'gluPwlCurve must come after gluBeginTrim'],
  pwlType: [22, 'a piecewise linear curve must be GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3'],
  property: [26, 'the value does not suit the property'],
  surfaceOpen: [27, 'gluEndSurface is missing'],
  misoriented: [28, 'the outermost trim loop must run counter-clockwise'],
  unconnected: [31, 'the curves of a trim loop must join up'],
  negativeCount: [33, 'the count of points must not be negative'],
  negativeStride: [34, 'a stride must not be negative'],
  mapType: [35, 'the type is not that of a map'],
} as const;

/** Goes to the renderer's error callback, never to the program. */
export class NurbsError extends Error {
  readonly code: GLenum;

  constructor(name: keyof typeof NURBS_ERRORS) {
    super(name);
    this.code = GLU_NURBS_ERROR1 - 1 + NURBS_ERRORS[name][0];
  }
}

export function describeNurbsError(code: GLenum): string {
  const number = code - GLU_NURBS_ERROR1 + 1;
  return Object.values(NURBS_ERRORS).find(([own]) => own === number)?.[1] ?? `NURBS error ${number}`;
}
