/* GLUT, as a Mac has it. */
#ifndef FIXEDGL_GLUT_GLUT_H
#define FIXEDGL_GLUT_GLUT_H
#pragma GCC system_header

#include <OpenGL/gl.h>
#include <GL/glut.h>

#endif
