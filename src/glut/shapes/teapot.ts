// Newell's tea set: Bézier patches, evaluated once, with freeglut's size, orientation and subdivision.

import { vec3 } from 'gl-matrix';
import { requireNumber } from '../../base/arguments.js';
import { perOwner } from '../../base/per-owner.js';
import { times } from '../../base/ranges.js';
import { GL_TRIANGLES } from '../../constants.js';
import { BezierMap } from '../../geometry/bezier-map.js';
import { GL_LINE_STRIP, type GLdouble, glBegin, glEnd } from '../../index.js';
import { beginSolid, endSolid, shapeTexCoord, shapeVertex } from './pen.js';
import { TEAPOT_PATCHES, TEAPOT_POINTS } from './teapot-data.js';
import { TEACUP_PATCHES, TEACUP_POINTS, TEASPOON_PATCHES, TEASPOON_POINTS } from './teaset-data.js';

const SOLID_POINTS = 8;
const WIRE_POINTS = 10;
/** Of the pot and the cup, these first patches are a quarter each. The rest, such as a handle, are a half. */
const QUARTER_PATCHES = 6;

interface Piece {
  readonly points: readonly number[];
  readonly patches: readonly number[];
  /** The data's z that goes to the origin, and the size of its unit. */
  readonly middle: number;
  readonly scale: number;
  readonly isSymmetric: boolean;
}

const TEAPOT: Piece = { points: TEAPOT_POINTS, patches: TEAPOT_PATCHES, middle: 1.575, scale: 0.5, isSymmetric: true };
const TEACUP: Piece = { points: TEACUP_POINTS, patches: TEACUP_PATCHES, middle: 1.5121, scale: 0.2, isSymmetric: true };
const TEASPOON: Piece = {
  points: TEASPOON_POINTS,
  patches: TEASPOON_PATCHES,
  middle: -0.0315,
  scale: 0.2,
  isSymmetric: false,
};

interface GridPoint {
  readonly position: vec3;
  readonly normal: vec3;
  readonly texCoord: number[];
}

/** Rows of points, such that the next row and then the next column turn counter-clockwise from outside. */
type Grid = GridPoint[][];

/** The data has z up and stands on z = 0. GLUT's pieces have y up, about the origin. */
function placed({ middle, scale }: Piece, [x, y, z]: number[], quarterTurns: number, isMirrored: boolean): number[] {
  const [a, b] = vec3.rotateZ([], [x, isMirrored ? -y : y, 0], [0, 0, 0], (quarterTurns * Math.PI) / 2) as number[];
  return [a * scale, (z - middle) * scale, -b * scale];
}

function evaluatePatch(
  piece: Piece,
  indices: readonly number[],
  quarterTurns: number,
  isMirrored: boolean,
  count: number,
): Grid {
  const points = indices.flatMap((index) =>
    placed(piece, piece.points.slice(3 * index, 3 * index + 3), quarterTurns, isMirrored),
  );
  const map = new BezierMap(3, [4, 4], [0, 1, 0, 1], Float32Array.from(points));
  return times(count, (row) =>
    times(count, (column) => {
      const [s, v] = [row / (count - 1), column / (count - 1)];
      // A mirror image has its rows the other way round, which keeps it facing outwards.
      const u = isMirrored ? 1 - s : s;
      // The lid and the bottom are pinched at their centres, where only a point nearby has a normal.
      map.evaluate(Math.max(u, 1e-3), v);
      const normal = vec3.normalize(
        [],
        isMirrored ? vec3.cross([], map.byU, map.byV) : vec3.cross([], map.byV, map.byU),
      );
      map.evaluate(u, v);
      return { position: [...map.value.subarray(0, 3)], normal, texCoord: [s, v] };
    }),
  );
}

const gridsOf = perOwner<Piece, Map<number, Grid[]>>(() => new Map());

function evaluated(piece: Piece, count: number): Grid[] {
  const grids = gridsOf(piece);
  const copiesOf = (patch: number): Grid[] => {
    const indices = piece.patches.slice(16 * patch, 16 * patch + 16);
    if (!piece.isSymmetric) return [evaluatePatch(piece, indices, 0, false, count)];
    return patch < QUARTER_PATCHES
      ? times(4, (turns) => evaluatePatch(piece, indices, turns, false, count))
      : [false, true].map((isMirrored) => evaluatePatch(piece, indices, 0, isMirrored, count));
  };
  if (!grids.has(count)) grids.set(count, times(piece.patches.length / 16, copiesOf).flat());
  return grids.get(count) as Grid[];
}

function emit({ position, normal, texCoord }: GridPoint, size: GLdouble): void {
  shapeTexCoord(texCoord[0], texCoord[1]);
  shapeVertex(size * position[0], size * position[1], size * position[2], normal[0], normal[1], normal[2]);
}

/** The two triangles of a cell, as steps in rows and columns. They end on freeglut's provoking vertices. */
const CELL = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 0],
  [1, 1],
  [0, 1],
];

function solid(call: string, piece: Piece, size: GLdouble): void {
  requireNumber(call, 'size', size);
  beginSolid();
  glBegin(GL_TRIANGLES);
  for (const grid of evaluated(piece, SOLID_POINTS))
    for (let row = 0; row < SOLID_POINTS - 1; row++)
      for (let column = 0; column < SOLID_POINTS - 1; column++)
        for (const step of CELL) emit(grid[row + step[0]][column + step[1]], size);
  glEnd();
  endSolid();
}

function wire(call: string, piece: Piece, size: GLdouble): void {
  requireNumber(call, 'size', size);
  for (const grid of evaluated(piece, WIRE_POINTS)) {
    for (let line = 0; line < 2 * WIRE_POINTS; line++) {
      glBegin(GL_LINE_STRIP);
      for (let i = 0; i < WIRE_POINTS; i++) emit(line & 1 ? grid[i][line >> 1] : grid[line >> 1][i], size);
      glEnd();
    }
  }
}

/** Draws the teapot, with normals and texture coordinates. Its body's radius is `size`, and its spout points to +x. */
export const glutSolidTeapot = (size: GLdouble): void => solid('glutSolidTeapot', TEAPOT, size);
/** Draws the grid of the teapot's patches. */
export const glutWireTeapot = (size: GLdouble): void => wire('glutWireTeapot', TEAPOT, size);
/** Draws the cup that goes with a teapot of the same `size`. */
export const glutSolidTeacup = (size: GLdouble): void => solid('glutSolidTeacup', TEACUP, size);
/** Draws the grid of the teacup's patches. */
export const glutWireTeacup = (size: GLdouble): void => wire('glutWireTeacup', TEACUP, size);
/** Draws the spoon that goes with a teapot of the same `size`. */
export const glutSolidTeaspoon = (size: GLdouble): void => solid('glutSolidTeaspoon', TEASPOON, size);
/** Draws the grid of the teaspoon's patches. */
export const glutWireTeaspoon = (size: GLdouble): void => wire('glutWireTeaspoon', TEASPOON, size);
