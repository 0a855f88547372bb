/* A GLUT font is the address of a symbol, which points to the function of fonts.ts that gives its data. */
#ifndef FIXEDGL_FONTS_H
#define FIXEDGL_FONTS_H
#pragma GCC system_header

#ifdef __cplusplus
extern "C" {
#endif

#define FIXEDGL_FONT(name) \
  int fixedgl_##name(void); \
  __attribute__((weak)) void *name = (void *)fixedgl_##name;

FIXEDGL_FONT(glutStrokeRoman)
FIXEDGL_FONT(glutStrokeMonoRoman)
FIXEDGL_FONT(glutBitmap9By15)
FIXEDGL_FONT(glutBitmap8By13)
FIXEDGL_FONT(glutBitmapTimesRoman10)
FIXEDGL_FONT(glutBitmapTimesRoman24)
FIXEDGL_FONT(glutBitmapHelvetica10)
FIXEDGL_FONT(glutBitmapHelvetica12)
FIXEDGL_FONT(glutBitmapHelvetica18)

#ifdef __cplusplus
}
#endif

#endif
