import {
  GL_DIFFUSE,
  GL_LIGHT0,
  GL_LIGHTING,
  GL_POSITION,
  GL_SPECULAR,
  GL_SPOT_CUTOFF,
  GL_SPOT_DIRECTION,
  GL_SPOT_EXPONENT,
  GL_TRIANGLE_STRIP,
  glBegin,
  glCallList,
  glEnable,
  glEnd,
  glLightf,
  glLightfv,
  glNormal3f,
  glVertex3f,
} from 'fixedgl';
import { GLUT_DOUBLE, GLUT_MULTISAMPLE, glutSolidSphere, glutSwapBuffers } from 'fixedgl/glut';
import { MATERIALS } from '../../common/materials.js';
import { at, beginFrame, compile, openStage, seconds, useMaterial } from '../stage.js';

const COLORS = [
  [1, 0.15, 0.1, 1],
  [0.1, 1, 0.2, 1],
  [0.2, 0.3, 1, 1],
];
const CELLS = 120;

/** Lighting is worked out at vertices, so a spot's edge is only as fine as the floor. */
function floor(): void {
  const place = (i: number): number => (12 * i) / CELLS - 6;
  glNormal3f(0, 1, 0);
  for (let row = 0; row < CELLS; row++) {
    glBegin(GL_TRIANGLE_STRIP);
    for (let i = 0; i <= 2 * CELLS + 1; i++) glVertex3f(place(i >> 1), -1, place(row + (i & 1)));
    glEnd();
  }
}

export function main(): void {
  openStage(GLUT_DOUBLE | GLUT_MULTISAMPLE, () => {
    beginFrame(0, 5, 8);
    COLORS.forEach((color, i) => {
      const angle = seconds() * (0.5 + i / 5) + 2.1 * i;
      glEnable(GL_LIGHT0 + i);
      glLightfv(GL_LIGHT0 + i, GL_DIFFUSE, color);
      glLightfv(GL_LIGHT0 + i, GL_SPECULAR, color);
      glLightfv(GL_LIGHT0 + i, GL_POSITION, [2 * i - 2, 4, 2, 1]);
      glLightfv(GL_LIGHT0 + i, GL_SPOT_DIRECTION, [2 - 2 * i + 1.5 * Math.cos(angle), -5, 1.2 * Math.sin(angle) - 2]);
      glLightf(GL_LIGHT0 + i, GL_SPOT_CUTOFF, 30);
      glLightf(GL_LIGHT0 + i, GL_SPOT_EXPONENT, 28);
    });
    glCallList(scenery);
    glutSwapBuffers();
  });
  const scenery = compile(() => {
    floor();
    at(0, -0.2, 0, () => glutSolidSphere(0.8, 64, 48));
  });
  useMaterial({ ...MATERIALS.Porcelain, ambient: [0.25, 0.25, 0.3], diffuse: [1.3, 1.3, 1.3] });
  glEnable(GL_LIGHTING);
}
