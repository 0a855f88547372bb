/* A texture, client arrays and a mapped buffer. Any key takes 64 MB more memory, and raises the hills. */

#include <GL/freeglut.h>
#include <GL/glext.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SIDE 33
#define CELLS ((SIDE - 1) * (SIDE - 1))

typedef struct {
  GLfloat texCoord[2];
  GLubyte color[4];
  GLfloat position[3];
} Vertex;

/* As on Windows, the program's own pointers have the names of the functions. */
PFNGLGENBUFFERSARBPROC glGenBuffersARB;
PFNGLBINDBUFFERARBPROC glBindBufferARB;
PFNGLBUFFERDATAARBPROC glBufferDataARB;
PFNGLMAPBUFFERARBPROC glMapBufferARB;
PFNGLUNMAPBUFFERARBPROC glUnmapBufferARB;

static Vertex *vertices;
static GLfloat relief = 0.1f;
static char *volatile ballast;

static void shapeHills(void) {
  int i;
  for (i = 0; i < SIDE * SIDE; i++) {
    GLfloat x = (i % SIDE) / (SIDE - 1.0f), z = (i / SIDE) / (SIDE - 1.0f), height = sin(9 * x) * cos(7 * z);
    Vertex vertex = {{x, z}, {160 + 90 * height, 230, 160 - 90 * height, 255}, {2 * x - 1, relief * height, 2 * z - 1}};
    vertices[i] = vertex;
  }
}

static void loadIndices(void) {
  GLuint buffer;
  GLushort *index;
  int cell;
  glGenBuffersARB(1, &buffer);
  glBindBufferARB(GL_ELEMENT_ARRAY_BUFFER_ARB, buffer);
  glBufferDataARB(GL_ELEMENT_ARRAY_BUFFER_ARB, 6 * CELLS * sizeof *index, NULL, GL_STATIC_DRAW_ARB);
  index = glMapBufferARB(GL_ELEMENT_ARRAY_BUFFER_ARB, GL_WRITE_ONLY_ARB);
  for (cell = 0; cell < CELLS; cell++, index += 6) {
    GLushort at = cell + cell / (SIDE - 1);
    GLushort corners[] = {at, at + SIDE, at + 1, at + 1, at + SIDE, at + SIDE + 1};
    memcpy(index, corners, sizeof corners);
  }
  glUnmapBufferARB(GL_ELEMENT_ARRAY_BUFFER_ARB);
}

static void loadTexture(void) {
  GLubyte texels[8][8];
  int i;
  for (i = 0; i < 64; i++) texels[i / 8][i % 8] = (i / 8 + i) % 2 ? 255 : 140;
  gluBuild2DMipmaps(GL_TEXTURE_2D, GL_LUMINANCE, 8, 8, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glEnable(GL_TEXTURE_2D);
}

static void display(void) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glDrawElements(GL_TRIANGLES, 6 * CELLS, GL_UNSIGNED_SHORT, NULL);
  glutSwapBuffers();
}

static void keyboard(unsigned char key, int x, int y) {
  (void)key, (void)x, (void)y;
  free(ballast);
  ballast = malloc(64 << 20);
  if (ballast) relief = 0.35f - relief;
  shapeHills();
  glutPostRedisplay();
}

int main(int argc, char **argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(320, 240);
  glutCreateWindow("Terrain");
  if (!strstr((const char *)glGetString(GL_EXTENSIONS), "GL_ARB_vertex_buffer_object")) return 1;
  glGenBuffersARB = (PFNGLGENBUFFERSARBPROC)glutGetProcAddress("glGenBuffersARB");
  glBindBufferARB = (PFNGLBINDBUFFERARBPROC)glutGetProcAddress("glBindBufferARB");
  glBufferDataARB = (PFNGLBUFFERDATAARBPROC)glutGetProcAddress("glBufferDataARB");
  glMapBufferARB = (PFNGLMAPBUFFERARBPROC)glutGetProcAddress("glMapBufferARB");
  glUnmapBufferARB = (PFNGLUNMAPBUFFERARBPROC)glutGetProcAddress("glUnmapBufferARB");

  vertices = malloc(SIDE * SIDE * sizeof *vertices);
  shapeHills();
  glInterleavedArrays(GL_T2F_C4UB_V3F, 0, vertices);
  loadIndices();
  loadTexture();

  glEnable(GL_DEPTH_TEST);
  glMatrixMode(GL_PROJECTION);
  gluPerspective(40, 4.0 / 3, 1, 10);
  glMatrixMode(GL_MODELVIEW);
  gluLookAt(1.2, 2.2, 2.4, 0, -0.2, 0, 0, 1, 0);

  glutDisplayFunc(display);
  glutKeyboardFunc(keyboard);
  glutMainLoop();
  return 0;
}
