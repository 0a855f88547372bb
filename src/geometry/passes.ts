// A pass is one way of producing fragments. Polygons take up to two, when their faces have different modes.

import { GL_BACK, GL_FILL, GL_FRONT, GL_LINE, GL_POINT } from '../constants.js';
import type { State } from '../state/state.js';

export const PASS_POINTS = 1;

export const PASS_LINES = 2;

export const PASS_FILL = 4;

export const PASS_EDGES = 8;

export const PASS_CORNERS = 16;

export const PASS_BITMAP = 32;

export const PASS_IMAGE = 64;

export const PASS_DEPTH_IMAGE = 128;
/** A rectangle with no image but its textures. */
export const PASS_RECTANGLE = 256;

/** These draw rectangles in window coordinates, with the raster position's attributes. */
export const WINDOW_PASSES = PASS_BITMAP | PASS_IMAGE | PASS_DEPTH_IMAGE | PASS_RECTANGLE;

/** Which faces of polygons take a pass, after culling: 1 for the front, 2 for the back. */
export function facesTaking({ polygon }: State, pass: number): number {
  const mode = pass === PASS_FILL ? GL_FILL : pass === PASS_EDGES ? GL_LINE : GL_POINT;
  const front = polygon.modes[0] === mode && !(polygon.culling && polygon.cullFace !== GL_BACK);
  const back = polygon.modes[1] === mode && !(polygon.culling && polygon.cullFace !== GL_FRONT);
  return Number(front) + 2 * Number(back);
}

export const BOTH_FACES = 3;
