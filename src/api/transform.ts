// Sections 2.11 and 2.12: matrices, the viewport and clip planes.

import { mat4 } from 'gl-matrix';
import { GLError, checkSize, invalidEnum, invalidValue } from '../base/errors.js';
import { GL_CLIP_PLANE0, GL_STACK_OVERFLOW, GL_STACK_UNDERFLOW } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { planeToEye } from '../software/eye-space.js';
import { assign, assignVector } from '../state/assign.js';
import { IDENTITY } from '../state/matrix-stack.js';
import type { State } from '../state/state.js';
import type { GLdouble, GLenum, GLint, GLsizei } from '../types.js';
import { AS_REAL, getter, reals } from './answer.js';
import { command, floatCommand } from './command.js';

const operand = new Float32Array(16);

/** The current matrix, marked as changed. */
function edit({ state }: GLContext): Float32Array {
  const { matrices } = state;
  state.dirty |= matrices.dirty;
  return matrices.top;
}

function load(context: GLContext, m: ArrayLike<number>): void {
  const top = edit(context);
  for (let i = 0; i < 16; i++) top[i] = m[i];
}

function multiply(context: GLContext, m: ArrayLike<number>): void {
  const top = edit(context);
  for (let i = 0; i < 16; i++) operand[i] = m[i];
  mat4.multiply(top, top, operand);
}

function transposed(m: ArrayLike<number>): Float32Array {
  for (let i = 0; i < 16; i++) operand[i] = m[4 * (i & 3) + (i >> 2)];
  return operand;
}

const loadTransposed = (context: GLContext, m: ArrayLike<number>): void => load(context, transposed(m));
const multiplyTransposed = (context: GLContext, m: ArrayLike<number>): void => multiply(context, transposed(m));

/** @inline */
type ByVector = (x: GLdouble, y: GLdouble, z: GLdouble) => void;
/** @inline */
type ByAngle = (angle: GLdouble, x: GLdouble, y: GLdouble, z: GLdouble) => void;

function translate(context: GLContext, offset: Float32Array): void {
  const top = edit(context);
  mat4.translate(top, top, offset);
}

function scale(context: GLContext, factors: Float32Array): void {
  const top = edit(context);
  mat4.scale(top, top, factors);
}

const quaternion = new Float64Array(4);

/** A rotation about a coordinate axis, as most are, mixes only the columns that start at `a` and `b`. */
function turnColumns(top: Float32Array, a: number, b: number, degrees: number): void {
  const sine = Math.sin((degrees * Math.PI) / 180);
  const cosine = Math.cos((degrees * Math.PI) / 180);
  for (let i = 0; i < 4; i++) {
    const first = top[a + i];
    top[a + i] = first * cosine + top[b + i] * sine;
    top[b + i] = top[b + i] * cosine - first * sine;
  }
}

/** `values` are the angle and the axis. An axis of no length leaves the matrix alone, as in Mesa. */
function rotate(context: GLContext, values: Float32Array): void {
  const length = Math.sqrt(values[1] ** 2 + values[2] ** 2 + values[3] ** 2);
  if (length < 1e-6) return;
  const axis =
    values[2] === 0 && values[3] === 0 ? 0 : values[1] !== 0 ? -1 : values[3] === 0 ? 1 : values[2] === 0 ? 2 : -1;
  if (axis >= 0)
    return turnColumns(
      edit(context),
      4 * ((axis + 1) % 3),
      4 * ((axis + 2) % 3),
      values[axis + 1] < 0 ? -values[0] : values[0],
    );
  const halfAngle = (values[0] * Math.PI) / 360;
  const factor = Math.sin(halfAngle) / length;
  for (let i = 0; i < 3; i++) quaternion[i] = factor * values[i + 1];
  quaternion[3] = Math.cos(halfAngle);
  const top = edit(context);
  mat4.multiply(top, top, mat4.fromQuat(operand, quaternion) as Float32Array);
}

function push({ state }: GLContext): void {
  if (!state.matrices.push()) throw new GLError(GL_STACK_OVERFLOW, 'the matrix stack is full');
}

function pop(context: GLContext): void {
  if (!context.state.matrices.pop()) throw new GLError(GL_STACK_UNDERFLOW, 'there is no pushed matrix to pop');
  edit(context);
}

