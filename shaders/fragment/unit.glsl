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
#ifdef SPRITE_N
  vec4 strq = vec4(spriteCoordinates(), 0, 1);
#else
  vec4 strq = v_texCoord_N;
#endif
  vec3 str = strq.stp;
  vec4 border = units[N].sampling.borderColor;
  float bias = units[N].sampling.borderWrap_lodBias.w;
#if TARGET_N != TEXTURE_CUBE_MAP
  str /= strq.q;
#endif
#if TARGET_N == TEXTURE_RECTANGLE
  str.st /= vec2(textureSize(u_texture_N, 0));
#elif TARGET_N == TEXTURE_1D
  str.t = 0.5;
#endif

#if defined SHADOW_N
  float reference = clamp(str.p, 0.0, 1.0);
  vec4 texel = vec4(texture(u_texture_N, vec3(str.st, reference), bias));
  border = vec4(passes(SHADOW_N, reference, border.r));
  str.p = 0.0;
#elif defined FILTERS_DEPTH_N
  vec4 texel = filterDepth(u_texture_N, str.st);
  str.p = 0.0;
#elif TARGET_N == TEXTURE_CUBE_MAP || TARGET_N == TEXTURE_3D
  vec4 texel = texture(u_texture_N, str, bias);
#else
  vec4 texel = texture(u_texture_N, str.st, bias);
  str.p = 0.0;
#endif

#ifdef BORDER_N
  Sampling sampling = units[N].sampling;
  Detail detail = detailAt(sampling, lodOf(sampling, dFdx(str), dFdy(str)) + bias);
#ifdef ATLAS_N
  texel = fromAtlas(u_texture_N, sampling, str, detail);
#else
  texel = mix(border, texel, shareInside(sampling, str, detail));
#endif
#endif
#ifdef DEPTH_MODE_N
  texel = depthAsColor(DEPTH_MODE_N, texel.r);
#endif
  sourceColors[N] = texel;
}

vec4 applyUnit_N(vec4 previous) {
#ifdef RGB_COMBINER_N
  Combiner how = Combiner(Application(UNIT_N).mode == COMBINE4, combination(RGB_COMBINER_N), combination(ALPHA_COMBINER_N));
  return applyCombiner(how, previous, sourceColors[N], units[N].environmentColor);
#else
  return applyFunction(Application(UNIT_N), previous, sourceColors[N], units[N].environmentColor);
#endif
}
#end
