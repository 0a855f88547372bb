// What all shaders start with: the OpenGL enums that appear in program keys, and the most basic functions. GLSL reserves the GL_ prefix.

#define LESS 0x0201
#define EQUAL 0x0202
#define LEQUAL 0x0203
#define GREATER 0x0204
#define NOTEQUAL 0x0205
#define GEQUAL 0x0206
#define ALWAYS 0x0207

#define LINEAR 0x2601
#define EXP 0x0800
#define EYE_PLANE 0x2502
#define EYE_RADIAL 0x855B

#define OBJECT_LINEAR 0x2401
#define EYE_LINEAR 0x2400
#define SPHERE_MAP 0x2402
#define NORMAL_MAP 0x8511
#define REFLECTION_MAP 0x8512

#define TEXTURE_1D 0x0DE0
#define TEXTURE_3D 0x806F
#define TEXTURE_CUBE_MAP 0x8513
#define TEXTURE_RECTANGLE 0x84F5

#define CLAMP 0x2900
#define REPEAT 0x2901
#define CLAMP_TO_BORDER 0x812D
#define MIRRORED_REPEAT 0x8370

#define RED 0x1903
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
#define MODULATE_ADD 0x8744
#define MODULATE_SIGNED_ADD 0x8745
#define MODULATE_SUBTRACT 0x8746
#define COMBINE4 0x8503

#define TEXTURE 0x1702
#define TEXTURE0 0x84C0
#define CONSTANT 0x8576
#define PRIMARY_COLOR 0x8577
#define PREVIOUS 0x8578
#define SRC_COLOR 0x0300
#define ONE_MINUS_SRC_COLOR 0x0301
#define SRC_ALPHA 0x0302


precision highp float;
precision highp int;

// Like normalize(), but the zero vector stays zero.
vec3 unit(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-36));
}

bool passes(int comparison, float value, float reference) {
  if (comparison == LESS) return value < reference;
  if (comparison == EQUAL) return value == reference;
  if (comparison == LEQUAL) return value <= reference;
  if (comparison == GREATER) return value > reference;
  if (comparison == NOTEQUAL) return value != reference;
  if (comparison == GEQUAL) return value >= reference;
  return comparison == ALWAYS;
}
