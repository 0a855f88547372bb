/* Emscripten has GL/glut.h, but not the headers of freeglut's additions. */
#ifndef FIXEDGL_FREEGLUT_H
#define FIXEDGL_FREEGLUT_H

#include <GL/glut.h>
#include <GL/freeglut_ext.h>

#endif
