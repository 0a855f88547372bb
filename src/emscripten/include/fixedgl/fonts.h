/* A GLUT font is the address of a symbol, which holds its index among the fonts of handles.ts. */
#ifndef FIXEDGL_FONTS_H
#define FIXEDGL_FONTS_H
#pragma GCC system_header

#ifdef __cplusplus
extern "C" {
#endif

__attribute__((weak)) void *glutStrokeRoman = (void *)0;
__attribute__((weak)) void *glutStrokeMonoRoman = (void *)1;
__attribute__((weak)) void *glutBitmap9By15 = (void *)2;
__attribute__((weak)) void *glutBitmap8By13 = (void *)3;
__attribute__((weak)) void *glutBitmapTimesRoman10 = (void *)4;
__attribute__((weak)) void *glutBitmapTimesRoman24 = (void *)5;
__attribute__((weak)) void *glutBitmapHelvetica10 = (void *)6;
__attribute__((weak)) void *glutBitmapHelvetica12 = (void *)7;
__attribute__((weak)) void *glutBitmapHelvetica18 = (void *)8;

#ifdef __cplusplus
}
#endif

#endif
