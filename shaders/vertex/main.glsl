// The way of a vertex: transform, colour, texture coordinates, fog, clipping, rasterization.

// Several passes over the same geometry must agree on its depth, whatever their other features.
invariant gl_Position;

vec4 clampColor(vec4 color) {
#ifdef COLOR_INDEX
  return color;
#else
  return clamp(color, 0.0, 1.0);
#endif
}

void passColors(vec4 primary, vec3 secondary) {
  v_color = clampColor(primary);
#ifdef COLOR_SUM
  v_secondary = clamp(secondary, 0.0, 1.0);
#endif
}

void passTexCoords(vec4 eye, vec3 normal) {
#ifdef UNIT_0
  passTexCoord_0(eye, normal);
#endif
#ifdef UNIT_1
  passTexCoord_1(eye, normal);
#endif
#ifdef UNIT_2
  passTexCoord_2(eye, normal);
#endif
#ifdef UNIT_3
  passTexCoord_3(eye, normal);
#endif
}

vec4 vertexColor() {
#ifdef COLOR_INDEX
  return vec4(a_index, 0, 0, 1);
#else
  return a_color;
#endif
}

#ifdef LIGHTING

void passLitColors(vec4 eye, vec3 normal, vec4 color, bool isFront) {
  Material frontMaterial = MEMBERS_OF(MATERIALS.front);
#ifdef TWO_SIDED
  Material backMaterial = MEMBERS_OF(MATERIALS.back);
#else
  Material backMaterial = frontMaterial;
#endif
  Illumination front, back;
  illuminate(cartesian(eye), normal, vec2(frontMaterial.shininess, backMaterial.shininess), front, back);

  vec4 primary;
  vec3 secondary;
  shade(frontMaterial, front, color, primary, secondary);
  passColors(primary, secondary);
#ifdef TWO_SIDED
  shade(backMaterial, back, color, primary, secondary);
#ifdef BACK_COLORS
  v_backColor = clampColor(primary);
#ifdef COLOR_SUM
  v_backSecondary = clamp(secondary, 0.0, 1.0);
#endif
#else
  if (!isFront) passColors(primary, secondary);
#endif
#endif
}

#endif

#ifdef IN_WINDOW

// The raster position was transformed and lit when it was set.
void main() {
  gl_Position = a_position;
  v_imagePosition = a_normal.xy;
  passColors(vertexColor(), a_secondary);
  passTexCoords(a_position, a_normal);
#ifdef FOG
  v_fogCoordinate = a_fogCoordinate;
#endif
}

#else

void main() {
  mat4 modelview = OBJECT.modelview;
  vec4 eye = modelview * a_position;
  vec4 clip = scene.projection * eye;
  vec3 normal = transformNormal(modelview, OBJECT.normalScaling, a_normal);
  vec4 color = vertexColor();
#ifndef COLOR_INDEX
  color *= OBJECT.color;
#endif

  vec4 shadedEye = eye;
  bool isFront = true;
  float depthOffset = 0.0;
#ifdef OUTLINE
  mat3x4 face = scene.projection * (modelview * mat3x4(a_face0, a_face1, a_face2));
  isFront = facesFront(face);
#ifdef POINTS
  vec2 outline = scene.corners;
#else
  vec2 outline = scene.edges;
#endif
  if (outline.y > 0.0) depthOffset = polygonOffset(face);
#ifdef FLAT_SHADING
  shadedEye = modelview * a_face2;
#endif
#endif

#ifdef LIGHTING
  passLitColors(shadedEye, normal, color, isFront);
#else
  passColors(color, a_secondary);
#endif
  passTexCoords(eye, normal);

#if defined FOG_COORDINATE
  v_fogCoordinate = a_fogCoordinate;
#elif defined FOG
  v_fogCoordinate = abs(eye.z);
#endif

#ifdef CLIP_PLANES
  v_clipDistances0To3 = eye * scene.clipPlanes0To3;
  v_clipDistances4To5 = eye * scene.clipPlanes4To5;
#endif

#if defined POINTS
  clip = placePoint(clip, cartesian(eye));
#elif defined WIDE_LINES
  clip = widenLine(clip, scene.projection * (modelview * a_otherEnd));
#endif

#ifdef OUTLINE
  clip.z += depthOffset * clip.w;
  if ((int(outline.x) & (isFront ? 1 : 2)) == 0) clip = CLIPPED;
#endif
  gl_Position = clip;
}

#endif
