import {
  GL_AMBIENT_AND_DIFFUSE,
  GL_FRONT,
  GL_QUAD_STRIP,
  GL_SHININESS,
  GL_SPECULAR,
  glBegin,
  glEnd,
  glMaterialf,
  glMaterialfv,
  glNormal3f,
  glVertex3f,
} from 'fixedgl';
import { GLUT_DOUBLE, GLUT_MULTISAMPLE, glutSwapBuffers } from 'fixedgl/glut';
import { beginFrame, lightUp, openStage, seconds } from '../stage.js';

const [RINGS, SIDES] = [96, 40];

function vertex(ring: number, side: number, time: number): void {
  const [u, v] = [(2 * Math.PI * ring) / RINGS, (2 * Math.PI * side) / SIDES];
  const gloss = Math.max(0, Math.sin(6 * u + 2 * v + time));
  const hue = (offset: number): number => (0.5 + 0.45 * Math.cos(u + time / 2 + offset)) * (1 - 0.5 * gloss);
  glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, [hue(0), hue(2.1), hue(4.2), 1]);
  glMaterialfv(GL_FRONT, GL_SPECULAR, [gloss, gloss, gloss, 1]);
  glMaterialf(GL_FRONT, GL_SHININESS, 4 + 12 * gloss);
  glNormal3f(Math.cos(v) * Math.cos(u), Math.cos(v) * Math.sin(u), Math.sin(v));
  const radius = 1.5 + 0.7 * Math.cos(v);
  glVertex3f(radius * Math.cos(u), radius * Math.sin(u), 0.7 * Math.sin(v));
}

export function main(): void {
  openStage(GLUT_DOUBLE | GLUT_MULTISAMPLE, () => {
    const time = seconds();
    beginFrame(0, -4, 6.5);
    for (let ring = 0; ring < RINGS; ring++) {
      glBegin(GL_QUAD_STRIP);
      for (let side = 0; side <= SIDES; side++) {
        vertex(ring, side, time);
        vertex(ring + 1, side, time);
      }
      glEnd();
    }
    glutSwapBuffers();
  });
  lightUp();
}
