/* A fountain of point sprites. Run it with: npx fixedgl run particles.c */
#include <GL/glew.h>
#include <GL/glut.h>
#include <math.h>
#include <stdlib.h>

#define COUNT 1500
#define LIFE 2.4f
#define SPRITE 32

static struct { GLfloat position[3], color[4]; } vertices[COUNT];
static float velocities[COUNT][3];
static float now;
static int lastTick, isPaused;

static float between(float low, float high) { return low + (high - low) * (float)rand() / (float)RAND_MAX; }

static void makeSprite(void) {
  GLubyte glow[SPRITE][SPRITE];
  for (int y = 0; y < SPRITE; y++)
    for (int x = 0; x < SPRITE; x++) {
      float left = fmaxf(0, 1 - hypotf(x - 15.5f, y - 15.5f) / 16);
      glow[y][x] = (GLubyte)(255 * left * left);
    }
  gluBuild2DMipmaps(GL_TEXTURE_2D, GL_ALPHA, SPRITE, SPRITE, GL_ALPHA, GL_UNSIGNED_BYTE, glow);
  glEnable(GL_TEXTURE_2D);
  glEnable(GL_POINT_SPRITE);
  glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
}

static void display(void) {
  for (int i = 0; i < COUNT; i++) {
    float age = fmodf(now + LIFE * i / COUNT, LIFE), left = 1 - age / LIFE;
    for (int axis = 0; axis < 3; axis++) vertices[i].position[axis] = velocities[i][axis] * age;
    vertices[i].position[1] -= 1.9f * age * age;
    vertices[i].color[0] = 1;
    vertices[i].color[1] = 0.2f + 0.6f * left;
    vertices[i].color[2] = 0.1f + 0.3f * left * left;
    vertices[i].color[3] = left;
  }
  glClear(GL_COLOR_BUFFER_BIT);
  glLoadIdentity();
  gluLookAt(7 * sinf(now / 4), 2.5, 7 * cosf(now / 4), 0, 1.4, 0, 0, 1, 0);
  glDrawArrays(GL_POINTS, 0, COUNT);
  glutSwapBuffers();
}

static void reshape(int width, int height) {
  glViewport(0, 0, width, height);
  glPointSize(height / 3.0f);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  gluPerspective(40, (double)width / height, 1, 50);
  glMatrixMode(GL_MODELVIEW);
}

static void idle(void) {
  int tick = glutGet(GLUT_ELAPSED_TIME);
  now += fminf((tick - lastTick) / 1000.0f, 0.1f);
  lastTick = tick;
  glutPostRedisplay();
}

static void keyboard(unsigned char key, int x, int y) {
  if (key == ' ') glutIdleFunc((isPaused = !isPaused) ? NULL : idle);
}

int main(int argc, char **argv) {
  static const GLfloat WITH_DISTANCE[] = {0, 0, 1};
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_RGB);
  glutCreateWindow("Particles");
  if (glewInit() != GLEW_OK || !GLEW_VERSION_2_0) return 1;

  for (int i = 0; i < COUNT; i++) {
    float angle = between(0, 2 * M_PI), spread = between(0.2f, 1.1f);
    velocities[i][0] = spread * cosf(angle);
    velocities[i][1] = between(4, 5);
    velocities[i][2] = spread * sinf(angle);
  }
  makeSprite();
  glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, WITH_DISTANCE);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE);
  glClearColor(0.04f, 0.045f, 0.07f, 1);
  glVertexPointer(3, GL_FLOAT, sizeof *vertices, vertices->position);
  glColorPointer(4, GL_FLOAT, sizeof *vertices, vertices->color);
  glEnableClientState(GL_VERTEX_ARRAY);
  glEnableClientState(GL_COLOR_ARRAY);

  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutKeyboardFunc(keyboard);
  glutIdleFunc(idle);
  glutMainLoop();
  return 0;
}
