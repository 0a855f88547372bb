// The coordinates of texture unit N.

out vec4 v_texCoord_N;

void passTexCoord_N(vec4 eye, vec3 normal) {
  v_texCoord_N = a_texCoord_N;
#ifdef TEX_GEN_N
  v_texCoord_N = generate(ivec4(TEX_GEN_N), units[N].planes, a_texCoord_N, eye, normal);
#endif
#ifndef IN_WINDOW
  v_texCoord_N = units[N].matrix * v_texCoord_N;
#endif
}
