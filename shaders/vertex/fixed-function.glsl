// The fixed-function vertex stage: transform, colour, texture coordinates and fog distance.

vec4 vertexColor() {
#ifdef COLOR_INDEX
  return vec4(a_index, 0, 0, 1);
#else
  return a_color;
#endif
}

#ifdef IN_WINDOW
// The raster position was transformed and lit when it was set.
void runVertexStage() {
  clipPosition = a_position;
  frontColor = vertexColor();
  frontSecondary = vec4(a_secondary, 1);
#each COORDINATE
  v_texCoord_N = a_texCoord_N;
#end
#ifdef PASSES_FOG
  fogCoordinate = a_fogCoordinate;
#endif
}
#else

// For the other positions that a vertex of a wide line or an outline carries.
vec4 toClip(vec4 position) {
  return scene.projection * (OBJECT.modelview * position);
}

#ifdef LIGHTING
void light(vec4 eye, vec3 normal, vec4 color) {
    Material frontMaterial = withColor(FRONT_OF(MATERIALS), color);
#ifdef TWO_SIDED
  Material backMaterial = withColor(BACK_OF(MATERIALS), color);
#else
  Material backMaterial = frontMaterial;
#endif
#ifdef PER_PIXEL
  passSurface(cartesian(eye), normal, frontMaterial, backMaterial);
#else
  Illumination front, back;
  illuminate(cartesian(eye), normal, vec2(frontMaterial.shininess, backMaterial.shininess), front, back);
  shade(frontMaterial, front, frontColor, frontSecondary.rgb);
#ifdef TWO_SIDED
  shade(backMaterial, back, backColor, backSecondary.rgb);
#endif
#endif
}
#endif

void runVertexStage() {
  mat4 modelview = OBJECT.modelview;
  vec4 eye = modelview * a_position;
  vec3 normal = transformNormal(modelview, OBJECT.normalScaling, a_normal);
  clipVertex = eye;
  clipPosition = scene.projection * eye;

  vec4 color = vertexColor();
#ifndef COLOR_INDEX
  color *= OBJECT.color;
#endif
#if defined LIGHTING && defined OUTLINE && defined FLAT_SHADING
  light(modelview * a_face2, normal, color);
#elif defined LIGHTING
  light(eye, normal, color);
#else
  frontColor = color;
  frontSecondary = vec4(a_secondary, 1);
#endif

#each COORDINATE
#ifdef TEX_GEN_N
  v_texCoord_N = units[N].matrix * generate(ivec4(TEX_GEN_N), units[N].planes, a_texCoord_N, eye, normal);
#else
  v_texCoord_N = units[N].matrix * a_texCoord_N;
#endif
#end

#ifdef POINTS
#ifdef POINT_SIZE_ARRAY
  pointSize = a_pointSize;
#else
  pointSize = scene.pointSize;
#endif
  float d = length(cartesian(eye));
  pointSize *= inversesqrt(dot(scene.pointAttenuation_lineWidth.xyz, vec3(1, d, d * d)));
#endif

#if defined FOG_COORDINATE
  fogCoordinate = a_fogCoordinate;
#elif defined FOG_DISTANCE
  fogCoordinate = FOG_DISTANCE == EYE_RADIAL ? length(eye.xyz) : eye.z;
#elif defined PASSES_FOG
  fogCoordinate = abs(eye.z);
#endif
}
#endif
