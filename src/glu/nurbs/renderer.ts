import { GL_FALSE, GL_TRUE, type GLenum } from '../../index.js';
import { IDENTITY } from '../../state/matrix-stack.js';
import { Callbacks } from '../arguments.js';
import {
  GLU_AUTO_LOAD_MATRIX,
  GLU_CULLING,
  GLU_DISPLAY_MODE,
  GLU_FILL,
  GLU_NURBS_MODE,
  GLU_NURBS_RENDERER,
  GLU_PARAMETRIC_TOLERANCE,
  GLU_PATH_LENGTH,
  GLU_SAMPLING_METHOD,
  GLU_SAMPLING_TOLERANCE,
  GLU_U_STEP,
  GLU_V_STEP,
} from '../constants.js';
import type { Spline } from './spline.js';
import type { Loop } from './trimming.js';

export interface SamplingView {
  readonly model: number[];
  readonly projection: number[];
  readonly viewport: number[];
}

/** A curve or a surface, while its maps are being given. */
export interface NurbsObject {
  readonly isSurface: boolean;
  /** By their GL_MAP1_* type, for surfaces too. */
  readonly maps: Map<GLenum, Spline>;
  /** Each loop is a chain of splines and polylines. */
  readonly trims: (Spline | Loop)[][];
  isTrimOpen: boolean;
  /** After an error, nothing is drawn. */
  isBroken: boolean;
}

/** Draws NURBS curves and surfaces. Make one with `gluNewNurbsRenderer`. */
export class GLUnurbs {
  /** @internal */
  readonly callbacks = new Callbacks();
  /** @internal */
  userData: unknown = null;
  /** @internal */
  object: NurbsObject | null = null;
  /** @internal */
  view: SamplingView = { model: [...IDENTITY], projection: [...IDENTITY], viewport: [0, 0, 2, 2] };
  /** @internal */
  readonly properties = new Map<GLenum, number>([
    [GLU_SAMPLING_METHOD, GLU_PATH_LENGTH],
    [GLU_SAMPLING_TOLERANCE, 50],
    [GLU_PARAMETRIC_TOLERANCE, 0.5],
    [GLU_U_STEP, 100],
    [GLU_V_STEP, 100],
    [GLU_DISPLAY_MODE, GLU_FILL],
    [GLU_CULLING, GL_FALSE],
    [GLU_AUTO_LOAD_MATRIX, GL_TRUE],
    [GLU_NURBS_MODE, GLU_NURBS_RENDERER],
  ]);

  /** @internal */
  property(name: GLenum): number {
    return this.properties.get(name) as number;
  }
}
