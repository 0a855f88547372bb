// The polyhedra, with freeglut's sizes and orientations. Each is given by its corners; the faces are their hull.

import { vec3 } from 'gl-matrix';
import { requireLength, requireNumber } from '../../base/arguments.js';
import { times } from '../../base/ranges.js';
import { GL_LINE_LOOP, GL_POLYGON, type GLdouble, type GLenum, glBegin, glEnd } from '../../index.js';
import { beginSolid, endSolid, shapeVertex } from './pen.js';

interface Face {
  readonly normal: vec3;
  /** Counter-clockwise from outside. */
  readonly corners: vec3[];
}

function hullOf(points: vec3[]): Face[] {
  const faces: Face[] = [];
  const triples = points.flatMap((a, i) =>
    points.slice(0, i).flatMap((b, j) => points.slice(0, j).map((c) => [a, b, c])),
  );
  for (const [a, b, c] of triples) {
    const normal = vec3.cross([], vec3.subtract([], b, a), vec3.subtract([], c, a));
    vec3.normalize(normal, vec3.scale(normal, normal, Math.sign(vec3.dot(normal, a))));
    const heights = points.map((point) => vec3.dot(normal, point) - vec3.dot(normal, a));
    if (
      vec3.length(normal) === 0 ||
      heights.some((height) => height > 1e-6) ||
      faces.some((face) => vec3.dot(face.normal, normal) > 0.999)
    )
      continue;
    const side = vec3.cross([], normal, a);
    const start = vec3.cross([], side, normal);
    const angle = (point: vec3): number => Math.atan2(vec3.dot(point, side), vec3.dot(point, start));
    faces.push({ normal, corners: points.filter((_, i) => heights[i] > -1e-6).sort((p, q) => angle(p) - angle(q)) });
  }
  return faces;
}

/** A polyhedron whose faces are found when it is first drawn. */
function polyhedron(corners: () => vec3[]): (mode: GLenum, scale?: number, offset?: ArrayLike<number>) => void {
  let faces: Face[] | undefined;
  return (mode, scale = 1, offset = ORIGIN) => {
    if (mode === GL_POLYGON) beginSolid();
    for (const { normal, corners: points } of (faces ??= hullOf(corners()))) {
      glBegin(mode);
      for (const point of points)
        shapeVertex(
          offset[0] + scale * point[0],
          offset[1] + scale * point[1],
          offset[2] + scale * point[2],
          normal[0],
          normal[1],
          normal[2],
        );
      glEnd();
    }
    endSolid();
  };
}

const ORIGIN = [0, 0, 0];
const GOLDEN = (1 + Math.sqrt(5)) / 2;

/** The points with every choice of signs. */
function mirrored(...points: number[][]): vec3[] {
  const alongAxis = (some: number[][], axis: number): number[][] =>
    some.flatMap((point) => (point[axis] === 0 ? [point] : [point, point.with(axis, -point[axis])]));
  return [0, 1, 2].reduce(alongAxis, points);
}

/** `count` points round the x axis, at distance 1 from the origin, the first towards `sign` y. */
function crown(x: number, count: number, sign: number): vec3[] {
  const radius = sign * Math.sqrt(1 - x * x);
  return times(count, (i) => [
    x,
    radius * Math.cos((2 * Math.PI * i) / count),
    radius * Math.sin((2 * Math.PI * i) / count),
  ]);
}

const tetrahedronCorners = (): vec3[] => [[1, 0, 0], ...crown(-1 / 3, 3, 1)];

