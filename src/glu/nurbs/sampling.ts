// Chooses the parameters at which a spline is evaluated, from the renderer's sampling properties.

import { mat4, vec4 } from 'gl-matrix';
import { times } from '../../base/ranges.js';
import {
  GL_MODELVIEW_MATRIX,
  GL_PROJECTION_MATRIX,
  GL_VIEWPORT,
  type GLenum,
  glGetDoublev,
  glGetIntegerv,
} from '../../index.js';
import { clamp } from '../../memory/number-types.js';
import {
  GLU_AUTO_LOAD_MATRIX,
  GLU_CULLING,
  GLU_DOMAIN_DISTANCE,
  GLU_OBJECT_PARAMETRIC_ERROR,
  GLU_OBJECT_PATH_LENGTH,
  GLU_PARAMETRIC_TOLERANCE,
  GLU_PATH_LENGTH,
  GLU_SAMPLING_METHOD,
  GLU_SAMPLING_TOLERANCE,
  GLU_U_STEP,
  GLU_V_STEP,
} from '../constants.js';
import type { GLUnurbs, SamplingView } from './renderer.js';
import { type Knots, type Spline, dehomogenized } from './spline.js';

/** Bounds the work for a piece that passes through the eye, or a tolerance near 0. */
const MAX_STEPS = 200;

/** A piece's Bézier points, in rows. */
type Hull = readonly (readonly number[])[][];

const transposed = (hull: Hull): Hull => hull[0].map((_, j) => hull.map((row) => row[j]));

/** The Bézier points of the derivative along the rows. */
function derivative(hull: Hull): Hull {
  return hull.map((row) =>
    row.slice(1).map((point, i) => point.map((value, c) => (row.length - 1) * (value - row[i][c]))),
  );
}

const greatest = (hull: Hull): number => Math.max(0, ...hull.flat().map((point) => Math.hypot(...point)));

const piecesOf = ({ breaks }: Knots): number[][] => breaks.slice(1).map((end, i) => [breaks[i], end]);

/** The parameters that cut each piece into equal steps, with every break among them. */
export function subdivided(knots: Knots, stepsIn: (piece: number[]) => number): number[] {
  const cuts = piecesOf(knots).flatMap(([start, end]) => {
    const steps = clamp(Math.floor(stepsIn([start, end])) || 1, 1, MAX_STEPS);
    return times(steps, (step) => start + ((end - start) * step) / steps);
  });
  return [...cuts, knots.breaks[knots.breaks.length - 1]];
}

export class Sampler {
  private readonly toClip: mat4;
  private readonly viewport: readonly number[];
  private readonly method: GLenum;

  constructor(private readonly nurb: GLUnurbs) {
    const { model, projection, viewport } = nurb.property(GLU_AUTO_LOAD_MATRIX) ? currentView() : nurb.view;
    this.toClip = mat4.multiply(new Float64Array(16), projection, model);
    this.viewport = viewport;
    this.method = nurb.property(GLU_SAMPLING_METHOD);
  }

  /** The parameters along u and along v. They are as many as SGI's GLU takes, since the lighting shows them. */
  grid(spline: Spline, isSurface: boolean): [us: number[], vs: number[]] {
    const { nurb } = this;
    const { u, v } = spline;
    if (this.method === GLU_DOMAIN_DISTANCE) {
      const along = (knots: Knots, rate: GLenum): number[] =>
        subdivided(knots, ([start, end]) => Math.fround(nurb.property(rate) * (end - start)));
      return [along(u, GLU_U_STEP), along(v, GLU_V_STEP)];
    }
    const hullOf = (inU: number[], inV: number[]): Hull =>
      spline.hull(inU, inV).map((row) => row.map((point) => this.measured(point)));
    const stepsInU = (inU: number[], inV: number[]): number => this.stepsAlong(transposed(hullOf(inU, inV)), isSurface);
    const stepsInV = (inU: number[], inV: number[]): number => this.stepsAlong(hullOf(inU, inV), isSurface);
    return [
      subdivided(u, (inU) => 1 + Number(isSurface) + Math.max(...piecesOf(v).map((inV) => stepsInU(inU, inV)))),
      subdivided(v, (inV) => 1 + Math.max(...piecesOf(u).map((inU) => stepsInV(inU, inV)))),
    ];
  }

  /** With GLU_CULLING: whether all the points are beyond one side of the view volume. */
  culls(points: readonly number[][]): boolean {
    if (!this.nurb.property(GLU_CULLING)) return false;
    const clips = points.map((point) => this.clip(point));
    return [0, 1, 2].some((axis) => [-1, 1].some((side) => clips.every((clip) => side * clip[axis] > clip[3])));
  }

  private clip([x, y, z, w = 1]: number[]): number[] {
    return vec4.transformMat4([0, 0, 0, 0], [x, y, z, w], this.toClip) as number[];
  }

  /** A point in the space that tolerances are measured in: pixels, or the object's own units. */
  private measured(point: number[]): number[] {
    if (this.method === GLU_OBJECT_PATH_LENGTH || this.method === GLU_OBJECT_PARAMETRIC_ERROR)
      return dehomogenized(point, 3);
    const [x, y, , w] = this.clip(point);
    return [(x / w / 2) * this.viewport[2], (y / w / 2) * this.viewport[3]];
  }

  /** From the hull's bound on the speed along its rows, or on the bend. */
  private stepsAlong(hull: Hull, isSurface: boolean): number {
    const velocity = derivative(hull);
    // The diagonal of a cell is an edge too.
    const directions = isSurface ? 2 : 1;
    if (this.method === GLU_PATH_LENGTH || this.method === GLU_OBJECT_PATH_LENGTH)
      return (directions * greatest(velocity)) / this.nurb.property(GLU_SAMPLING_TOLERANCE);
    const bend = greatest(derivative(velocity)) + greatest(derivative(transposed(velocity)));
    return Math.sqrt((directions * bend) / (8 * this.nurb.property(GLU_PARAMETRIC_TOLERANCE)));
  }
}

function currentView(): SamplingView {
  const view = { model: [], projection: [], viewport: [] };
  glGetDoublev(GL_MODELVIEW_MATRIX, view.model);
  glGetDoublev(GL_PROJECTION_MATRIX, view.projection);
  glGetIntegerv(GL_VIEWPORT, view.viewport);
  return view;
}
