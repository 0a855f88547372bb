// Texture coordinate generation (section 2.11.4).

float generate(int mode, int axis, mat4 planes, vec4 given, vec4 eye, vec3 normal) {
  vec3 reflection = reflect(unit(eye.xyz), normal);
  if (mode == OBJECT_LINEAR) return dot(planes[axis], a_position);
  if (mode == EYE_LINEAR) return dot(planes[axis], eye);
  if (mode == NORMAL_MAP) return vec4(normal, 1)[axis];
  if (mode == REFLECTION_MAP) return vec4(reflection, 1)[axis];
  if (mode == SPHERE_MAP) return vec4(unit(reflection + vec3(0, 0, 1)), 1)[axis] * 0.5 + 0.5;
  return given[axis];
}

vec4 generate(ivec4 modes, mat4 planes, vec4 given, vec4 eye, vec3 normal) {
  return vec4(
    generate(modes.s, 0, planes, given, eye, normal),
    generate(modes.t, 1, planes, given, eye, normal),
    generate(modes.p, 2, planes, given, eye, normal),
    generate(modes.q, 3, planes, given, eye, normal));
}
