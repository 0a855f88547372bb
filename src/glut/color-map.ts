import { requireNumbers } from '../base/arguments.js';
import type { GLfloat } from '../index.js';
import { saturate } from '../memory/number-types.js';
import { GLUT_BLUE, GLUT_INDEX, GLUT_RED } from './constants.js';
import { currentWindow, windowNumbered } from './session.js';
import type { GlutWindow } from './window.js';

function setColor(window: GlutWindow, cell: number, red: GLfloat, green: GLfloat, blue: GLfloat): void {
  window.context.setColor(cell, red, green, blue);
  window.colors.set([red, green, blue].map(saturate), 3 * cell);
}

/** Sets an entry, 0 to 255, of a GLUT_INDEX window's colour map. What is already drawn changes with it. */
export function glutSetColor(cell: number, red: GLfloat, green: GLfloat, blue: GLfloat): void {
  requireNumbers('glutSetColor', 'cell, red, green, blue', cell, red, green, blue);
  setColor(currentWindow('glutSetColor'), cell, red, green, blue);
}

/** Returns GLUT_RED, GLUT_GREEN or GLUT_BLUE of a colour map entry; -1 if there is none. */
export function glutGetColor(cell: number, component: number): GLfloat {
  const { colors, displayMode } = currentWindow('glutGetColor');
  return displayMode & GLUT_INDEX && component >= GLUT_RED && component <= GLUT_BLUE
    ? (colors[3 * cell + component] ?? -1)
    : -1;
}

/** Gives the current window the colours of another. */
export function glutCopyColormap(window: number): void {
  const { colors } = windowNumbered('glutCopyColormap', window);
  for (let at = 0; at < colors.length; at += 3)
    setColor(currentWindow('glutCopyColormap'), at / 3, colors[at], colors[at + 1], colors[at + 2]);
}
