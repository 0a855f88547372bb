// The GLUT functions that concern the page or the life of the program.

import * as glut from '../glut/index.js';
import { continueExit } from './callbacks.js';
import { host } from './host.js';
import { textAt } from './strings.js';

/** Old programs take the size that they asked for to be the size that they have, so a pixel is a CSS pixel. */
function placeInPage(): void {
  const { container = host.canvas() ?? undefined, pixelRatio = 1, setsTitle = true } = host.options;
  glut.glutInitPage({ container, pixelRatio, setsTitle });
}

export function glutInit(): void {
  placeInPage();
  glut.glutInit();
}

export function glutCreateWindow(title: number): number {
  placeInPage();
  return glut.glutCreateWindow(textAt(title));
}

/** library.js then leaves `main`, whose variables stay where they are. */
export function glutMainLoop(): void {
  glut.glutMainLoop();
}

export function glutMainLoopEvent(): void {
  glut.glutMainLoopEvent();
  continueExit();
}

/** Old programs swap once more after they have destroyed their window. */
export function glutSwapBuffers(): void {
  if (glut.glutGetWindow() !== 0) glut.glutSwapBuffers();
}
