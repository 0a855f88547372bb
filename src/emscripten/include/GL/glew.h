/* GLEW's interface. Its answers are the context's own, and a function that fixedgl lacks is NULL. */
#ifndef __glew_h__
#define __glew_h__
#pragma GCC system_header

#define __GLEW_H__
#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES 1
#endif
#include <stddef.h>
#include <GL/gl.h>
#include <GL/glext.h>
#ifndef GLEW_NO_GLU
#include <GL/glu.h>
#endif

#define GLEW_OK 0
#define GLEW_NO_ERROR 0
#define GLEW_ERROR_NO_GL_VERSION 1
#define GLEW_ERROR_GL_VERSION_10_ONLY 2
#define GLEW_ERROR_GLX_VERSION_11_ONLY 3
#define GLEW_ERROR_NO_GLX_DISPLAY 4
#define GLEW_VERSION 1
#define GLEW_VERSION_MAJOR 2
#define GLEW_VERSION_MINOR 3
#define GLEW_VERSION_MICRO 4
#define GLEW_VERSION_1_2_1 GLEW_VERSION_1_2
#define GLEWAPIENTRY

#ifdef __cplusplus
extern "C" {
#endif

__attribute__((weak)) GLboolean glewExperimental = GL_FALSE;
GLenum glewInit(void);
GLboolean glewIsSupported(const char *names);
GLboolean glewGetExtension(const char *name);
const GLubyte *glewGetErrorString(GLenum error);
const GLubyte *glewGetString(GLenum name);

#ifdef __cplusplus
}
#endif
#define glewIsExtensionSupported glewIsSupported

/* The build writes this: GLEW_ and each version or extension, and a NULL for each function that is missing. */
#include <fixedgl/glew-names.h>

#endif
