// The vertices, normals, texture coordinates and strip order are those of SGI's GLU, so that shading is the same.

import { requireNumbers } from '../base/arguments.js';
import {
  GL_LINE_STRIP,
  GL_POINTS,
  GL_QUAD_STRIP,
  GL_TRIANGLE_FAN,
  type GLdouble,
  type GLint,
  glTexCoord2f,
} from '../index.js';
import { GLU_ERROR, GLU_FILL, GLU_INVALID_VALUE, GLU_LINE, GLU_POINT, GLU_SILHOUETTE } from './constants.js';
import { type Lathe, QuadricPen } from './quadric-pen.js';
import { type GLUquadric, checkedQuadric } from './quadric.js';

/** More would not show, and a stray number must not hang the page. */
const MAX_DIVISIONS = 1024;

const divisions = (count: GLint): number => Math.min(Math.trunc(count), MAX_DIVISIONS);

function isValid(quad: GLUquadric, slices: number, rings: number, holds: boolean): boolean {
  const valid = slices >= 2 && rings >= 1 && holds;
  if (!valid) quad.callbacks.call(GLU_ERROR, GLU_INVALID_VALUE);
  return valid;
}

/** The last slice has exactly the first one's angle, so that the seam has no crack. */
const fullTurn =
  (slices: number) =>
  (i: number): number =>
    (2 * Math.PI * (i % slices)) / slices;

/** Draws a cylinder or a cone along +z, without caps: its radius is `base` at z = 0 and `top` at z = `height`. */
export function gluCylinder(
  quad: GLUquadric,
  base: GLdouble,
  top: GLdouble,
  height: GLdouble,
  slices: GLint,
  stacks: GLint,
): void {
  checkedQuadric('gluCylinder', quad);
  requireNumbers('gluCylinder', 'base, top, height, slices, stacks', base, top, height, slices, stacks);
  const [around, along] = [divisions(slices), divisions(stacks)];
  const slant = Math.hypot(base - top, height);
  if (!isValid(quad, around, along, base >= 0 && top >= 0 && height >= 0 && slant > 0)) return;
  const { drawStyle, isInside } = quad;
  const lathe: Lathe = {
    angle: fullTurn(around),
    radius: (j) => base + ((top - base) * j) / along,
    z: (j) => (height * j) / along,
    radialNormal: () => height / slant,
    // GLU_INSIDE turns only the radial part of a cone's normals round.
    axialNormal: () => (isInside ? top - base : base - top) / slant,
    texCoord: (i, j) => glTexCoord2f(1 - i / around, j / along),
  };
  const pen = new QuadricPen(quad, lathe);
  for (let j = 0; drawStyle === GLU_FILL && j < along; j++) {
    pen.block(GL_QUAD_STRIP, 0, around, (i) => {
      pen.vertex(i, isInside ? j + 1 : j, i - 0.5);
      pen.vertex(i, isInside ? j : j + 1, null);
    });
  }
  if (drawStyle === GLU_FILL) return;
  for (let j = 0; drawStyle !== GLU_POINT && j <= along; j += drawStyle === GLU_LINE ? 1 : along) pen.ring(j, around);
  const linePen = new QuadricPen(quad, { ...lathe, axialNormal: () => 0 });
  for (let i = 0; i < around; i++) {
    if (drawStyle === GLU_POINT) pen.meridian(GL_POINTS, i, along);
    else linePen.meridian(GL_LINE_STRIP, i, along);
  }
}

/** Draws a disk, or a ring if `inner` is above 0, in the plane z = 0. */
export function gluDisk(quad: GLUquadric, inner: GLdouble, outer: GLdouble, slices: GLint, loops: GLint): void {
  checkedQuadric('gluDisk', quad);
  requireNumbers('gluDisk', 'inner, outer, slices, loops', inner, outer, slices, loops);
  gluPartialDisk(quad, inner, outer, slices, loops, 0, 360);
}

function fillDisk(pen: QuadricPen, { isInside }: GLUquadric, slices: number, rings: number, hasCentre: boolean): void {
  if (hasCentre) {
    pen.block(
      GL_TRIANGLE_FAN,
      isInside ? 0 : slices,
      isInside ? slices : 0,
      (i) => pen.vertex(i, rings - 1),
      () => pen.vertex(0, rings),
    );
  }
  for (let j = 0; j < rings - Number(hasCentre); j++) {
    pen.block(GL_QUAD_STRIP, 0, slices, (i) => {
      pen.vertex(i, isInside ? j + 1 : j);
      pen.vertex(i, isInside ? j : j + 1);
    });
  }
}

