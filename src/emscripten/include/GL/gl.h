/* Emscripten's header, and what fixedgl compiles into a program. Being C, that suits every target and option. */
#ifndef FIXEDGL_GL_H
#define FIXEDGL_GL_H
#pragma GCC system_header

#include_next <GL/gl.h>
#include <fixedgl/fonts.h>
#ifndef FIXEDGL_DEBUG
#include <fixedgl/tape.h>
#endif

#endif
