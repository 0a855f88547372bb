// Texture sampling (section 3.8.8): the border colour and the depth modes, which WebGL lacks.

// The share of the filter's footprint that lies inside a level, the rest being border.
float shareInside(TextureUnit unit, vec3 str, float level, bool isLinear) {
  vec3 size = max(floor(unit.size_lastLevel.xyz / exp2(level)), 1.0);
  bvec3 isClamp = equal(unit.borderWrap_lodBias.xyz, vec3(CLAMP));
  vec3 texel = mix(str, clamp(str, 0.0, 1.0), isClamp) * size;
  vec3 nearest = mix(step(0.0, texel) - step(size, texel), vec3(1), isClamp);
  vec3 share = isLinear ? clamp(min(texel, size - texel) + 0.5, 0.0, 1.0) : nearest;
  share = mix(share, vec3(1), equal(unit.borderWrap_lodBias.xyz, vec3(0)));
  return share.x * share.y * share.z;
}

// WebGL clamps to the edge. Mixing in the border colour by this share gives GL_CLAMP and GL_CLAMP_TO_BORDER.
float shareInside(TextureUnit unit, vec3 str) {
  float scale = max(length(dFdx(str) * unit.size_lastLevel.xyz), length(dFdy(str) * unit.size_lastLevel.xyz));
  float lod = min(max(log2(max(scale, 1e-20)) + unit.borderWrap_lodBias.w, unit.minLod), unit.maxLod);
  bool isLinear = (lod > 0.0 ? unit.minifiesLinearly : unit.magnifiesLinearly) > 0.0;
  float level = clamp(unit.blendsLevels > 0.0 ? lod : ceil(lod - 0.5), 0.0, unit.size_lastLevel.w);
  return mix(shareInside(unit, str, floor(level), isLinear), shareInside(unit, str, ceil(level), isLinear), fract(level));
}

// WebGL filters a depth texture only after a comparison.
vec4 filterDepth(highp sampler2D depths, vec2 st) {
  vec2 size = vec2(textureSize(depths, 0));
  vec2 share = fract(st * size - 0.5);
  vec4 corners = (floor(st * size - 0.5).xyxy + vec4(0.5, 0.5, 1.5, 1.5)) / size.xyxy;
  return mix(
    mix(texture(depths, corners.xy), texture(depths, corners.zy), share.x),
    mix(texture(depths, corners.xw), texture(depths, corners.zw), share.x),
    share.y);
}

vec4 depthAsColor(int mode, float depth) {
  return mode == ALPHA ? vec4(0, 0, 0, depth) : vec4(vec3(depth), mode == INTENSITY ? depth : 1.0);
}
