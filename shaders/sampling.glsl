// Texture sampling (section 3.8.8): borders and the depth modes, which WebGL lacks.

#ifndef SAMPLING
#define SAMPLING(n) units[n].sampling
#endif

// The share of the filter's footprint that lies inside a level, the rest being border.
float shareInside(Sampling unit, vec3 str, float level, bool isLinear) {
  vec3 size = max(floor(unit.size_lastLevel.xyz / exp2(level)), 1.0);
  bvec3 isClamp = equal(unit.borderWrap_lodBias.xyz, vec3(CLAMP));
  vec3 texel = mix(str, clamp(str, 0.0, 1.0), isClamp) * size;
  vec3 nearest = mix(step(0.0, texel) - step(size, texel), vec3(1), isClamp);
  vec3 share = isLinear ? clamp(min(texel, size - texel) + 0.5, 0.0, 1.0) : nearest;
  share = mix(share, vec3(1), equal(unit.borderWrap_lodBias.xyz, vec3(0)));
  return share.x * share.y * share.z;
}

// The levels that a lookup reads, as a fraction, and whether it filters within them.
struct Detail {
  float level;
  bool isLinear;
};

Detail detailAt(Sampling unit, float lod) {
  lod = min(max(lod, unit.minLod), unit.maxLod);
  return Detail(
    clamp(unit.blendsLevels > 0.0 ? lod : ceil(lod - 0.5), 0.0, unit.size_lastLevel.w),
    (lod > 0.0 ? unit.minifiesLinearly : unit.magnifiesLinearly) > 0.0);
}

// The level of detail, before any bias, of coordinates that change by these steps from pixel to pixel.
float lodOf(Sampling unit, vec3 byX, vec3 byY) {
  return log2(max(max(length(byX * unit.size_lastLevel.xyz), length(byY * unit.size_lastLevel.xyz)), 1e-20));
}

// WebGL clamps to the edge. Mixing in the border colour by this share gives GL_CLAMP and GL_CLAMP_TO_BORDER.
float shareInside(Sampling unit, vec3 str, Detail detail) {
  return mix(
    shareInside(unit, str, floor(detail.level), detail.isLinear),
    shareInside(unit, str, ceil(detail.level), detail.isLinear),
    fract(detail.level));
}

// Where a level's texel is in the atlas of src/images/border-atlas.ts, in texels.
vec3 placeInAtlas(Sampling unit, vec3 str, float level, bool isLinear) {
  vec3 wraps = unit.borderWrap_lodBias.xyz;
  vec3 size = max(floor(unit.size_lastLevel.xyz / exp2(level)), 1.0);
  str = mix(str, fract(str), equal(wraps, vec3(REPEAT)));
  str = mix(str, 1.0 - abs(mod(str, 2.0) - 1.0), equal(wraps, vec3(MIRRORED_REPEAT)));
  vec3 reach = mix(vec3(isLinear ? 0.0 : -0.5), vec3(0.5), equal(wraps, vec3(CLAMP_TO_BORDER)));
  vec3 texel = clamp(str * size, -reach, size + reach);
  texel = mix((isLinear ? texel : floor(texel) + 0.5) + 1.0, vec3(0.5), equal(wraps, vec3(0)));
  for (float lower = 0.0; lower < level; lower++) texel.x += max(floor(unit.size_lastLevel.x / exp2(lower)), 1.0) + 2.0;
  return texel;
}

vec4 fromAtlas(highp sampler2D atlas, Sampling unit, vec3 str, Detail detail) {
  vec2 size = vec2(textureSize(atlas, 0));
  return mix(
    textureLod(atlas, placeInAtlas(unit, str, floor(detail.level), detail.isLinear).xy / size, 0.0),
    textureLod(atlas, placeInAtlas(unit, str, ceil(detail.level), detail.isLinear).xy / size, 0.0),
    fract(detail.level));
}

vec4 fromAtlas(highp sampler3D atlas, Sampling unit, vec3 str, Detail detail) {
  vec3 size = vec3(textureSize(atlas, 0));
  return mix(
    textureLod(atlas, placeInAtlas(unit, str, floor(detail.level), detail.isLinear) / size, 0.0),
    textureLod(atlas, placeInAtlas(unit, str, ceil(detail.level), detail.isLinear) / size, 0.0),
    fract(detail.level));
}

// WebGL filters a depth texture only after a comparison.
vec4 filterDepth(highp sampler2D depths, vec2 st) {
  vec2 size = vec2(textureSize(depths, 0));
  vec2 share = fract(st * size - 0.5);
  vec4 corners = (floor(st * size - 0.5).xyxy + vec4(0.5, 0.5, 1.5, 1.5)) / size.xyxy;
  return mix(
    mix(textureLod(depths, corners.xy, 0.0), textureLod(depths, corners.zy, 0.0), share.x),
    mix(textureLod(depths, corners.xw, 0.0), textureLod(depths, corners.zw, 0.0), share.x),
    share.y);
}

vec4 depthAsColor(int mode, float depth) {
  if (mode == RED) return vec4(depth, 0, 0, 1);
  return mode == ALPHA ? vec4(0, 0, 0, depth) : vec4(vec3(depth), mode == INTENSITY ? depth : 1.0);
}
