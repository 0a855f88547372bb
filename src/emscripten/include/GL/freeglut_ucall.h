/* freeglut's callbacks that take a pointer of the program's. */
#ifndef __FREEGLUT_UCALL_H__
#define __FREEGLUT_UCALL_H__
#pragma GCC system_header

#include <stdarg.h>

#ifdef __cplusplus
extern "C" {
#endif

int glutCreateMenuUcall(void (*callback)(int value, void *data), void *data);
void glutTimerFuncUcall(unsigned int milliseconds, void (*callback)(int value, void *data), int value, void *data);
void glutJoystickFuncUcall(void (*callback)(unsigned int buttons, int x, int y, int z, void *data), int interval, void *data);
void glutIdleFuncUcall(void (*callback)(void *data), void *data);
void glutKeyboardFuncUcall(void (*callback)(unsigned char key, int x, int y, void *data), void *data);
void glutSpecialFuncUcall(void (*callback)(int key, int x, int y, void *data), void *data);
void glutReshapeFuncUcall(void (*callback)(int width, int height, void *data), void *data);
void glutVisibilityFuncUcall(void (*callback)(int state, void *data), void *data);
void glutDisplayFuncUcall(void (*callback)(void *data), void *data);
void glutMouseFuncUcall(void (*callback)(int button, int state, int x, int y, void *data), void *data);
void glutMotionFuncUcall(void (*callback)(int x, int y, void *data), void *data);
void glutPassiveMotionFuncUcall(void (*callback)(int x, int y, void *data), void *data);
void glutEntryFuncUcall(void (*callback)(int state, void *data), void *data);
void glutKeyboardUpFuncUcall(void (*callback)(unsigned char key, int x, int y, void *data), void *data);
void glutSpecialUpFuncUcall(void (*callback)(int key, int x, int y, void *data), void *data);
void glutMenuStatusFuncUcall(void (*callback)(int status, int x, int y, void *data), void *data);
void glutOverlayDisplayFuncUcall(void (*callback)(void *data), void *data);
void glutWindowStatusFuncUcall(void (*callback)(int state, void *data), void *data);
void glutSpaceballMotionFuncUcall(void (*callback)(int x, int y, int z, void *data), void *data);
void glutSpaceballRotateFuncUcall(void (*callback)(int x, int y, int z, void *data), void *data);
void glutSpaceballButtonFuncUcall(void (*callback)(int button, int state, void *data), void *data);
void glutButtonBoxFuncUcall(void (*callback)(int button, int state, void *data), void *data);
void glutDialsFuncUcall(void (*callback)(int dial, int value, void *data), void *data);
void glutTabletMotionFuncUcall(void (*callback)(int x, int y, void *data), void *data);
void glutTabletButtonFuncUcall(void (*callback)(int button, int state, int x, int y, void *data), void *data);
void glutMouseWheelFuncUcall(void (*callback)(int wheel, int direction, int x, int y, void *data), void *data);
void glutCloseFuncUcall(void (*callback)(void *data), void *data);
void glutWMCloseFuncUcall(void (*callback)(void *data), void *data);
void glutPositionFuncUcall(void (*callback)(int x, int y, void *data), void *data);
void glutMenuDestroyFuncUcall(void (*callback)(void *data), void *data);
void glutInitContextFuncUcall(void (*callback)(void *data), void *data);
void glutAppStatusFuncUcall(void (*callback)(int status, void *data), void *data);
void glutMultiEntryFuncUcall(void (*callback)(int pointer, int state, void *data), void *data);
void glutMultiButtonFuncUcall(void (*callback)(int pointer, int x, int y, int button, int state, void *data), void *data);
void glutMultiMotionFuncUcall(void (*callback)(int pointer, int x, int y, void *data), void *data);
void glutMultiPassiveFuncUcall(void (*callback)(int pointer, int x, int y, void *data), void *data);
void glutInitErrorFuncUcall(void (*callback)(const char *format, va_list arguments, void *data), void *data);
void glutInitWarningFuncUcall(void (*callback)(const char *format, va_list arguments, void *data), void *data);

#ifdef __cplusplus
}
#endif

#endif
