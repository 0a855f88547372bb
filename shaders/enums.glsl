// The OpenGL enums that appear in program keys. GLSL reserves the GL_ prefix.

#define LESS 0x0201
#define EQUAL 0x0202
#define LEQUAL 0x0203
#define GREATER 0x0204
#define NOTEQUAL 0x0205
#define GEQUAL 0x0206
#define ALWAYS 0x0207

#define LINEAR 0x2601
#define EXP 0x0800

#define OBJECT_LINEAR 0x2401
#define EYE_LINEAR 0x2400
#define SPHERE_MAP 0x2402
#define NORMAL_MAP 0x8511
#define REFLECTION_MAP 0x8512

#define TEXTURE_1D 0x0DE0
#define TEXTURE_3D 0x806F
#define TEXTURE_CUBE_MAP 0x8513
#define CLAMP 0x2900

#define ALPHA 0x1906
#define RGB 0x1907
#define INTENSITY 0x8049

#define REPLACE 0x1E01
#define MODULATE 0x2100
#define DECAL 0x2101
#define BLEND 0x0BE2
#define ADD 0x0104
#define ADD_SIGNED 0x8574
#define INTERPOLATE 0x8575
#define SUBTRACT 0x84E7
#define DOT3_RGBA 0x86AF

#define TEXTURE 0x1702
#define TEXTURE0 0x84C0
#define CONSTANT 0x8576
#define PRIMARY_COLOR 0x8577
#define PREVIOUS 0x8578
#define SRC_COLOR 0x0300
#define ONE_MINUS_SRC_COLOR 0x0301
#define SRC_ALPHA 0x0302
