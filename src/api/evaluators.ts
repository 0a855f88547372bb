// Section 5.1: evaluators.

import { requireLength } from '../base/arguments.js';
import { checkEnum, invalidEnum, invalidOperation, invalidValue, outOfMemory } from '../base/errors.js';
import {
  GL_COEFF,
  GL_DOMAIN,
  GL_FILL,
  GL_LINE,
  GL_LINE_STRIP,
  GL_MAP2_COLOR_4,
  GL_ORDER,
  GL_POINT,
  GL_POINTS,
  GL_QUAD_STRIP,
  GL_SMOOTH,
  GL_TRIANGLE_STRIP,
} from '../constants.js';
import type { GLContext, Step } from '../context/context.js';
import { evaluatePoint1, evaluatePoint2, mapsOf } from '../drawing/evaluator.js';
import { BezierMap } from '../geometry/bezier-map.js';
import { copyFloats } from '../memory/growable.js';
import { assign, assignVector } from '../state/assign.js';
import { MAX_EVAL_ORDER, MAX_VERTICES } from '../state/limits.js';
import type { State } from '../state/state.js';
import type { GLdouble, GLenum, GLint } from '../types.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, integers, reals } from './answer.js';
import { capturing, command } from './command.js';

/** One parameter of a map: its domain, how far apart the control points are in the array, and how many there are. */
type Axis = readonly [start: number, end: number, stride: number, order: number];

function defineMap(
  context: GLContext,
  call: string,
  target: GLenum,
  u: Axis,
  v: Axis | null,
  points: ArrayLike<number>,
): Step {
  const old = mapsOf(context.state).get(target);
  if (!old || target >= GL_MAP2_COLOR_4 !== (v !== null)) invalidEnum('target');
  const { size } = old;
  const [[u1, u2, uStride, uOrder], [v1, v2, vStride, vOrder]] = [u, v ?? [0, 1, size, 1]].map(
    ([start, end, stride, order]) => {
      if (start === end) invalidValue('the domain must not be empty');
      if (!(stride >= size)) invalidValue(`a stride must be at least ${size}`);
      if (!(order >= 1 && order <= MAX_EVAL_ORDER)) invalidValue(`an order must be in [1, ${MAX_EVAL_ORDER}]`);
      return [start, end, Math.trunc(stride), Math.trunc(order)];
    },
  );
  requireLength(call, 'points', points, (uOrder - 1) * uStride + (vOrder - 1) * vStride + size);
  const packed = new Float32Array(uOrder * vOrder * size);
  for (let point = 0; point < uOrder * vOrder; point++) {
    copyFloats(points, Math.floor(point / vOrder) * uStride + (point % vOrder) * vStride, packed, point * size, size);
  }
  const map = new BezierMap(size, [uOrder, vOrder], [u1, u2, v1, v2], packed);
  return (running) => {
    if (running.state.activeUnitIndex !== 0) invalidOperation('the active texture unit must be GL_TEXTURE0');
    mapsOf(running.state).set(target, map);
  };
}

/** @inline */
type Map1 = [target: GLenum, u1: GLdouble, u2: GLdouble, stride: GLint, order: GLint, points: ArrayLike<number>];
/** @inline */
type Map2 = [
  target: GLenum,
  u1: GLdouble,
  u2: GLdouble,
  ustride: GLint,
  uorder: GLint,
  v1: GLdouble,
  v2: GLdouble,
  vstride: GLint,
  vorder: GLint,
  points: ArrayLike<number>,
];

function curveSetter(call: string): (...args: Map1) => void {
  return capturing<Map1>(
    `${call}(target, u1, u2, stride, order, *points)`,
    (context, target, u1, u2, stride, order, points) =>
      defineMap(context, call, target, [u1, u2, stride, order], null, points),
  );
}

function surfaceSetter(call: string): (...args: Map2) => void {
  return capturing<Map2>(
    `${call}(target, u1, u2, ustride, uorder, v1, v2, vstride, vorder, *points)`,
    (context, target, u1, u2, ustride, uorder, v1, v2, vstride, vorder, points) =>
      defineMap(context, call, target, [u1, u2, ustride, uorder], [v1, v2, vstride, vorder], points),
  );
}

/** Defines a Bézier curve, such as GL_MAP1_VERTEX_3, from `order` control points `stride` values apart in a flat array. */
export const glMap1f = curveSetter('glMap1f');
/** Like `glMap1f`. */
export const glMap1d = curveSetter('glMap1d');
/** Defines a Bézier surface, such as GL_MAP2_VERTEX_3, from a flat array of `uorder` by `vorder` control points. */
export const glMap2f = surfaceSetter('glMap2f');
/** Like `glMap2f`. */
export const glMap2d = surfaceSetter('glMap2d');

function setGrid1({ state }: GLContext, un: GLint, u1: GLdouble, u2: GLdouble): void {
  assign(state, state.evaluator, 'segments1', un | 0);
  assignVector(state, state.evaluator, 'domain1', u1, u2);
}

