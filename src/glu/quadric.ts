import { requireNumber } from '../base/arguments.js';
import type { GLboolean, GLenum } from '../index.js';
import { Callbacks, requireObject } from './arguments.js';
import {
  GLU_ERROR,
  GLU_FILL,
  GLU_FLAT,
  GLU_INSIDE,
  GLU_INVALID_ENUM,
  GLU_LINE,
  GLU_NONE,
  GLU_OUTSIDE,
  GLU_POINT,
  GLU_SILHOUETTE,
  GLU_SMOOTH,
} from './constants.js';

/** How spheres, cylinders and disks are drawn. Make one with `gluNewQuadric`. */
export class GLUquadric {
  /** @internal */
  drawStyle: GLenum = GLU_FILL;
  /** @internal */
  normals: GLenum = GLU_SMOOTH;
  /** @internal */
  isInside = false;
  /** @internal */
  hasTexture = false;
  /** @internal */
  readonly callbacks = new Callbacks();
}

/** The name that GLU 1.0 has for it. */
export type GLUquadricObj = GLUquadric;

export const checkedQuadric = (call: string, quad: GLUquadric): GLUquadric =>
  requireObject(call, 'quad', quad, GLUquadric, 'gluNewQuadric');

/** Reports GLU_INVALID_ENUM unless `value` is among `accepted`. */
function accepts(call: string, quad: GLUquadric, value: GLenum, accepted: GLenum[]): boolean {
  const { callbacks } = checkedQuadric(call, quad);
  requireNumber(call, 'the enum', value);
  if (!accepted.includes(value)) callbacks.call(GLU_ERROR, GLU_INVALID_ENUM);
  return accepted.includes(value);
}

/** Makes a quadric object: filled, with smooth normals that point outwards, and without texture coordinates. */
export function gluNewQuadric(): GLUquadric {
  return new GLUquadric();
}

/** Drops a quadric's callback. The garbage collector frees the rest. */
export function gluDeleteQuadric(quad: GLUquadric | null): void {
  if (quad !== null) checkedQuadric('gluDeleteQuadric', quad).callbacks.set('gluDeleteQuadric', GLU_ERROR, null);
}

/** Sets the function that gets a quadric's error codes. `which` is GLU_ERROR. */
export function gluQuadricCallback(quad: GLUquadric, which: GLenum, callback: ((error: GLenum) => void) | null): void {
  if (accepts('gluQuadricCallback', quad, which, [GLU_ERROR]))
    quad.callbacks.set('gluQuadricCallback', which, callback);
}

/** Chooses GLU_FILL, GLU_LINE, GLU_SILHOUETTE or GLU_POINT. */
export function gluQuadricDrawStyle(quad: GLUquadric, draw: GLenum): void {
  if (accepts('gluQuadricDrawStyle', quad, draw, [GLU_FILL, GLU_LINE, GLU_SILHOUETTE, GLU_POINT]))
    quad.drawStyle = draw;
}

/** Chooses a normal for each vertex (GLU_SMOOTH), for each facet (GLU_FLAT), or none (GLU_NONE). */
export function gluQuadricNormals(quad: GLUquadric, normal: GLenum): void {
  if (accepts('gluQuadricNormals', quad, normal, [GLU_SMOOTH, GLU_FLAT, GLU_NONE])) quad.normals = normal;
}

/** Chooses whether normals and front faces point GLU_OUTSIDE or GLU_INSIDE. */
export function gluQuadricOrientation(quad: GLUquadric, orientation: GLenum): void {
  if (accepts('gluQuadricOrientation', quad, orientation, [GLU_OUTSIDE, GLU_INSIDE]))
    quad.isInside = orientation === GLU_INSIDE;
}

/** Chooses whether texture coordinates are made. */
export function gluQuadricTexture(quad: GLUquadric, texture: GLboolean): void {
  checkedQuadric('gluQuadricTexture', quad).hasTexture = Boolean(texture);
}
