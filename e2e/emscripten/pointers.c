/* Checks, from C, each way in which a binding converts. The expected values follow from the specifications. */

#define GL_GLEXT_PROTOTYPES
#include <GL/freeglut.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) ((condition) ? 0 : printf("failed: %s\n", #condition))

static int vertexSum, errorCode;
static GLfloat largestX;
static char *volatile ballast;

static void sumVertex(void *data) { vertexSum += 1 + (int)(intptr_t)data; }
static void keepError(GLenum code) { errorCode = code; }
static void keepLargest(GLfloat *vertex, GLfloat *largest) { *largest = fmaxf(*largest, vertex[0]); }

static void values(void) {
  struct __attribute__((packed)) {
    char tag;
    GLfloat color[4];
  } packed = {0, {0.25f, 0.5f, 0.75f, 1}};
  const GLshort normal[] = {0, 32767, -32768};
  const GLdouble matrix[16] = {2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 5, 6, 7, 1};
  const GLint viewport[] = {0, 0, 10, 10};
  GLfloat floats[17] = {0};
  GLdouble projection[16], x, y, z;
  GLboolean flags[5] = {9, 9, 9, 9, 9};

  glColor4fv((GLfloat *)((char *)&packed + 1));
  glGetFloatv(GL_CURRENT_COLOR, floats);
  CHECK(floats[2] == 0.75f && floats[4] == 0);
  glNormal3sv(normal);
  glGetFloatv(GL_CURRENT_NORMAL, floats);
  CHECK(floats[1] == 1 && floats[2] == -1);
  glGetBooleanv(GL_COLOR_WRITEMASK, flags);
  CHECK(flags[3] == GL_TRUE && flags[4] == 9);
  glLoadMatrixd(matrix);
  glGetFloatv(GL_MODELVIEW_MATRIX, floats);
  CHECK(floats[14] == 7);
  glLoadIdentity();
  glGetDoublev(GL_PROJECTION_MATRIX, projection);
  CHECK(gluProject(-2, -3, -3.5, matrix, projection, viewport, &x, &y, &z) == GL_TRUE && x == 10 && y == 5 && z == 0.5);
  CHECK(glIsEnabled(GL_DITHER) == GL_TRUE);
}

static void memory(void) {
  static const GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
  static const GLubyte order[] = {0, 1, 2}, red[] = {255, 0, 0, 255};
  const void *indices[] = {order};
  const GLsizei count = 3;
  GLfloat feedback[16];
  GLubyte pixel[4], scaled[16], *mapped;
  void *pointer;

  glVertexPointer(2, GL_FLOAT, 0, corners);
  glEnableClientState(GL_VERTEX_ARRAY);
  glFeedbackBuffer(16, GL_2D, feedback);
  glBindBuffer(GL_ARRAY_BUFFER, 1);
  glBufferData(GL_ARRAY_BUFFER, 4, red, GL_STATIC_DRAW);
  mapped = glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE);
  CHECK(ballast = malloc(64 << 20));

  glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &pointer);
  CHECK(pointer == mapped && mapped[0] == 255);
  mapped[1] = 7;
  CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
  glGetBufferSubData(GL_ARRAY_BUFFER, 0, 4, pixel);
  CHECK(pixel[0] == 255 && pixel[1] == 7);
  glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer);
  CHECK(pointer == corners);

  glColor4ubv(red);
  glMultiDrawElements(GL_TRIANGLES, &count, GL_UNSIGNED_BYTE, indices, 1);
  glReadPixels(5, 5, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
  CHECK(memcmp(pixel, red, 4) == 0);
  CHECK(gluScaleImage(GL_RGBA, 1, 1, GL_UNSIGNED_BYTE, red, 2, 2, GL_UNSIGNED_BYTE, scaled) == 0 && scaled[12] == 255);
  glRenderMode(GL_FEEDBACK);
  glPassThrough(42);
  CHECK(glRenderMode(GL_RENDER) == 2 && feedback[1] == 42);
}

