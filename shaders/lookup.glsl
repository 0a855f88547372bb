// Texture lookups, for any stage. A 1D texture is a 2D texture one texel high.

// How a lookup finds its level of detail.
#define BIASED 0
#define AT_LEVEL 1
#define BY_GRADIENTS 2

struct Footprint {
  int kind;
  float level; // Or the bias.
  vec3 byX, byY;
};

Footprint biased(float bias) {
  return Footprint(BIASED, bias, vec3(0), vec3(0));
}

#ifdef VERTEX_STAGE
#define FETCH_BIASED textureLod
#define LOD_OF(sampling, str) 0.0
#else
#define FETCH_BIASED texture
#define LOD_OF(sampling, str) lodOf(sampling, dFdx(str), dFdy(str))
#endif

#ifdef CHOOSES_LEVELS
#define FETCH(sampler, at, axes) (f.kind == BIASED ? FETCH_BIASED(sampler, at, f.level) : f.kind == AT_LEVEL ? textureLod(sampler, at, f.level) : textureGrad(sampler, at, f.byX.axes * exp2(f.level), f.byY.axes * exp2(f.level)))
#else
#define FETCH(sampler, at, axes) FETCH_BIASED(sampler, at, f.level)
#endif

#each SAMPLER
#ifndef TARGET_N
// An incomplete texture.
vec4 lookUp_N(vec3 str, Footprint f) {
  return vec4(0, 0, 0, 1);
}
#else

#if TARGET_N == TEXTURE_CUBE_MAP
uniform highp samplerCube u_texture_N;
#elif TARGET_N == TEXTURE_3D
uniform highp sampler3D u_texture_N;
#elif defined SHADOW_N
uniform highp sampler2DShadow u_texture_N;
#else
uniform highp sampler2D u_texture_N;
#endif

vec4 lookUp_N(vec3 str, Footprint f) {
  vec4 border = SAMPLING(N).borderColor;
  f.level += SAMPLING(N).borderWrap_lodBias.w;
#if TARGET_N == TEXTURE_RECTANGLE
  str.st /= vec2(textureSize(u_texture_N, 0));
#elif TARGET_N == TEXTURE_1D
  str.t = 0.5;
#endif

#if TARGET_N == TEXTURE_CUBE_MAP || TARGET_N == TEXTURE_3D
  vec4 texel = FETCH(u_texture_N, str, stp);
#else
#if defined SHADOW_N
  str.p = clamp(str.p, 0.0, 1.0);
  vec4 texel = vec4(FETCH(u_texture_N, str, st));
  border = vec4(passes(SHADOW_N, str.p, border.r));
#elif defined FILTERS_DEPTH_N
  vec4 texel = filterDepth(u_texture_N, str.st);
#else
  vec4 texel = FETCH(u_texture_N, str.st, st);
#endif
  str.p = 0.0;
#endif

#ifdef BORDER_N
  Sampling sampling = SAMPLING(N);
  float lod = f.kind == BIASED ? LOD_OF(sampling, str) : f.kind == AT_LEVEL ? 0.0 : lodOf(sampling, f.byX, f.byY);
  Detail detail = detailAt(sampling, lod + f.level);
#ifdef ATLAS_N
  texel = fromAtlas(u_texture_N, sampling, str, detail);
#else
  texel = mix(border, texel, shareInside(sampling, str, detail));
#endif
#endif
#ifdef DEPTH_MODE_N
  texel = depthAsColor(DEPTH_MODE_N, texel.r);
#endif
  return texel;
}
#endif
#end
