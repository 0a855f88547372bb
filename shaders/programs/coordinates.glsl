// What GLSL's many texture functions come down to: the arguments of shaders/lookup.glsl.

vec3 widened(float s) { return vec3(s, 0, 0); }
vec3 widened(vec2 st) { return vec3(st, 0); }
vec3 widened(vec3 str) { return str; }

vec3 projected(vec2 sq) { return vec3(sq.x / sq.y, 0, 0); }
vec3 projected(vec3 stq) { return vec3(stq.xy / stq.z, 0); }
vec3 projected(vec4 strq) { return strq.xyz / strq.w; }

Footprint atLevel(float level) {
  return Footprint(AT_LEVEL, level, vec3(0), vec3(0));
}

Footprint byGradients(vec3 byX, vec3 byY) {
  return Footprint(BY_GRADIENTS, 0.0, byX, byY);
}