function setGrid2(
  { state }: GLContext,
  un: GLint,
  u1: GLdouble,
  u2: GLdouble,
  vn: GLint,
  v1: GLdouble,
  v2: GLdouble,
): void {
  if (!((un | 0) > 0 && (vn | 0) > 0)) invalidValue('un and vn must be above 0');
  assignVector(state, state.evaluator, 'segments2', un | 0, vn | 0);
  assignVector(state, state.evaluator, 'domain2', u1, u2, v1, v2);
}

/** Divides [u1, u2] into `un` steps, for `glEvalMesh1` and `glEvalPoint1`. */
export const glMapGrid1f = command('glMapGrid1f(un, u1, u2)', setGrid1);
/** Like `glMapGrid1f`. */
export const glMapGrid1d = command('glMapGrid1d(un, u1, u2)', setGrid1);
/** Divides a rectangle of parameters into `un` by `vn` steps, for `glEvalMesh2` and `glEvalPoint2`. */
export const glMapGrid2f = command('glMapGrid2f(un, u1, u2, vn, v1, v2)', setGrid2);
/** Like `glMapGrid2f`. */
export const glMapGrid2d = command('glMapGrid2d(un, u1, u2, vn, v1, v2)', setGrid2);

/** Emits the vertex that the enabled curves give at point `i` of the grid. */
export const glEvalPoint1 = command('glEvalPoint1(i)', ({ block }, i: GLint) => evaluatePoint1(block, i));
/** Emits the vertex that the enabled surfaces give at point (`i`, `j`) of the grid. */
export const glEvalPoint2 = command('glEvalPoint2(i, j)', ({ block }, i: GLint, j: GLint) =>
  evaluatePoint2(block, i, j),
);

function drawBlock({ block }: GLContext, mode: GLenum, first: number, last: number, emit: (i: number) => void): void {
  block.begin(mode);
  for (let i = first; i <= last; i++) emit(i);
  block.end();
}

function checkMeshSize(columns: number, rows: number): void {
  if (Math.max(columns, 1) * Math.max(rows, 1) > MAX_VERTICES)
    outOfMemory(`a mesh holds at most ${MAX_VERTICES} points`);
}

/** Draws the grid points `i1` to `i2` of the enabled curves, as GL_POINT or GL_LINE. */
export const glEvalMesh1 = command('glEvalMesh1(mode, i1, i2)', (context, mode: GLenum, i1: GLint, i2: GLint) => {
  checkEnum(mode, [GL_POINT, GL_LINE], 'mode');
  checkMeshSize((i2 | 0) - (i1 | 0) + 1, 1);
  drawBlock(context, mode === GL_POINT ? GL_POINTS : GL_LINE_STRIP, i1 | 0, i2 | 0, (i) =>
    evaluatePoint1(context.block, i),
  );
});

/** Where the quads of a strip cannot be told from triangles, they are split as Mesa splits them. */
function stripMode({ lighting, polygon }: State): GLenum {
  return lighting.shadeModel === GL_SMOOTH && polygon.modes.every((mode) => mode === GL_FILL)
    ? GL_TRIANGLE_STRIP
    : GL_QUAD_STRIP;
}

/** Draws a rectangle of the grid of the enabled surfaces, as GL_POINT, GL_LINE or GL_FILL. */
export const glEvalMesh2 = command(
  'glEvalMesh2(mode, i1, i2, j1, j2)',
  (context, mode: GLenum, ...range: [i1: GLint, i2: GLint, j1: GLint, j2: GLint]) => {
    const [i1, i2, j1, j2] = range.map((index) => index | 0);
    checkEnum(mode, [GL_POINT, GL_LINE, GL_FILL], 'mode');
    checkMeshSize(i2 - i1 + 1, j2 - j1 + 1);
    const rowMode = mode === GL_FILL ? stripMode(context.state) : mode === GL_LINE ? GL_LINE_STRIP : GL_POINTS;
    for (let j = j1; j <= j2 - Number(mode === GL_FILL); j++) {
      drawBlock(context, rowMode, i1, i2, (i) => {
        evaluatePoint2(context.block, i, j);
        if (mode === GL_FILL) evaluatePoint2(context.block, i, j + 1);
      });
    }
    for (let i = i1; mode === GL_LINE && i <= i2; i++)
      drawBlock(context, GL_LINE_STRIP, j1, j2, (j) => evaluatePoint2(context.block, i, j));
  },
);

function mapProperty(context: GLContext, target: GLenum, query: GLenum): Answer {
  const map = mapsOf(context.state).get(target) ?? invalidEnum('target');
  const dimensions = target >= GL_MAP2_COLOR_4 ? 2 : 1;
  if (query === GL_ORDER) return integers(map.orders.slice(0, dimensions));
  if (query === GL_DOMAIN) return reals(map.domain.slice(0, 2 * dimensions));
  return query === GL_COEFF ? reals(map.points) : invalidEnum('query');
}

/** Writes a map's GL_ORDER, GL_DOMAIN or control points (GL_COEFF). */
export const glGetMapfv = getter('glGetMapfv(target, query, *v)', AS_REAL, mapProperty);
/** Like `glGetMapfv`. */
export const glGetMapdv = getter('glGetMapdv(target, query, *v)', AS_REAL, mapProperty);
/** Like `glGetMapfv`, rounded. */
export const glGetMapiv = getter('glGetMapiv(target, query, *v)', AS_INTEGER, mapProperty);
