// The way of a fragment: texturing, colour sum, fog, coverage, alpha test, logic operation.

layout(location = 0) out vec4 fragColor;
#ifdef BOTH_BUFFERS
layout(location = 1) out vec4 secondFragColor;
#endif

#ifdef COUNTS_SAMPLES
uniform bool u_isCounting;
#endif

#ifdef TEXTURING

// All lookups come first, since a combiner may read any unit.
vec4 applyTextures(vec4 color) {
  primaryColor = color;
#ifdef UNIT_0
  lookUp_0();
#endif
#ifdef UNIT_1
  lookUp_1();
#endif
#ifdef UNIT_2
  lookUp_2();
#endif
#ifdef UNIT_3
  lookUp_3();
#endif
#ifdef UNIT_0
  color = applyUnit_0(color);
#endif
#ifdef UNIT_1
  color = applyUnit_1(color);
#endif
#ifdef UNIT_2
  color = applyUnit_2(color);
#endif
#ifdef UNIT_3
  color = applyUnit_3(color);
#endif
  return color;
}

#endif

vec4 rasterizedColor() {
#if defined COLOR_IMAGE && defined COLOR_INDEX
  return imagePixel() * 255.0;
#elif defined COLOR_IMAGE
  return imagePixel();
#elif defined BACK_COLORS
  return gl_FrontFacing ? v_color : v_backColor;
#else
  return v_color;
#endif
}

void main() {
  vec4 color = rasterizedColor();
#ifdef DEPTH_IMAGE
  gl_FragDepth = dot(round(imagePixel().gba * 255.0), vec3(1, 256, 65536)) / 16777215.0;
#endif

#ifdef TEXTURING
  color = applyTextures(color);
#endif

#if defined COLOR_SUM && defined BACK_COLORS
  color.rgb = min(color.rgb + (gl_FrontFacing ? v_secondary : v_backSecondary), 1.0);
#elif defined COLOR_SUM
  color.rgb = min(color.rgb + v_secondary, 1.0);
#endif

#ifdef FOG
  color = applyFog(color, v_fogCoordinate);
#endif

  // A discard anywhere in a shader turns off early depth tests, so only the programs that need one have one.
#if defined CLIP_PLANES || defined LINE_STIPPLE || defined POLYGON_STIPPLE || defined BITMAP
  if (!isFragment()) discard;
#endif

#ifdef ANTIALIASED
  float covered = coverage();
  if (covered <= 0.0) discard;
  color.a *= covered;
#endif

#ifdef COLOR_INDEX
  int index = int(floor(color.r + 0.5));
#ifdef ANTIALIASED
  index = (index & ~15) | int(round(covered * 15.0));
#endif
  color = vec4(index & 255, 0, 0, 255) / 255.0;
#endif

#ifdef ALPHA_TO_ONE
  color.a = 1.0;
#endif

#ifdef ALPHA_TEST
  if (!passes(ALPHA_TEST, round(color.a * 255.0), round(scene.alphaReference * 255.0))) discard;
#endif

#ifdef SOURCE_FACTOR
  color.rgb *= scene.sourceFactor;
#endif

#ifdef LOGIC_OP
  color = applyLogicOp(color);
#endif

#ifdef COUNTS_SAMPLES
  if (u_isCounting) color = vec4(1.0 / 255.0);
#endif

  fragColor = color;
#ifdef BOTH_BUFFERS
  secondFragColor = color;
#endif
}
