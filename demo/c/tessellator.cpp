// The GLU tessellator, from C++: a star that crosses itself, with a hole, under four winding rules.

#include <GL/glut.h>

#include <array>
#include <cmath>
#include <deque>

namespace {

// A position, then a colour.
using Vertex = std::array<GLdouble, 6>;
// A deque never moves what it holds, so the tessellator can keep the addresses.
using Vertices = std::deque<Vertex>;
using Callback = void (*)();

void emit(const Vertex *vertex) {
  glColor3dv(vertex->data() + 3);
  glVertex3dv(vertex->data());
}

void combine(const GLdouble coords[3], const Vertex *neighbours[4], const GLfloat weights[4], Vertex **result,
             Vertices *vertices) {
  Vertex mixed = {coords[0], coords[1], coords[2]};
  for (int i = 0; i < 4 && neighbours[i]; i++)
    for (int channel = 3; channel < 6; channel++) mixed[channel] += weights[i] * (*neighbours[i])[channel];
  vertices->push_back(mixed);
  *result = &vertices->back();
}

void addContour(GLUtesselator *tess, Vertices &vertices, int corners, int step, double radius) {
  gluTessBeginContour(tess);
  for (int i = 0; i < corners; i++) {
    const double angle = 2 * M_PI * i * step / corners, x = radius * std::sin(angle), y = radius * std::cos(angle);
    vertices.push_back({x, y, 0, 0.6 + 0.4 * x, 0.6 + 0.4 * y, 0.5});
    gluTessVertex(tess, vertices.back().data(), &vertices.back());
  }
  gluTessEndContour(tess);
}

void display() {
  const GLenum rules[] = {GLU_TESS_WINDING_ODD, GLU_TESS_WINDING_NONZERO, GLU_TESS_WINDING_NEGATIVE,
                          GLU_TESS_WINDING_ABS_GEQ_TWO};
  GLUtesselator *tess = gluNewTess();
  gluTessCallback(tess, GLU_TESS_BEGIN, reinterpret_cast<Callback>(glBegin));
  gluTessCallback(tess, GLU_TESS_VERTEX, reinterpret_cast<Callback>(emit));
  gluTessCallback(tess, GLU_TESS_COMBINE_DATA, reinterpret_cast<Callback>(combine));
  gluTessCallback(tess, GLU_TESS_END, glEnd);
  gluTessNormal(tess, 0, 0, 1);

  glClear(GL_COLOR_BUFFER_BIT);
  for (int i = 0; i < 4; i++) {
    Vertices vertices;
    glViewport(30 + 140 * (i % 2), 120 * (i / 2), 120, 120);
    gluTessProperty(tess, GLU_TESS_WINDING_RULE, rules[i]);
    gluTessBeginPolygon(tess, &vertices);
    addContour(tess, vertices, 7, 2, 0.95);
    addContour(tess, vertices, 4, -1, 0.3);
    gluTessEndPolygon(tess);
  }
  gluDeleteTess(tess);
  glutSwapBuffers();
}

}  // namespace

int main(int argc, char **argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE);
  glutInitWindowSize(320, 240);
  glutCreateWindow("Tessellator");
  glutDisplayFunc(display);
  glutMainLoop();
}
