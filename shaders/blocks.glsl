// The uniform blocks that both stages see. src/pipeline/blocks.ts writes them, member by member, as floats.
// No block has a vec3, which Metal would repack at every change. A vec4 named a_b holds the vec3 a and the float b.

layout(std140) uniform Scene {
  mat4 projection;
  vec4 viewport;
  mat4 clipPlanes0To3;
  mat2x4 clipPlanes4To5;

  float pointSize, pointSizeMin, pointSizeMax, pointFadeThreshold;
  vec4 pointAttenuation_lineWidth;
  float stipplePattern, stippleRepeat, offsetFactor, offsetUnits;
  vec2 edges, corners; // The faces drawn that way (1 front, 2 back), and whether they are offset.

  vec4 fogColor;
  float fogDensity, fogEnd, fogScale, alphaReference;
  vec4 sourceFactor_logicOp;
  float writeMask, fogBias;
  float depthSign; // -1 for a reversed depth range, which the projection has been mirrored for.
  vec4 polygonStipple[16]; // Half a row in each float.
} scene;
#define LINE_WIDTH scene.pointAttenuation_lineWidth.w

struct Material {
  vec4 ambient, diffuse, specular, emission;
  float shininess, tracking;
};

// What WebGL does not know of how a texture is sampled.
struct Sampling {
  vec4 borderColor;
  vec4 borderWrap_lodBias; // The wrap mode of each axis that can reach the border; else 0.
  vec4 size_lastLevel;
  float minLod, maxLod, magnifiesLinearly, minifiesLinearly;
  float blendsLevels, hasAtlas;
};

struct TextureUnit {
  mat4 matrix;
  mat4 planes; // For s, t, r and q: the object or the eye plane, as the coordinate's mode needs.
  vec4 environmentColor;
  Sampling sampling;
};

#if UNIT_COUNT > 0
layout(std140) uniform Texturing {
    TextureUnit units[UNIT_COUNT];
};
#endif