/** Like `gluDisk`, over `sweep` degrees from `start`, which count clockwise from +y. */
export function gluPartialDisk(
  quad: GLUquadric,
  inner: GLdouble,
  outer: GLdouble,
  slices: GLint,
  loops: GLint,
  start: GLdouble,
  sweep: GLdouble,
): void {
  checkedQuadric('gluPartialDisk', quad);
  requireNumbers(
    'gluPartialDisk',
    'inner, outer, slices, loops, start, sweep',
    inner,
    outer,
    slices,
    loops,
    start,
    sweep,
  );
  const [around, rings] = [divisions(slices), divisions(loops)];
  if (!isValid(quad, around, rings, outer > 0 && inner >= 0 && inner <= outer)) return;
  const span = Math.min(Math.abs(sweep), 360);
  const from = sweep < 0 && sweep >= -360 ? start + sweep : start;
  const angle = (i: number): number => ((from + (span * (span === 360 ? i % around : i)) / around) * Math.PI) / 180;
  const radius = (j: number): number => outer + ((inner - outer) * j) / rings;
  const pen = new QuadricPen(quad, {
    angle,
    radius,
    z: () => 0,
    radialNormal: () => 0,
    axialNormal: () => 1,
    texCoord: (i, j) =>
      glTexCoord2f(
        0.5 + (radius(j) * Math.sin(angle(i))) / (2 * outer),
        0.5 + (radius(j) * Math.cos(angle(i))) / (2 * outer),
      ),
  });
  const { drawStyle } = quad;
  if (drawStyle === GLU_FILL) return fillDisk(pen, quad, around, rings, inner === 0);
  const isOutline = drawStyle === GLU_SILHOUETTE;
  for (let j = 0; drawStyle !== GLU_POINT && j <= (inner === outer ? 0 : rings); j += isOutline ? rings : 1)
    pen.ring(j, around);
  if (isOutline && span === 360) return;
  for (let i = 0; i <= around - Number(span === 360); i += isOutline ? around : 1)
    pen.meridian(drawStyle === GLU_POINT ? GL_POINTS : GL_LINE_STRIP, i, rings);
}

function fillSphere(pen: QuadricPen, { isInside, hasTexture }: GLUquadric, slices: number, stacks: number): void {
  // A pole has many texture coordinates, so only an untextured sphere has fans there.
  const caps = hasTexture
    ? []
    : [
        [0, 1],
        [stacks, stacks - 1],
      ];
  for (const [pole, ring] of caps) {
    const goesDown = (pole === 0) !== isInside;
    const emit = (i: number): void =>
      pen.vertex(i, ring, goesDown ? (i === slices ? null : i + 0.5) : i - 0.5, (pole + ring) / 2);
    pen.block(GL_TRIANGLE_FAN, goesDown ? slices : 0, goesDown ? 0 : slices, emit, () => pen.vertex(0, pole, null));
  }
  for (let j = Number(!hasTexture); j < stacks - Number(!hasTexture); j++) {
    pen.block(GL_QUAD_STRIP, 0, slices, (i) => {
      pen.vertex(i, isInside ? j : j + 1, null);
      pen.vertex(i, isInside ? j + 1 : j, i - 0.5, j + 0.5);
    });
  }
}

/** Draws a sphere about the origin, with its poles on the z axis. */
export function gluSphere(quad: GLUquadric, radius: GLdouble, slices: GLint, stacks: GLint): void {
  checkedQuadric('gluSphere', quad);
  requireNumbers('gluSphere', 'radius, slices, stacks', radius, slices, stacks);
  const [around, along] = [divisions(slices), divisions(stacks)];
  if (!isValid(quad, around, along, radius >= 0)) return;
  const radialNormal = (j: number): number => (j === along ? 0 : Math.sin((Math.PI * j) / along));
  const axialNormal = (j: number): number => Math.cos((Math.PI * j) / along);
  const pen = new QuadricPen(quad, {
    angle: fullTurn(around),
    radius: (j) => radius * radialNormal(j),
    z: (j) => radius * axialNormal(j),
    radialNormal,
    axialNormal,
    texCoord: (i, j) => glTexCoord2f(1 - i / around, 1 - j / along),
  });
  if (quad.drawStyle === GLU_FILL) return fillSphere(pen, quad, around, along);
  for (let j = 1; quad.drawStyle !== GLU_POINT && j < along; j++) pen.ring(j, around);
  for (let i = 0; i < around; i++) {
    if (quad.drawStyle === GLU_POINT) pen.meridian(GL_POINTS, i, along);
    else pen.block(GL_LINE_STRIP, 0, along, (j) => pen.vertex(i, j, i, j - 0.5));
  }
}