const cube = polyhedron(() => mirrored([0.5, 0.5, 0.5]));
const tetrahedron = polyhedron(tetrahedronCorners);
const octahedron = polyhedron(() => mirrored([1, 0, 0], [0, 1, 0], [0, 0, 1]));
const dodecahedron = polyhedron(() =>
  mirrored([1, 1, 1], [0, GOLDEN, GOLDEN - 1], [GOLDEN - 1, 0, GOLDEN], [GOLDEN, GOLDEN - 1, 0]),
);
const icosahedron = polyhedron(() => [
  ...mirrored([1, 0, 0]),
  ...crown(Math.sqrt(0.2), 5, 1),
  ...crown(-Math.sqrt(0.2), 5, -1),
]);
const rhombicDodecahedron = polyhedron(() =>
  mirrored([0, 0, 1], [Math.SQRT1_2, 0, 0.5], [0, Math.SQRT1_2, 0.5], [Math.SQRT1_2, Math.SQRT1_2, 0]),
);

/** Draws a cube about the origin, with sides of length `size`. */
export function glutSolidCube(size: GLdouble): void {
  requireNumber('glutSolidCube', 'size', size);
  cube(GL_POLYGON, size);
}

/** Draws the edges of `glutSolidCube`. */
export function glutWireCube(size: GLdouble): void {
  requireNumber('glutWireCube', 'size', size);
  cube(GL_LINE_LOOP, size);
}

/** Draws a tetrahedron with its corners at distance 1 from the origin. */
export const glutSolidTetrahedron = (): void => tetrahedron(GL_POLYGON);
/** Draws the edges of `glutSolidTetrahedron`. */
export const glutWireTetrahedron = (): void => tetrahedron(GL_LINE_LOOP);
/** Draws an octahedron with its corners at distance 1 from the origin. */
export const glutSolidOctahedron = (): void => octahedron(GL_POLYGON);
/** Draws the edges of `glutSolidOctahedron`. */
export const glutWireOctahedron = (): void => octahedron(GL_LINE_LOOP);
/** Draws a dodecahedron with its corners at distance √3 from the origin. */
export const glutSolidDodecahedron = (): void => dodecahedron(GL_POLYGON);
/** Draws the edges of `glutSolidDodecahedron`. */
export const glutWireDodecahedron = (): void => dodecahedron(GL_LINE_LOOP);
/** Draws an icosahedron with its corners at distance 1 from the origin. */
export const glutSolidIcosahedron = (): void => icosahedron(GL_POLYGON);
/** Draws the edges of `glutSolidIcosahedron`. */
export const glutWireIcosahedron = (): void => icosahedron(GL_LINE_LOOP);
/** Draws a rhombic dodecahedron with its farthest corners at distance 1 from the origin. */
export const glutSolidRhombicDodecahedron = (): void => rhombicDodecahedron(GL_POLYGON);
/** Draws the edges of `glutSolidRhombicDodecahedron`. */
export const glutWireRhombicDodecahedron = (): void => rhombicDodecahedron(GL_LINE_LOOP);

const MAX_SPONGE_LEVELS = 9;

function sponge(call: string, mode: GLenum, levels: number, offset: ArrayLike<number>, scale: GLdouble): void {
  requireLength(call, 'offset', offset, 3);
  if (!(levels <= MAX_SPONGE_LEVELS))
    throw new RangeError(`${call}: levels must be at most ${MAX_SPONGE_LEVELS}, not ${levels}`);
  if (levels < 0) return;
  if (levels < 1) return tetrahedron(mode, scale, offset);
  for (const corner of tetrahedronCorners())
    sponge(
      call,
      mode,
      levels - 1,
      times(3, (i) => offset[i] + (scale / 2) * corner[i]),
      scale / 2,
    );
}

/** Draws 4 to the power of `levels` tetrahedra, within one of radius `scale` about `offset`. */
export function glutSolidSierpinskiSponge(levels: number, offset: ArrayLike<number>, scale: GLdouble): void {
  sponge('glutSolidSierpinskiSponge', GL_POLYGON, levels, offset, scale);
}

/** Draws the edges of `glutSolidSierpinskiSponge`. */
export function glutWireSierpinskiSponge(levels: number, offset: ArrayLike<number>, scale: GLdouble): void {
  sponge('glutWireSierpinskiSponge', GL_LINE_LOOP, levels, offset, scale);
}
