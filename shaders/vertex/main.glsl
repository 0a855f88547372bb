// What OpenGL does with a vertex after the vertex stage: facing, colour clamping, clipping and rasterization.

// Several passes over the same geometry must agree on its depth, whatever their other features.
invariant gl_Position;

vec4 clampColor(vec4 color) {
#ifdef COLOR_INDEX
  return color;
#else
  return clamp(color, 0.0, 1.0);
#endif
}

void passColors(bool isFront) {
#if defined TWO_SIDED && !defined BACK_COLORS
  frontColor = isFront ? frontColor : backColor;
  frontSecondary = isFront ? frontSecondary : backSecondary;
#endif
#ifdef PASSES_COLOR
  v_color = clampColor(frontColor);
#ifdef BACK_COLORS
  v_backColor = clampColor(backColor);
#endif
#endif
#ifdef PASSES_SECONDARY
  v_secondary = clampColor(frontSecondary);
#ifdef BACK_COLORS
  v_backSecondary = clampColor(backSecondary);
#endif
#endif
}

void main() {
  runVertexStage();
  vec4 clip = clipPosition;

#ifdef OUTLINE
  mat3x4 face = mat3x4(toClip(a_face0), toClip(a_face1), toClip(a_face2));
  bool isFront = facesFront(face);
#else
  bool isFront = true;
#endif
  passColors(isFront);
#ifdef PASSES_FACING
  v_isFront = float(isFront);
#endif
#if defined PASSES_PLACE && !defined ONE_PLACEMENT
  v_place = ivec2(OBJECT_INDEX, MATERIAL_INDEX);
#endif
#ifdef CHOOSES_TEXTURE
  v_textureChoice = int(a_slot) >> 19;
#endif
#ifdef PASSES_FOG
  v_fogCoordinate = fogCoordinate;
#endif
#ifdef CLIP_PLANES
  v_clipDistances0To3 = clipVertex * scene.clipPlanes0To3;
  v_clipDistances4To5 = clipVertex * scene.clipPlanes4To5;
#endif

#if defined IN_WINDOW
  v_imagePosition = a_normal.xy;
#elif defined POINTS
  clip = placePoint(clip, pointSize);
#elif defined SMOOTH_POLYGONS
  clip = growTriangle(clip, mat3x4(toClip(a_face0), toClip(a_face1), toClip(a_face2)));
#elif defined WIDE_LINES
  clip = widenLine(clip, toClip(a_otherEnd));
#endif

#ifdef OUTLINE
#ifdef POINTS
  vec2 outline = scene.corners;
#else
  vec2 outline = scene.edges;
#endif
  if (outline.y > 0.0) clip.z += polygonOffset(face) * clip.w;
  if ((int(outline.x) & (isFront ? 1 : 2)) == 0) clip = CLIPPED;
#endif
#ifdef OVERHANG
  if (clip != CLIPPED) clip.xy *= scene.viewport.zw / (scene.viewport.zw + 2.0 * float(OVERHANG));
#endif
#ifdef AVOIDS_EYE_PLANE
  // A corner in the eye plane moves back a little: the least with which SwiftShader interpolates across its polygon.
  if (abs(clip.w) < 1e-3 * abs(clip.z)) clip.zw -= 4e-3 * max(max(abs(clip.x), abs(clip.y)), abs(clip.z));
#endif
  gl_Position = clip;
}
