/* On a Mac, this declares all of OpenGL 2.1. */
#ifndef FIXEDGL_OPENGL_GL_H
#define FIXEDGL_OPENGL_GL_H
#pragma GCC system_header

#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES 1
#endif
#include <GL/gl.h>
#include <GL/glext.h>

#endif
