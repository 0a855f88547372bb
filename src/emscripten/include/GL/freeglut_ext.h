/* Those of freeglut's additions to GLUT that fixedgl has. */
#ifndef __FREEGLUT_EXT_H__
#define __FREEGLUT_EXT_H__

#include <stdarg.h>
#include <GL/glut.h>
#include <GL/freeglut_constants.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef void (*GLUTproc)();

GLUTproc glutGetProcAddress(const char *name);
void glutInitContextVersion(int major, int minor);
void glutInitContextFlags(int flags);
void glutInitContextProfile(int profile);
void glutSetOption(GLenum option, int value);

void glutMainLoopEvent(void);
void glutLeaveMainLoop(void);
void glutExit(void);

void glutFullScreenToggle(void);
void glutLeaveFullScreen(void);
void glutMouseWheelFunc(void (*callback)(int wheel, int direction, int x, int y));
void glutCloseFunc(void (*callback)(void));
void glutWMCloseFunc(void (*callback)(void));
void glutPositionFunc(void (*callback)(int x, int y));
void glutMenuDestroyFunc(void (*callback)(void));
void glutInitContextFunc(void (*callback)(void));
void glutAppStatusFunc(void (*callback)(int status));
void glutMultiEntryFunc(void (*callback)(int pointer, int state));
void glutMultiButtonFunc(void (*callback)(int pointer, int x, int y, int button, int state));
void glutMultiMotionFunc(void (*callback)(int pointer, int x, int y));
void glutMultiPassiveFunc(void (*callback)(int pointer, int x, int y));
void glutInitErrorFunc(void (*callback)(const char *format, va_list arguments));
void glutInitWarningFunc(void (*callback)(const char *format, va_list arguments));
void glutSetMenuFont(int menu, void *font);
int *glutGetModeValues(GLenum mode, int *size);
void glutSetWindowData(void *data);
void *glutGetWindowData(void);
void glutSetMenuData(void *data);
void *glutGetMenuData(void);

void glutBitmapString(void *font, const unsigned char *text);
int glutBitmapHeight(void *font);
void glutStrokeString(void *font, const unsigned char *text);
GLfloat glutStrokeHeight(void *font);
GLfloat glutStrokeWidthf(void *font, int character);
GLfloat glutStrokeLengthf(void *font, const unsigned char *text);

void glutSetVertexAttribCoord3(GLint attribute);
void glutSetVertexAttribNormal(GLint attribute);
void glutSetVertexAttribTexCoord2(GLint attribute);
void glutSolidTeacup(double size);
void glutWireTeacup(double size);
void glutSolidTeaspoon(double size);
void glutWireTeaspoon(double size);
void glutSolidCylinder(double radius, double height, GLint slices, GLint stacks);
void glutWireCylinder(double radius, double height, GLint slices, GLint stacks);
void glutSolidRhombicDodecahedron(void);
void glutWireRhombicDodecahedron(void);
void glutSolidSierpinskiSponge(int levels, double offset[3], double scale);
void glutWireSierpinskiSponge(int levels, double offset[3], double scale);

#ifdef __cplusplus
}
#endif

#endif
