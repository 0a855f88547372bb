/* What the GLFW and SDL programs draw: a lit column in fog, which turns until it has reached its goal. */

#include <GL/glu.h>

static int angle, goal = 40;

static void drawColumn(void) {
  static const GLfloat stone[] = {0.9f, 0.7f, 0.4f, 1}, inside[] = {0.2f, 0.4f, 0.9f, 1};
  GLUquadric *quadric = gluNewQuadric();
  if (angle < goal) angle += 4;

  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(40, 4.0 / 3, 1, 10);
  glMatrixMode(GL_MODELVIEW);
  glLoadIdentity();
  glTranslatef(0, 0, -4);
  glRotatef(angle, 1, 0.7f, 0);
  glTranslatef(0, 0, -1);

  glEnable(GL_DEPTH_TEST);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glEnable(GL_FOG);
  glFogf(GL_FOG_DENSITY, 0.08f);
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
  glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, stone);
  glMaterialfv(GL_BACK, GL_AMBIENT_AND_DIFFUSE, inside);
  gluCylinder(quadric, 0.8, 0.6, 2, 24, 6);
  gluDeleteQuadric(quadric);
}