static void toolkits(void) {
  GLfloat knots[] = {0, 0, 1, 1}, control[] = {0, 0, 0, 3, 0, 0};
  GLUtesselator *tess = gluNewTess();
  GLUnurbs *nurbs = gluNewNurbsRenderer();

  gluTessCallback(tess, GLU_TESS_VERTEX, (void (*)())sumVertex);
  gluBeginPolygon(tess);
  for (intptr_t i = 0; i < 3; i++) gluTessVertex(tess, (GLdouble[]){i, i * i, 0}, (void *)i);
  gluEndPolygon(tess);
  CHECK(vertexSum == 6);

  gluNurbsCallback(nurbs, GLU_NURBS_ERROR, (void (*)())keepError);
  gluNurbsProperty(nurbs, GL_FOG, 1);
  CHECK(strcmp((const char *)gluErrorString(errorCode), "invalid enumerant") == 0);
  gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
  gluNurbsCallback(nurbs, GLU_NURBS_VERTEX_DATA, (void (*)())keepLargest);
  gluNurbsCallbackData(nurbs, &largestX);
  gluNurbsCurve(nurbs, 4, knots, 3, control, 2, GL_MAP1_VERTEX_3);
  CHECK(largestX == 3);

  CHECK(glGetString(GL_VERSION) == glGetString(GL_VERSION) && glGetString(GL_VERSION)[2] == '1');
  CHECK(glutBitmapLength(GLUT_BITMAP_9_BY_15, (const unsigned char *)"\xe9t\xe9") == 27);
  CHECK(glutBitmapWidth(GLUT_BITMAP_8_BY_13, 'm') == 8 && glutStrokeWidth(GLUT_STROKE_MONO_ROMAN, 'i') == 105);
  glutInitContextVersion(2, 1);
  CHECK(glutGet(GLUT_INIT_MAJOR_VERSION) == 2);
}

/* Commands that pass floats are recorded and played later. They keep their order, and their missing values. */
static void tape(void) {
  static GLfloat feedback[2000 * 12];
  const GLdouble color[] = {0.25, 0.5, 0.75};
  GLfloat values[16];
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glMatrixMode(GL_MODELVIEW);
  glLoadIdentity();
  glViewport(0, 0, 2, 2);
  glNewList(77, GL_COMPILE);
  glTranslated(0.5, 0, 0);
  glScalef(2, 2, 2);
  glRotatef(90, 0, 0, 1);
  glEndList();
  glGetFloatv(GL_MODELVIEW_MATRIX, values);
  CHECK(values[0] == 1 && values[12] == 0);
  glCallList(77);
  glGetFloatv(GL_MODELVIEW_MATRIX, values);
  CHECK(values[1] == 2 && values[12] == 0.5f);

  glLoadIdentity();
  glFeedbackBuffer(2000 * 12, GL_3D_COLOR_TEXTURE, feedback);
  glRenderMode(GL_FEEDBACK);
  glBegin(GL_POINTS);
  glColor3dv(color);
  for (int i = 0; i < 2000; i++) {
    if (i == 1001) ballast = malloc(200 << 20);
    if (i == 1500) glTranslatef(9, 9, 9);
    glTexCoord1f(i);
    glVertex2d(i / 4096.0, 0);
  }
  glEnd();
  CHECK(glGetError() == GL_INVALID_OPERATION);
  CHECK(glRenderMode(GL_RENDER) == 2000 * 12);
  for (int i = 0; i < 2000; i++) {
    const GLfloat expected[] = {GL_POINT_TOKEN, 1 + i / 4096.0f, 1, 0.5f, 0.25f, 0.5f, 0.75f, 1, i, 0, 0, 1};
    CHECK(memcmp(feedback + 12 * i, expected, sizeof expected) == 0);
  }
}

/* It has fewer parameters than GLUT passes, and uses a variable of main. */
static void reshape(void) {
  CHECK(*(int *)glutGetWindowData() == 1994);
  CHECK(glGetError() == GL_NO_ERROR);
  puts("done");
}

int main(int argc, char **argv) {
  int year = 1994;
  glutInit(&argc, argv);
  glEnable(GL_LIGHTING);
  glShadeModel(GL_FLAT);
  glutCreateWindow("Gr\xfc\xdf" "e");
  CHECK(!glIsEnabled(GL_LIGHTING));
  values();
  memory();
  toolkits();
  tape();
  glutSetWindowData(&year);
  glutReshapeFunc((void (*)(int, int))reshape);
  glutMainLoop();
  puts("failed: glutMainLoop returned");
}