/** Chooses the stack that the matrix commands act on: GL_MODELVIEW, GL_PROJECTION or GL_TEXTURE. */
export const glMatrixMode = command('glMatrixMode(mode)', ({ state }, mode: GLenum) =>
  assign(state, state.matrixMode, 'mode', mode),
);
/** Saves a copy of the current matrix on its stack. */
export const glPushMatrix = command('glPushMatrix()', push);
/** Brings back the matrix that `glPushMatrix` saved last. */
export const glPopMatrix = command('glPopMatrix()', pop);
/** Replaces the current matrix with the identity. */
export const glLoadIdentity = command('glLoadIdentity()', (context) => load(context, IDENTITY));
/** Replaces the current matrix with 16 values in column-major order. */
export const glLoadMatrixf = command('glLoadMatrixf(m[16])', load);
/** Replaces the current matrix with 16 values in column-major order. */
export const glLoadMatrixd = command('glLoadMatrixd(m[16])', load);
/** Multiplies the current matrix, on the right, by 16 values in column-major order. */
export const glMultMatrixf = command('glMultMatrixf(m[16])', multiply);
/** Multiplies the current matrix, on the right, by 16 values in column-major order. */
export const glMultMatrixd = command('glMultMatrixd(m[16])', multiply);
/** Replaces the current matrix with 16 values in row-major order. */
export const glLoadTransposeMatrixf = command('glLoadTransposeMatrixf(m[16])', loadTransposed);
/** Replaces the current matrix with 16 values in row-major order. */
export const glLoadTransposeMatrixd = command('glLoadTransposeMatrixd(m[16])', loadTransposed);
/** Multiplies the current matrix, on the right, by 16 values in row-major order. */
export const glMultTransposeMatrixf = command('glMultTransposeMatrixf(m[16])', multiplyTransposed);
/** Multiplies the current matrix, on the right, by 16 values in row-major order. */
export const glMultTransposeMatrixd = command('glMultTransposeMatrixd(m[16])', multiplyTransposed);
/** Multiplies the current matrix by a translation. */
export const glTranslatef: ByVector = floatCommand('glTranslatef(x, y, z)', translate);
/** Multiplies the current matrix by a translation. */
export const glTranslated: ByVector = floatCommand('glTranslated(x, y, z)', translate);
/** Multiplies the current matrix by a scaling. Lit geometry then needs GL_NORMALIZE or GL_RESCALE_NORMAL. */
export const glScalef: ByVector = floatCommand('glScalef(x, y, z)', scale);
/** Multiplies the current matrix by a scaling. Lit geometry then needs GL_NORMALIZE or GL_RESCALE_NORMAL. */
export const glScaled: ByVector = floatCommand('glScaled(x, y, z)', scale);
/** Multiplies the current matrix by a counter-clockwise rotation of `angle` degrees about an axis. */
export const glRotatef: ByAngle = floatCommand('glRotatef(angle, x, y, z)', rotate);
/** Multiplies the current matrix by a counter-clockwise rotation of `angle` degrees about an axis. */
export const glRotated: ByAngle = floatCommand('glRotated(angle, x, y, z)', rotate);

type Volume = [left: GLdouble, right: GLdouble, bottom: GLdouble, top: GLdouble, near: GLdouble, far: GLdouble];

function checkVolume(...[left, right, bottom, top, near, far]: Volume): void {
  if (left === right || bottom === top || near === far) invalidValue('the view volume must not be flat');
}

/** Multiplies the current matrix by a parallel projection. */
export const glOrtho = command('glOrtho(left, right, bottom, top, near, far)', (context, ...volume: Volume) => {
  checkVolume(...volume);
  multiply(context, mat4.ortho(operand, ...volume));
});

/** Multiplies the current matrix by a perspective projection. `near` and `far` are positive distances. */
export const glFrustum = command('glFrustum(left, right, bottom, top, near, far)', (context, ...volume: Volume) => {
  if (volume[4] <= 0 || volume[5] <= 0) invalidValue('near and far must be above 0');
  checkVolume(...volume);
  multiply(context, mat4.frustum(operand, ...volume));
});

/** Sets the rectangle of the window, in pixels from its lower left corner, that the view volume maps onto. */
export const glViewport = command(
  'glViewport(x, y, width, height)',
  ({ state, limits }, x: GLint, y: GLint, width: GLsizei, height: GLsizei) => {
    checkSize(width, height);
    const { viewportSize } = limits;
    assignVector(
      state,
      state.viewport,
      'box',
      x | 0,
      y | 0,
      Math.min(width, viewportSize) | 0,
      Math.min(height, viewportSize) | 0,
    );
  },
);

/** Sets the window depths, in [0, 1], of the near and far planes. */
export const glDepthRange = command('glDepthRange(near, far)', ({ state }, near: GLdouble, far: GLdouble) =>
  assignVector(state, state.viewport, 'depthRange', near, far),
);

function clipPlane(state: State, plane: GLenum): State['clipPlanes'][number] {
  return state.clipPlanes[plane - GL_CLIP_PLANE0] ?? invalidEnum('plane');
}

/** Sets GL_CLIP_PLANE0 to 5. The equation is fixed in eye space by the current modelview matrix. */
export const glClipPlane = command(
  'glClipPlane(plane, equation[4])',
  ({ state }, plane: GLenum, equation: ArrayLike<number>) => {
    const eye = planeToEye(state, equation);
    assignVector(state, clipPlane(state, plane), 'equation', eye[0], eye[1], eye[2], eye[3]);
  },
);

/** Writes the 4 coefficients of a clip plane, in eye coordinates. */
export const glGetClipPlane = getter('glGetClipPlane(plane, *equation)', AS_REAL, ({ state }, plane: GLenum) =>
  reals(clipPlane(state, plane).equation),
);
