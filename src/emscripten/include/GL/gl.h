/* Emscripten's header, and what fixedgl compiles into a program. Being C, that suits every target and option. */
#ifndef FIXEDGL_GL_H
#define FIXEDGL_GL_H
#pragma GCC system_header

#include <fixedgl/fonts.h>

/* A loader such as glad claims this guard, and makes each function's name a macro. */
#ifndef __gl_h_
#include_next <GL/gl.h>
#ifndef FIXEDGL_DEBUG
#include <fixedgl/tape.h>
#endif
#endif

#endif
