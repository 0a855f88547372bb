// Viewing and projection. The arithmetic is in doubles, as in C.

import { mat4, vec3, vec4 } from 'gl-matrix';
import { requireLength, requireNumbers, requireRoom } from '../base/arguments.js';
import {
  GL_FALSE,
  GL_TRUE,
  type GLdouble,
  type GLint,
  type OutArray,
  glMultMatrixd,
  glOrtho,
  glScaled,
  glTranslated,
} from '../index.js';

const matrix = new Float64Array(16);

/** Multiplies the current matrix by a parallel projection with the near and far planes at -1 and 1. */
export function gluOrtho2D(left: GLdouble, right: GLdouble, bottom: GLdouble, top: GLdouble): void {
  requireNumbers('gluOrtho2D', 'left, right, bottom, top', left, right, bottom, top);
  glOrtho(left, right, bottom, top, -1, 1);
}

/** Multiplies the current matrix by a perspective projection, with a vertical field of view in degrees. */
export function gluPerspective(fovy: GLdouble, aspect: GLdouble, zNear: GLdouble, zFar: GLdouble): void {
  requireNumbers('gluPerspective', 'fovy, aspect, zNear, zFar', fovy, aspect, zNear, zFar);
  if (fovy !== 0 && aspect !== 0 && zNear !== zFar)
    glMultMatrixd(mat4.perspective(matrix, (fovy * Math.PI) / 180, aspect, zNear, zFar));
}

/** Multiplies the current matrix by the view from an eye point towards a centre point. */
export function gluLookAt(
  eyeX: GLdouble,
  eyeY: GLdouble,
  eyeZ: GLdouble,
  centerX: GLdouble,
  centerY: GLdouble,
  centerZ: GLdouble,
  upX: GLdouble,
  upY: GLdouble,
  upZ: GLdouble,
): void {
  requireNumbers(
    'gluLookAt',
    'eyeX, eyeY, eyeZ, centerX, centerY, centerZ, upX, upY, upZ',
    eyeX,
    eyeY,
    eyeZ,
    centerX,
    centerY,
    centerZ,
    upX,
    upY,
    upZ,
  );
  glMultMatrixd(mat4.lookAt(matrix, [eyeX, eyeY, eyeZ], [centerX, centerY, centerZ], [upX, upY, upZ]));
}

/** Narrows the projection that follows to a few pixels around (x, y), for picking in GL_SELECT mode. */
export function gluPickMatrix(
  x: GLdouble,
  y: GLdouble,
  delX: GLdouble,
  delY: GLdouble,
  viewport: ArrayLike<number>,
): void {
  requireNumbers('gluPickMatrix', 'x, y, delX, delY', x, y, delX, delY);
  requireLength('gluPickMatrix', 'viewport', viewport, 4);
  if (delX <= 0 || delY <= 0) return;
  glTranslated((viewport[2] - 2 * (x - viewport[0])) / delX, (viewport[3] - 2 * (y - viewport[1])) / delY, 0);
  glScaled(viewport[2] / delX, viewport[3] / delY, 1);
}

type View = [model: ArrayLike<number>, proj: ArrayLike<number>, view: ArrayLike<number>];

function combined(call: string, ...[model, proj, view]: View): mat4 {
  requireLength(call, 'model', model, 16);
  requireLength(call, 'proj', proj, 16);
  requireLength(call, 'view', view, 4);
  return mat4.multiply(matrix, Array.from(proj), Array.from(model));
}

/** Writes each coordinate to an array of its own, as C does through pointers. */
function answer(call: string, point: ArrayLike<number> | null, outs: OutArray[]): GLint {
  for (const out of outs) requireRoom(call, 'each result', out, 1);
  if (point === null) return GL_FALSE;
  outs.forEach((out, i) => (out[0] = point[i]));
  return GL_TRUE;
}

const divided = (point: vec4 | null): vec3 | null =>
  point === null || point[3] === 0 ? null : vec3.scale([0, 0, 0], point, 1 / point[3]);

/**
 * Maps a point to window coordinates, written to `winX[0]`, `winY[0]` and `winZ[0]`. Returns GL_FALSE if it has none.
 * @example
 * const [x, y, z] = [[0], [0], [0]];
 * gluProject(1, 2, 3, modelview, projection, viewport, x, y, z);
 */
export function gluProject(
  objX: GLdouble,
  objY: GLdouble,
  objZ: GLdouble,
  ...[model, proj, view, ...outs]: [...View, winX: OutArray, winY: OutArray, winZ: OutArray]
): GLint {
  requireNumbers('gluProject', 'objX, objY, objZ', objX, objY, objZ);
  const device = divided(
    vec4.transformMat4([0, 0, 0, 0], [objX, objY, objZ, 1], combined('gluProject', model, proj, view)),
  );
  const point = device && [
    view[0] + ((device[0] + 1) * view[2]) / 2,
    view[1] + ((device[1] + 1) * view[3]) / 2,
    (device[2] + 1) / 2,
  ];
  return answer('gluProject', point, outs);
}

function unproject(call: string, [x, y, depth, w]: number[], ...[model, proj, view]: View): vec4 | null {
  const inverse = mat4.invert(matrix, combined(call, model, proj, view));
  return (
    inverse &&
    vec4.transformMat4(
      [0, 0, 0, 0],
      [(2 * (x - view[0])) / view[2] - 1, (2 * (y - view[1])) / view[3] - 1, 2 * depth - 1, w],
      inverse,
    )
  );
}

type Object3 = [objX: OutArray, objY: OutArray, objZ: OutArray];

/** Maps window coordinates to a point, written to `objX[0]`, `objY[0]` and `objZ[0]`. Returns GL_FALSE if there is none. */
export function gluUnProject(
  winX: GLdouble,
  winY: GLdouble,
  winZ: GLdouble,
  ...[model, proj, view, ...outs]: [...View, ...Object3]
): GLint {
  requireNumbers('gluUnProject', 'winX, winY, winZ', winX, winY, winZ);
  return answer('gluUnProject', divided(unproject('gluUnProject', [winX, winY, winZ, 1], model, proj, view)), outs);
}

/** Like `gluUnProject`, for any clip w and depth range. The result is not divided by its w. */
export function gluUnProject4(
  winX: GLdouble,
  winY: GLdouble,
  winZ: GLdouble,
  clipW: GLdouble,
  ...[model, proj, view, nearVal, farVal, ...outs]: [
    ...View,
    nearVal: GLdouble,
    farVal: GLdouble,
    ...Object3,
    objW: OutArray,
  ]
): GLint {
  requireNumbers('gluUnProject4', 'winX, winY, winZ, clipW, nearVal, farVal', winX, winY, winZ, clipW, nearVal, farVal);
  return answer(
    'gluUnProject4',
    unproject('gluUnProject4', [winX, winY, (winZ - nearVal) / (farVal - nearVal), clipW], model, proj, view),
    outs,
  );
}
