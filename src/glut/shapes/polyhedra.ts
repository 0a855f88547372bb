// The polyhedra. Their faces, corners and triangles come in freeglut's order, which shows under flat shading and in
// blended lines. See NOTICE.md.

import { vec3 } from 'gl-matrix';
import { requireLength, requireNumber } from '../../base/arguments.js';
import { times } from '../../base/ranges.js';
import { GL_LINE_LOOP, GL_TRIANGLES, type GLdouble, type GLenum, glBegin, glEnd } from '../../index.js';
import { beginSolid, endSolid, shapeVertex } from './pen.js';

/** The corners of the triangles that fill a face of 3, 4 or 5 corners. */
const TRIANGLES = [
  [0, 1, 2],
  [0, 1, 2, 0, 2, 3],
  [0, 1, 2, 0, 2, 4, 4, 2, 3],
];

interface Face {
  readonly normal: vec3;
  /** Counter-clockwise from outside. */
  readonly corners: vec3[];
}

function faceOf(corners: vec3[]): Face {
  const [a, b, c] = corners;
  return { normal: vec3.normalize([], vec3.cross([], vec3.subtract([], b, a), vec3.subtract([], c, a))), corners };
}

/**
 * A polyhedron whose faces are worked out when it is first drawn.
 * @param indices A word for each face, with a digit in base 36 for each of its corners.
 */
function polyhedron(
  points: () => vec3[],
  indices: string,
): (mode: GLenum, scale?: number, offset?: ArrayLike<number>) => void {
  let faces: Face[] | undefined;
  return (mode, scale = 1, offset = ORIGIN) => {
    faces ??= indices.split(' ').map((face) => faceOf([...face].map((digit) => points()[parseInt(digit, 36)])));
    const isSolid = mode === GL_TRIANGLES;
    if (isSolid) beginSolid();
    for (const { normal, corners } of faces) {
      const order = TRIANGLES[corners.length - 3];
      glBegin(mode);
      for (let i = 0; i < (isSolid ? order : corners).length; i++) {
        const point = corners[isSolid ? order[i] : i];
        shapeVertex(
          offset[0] + scale * point[0],
          offset[1] + scale * point[1],
          offset[2] + scale * point[2],
          normal[0],
          normal[1],
          normal[2],
        );
      }
      glEnd();
    }
    endSolid();
  };
}

const ORIGIN = [0, 0, 0];
const GOLDEN = (1 + Math.sqrt(5)) / 2;

/** Points from a word each: for x, y and z, `0`, or a letter for one of `lengths`, whose capital is its negative. */
function spelled(words: string, ...lengths: number[]): vec3[] {
  const coordinate = (letter: string): number =>
    letter === '0' ? 0 : (letter < 'a' ? -1 : 1) * lengths[parseInt(letter, 36) - 10];
  return words.split(' ').map((word) => [...word].map(coordinate));
}

/** `count` points round the x axis, at distance 1 from the origin, the first towards `sign` y and the next towards +z. */
function crown(x: number, count: number, sign: number): vec3[] {
  const radius = sign * Math.sqrt(1 - x * x);
  return times(count, (i) => [
    x,
    radius * Math.cos((2 * Math.PI * i) / count),
    Math.abs(radius) * Math.sin((2 * Math.PI * i) / count),
  ]);
}

const tetrahedronCorners = (): vec3[] => [[1, 0, 0], ...crown(-1 / 3, 3, 1)];

const cube = polyhedron(() => spelled('aaa Aaa AAa aAa aAA aaA AaA AAA', 0.5), '0123 0345 0561 1672 7432 4765');
const tetrahedron = polyhedron(tetrahedronCorners, '132 023 031 012');
const octahedron = polyhedron(() => spelled('a00 0a0 00a A00 0A0 00A', 1), '012 051 024 045 321 315 342 354');
const dodecahedron = polyhedron(
  () =>
    spelled('0bc Aaa C0b c0b aaa 0bC aaA c0B C0B AaA 0Bc aAa AAa 0BC AAA aAA bC0 bc0 Bc0 BC0', 1, GOLDEN, GOLDEN - 1),
  '01234 56789 ab32c de87f 3bgh4 21ijc 76hgf 8eji9 h6504 gbadf i1059 jedac',
);
const icosahedron = polyhedron(
  () => [[1, 0, 0], ...crown(Math.sqrt(0.2), 5, 1), ...crown(-Math.sqrt(0.2), 5, -1), [-1, 0, 0]],
  '012 023 034 045 051 182 273 364 4a5 591 198 287 376 46a 5a9 b9a b89 b78 b67 ba6',
);
const rhombicDodecahedron = polyhedron(
  () => spelled('00a b0c 0bc B0c 0Bc bb0 Bb0 BB0 bB0 b0C 0bC B0C 0BC 00A', 1, Math.SQRT1_2, 0.5),
  '0152 0263 0374 0481 5a62 6b73 7c84 8951 59da 6adb 7bdc 8cd9',
);

/** Draws a cube about the origin, with sides of length `size`. */
export function glutSolidCube(size: GLdouble): void {
  requireNumber('glutSolidCube', 'size', size);
  cube(GL_TRIANGLES, size);
}

/** Draws the edges of `glutSolidCube`. */
export function glutWireCube(size: GLdouble): void {
  requireNumber('glutWireCube', 'size', size);
  cube(GL_LINE_LOOP, size);
}

/** Draws a tetrahedron with its corners at distance 1 from the origin. */
export const glutSolidTetrahedron = (): void => tetrahedron(GL_TRIANGLES);
/** Draws the edges of `glutSolidTetrahedron`. */
export const glutWireTetrahedron = (): void => tetrahedron(GL_LINE_LOOP);
/** Draws an octahedron with its corners at distance 1 from the origin. */
export const glutSolidOctahedron = (): void => octahedron(GL_TRIANGLES);
/** Draws the edges of `glutSolidOctahedron`. */
export const glutWireOctahedron = (): void => octahedron(GL_LINE_LOOP);
/** Draws a dodecahedron with its corners at distance √3 from the origin. */
export const glutSolidDodecahedron = (): void => dodecahedron(GL_TRIANGLES);
/** Draws the edges of `glutSolidDodecahedron`. */
export const glutWireDodecahedron = (): void => dodecahedron(GL_LINE_LOOP);
/** Draws an icosahedron with its corners at distance 1 from the origin. */
export const glutSolidIcosahedron = (): void => icosahedron(GL_TRIANGLES);
/** Draws the edges of `glutSolidIcosahedron`. */
export const glutWireIcosahedron = (): void => icosahedron(GL_LINE_LOOP);
/** Draws a rhombic dodecahedron with its farthest corners at distance 1 from the origin. */
export const glutSolidRhombicDodecahedron = (): void => rhombicDodecahedron(GL_TRIANGLES);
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
  sponge('glutSolidSierpinskiSponge', GL_TRIANGLES, levels, offset, scale);
}

/** Draws the edges of `glutSolidSierpinskiSponge`. */
export function glutWireSierpinskiSponge(levels: number, offset: ArrayLike<number>, scale: GLdouble): void {
  sponge('glutWireSierpinskiSponge', GL_LINE_LOOP, levels, offset, scale);
}
