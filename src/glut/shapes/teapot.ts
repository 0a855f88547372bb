// The teapot: Bézier patches, evaluated once, with freeglut's size, orientation and subdivision.

import { vec3 } from 'gl-matrix';
import { requireNumber } from '../../base/arguments.js';
import { times } from '../../base/ranges.js';
import { BezierMap } from '../../geometry/bezier-map.js';
import {
  GL_LINE_STRIP,
  GL_QUAD_STRIP,
  type GLdouble,
  glBegin,
  glEnd,
  glNormal3fv,
  glTexCoord2fv,
  glVertex3f,
} from '../../index.js';
import { TEAPOT_PATCHES, TEAPOT_POINTS } from './teapot-data.js';

const SOLID_POINTS = 8;
const WIRE_POINTS = 10;
/** The rim, body, lid and bottom are a quarter each; the handle and the spout a half. */
const QUARTER_PATCHES = 6;

interface GridPoint {
  readonly position: vec3;
  readonly normal: vec3;
  readonly texCoord: number[];
}

/** Rows of points, such that the next row and then the next column turn counter-clockwise from outside. */
type Grid = GridPoint[][];

/** The data has z up and stands on z = 0. GLUT's teapot has y up, about the origin, at half the size. */
function placed([x, y, z]: number[], quarterTurns: number, isMirrored: boolean): number[] {
  const [a, b] = vec3.rotateZ([], [x, isMirrored ? -y : y, 0], [0, 0, 0], (-quarterTurns * Math.PI) / 2) as number[];
  return [a / 2, (z - 1.575) / 2, -b / 2];
}

function evaluatePatch(indices: readonly number[], quarterTurns: number, isMirrored: boolean, count: number): Grid {
  const ordered = indices.map((_, i) => indices[isMirrored ? i ^ 3 : i]);
  const points = ordered.flatMap((index) =>
    placed(TEAPOT_POINTS.slice(3 * index, 3 * index + 3), quarterTurns, isMirrored),
  );
  const map = new BezierMap(3, [4, 4], [0, 1, 0, 1], Float32Array.from(points));
  return times(count, (row) =>
    times(count, (column) => {
      const [u, v] = [row / (count - 1), column / (count - 1)];
      // The lid and the bottom are pinched at their centres, where only a point nearby has a normal.
      map.evaluate(Math.max(u, 1e-3), v);
      const normal = vec3.normalize([], vec3.cross([], map.byV, map.byU));
      map.evaluate(u, v);
      return { position: [...map.value.subarray(0, 3)], normal, texCoord: isMirrored ? [1 - u, 1 - v] : [u, v] };
    }),
  );
}

const grids = new Map<number, Grid[]>();

function teapot(count: number): Grid[] {
  const copiesOf = (patch: number): Grid[] => {
    const indices = TEAPOT_PATCHES.slice(16 * patch, 16 * patch + 16);
    return patch < QUARTER_PATCHES
      ? times(4, (turns) => evaluatePatch(indices, turns, false, count))
      : [false, true].map((isMirrored) => evaluatePatch(indices, 0, isMirrored, count));
  };
  if (!grids.has(count)) grids.set(count, times(TEAPOT_PATCHES.length / 16, copiesOf).flat());
  return grids.get(count) as Grid[];
}

function emit({ position, normal, texCoord }: GridPoint, size: GLdouble): void {
  glTexCoord2fv(texCoord);
  glNormal3fv(normal);
  glVertex3f(size * position[0], size * position[1], size * position[2]);
}

/** Draws the teapot, with normals and texture coordinates. Its body's radius is `size`, and its spout points to +x. */
export function glutSolidTeapot(size: GLdouble): void {
  requireNumber('glutSolidTeapot', 'size', size);
  for (const grid of teapot(SOLID_POINTS)) {
    for (let row = 1; row < SOLID_POINTS; row++) {
      glBegin(GL_QUAD_STRIP);
      for (let column = 0; column < SOLID_POINTS; column++) {
        emit(grid[row - 1][column], size);
        emit(grid[row][column], size);
      }
      glEnd();
    }
  }
}

/** Draws the grid of the teapot's patches. */
export function glutWireTeapot(size: GLdouble): void {
  requireNumber('glutWireTeapot', 'size', size);
  for (const grid of teapot(WIRE_POINTS)) {
    for (let line = 0; line < 2 * WIRE_POINTS; line++) {
      glBegin(GL_LINE_STRIP);
      for (let i = 0; i < WIRE_POINTS; i++) emit(line & 1 ? grid[i][line >> 1] : grid[line >> 1][i], size);
      glEnd();
    }
  }
}
