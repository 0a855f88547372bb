// Fog (section 3.10) and the per-fragment operations (section 4.1) that WebGL lacks.

#ifdef FOG

vec4 applyFog(vec4 color, float c) {
#if FOG == LINEAR
  float f = scene.fogBias - c * scene.fogScale; // The scale alone may be too small for a float.
#elif FOG == EXP
  float f = exp(-scene.fogDensity * c);
#else
  float f = exp(-scene.fogDensity * c * scene.fogDensity * c);
#endif
  f = clamp(f, 0.0, 1.0);
#ifdef COLOR_INDEX
  return color + (1.0 - f) * scene.fogColor;
#else
  return vec4(mix(scene.fogColor.rgb, color.rgb, f), color.a);
#endif
}

#endif

#ifdef LOGIC_OP

uniform highp sampler2D u_destination;

// The low four bits of an operation's enum are its truth table.
vec4 applyLogicOp(vec4 color) {
  ivec4 s = ivec4(round(clamp(color, 0.0, 1.0) * 255.0));
  ivec4 d = ivec4(round(texelFetch(u_destination, ivec2(gl_FragCoord.xy), 0) * 255.0));
  ivec4 truth = -((ivec4(scene.sourceFactor_logicOp.w) >> ivec4(0, 1, 2, 3)) & 1);
  ivec4 result = (s & d & truth.x) | (s & ~d & truth.y) | (~s & d & truth.z) | (~s & ~d & truth.w);
  int mask = int(scene.writeMask);
  return vec4((result & mask) | (d & ~mask)) / 255.0;
}

#endif
