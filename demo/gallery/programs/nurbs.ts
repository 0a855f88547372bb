import {
  GL_AUTO_NORMAL,
  GL_BACK,
  GL_FRONT,
  GL_LIGHT_MODEL_TWO_SIDE,
  GL_LIGHTING,
  GL_MAP2_VERTEX_3,
  GL_POINTS,
  GL_TRUE,
  glBegin,
  glCallList,
  glDisable,
  glEnable,
  glEnd,
  glLightModeli,
  glPointSize,
  glRotatef,
  glVertex3fv,
} from 'fixedgl';
import {
  GLU_DOMAIN_DISTANCE,
  GLU_MAP1_TRIM_2,
  GLU_SAMPLING_METHOD,
  GLU_U_STEP,
  GLU_V_STEP,
  gluBeginSurface,
  gluBeginTrim,
  gluDeleteNurbsRenderer,
  gluEndSurface,
  gluEndTrim,
  gluNewNurbsRenderer,
  gluNurbsProperty,
  gluNurbsSurface,
  gluPwlCurve,
} from 'fixedgl/glu';
import { GLUT_DOUBLE, GLUT_MULTISAMPLE, glutSwapBuffers } from 'fixedgl/glut';
import { MATERIALS } from '../../common/materials.js';
import { beginFrame, compile, lightUp, openStage, seconds, useMaterial } from '../stage.js';

const KNOTS = [0, 0, 0, 0, 0.5, 1, 1, 1, 1];
/** Five rows of five points. */
const CONTROL = Array.from({ length: 25 }, (_, i) => {
  const [x, z] = [(i % 5) - 2, Math.floor(i / 5) - 2];
  return [x, 1.3 * Math.sin(1.3 * x) * Math.cos(0.9 * z), z];
});

function trimmedSurface(): void {
  const nurbs = gluNewNurbsRenderer();
  const trim = (points: number[][]): void => {
    gluBeginTrim(nurbs);
    gluPwlCurve(nurbs, points.length + 1, [...points, points[0]].flat(), 2, GLU_MAP1_TRIM_2);
    gluEndTrim(nurbs);
  };
  gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, GLU_DOMAIN_DISTANCE);
  gluNurbsProperty(nurbs, GLU_U_STEP, 60);
  gluNurbsProperty(nurbs, GLU_V_STEP, 60);
  gluBeginSurface(nurbs);
  gluNurbsSurface(nurbs, 9, KNOTS, 9, KNOTS, 15, 3, CONTROL.flat(), 4, 4, GL_MAP2_VERTEX_3);
  trim([
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ]);
  // A hole runs clockwise.
  trim(
    Array.from({ length: 48 }, (_, i) => [
      0.5 + 0.2 * Math.sin((i * Math.PI) / 24),
      0.5 + 0.2 * Math.cos((i * Math.PI) / 24),
    ]),
  );
  gluEndSurface(nurbs);
  gluDeleteNurbsRenderer(nurbs);
}

export function main(): void {
  openStage(GLUT_DOUBLE | GLUT_MULTISAMPLE, () => {
    beginFrame(0, 4.5, 8);
    glRotatef(15 * seconds(), 0, 1, 0);
    glEnable(GL_LIGHTING);
    glCallList(surface);
    glDisable(GL_LIGHTING);
    glPointSize(5 * devicePixelRatio);
    glBegin(GL_POINTS);
    for (const point of CONTROL) glVertex3fv(point);
    glEnd();
    glutSwapBuffers();
  });
  glEnable(GL_AUTO_NORMAL);
  const surface = compile(trimmedSurface);
  lightUp();
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
  useMaterial(MATERIALS.Jade, GL_FRONT);
  useMaterial(MATERIALS.Copper, GL_BACK);
}
