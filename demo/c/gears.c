/* GLUT with lighting, display lists, text and a menu. Right-click for the menu; t turns, w draws wires, Esc quits. */

#include <GL/glut.h>
#include <math.h>
#include <stdlib.h>

#define PI 3.14159265f
#define ESCAPE 27

static const struct {
  int teeth;
  GLfloat x, y, phase, color[4];
} GEARS[] = {
    {18, -1.1f, -0.5f, 0, {0.85f, 0.55f, 0.15f, 1}},
    {9, 1.66f, -0.5f, 10, {0.2f, 0.6f, 0.85f, 1}},
    {9, -1.1f, 2.26f, 20, {0.75f, 0.2f, 0.25f, 1}},
};

static GLuint firstList;
static GLfloat angle;
static int isTurning, isWire;

/* Corner i of the outline, which has four for each tooth. */
static void outline(int teeth, int i, GLfloat *point) {
  GLfloat radius = teeth * 0.1f + (i % 4 == 1 || i % 4 == 2 ? 0.17f : -0.17f);
  point[0] = radius * cos(i * PI / (2 * teeth));
  point[1] = radius * sin(i * PI / (2 * teeth));
}

static void gear(int teeth) {
  GLfloat a[2], b[2];
  int i, side;
  for (side = -1; side <= 1; side += 2) {
    glNormal3f(0, 0, side);
    glBegin(GL_TRIANGLE_FAN);
    glVertex3f(0, 0, 0.25f * side);
    for (i = 0; i <= 4 * teeth; i++) {
      outline(teeth, side > 0 ? i : 4 * teeth - i, a);
      glVertex3f(a[0], a[1], 0.25f * side);
    }
    glEnd();
  }
  glBegin(GL_QUADS);
  for (i = 0; i < 4 * teeth; i++) {
    outline(teeth, i, a);
    outline(teeth, i + 1, b);
    glNormal3f(b[1] - a[1], a[0] - b[0], 0);
    glVertex3f(a[0], a[1], 0.25f);
    glVertex3f(a[0], a[1], -0.25f);
    glVertex3f(b[0], b[1], -0.25f);
    glVertex3f(b[0], b[1], 0.25f);
  }
  glEnd();
  glutSolidTorus(0.15, 0.3, 10, 16);
  glutSolidSphere(0.42, 16, 10);
}

static void display(void) {
  const char *letter;
  int i;
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(3, -3, 10, 0, 0.4, 0, 0, 1, 0);
  glEnable(GL_LIGHTING);
  for (i = 0; i < 3; i++) {
    glPushMatrix();
    glTranslatef(GEARS[i].x, GEARS[i].y, 0);
    glRotatef(GEARS[i].phase + (i == 0 ? angle : -2 * angle), 0, 0, 1);
    glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, GEARS[i].color);
    if (isWire) glutWireCube(GEARS[i].teeth * 0.1);
    else glCallList(firstList + i);
    glPopMatrix();
  }
  glDisable(GL_LIGHTING);
  glRasterPos3f(1, 2, 0);
  for (letter = "Gears"; *letter; letter++) glutBitmapCharacter(GLUT_BITMAP_HELVETICA_18, *letter);
  glutSwapBuffers();
}

static void reshape(int width, int height) {
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(35, (double)width / height, 1, 30);
  glMatrixMode(GL_MODELVIEW);
}

static void idle(void) {
  angle += 0.5f;
  glutPostRedisplay();
}

static void command(int key) {
  if (key == ESCAPE) exit(0);
  if (key == 't') glutIdleFunc((isTurning = !isTurning) ? idle : NULL);
  if (key == 's') angle += 7;
  if (key == 'w') isWire = !isWire;
  glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y) {
  (void)x, (void)y;
  command(key);
}

int main(int argc, char **argv) {
  static const GLfloat position[] = {2, 5, 10, 0}, specular[] = {0.5f, 0.5f, 0.5f, 1};
  int i, motion;

  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(320, 240);
  glutCreateWindow("Gears");

  glEnable(GL_DEPTH_TEST);
  glEnable(GL_CULL_FACE);
  glEnable(GL_NORMALIZE);
  glEnable(GL_LIGHT0);
  glLightfv(GL_LIGHT0, GL_POSITION, position);
  glMaterialfv(GL_FRONT, GL_SPECULAR, specular);
  glMaterialf(GL_FRONT, GL_SHININESS, 40);
  firstList = glGenLists(3);
  for (i = 0; i < 3; i++) {
    glNewList(firstList + i, GL_COMPILE);
    gear(GEARS[i].teeth);
    glEndList();
  }

  motion = glutCreateMenu(command);
  glutAddMenuEntry("Turn or stop", 't');
  glutAddMenuEntry("Step", 's');
  glutCreateMenu(command);
  glutAddSubMenu("Motion", motion);
  glutAddMenuEntry("Wires", 'w');
  glutAddMenuEntry("Quit", ESCAPE);
  glutAttachMenu(GLUT_RIGHT_BUTTON);

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutMainLoop();
  return 0;
}
