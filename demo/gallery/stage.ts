// The window and the clock that the programs share.

import {
  GL_AMBIENT,
  GL_COLOR_BUFFER_BIT,
  GL_COMPILE,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_TEST,
  GL_DIFFUSE,
  GL_FRONT,
  GL_LIGHT0,
  GL_LIGHTING,
  GL_MODELVIEW,
  GL_NORMALIZE,
  GL_POSITION,
  GL_PROJECTION,
  GL_SHININESS,
  GL_SPECULAR,
  GL_STENCIL_BUFFER_BIT,
  glClear,
  glClearColor,
  glEnable,
  glEndList,
  type GLenum,
  glGenLists,
  glLightfv,
  glLoadIdentity,
  glMaterialf,
  glMaterialfv,
  glMatrixMode,
  glNewList,
  glPopMatrix,
  glPushMatrix,
  glTranslatef,
  type GLuint,
  glViewport,
} from 'fixedgl';
import { gluLookAt, gluPerspective } from 'fixedgl/glu';
import {
  GLUT_DEPTH,
  glutCreateWindow,
  glutDisplayFunc,
  glutIdleFunc,
  glutInitDisplayMode,
  glutMainLoop,
  glutPostRedisplay,
  glutReshapeFunc,
} from 'fixedgl/glut';
import type { Material } from '../common/materials.js';

let pausedAt: number | null = null;
let timePaused = 0;
let animate: (() => void) | null = null;

/** Seconds that have passed, apart from pauses. */
export const seconds = (): number => ((pausedAt ?? performance.now()) - timePaused) / 1000;

export function setPaused(isPaused: boolean): void {
  timePaused += performance.now() - (pausedAt ?? performance.now());
  pausedAt = isPaused ? performance.now() : null;
  glutIdleFunc(isPaused ? null : animate);
}

function reshape(width: number, height: number): void {
  const aspect = width / height;
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(aspect < 4 / 3 ? (35 * 4) / 3 / aspect : 35, aspect, 1, 100);
  glMatrixMode(GL_MODELVIEW);
}

/** Opens a window with a perspective view and a depth buffer, and starts GLUT's loop. */
export function openStage(mode: number, display: () => void, idle: (() => void) | null = glutPostRedisplay): void {
  glutInitDisplayMode(mode | GLUT_DEPTH);
  glutCreateWindow('The running program');
  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glClearColor(0.04, 0.045, 0.07, 1);
  glEnable(GL_DEPTH_TEST);
  animate = idle;
  setPaused(pausedAt !== null);
  glutMainLoop();
}

/** Clears the window, and looks at the origin from a place. */
export function beginFrame(x: number, y: number, z: number): void {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(x, y, z, 0, 0, 0, 0, 1, 0);
}

/** A white light from over the viewer's shoulder. */
export function lightUp(): void {
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glEnable(GL_NORMALIZE);
  glLightfv(GL_LIGHT0, GL_POSITION, [-0.4, 0.6, 1, 0]);
}

export function useMaterial({ ambient, diffuse, specular, shininess }: Material, face: GLenum = GL_FRONT): void {
  glMaterialfv(face, GL_AMBIENT, [...ambient, 1]);
  glMaterialfv(face, GL_DIFFUSE, [...diffuse, 1]);
  glMaterialfv(face, GL_SPECULAR, [...specular, 1]);
  glMaterialf(face, GL_SHININESS, shininess);
}

export function compile(record: () => void): GLuint {
  const list = glGenLists(1);
  glNewList(list, GL_COMPILE);
  record();
  glEndList();
  return list;
}

/** Draws with the origin moved to a place. */
export function at(x: number, y: number, z: number, draw: () => void): void {
  glPushMatrix();
  glTranslatef(x, y, z);
  draw();
  glPopMatrix();
}
