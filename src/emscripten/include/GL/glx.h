/* Of GLX, only its way to a function's address. */
#ifndef GLX_H
#define GLX_H
#pragma GCC system_header

#include <GL/gl.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef void (*__GLXextFuncPtr)(void);
__GLXextFuncPtr glXGetProcAddress(const GLubyte *name);
__GLXextFuncPtr glXGetProcAddressARB(const GLubyte *name);

#ifdef __cplusplus
}
#endif

#endif
