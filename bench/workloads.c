/* The workloads that Emscripten's own emulation can draw, as workloads.ts has them. Its lack of display lists, bitmaps
   and materials within a block rules out the others. */

#include <GL/glut.h>
#include <emscripten.h>
#include <math.h>

static int workload;
static GLfloat wave[1024], cube[24][6], palette[64][4];
static GLuint textures[16];

static void surface(int frame) {
  for (int strip = 0; strip < 250; strip++) {
    glBegin(GL_TRIANGLE_STRIP);
    for (int i = 0; i < 400; i++) {
      int row = strip + (i & 1);
      GLfloat slope = 0.6f * wave[((i >> 1) + row + frame) & 1023];
      glNormal3f(slope, 0, 1 - 0.5f * slope * slope);
      glVertex3f((i >> 1) / 100.0f - 1, row / 125.0f - 1, 0.1f * slope);
    }
    glEnd();
  }
}

static void cubes(int frame) {
  for (int i = 0; i < 5000; i++) {
    glPushMatrix();
    glTranslatef((i % 71 - 35) / 36.0f, (i / 71 - 35) / 36.0f, 0);
    glRotatef(frame + i, 1, 1, 0);
    glMaterialfv(GL_FRONT, GL_DIFFUSE, palette[i & 63]);
    glBegin(GL_QUADS);
    for (int v = 0; v < 24; v++) {
      /* The emulation needs every attribute given for every vertex. */
      glNormal3f(cube[v][0], cube[v][1], cube[v][2]);
      glVertex3f(cube[v][3], cube[v][4], cube[v][5]);
    }
    glEnd();
    glPopMatrix();
  }
}

static void sprites(int frame) {
  static const GLushort indices[] = {0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4, 3, 4, 7, 3, 7, 6, 4, 5, 8, 4, 8, 7};
  static GLfloat vertices[9][4];
  for (int sprite = 0; sprite < 2000; sprite++) {
    GLfloat x = (sprite % 50 - 25) / 26.0f + 0.005f * wave[(sprite + frame) & 1023], y = (sprite / 50 - 20) / 21.0f;
    for (int v = 0; v < 9; v++) {
      vertices[v][0] = v % 3 / 2.0f;
      vertices[v][1] = v / 3 / 2.0f;
      vertices[v][2] = x + 0.03f * vertices[v][0];
      vertices[v][3] = y + 0.04f * vertices[v][1];
    }
    glBindTexture(GL_TEXTURE_2D, textures[sprite % 16]);
    glTexCoordPointer(2, GL_FLOAT, 16, &vertices[0][0]);
    glVertexPointer(2, GL_FLOAT, 16, &vertices[0][2]);
    glDrawElements(GL_TRIANGLES, 24, GL_UNSIGNED_SHORT, indices);
  }
}

static void fillTables(void) {
  for (int i = 0; i < 1024; i++) wave[i] = sin(i * M_PI / 32);
  for (int i = 0; i < 64; i++)
    for (int channel = 0; channel < 4; channel++)
      palette[i][channel] = channel == 3 ? 1 : 0.25f + ((i >> 2 * channel) & 3) / 4.0f;
  for (int corner = 0; corner < 24; corner++) {
    int axis = corner >> 3, sign = corner & 4 ? -1 : 1;
    cube[corner][axis] = sign;
    cube[corner][3 + axis] = 0.008f * sign;
    cube[corner][3 + (axis + 1) % 3] = (corner + 1) & 2 ? 0.008f : -0.008f;
    cube[corner][3 + (axis + 2) % 3] = (corner & 2 ? 0.008f : -0.008f) * sign;
  }
}

static void loadTextures(void) {
  GLubyte texels[16];
  glGenTextures(16, textures);
  for (int texture = 0; texture < 16; texture++) {
    for (int i = 0; i < 16; i++) texels[i] = i % 4 == 3 ? 255 : 96 + (texture * 37 + i * 11) % 128;
    glBindTexture(GL_TEXTURE_2D, textures[texture]);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  }
  glEnable(GL_TEXTURE_2D);
  glEnableClientState(GL_VERTEX_ARRAY);
  glEnableClientState(GL_TEXTURE_COORD_ARRAY);
}

EMSCRIPTEN_KEEPALIVE void setUp(int chosen) {
  static const GLfloat surfaceColor[] = {0.9f, 0.6f, 0.2f, 1};
  int argc = 0;
  workload = chosen;
  glutInit(&argc, 0);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(512, 512);
  glutCreateWindow("");
  glViewport(0, 0, 512, 512);
  glClearColor(0.1f, 0.1f, 0.2f, 1);
  fillTables();
  if (workload == 5) {
    loadTextures();
    return;
  }
  glEnable(GL_DEPTH_TEST);
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glMaterialfv(GL_FRONT, GL_DIFFUSE, surfaceColor);
}

EMSCRIPTEN_KEEPALIVE void draw(int frame) {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  (workload == 1 ? surface : workload == 2 ? cubes : sprites)(frame);
  glutSwapBuffers();
}
