// What the shapes draw with, so that freeglut's options apply to them all.

import {
  glColor4f,
  glColor4fv,
  glNormal3f,
  glTexCoord2f,
  glVertex3f,
  glVertexAttrib2f,
  glVertexAttrib3f,
} from '../../api/generated/variants.js';
import { glBegin, glEnd } from '../../api/primitives.js';
import { glGetFloatv } from '../../api/state-queries.js';
import { GL_CURRENT_COLOR, GL_LINES } from '../../constants.js';
import { shapeOptions } from './options.js';

const NORMAL_LENGTH = 0.1;

/**
 * The ends of the normals of the shape being drawn, under GLUT_GEOMETRY_VISUALIZE_NORMALS. They are keyed by value, so
 * that a corner of several triangles gets one line.
 */
let shownNormals: Map<string, number[]> | null = null;

export function shapeVertex(x: number, y: number, z: number, nx: number, ny: number, nz: number): void {
  const { attributes } = shapeOptions;
  if (attributes && attributes.normal > 0) glVertexAttrib3f(attributes.normal, nx, ny, nz);
  if (attributes && attributes.position > 0) glVertexAttrib3f(attributes.position, x, y, z);
  glNormal3f(nx, ny, nz);
  glVertex3f(x, y, z);
  if (shownNormals === null) return;
  const ends = [x, y, z, x + NORMAL_LENGTH * nx, y + NORMAL_LENGTH * ny, z + NORMAL_LENGTH * nz];
  shownNormals.set(ends.join(), ends);
}

export function shapeTexCoord(s: number, t: number): void {
  const { attributes } = shapeOptions;
  if (attributes && attributes.texCoord > 0) glVertexAttrib2f(attributes.texCoord, s, t);
  glTexCoord2f(s, t);
}

/** Comes before the vertices of a solid shape. */
export function beginSolid(): void {
  shownNormals = shapeOptions.showsNormals ? new Map() : null;
}

/** Draws its normals if they are wanted, in the opposite of the current colour. */
export function endSolid(): void {
  if (shownNormals === null) return;
  const ends = [...shownNormals.values()].flat();
  shownNormals = null;
  const color = [0, 0, 0, 0];
  glGetFloatv(GL_CURRENT_COLOR, color);
  glColor4f(1 - color[0], 1 - color[1], 1 - color[2], color[3]);
  glBegin(GL_LINES);
  for (let at = 0; at < ends.length; at += 3) glVertex3f(ends[at], ends[at + 1], ends[at + 2]);
  glEnd();
  glColor4fv(color);
}
