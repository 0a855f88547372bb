// What OpenGL does with a fragment around the fragment stage: facing, coverage, alpha test and logic operation.

#each OUTPUT
layout(location = N) out vec4 fragColor_N;
#end

#ifdef COUNTS_SAMPLES
uniform bool u_isCounting;
#endif

vec4 rasterizedSecondary() {
#if !defined PASSES_SECONDARY
  return vec4(0);
#elif defined BACK_COLORS
  return gl_FrontFacing ? v_secondary : v_backSecondary;
#else
  return v_secondary;
#endif
}

vec4 rasterizedColor() {
#if defined COLOR_IMAGE && defined COLOR_INDEX
  return imagePixel() * 255.0;
#elif defined COLOR_IMAGE
  return imagePixel();
#elif !defined PASSES_COLOR
  return vec4(0);
#elif defined BACK_COLORS
  return gl_FrontFacing ? v_color : v_backColor;
#else
  return v_color;
#endif
}

void main() {
    vec4 color = rasterizedColor(), secondary = rasterizedSecondary();
#ifdef PER_PIXEL
  lightFragment(color, secondary);
#endif
  color = runFragmentStage(color, secondary);
#ifdef DEPTH_IMAGE
  gl_FragDepth = dot(round(imagePixel().gba * 255.0), vec3(1, 256, 65536)) / 16777215.0;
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
  if (!passes(ALPHA_TEST, round(clamp(color.a, 0.0, 1.0) * 255.0), round(scene.alphaReference * 255.0))) discard;
#endif

#ifdef SOURCE_FACTOR
  color.rgb *= scene.sourceFactor_logicOp.rgb;
#endif

#ifdef LOGIC_OP
  color = applyLogicOp(color);
#endif

#ifdef COUNTS_SAMPLES
  if (u_isCounting) color = vec4(1.0 / 255.0);
#endif

#each OUTPUT
#if defined WRITES_SEVERAL_COLORS && N > 0
  fragColor_N = fragData[N];
#else
  fragColor_N = color;
#endif
#end
}
