/* Emscripten has GL/glut.h, but not the headers of freeglut's additions. */
#ifndef __FREEGLUT_H__
#define __FREEGLUT_H__

#include <GL/glut.h>
#include <GL/freeglut_ext.h>
#include <GL/freeglut_ucall.h>

#endif
