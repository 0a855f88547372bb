/* Selection. Click a ball to light it up; of several under the pointer, the nearest wins. */

#include <GL/glut.h>
#include <stdlib.h>

#define BALLS 12

static GLuint hitRecords[4 * BALLS];
static GLUquadricObj *quadric;
static int isChosen[BALLS];
static char *volatile ballast;

static void drawBalls(void) {
  int i;
  gluPerspective(40, 4.0 / 3, 1, 20);
  glMatrixMode(GL_MODELVIEW);
  for (i = 0; i < BALLS; i++) {
    glLoadName(i);
    glLoadIdentity();
    glTranslatef(i % 4 - 1.5f, i / 4 - 1.0f, -5.5f - 0.4f * (i % 3));
    glColor3ub(isChosen[i] ? 255 : 70, 130, isChosen[i] ? 20 : 200);
    gluSphere(quadric, 0.65, 20, 12);
  }
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
}

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  drawBalls();
  glFlush();
}

static void mouse(int button, int state, int x, int y) {
  GLint viewport[4], hits;
  const GLuint *record, *nearest = NULL;
  if (button != GLUT_LEFT_BUTTON || state != GLUT_DOWN) return;

  glGetIntegerv(GL_VIEWPORT, viewport);
  glRenderMode(GL_SELECT);
  /* The select buffer outlasts a change in the size of memory. */
  if (!ballast) ballast = malloc(64 << 20);
  glInitNames();
  glPushName(0);
  gluPickMatrix(x, viewport[3] - y, 3, 3, viewport);
  drawBalls();
  hits = glRenderMode(GL_RENDER);

  for (record = hitRecords; hits > 0; hits--, record += 3 + record[0])
    if (!nearest || record[1] < nearest[1]) nearest = record;
  if (nearest) isChosen[nearest[3]] ^= 1;
  glutPostRedisplay();
}

int main(int argc, char **argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_SINGLE | GLUT_DEPTH);
  glutInitWindowSize(320, 240);
  glutCreateWindow("Picking");

  quadric = gluNewQuadric();
  glSelectBuffer(4 * BALLS, hitRecords);
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glEnable(GL_COLOR_MATERIAL);
  glMatrixMode(GL_PROJECTION);

  glutDisplayFunc(display);
  glutMouseFunc(mouse);
  glutMainLoop();
  return 0;
}
