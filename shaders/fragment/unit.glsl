// The texture units. A 1D texture is a 2D texture one texel high.

#each UNIT

#if defined SHADOW_N
uniform highp sampler2DShadow u_texture_N;
#elif TARGET_N == TEXTURE_CUBE_MAP
uniform highp samplerCube u_texture_N;
#elif TARGET_N == TEXTURE_3D
uniform highp sampler3D u_texture_N;
#else
uniform highp sampler2D u_texture_N;
#endif

void lookUp_N() {
  vec3 str = v_texCoord_N.stp;
  vec4 border = units[N].borderColor;
#if TARGET_N != TEXTURE_CUBE_MAP
  str /= v_texCoord_N.q;
#endif
#if TARGET_N == TEXTURE_1D
  str.t = 0.5;
#endif

#if defined SHADOW_N
  float reference = clamp(str.p, 0.0, 1.0);
  vec4 texel = vec4(texture(u_texture_N, vec3(str.st, reference), units[N].borderWrap_lodBias.w));
  border = vec4(passes(SHADOW_N, reference, border.r));
  str.p = 0.0;
#elif defined FILTERS_DEPTH_N
  vec4 texel = filterDepth(u_texture_N, str.st);
  str.p = 0.0;
#elif TARGET_N == TEXTURE_CUBE_MAP || TARGET_N == TEXTURE_3D
  vec4 texel = texture(u_texture_N, str, units[N].borderWrap_lodBias.w);
#else
  vec4 texel = texture(u_texture_N, str.st, units[N].borderWrap_lodBias.w);
  str.p = 0.0;
#endif

#ifdef BORDER_N
  texel = mix(border, texel, shareInside(units[N], str));
#endif
#ifdef DEPTH_MODE_N
  texel = depthAsColor(DEPTH_MODE_N, texel.r);
#endif
  sourceColors[N] = texel;
}

vec4 applyUnit_N(vec4 previous) {
#ifdef COMBINER_N
  return applyCombiner(combiner(COMBINER_N), previous, sourceColors[N], units[N].environmentColor);
#else
  return applyFunction(Application(UNIT_N), previous, sourceColors[N], units[N].environmentColor);
#endif
}
#end
