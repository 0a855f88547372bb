import { vec3 } from 'gl-matrix';
import { times } from '../../base/ranges.js';
import {
  GL_AUTO_NORMAL,
  GL_CURRENT_BIT,
  GL_LIST_INDEX,
  GL_MAP1_COLOR_4,
  GL_MAP1_INDEX,
  GL_MAP1_NORMAL,
  type GLenum,
  glBegin,
  glColor4fv,
  glEnd,
  glGetIntegerv,
  glIndexfv,
  glIsEnabled,
  glNormal3fv,
  glPopAttrib,
  glPushAttrib,
  glTexCoord4f,
  glVertex3fv,
} from '../../index.js';
import {
  GLU_NURBS_BEGIN,
  GLU_NURBS_BEGIN_DATA,
  GLU_NURBS_COLOR,
  GLU_NURBS_END,
  GLU_NURBS_MODE,
  GLU_NURBS_NORMAL,
  GLU_NURBS_RENDERER,
  GLU_NURBS_TEXTURE_COORD,
  GLU_NURBS_VERTEX,
} from '../constants.js';
import type { GLUnurbs, NurbsObject } from './renderer.js';
import { type Spline, type SplineSample, dehomogenized } from './spline.js';
import type { PlanePoint } from './trimming.js';

/** A normal is taken this far into the cell when the surface is pinched to a point. */
const INWARDS = 1e-4;

function surfaceNormal({ value, byU, byV }: SplineSample): vec3 {
  const tangent = (slope: number[]): number[] =>
    times(3, (i) => (value.length === 4 ? slope[i] * value[3] - slope[3] * value[i] : slope[i]));
  return vec3.normalize([0, 0, 0], vec3.cross([0, 0, 0], tangent(byU), tangent(byV)));
}

/** Sends the vertices of a curve or a surface to OpenGL, or to the callbacks in GLU_NURBS_TESSELLATOR mode. */
export class NurbsOutput {
  private readonly draws: boolean;
  private readonly makesNormals: boolean;

  constructor(
    private readonly nurb: GLUnurbs,
    private readonly object: NurbsObject,
    readonly positions: Spline,
  ) {
    this.draws = nurb.property(GLU_NURBS_MODE) === GLU_NURBS_RENDERER;
    const hasOwn = object.maps.has(GL_MAP1_NORMAL);
    const list = [0];
    if (this.draws) glGetIntegerv(GL_LIST_INDEX, list);
    // What GL_AUTO_NORMAL will be when a list runs cannot be known, so a list always gets normals.
    this.makesNormals =
      object.isSurface && (this.draws ? glIsEnabled(GL_AUTO_NORMAL) || (list[0] !== 0 && !hasOwn) : !hasOwn);
  }

  /** Runs `work`. Like evaluators, it leaves the current values as they were. */
  run(work: () => void): void {
    if (this.draws) glPushAttrib(GL_CURRENT_BIT);
    work();
    if (this.draws) glPopAttrib();
  }

  /** @param centre A point of the same cell, which decides the side of a crease. */
  primitive(mode: GLenum, points: readonly PlanePoint[], centre?: PlanePoint): void {
    if (this.draws) glBegin(mode);
    else this.notify(GLU_NURBS_BEGIN, mode);
    for (const point of points) this.vertex(point, centre ?? point);
    if (this.draws) glEnd();
    else this.notify(GLU_NURBS_END);
  }

  private notify(which: GLenum, ...args: unknown[]): void {
    this.nurb.callbacks.callEither(which, which + GLU_NURBS_BEGIN_DATA - GLU_NURBS_BEGIN, this.nurb.userData, ...args);
  }

  private attribute(which: GLenum, command: (values: number[]) => void, values: number[]): void {
    if (this.draws) command(values);
    else this.notify(which, values);
  }

  private vertex([u, v]: PlanePoint, [centreU, centreV]: PlanePoint): void {
    for (const [type, spline] of this.object.maps) {
      if (spline === this.positions) continue;
      const { value } = spline.at(u, v, centreU, centreV);
      if (type === GL_MAP1_COLOR_4) this.attribute(GLU_NURBS_COLOR, glColor4fv, value);
      else if (type === GL_MAP1_NORMAL) this.attribute(GLU_NURBS_NORMAL, glNormal3fv, value);
      else if (type !== GL_MAP1_INDEX)
        this.attribute(GLU_NURBS_TEXTURE_COORD, ([s, t = 0, r = 0, q = 1]) => glTexCoord4f(s, t, r, q), value);
      else if (this.draws) glIndexfv(value);
    }
    const sample = this.positions.at(u, v, centreU, centreV);
    if (this.makesNormals) {
      const isPinched = Math.min(Math.hypot(...sample.byU), Math.hypot(...sample.byV)) < 1e-9;
      const normal = surfaceNormal(
        isPinched ? this.positions.at(u + INWARDS * (centreU - u), v + INWARDS * (centreV - v)) : sample,
      );
      this.attribute(GLU_NURBS_NORMAL, glNormal3fv, normal as number[]);
    }
    this.attribute(GLU_NURBS_VERTEX, glVertex3fv, dehomogenized(sample.value, 3));
  }
}
