import {
  GL_ALWAYS,
  GL_BLEND,
  GL_EQUAL,
  GL_KEEP,
  GL_LIGHT0,
  GL_LIGHTING,
  GL_ONE_MINUS_SRC_ALPHA,
  GL_POSITION,
  GL_REPLACE,
  GL_SRC_ALPHA,
  GL_STENCIL_TEST,
  GL_TRIANGLE_FAN,
  glBegin,
  glBlendFunc,
  glColor3f,
  glColor4f,
  glDepthMask,
  glDisable,
  glEnable,
  glEnd,
  glLightfv,
  glPopMatrix,
  glPushMatrix,
  glScalef,
  glStencilFunc,
  glStencilOp,
  glVertex3f,
} from 'fixedgl';
import {
  GLUT_DOUBLE,
  GLUT_MULTISAMPLE,
  GLUT_STENCIL,
  glutSolidSphere,
  glutSolidTeapot,
  glutSwapBuffers,
} from 'fixedgl/glut';
import { MATERIALS } from '../../common/materials.js';
import { at, beginFrame, lightUp, openStage, seconds, useMaterial } from '../stage.js';

function objects(time: number): void {
  glLightfv(GL_LIGHT0, GL_POSITION, [-2, 4, 5, 0]);
  useMaterial(MATERIALS.Copper);
  at(0, 0.72, 0, () => glutSolidTeapot(0.9));
  [MATERIALS.Jade, MATERIALS.Ruby, MATERIALS.Sapphire].forEach((material, i) => {
    const angle = time / 2 + 2.1 * i;
    useMaterial(material);
    at(2.1 * Math.cos(angle), 0.35 + 0.5 * Math.abs(Math.sin(2 * time + i)), 2.1 * Math.sin(angle), () =>
      glutSolidSphere(0.35, 32, 24),
    );
  });
}

function mirror(): void {
  glDisable(GL_LIGHTING);
  glBegin(GL_TRIANGLE_FAN);
  for (let i = 0; i < 96; i++) glVertex3f(3 * Math.cos((i * Math.PI) / 48), 0, 3 * Math.sin((i * Math.PI) / 48));
  glEnd();
  glEnable(GL_LIGHTING);
}

function display(): void {
  const time = seconds();
  beginFrame(0, 3.2, 8);

  // Mark the mirror's pixels, and leave the depth buffer alone.
  glEnable(GL_STENCIL_TEST);
  glStencilFunc(GL_ALWAYS, 1, 1);
  glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
  glDepthMask(false);
  glColor3f(0, 0, 0);
  mirror();
  glDepthMask(true);

  // Draw the world upside down, there only.
  glStencilFunc(GL_EQUAL, 1, 1);
  glPushMatrix();
  glScalef(1, -1, 1);
  objects(time);
  glPopMatrix();
  glDisable(GL_STENCIL_TEST);

  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glColor4f(0.25, 0.35, 0.5, 0.5);
  mirror();
  glDisable(GL_BLEND);
  objects(time);
  glutSwapBuffers();
}

export function main(): void {
  openStage(GLUT_DOUBLE | GLUT_STENCIL | GLUT_MULTISAMPLE, display);
  lightUp();
}
