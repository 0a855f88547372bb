// Surfaces of revolution about the z axis, with freeglut's vertices and normals.

import { requireNumbers } from '../../base/arguments.js';
import { times } from '../../base/ranges.js';
import { GL_TRIANGLE_STRIP } from '../../constants.js';
import { GL_LINE_LOOP, GL_LINE_STRIP, type GLdouble, type GLint, glBegin, glEnd } from '../../index.js';
import { clamp } from '../../memory/number-types.js';
import { beginSolid, endSolid, shapeVertex } from './pen.js';

/** More would not show, and a stray number must not hang the page. */
const MAX_DIVISIONS = 1024;

/** One point of a profile: its distance from the axis, its z, and the same two parts of its normal. */
type ProfilePoint = readonly [radius: number, z: number, radialNormal: number, axialNormal: number];

const steps = (count: GLint): number => clamp(count, 0, MAX_DIVISIONS) | 0;

function profileOf(count: GLint, point: (share: number) => ProfilePoint): ProfilePoint[] {
  return steps(count) === 0 ? [] : times(steps(count) + 1, (j) => point(j / steps(count)));
}

/** The cosines and sines round a circle, ending exactly where they start. */
function circle(slices: GLint): number[][] {
  const count = steps(slices);
  return count === 0
    ? []
    : times(count + 1, (i) => [Math.cos, Math.sin].map((project) => project((2 * Math.PI * (i % count)) / count)));
}

function emit([radius, z, radialNormal, axialNormal]: ProfilePoint, [x, y]: number[]): void {
  shapeVertex(radius * x, radius * y, z, radialNormal * x, radialNormal * y, axialNormal);
}

/**
 * Each profile runs upwards on the outside of the solid.
 * @param isTopFirst The order of the bands, which shows without a depth test.
 * @param isClockwise Which way the strips go round. Flat shading shows it, so it is freeglut's way for each shape.
 */
function solid(slices: GLint, isClockwise: boolean, profiles: ProfilePoint[][], isTopFirst: boolean = false): void {
  const directions = isClockwise ? circle(slices).reverse() : circle(slices);
  beginSolid();
  for (const profile of profiles) {
    for (let band = 1; band < profile.length; band++) {
      const j = isTopFirst ? profile.length - band : band;
      glBegin(GL_TRIANGLE_STRIP);
      for (const direction of directions) {
        emit(profile[isClockwise ? j - 1 : j], direction);
        emit(profile[isClockwise ? j : j - 1], direction);
      }
      glEnd();
    }
  }
  endSolid();
}

function wire(slices: GLint, profile: ProfilePoint[], rings: ProfilePoint[]): void {
  const directions = circle(slices).slice(1);
  for (const point of rings) {
    glBegin(GL_LINE_LOOP);
    for (const direction of directions) emit(point, direction);
    glEnd();
  }
  for (const direction of directions) {
    glBegin(GL_LINE_STRIP);
    for (const point of profile) emit(point, direction);
    glEnd();
  }
}

const bottomCap = (radius: number): ProfilePoint[] => [
  [0, 0, 0, -1],
  [radius, 0, 0, -1],
];

function sphere(call: string, radius: GLdouble, slices: GLint, stacks: GLint): ProfilePoint[] {
  requireNumbers(call, 'radius, slices, stacks', radius, slices, stacks);
  return profileOf(stacks, (share) => {
    const [radial, axial] = [share === 1 ? 0 : Math.sin(Math.PI * share), -Math.cos(Math.PI * share)];
    return [radius * radial, radius * axial, radial, axial];
  });
}

/** Draws a sphere about the origin, with its poles on the z axis. */
export function glutSolidSphere(radius: GLdouble, slices: GLint, stacks: GLint): void {
  solid(slices, true, [sphere('glutSolidSphere', radius, slices, stacks)], true);
}

/** Draws the lines of latitude and longitude of `glutSolidSphere`. */
export function glutWireSphere(radius: GLdouble, slices: GLint, stacks: GLint): void {
  const profile = sphere('glutWireSphere', radius, slices, stacks);
  wire(slices, profile, profile.slice(1, -1));
}

function cone(
  call: string,
  base: GLdouble,
  top: GLdouble,
  height: GLdouble,
  slices: GLint,
  stacks: GLint,
): ProfilePoint[] {
  requireNumbers(call, 'the radius, height, slices, stacks', base, height, slices, stacks);
  const slant = Math.hypot(base - top, height);
  return profileOf(stacks, (share) => [
    base + (top - base) * share,
    height * share,
    height / slant,
    (base - top) / slant,
  ]);
}

/** Draws a cone with its base at z = 0 and its tip at z = `height`. */
export function glutSolidCone(base: GLdouble, height: GLdouble, slices: GLint, stacks: GLint): void {
  solid(slices, true, [bottomCap(base), cone('glutSolidCone', base, 0, height, slices, stacks)]);
}

/** Draws the grid of `glutSolidCone`. */
export function glutWireCone(base: GLdouble, height: GLdouble, slices: GLint, stacks: GLint): void {
  const profile = cone('glutWireCone', base, 0, height, slices, stacks);
  wire(slices, profile, profile.slice(0, -1));
}

/** Draws a closed cylinder from z = 0 to z = `height`. */
export function glutSolidCylinder(radius: GLdouble, height: GLdouble, slices: GLint, stacks: GLint): void {
  solid(slices, true, [
    bottomCap(radius),
    cone('glutSolidCylinder', radius, radius, height, slices, stacks),
    [
      [radius, height, 0, 1],
      [0, height, 0, 1],
    ],
  ]);
}

/** Draws the grid of `glutSolidCylinder`. */
export function glutWireCylinder(radius: GLdouble, height: GLdouble, slices: GLint, stacks: GLint): void {
  const profile = cone('glutWireCylinder', radius, radius, height, slices, stacks);
  wire(slices, profile, profile);
}

function torus(call: string, innerRadius: GLdouble, outerRadius: GLdouble, sides: GLint, rings: GLint): ProfilePoint[] {
  requireNumbers(call, 'innerRadius, outerRadius, sides, rings', innerRadius, outerRadius, sides, rings);
  return circle(sides).map(([cosine, sine]) => [outerRadius + innerRadius * cosine, innerRadius * sine, cosine, sine]);
}

/** Draws a torus round the z axis: a tube of radius `innerRadius` along a circle of radius `outerRadius`. */
export function glutSolidTorus(innerRadius: GLdouble, outerRadius: GLdouble, sides: GLint, rings: GLint): void {
  solid(rings, false, [torus('glutSolidTorus', innerRadius, outerRadius, sides, rings)]);
}

/** Draws the grid of `glutSolidTorus`. */
export function glutWireTorus(innerRadius: GLdouble, outerRadius: GLdouble, sides: GLint, rings: GLint): void {
  const profile = torus('glutWireTorus', innerRadius, outerRadius, sides, rings);
  wire(rings, profile, profile.slice(1));
}
