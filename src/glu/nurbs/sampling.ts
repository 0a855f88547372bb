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
} from '../constants.js';
import type { GLUnurbs, SamplingView } from './renderer.js';
import { type Knots, dehomogenized } from './spline.js';

/** Bounds the work for a piece that passes through the eye, or a tolerance near 0. */
const MAX_STEPS = 200;
const PROBES = 8;

const distance = (a: number[], b: number[]): number => Math.hypot(...a.map((value, i) => value - b[i]));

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

  /**
   * The parameters along some knots, with every break among them.
   * @param paths Curves of object points, to be followed closely enough.
   * @param stepProperty GLU_U_STEP or GLU_V_STEP.
   */
  parameters({ breaks }: Knots, paths: readonly ((t: number) => number[])[], stepProperty: GLenum): number[] {
    const pieces = breaks.slice(1).flatMap((end, i) => {
      const start = breaks[i];
      const wanted =
        this.method === GLU_DOMAIN_DISTANCE
          ? this.nurb.property(stepProperty) * (end - start)
          : Math.max(...paths.map((path) => this.stepsFor(path, start, end)));
      const steps = clamp(Math.floor(wanted) + 1, 2, MAX_STEPS);
      return times(steps, (step) => start + ((end - start) * step) / steps);
    });
    return [...pieces, breaks[breaks.length - 1]];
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

  /** From the greatest speed, or the greatest bend, among a few probes. */
  private stepsFor(path: (t: number) => number[], start: number, end: number): number {
    const probes = times(PROBES + 1, (i) => this.measured(path(start + ((end - start) * i) / PROBES)));
    if (this.method === GLU_PATH_LENGTH || this.method === GLU_OBJECT_PATH_LENGTH) {
      const longest = Math.max(...probes.slice(1).map((point, i) => distance(point, probes[i])));
      // The diagonal of a cell is an edge too.
      return (2 * longest * PROBES) / this.nurb.property(GLU_SAMPLING_TOLERANCE);
    }
    const sags = probes.slice(2).map((point, i) =>
      distance(
        probes[i + 1],
        point.map((value, c) => (value + probes[i][c]) / 2),
      ),
    );
    return (PROBES / 2) * Math.sqrt((2 * Math.max(...sags)) / this.nurb.property(GLU_PARAMETRIC_TOLERANCE));
  }
}

function currentView(): SamplingView {
  const view = { model: [], projection: [], viewport: [] };
  glGetDoublev(GL_MODELVIEW_MATRIX, view.model);
  glGetDoublev(GL_PROJECTION_MATRIX, view.projection);
  glGetIntegerv(GL_VIEWPORT, view.viewport);
  return view;
}
