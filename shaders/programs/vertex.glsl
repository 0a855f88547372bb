// A vertex stage of the program's own. Its translation comes before this, and has `runShader`.

// The other positions that a vertex of a wide line or an outline carries have been through the shader already.
vec4 toClip(vec4 position) {
  return mirrored(position);
}

#ifdef CAPTURE
// What src/programs/capture.ts reads back.
out mat3x4 c_places;
out mat4 c_colors, c_coordinates0To3, c_coordinates4To7;

mat4 fourCoordinates(int first) {
  mat4 four;
  for (int i = 0; i < 4; i++) four[i] = first + i < COORDINATE_COUNT ? texCoords[min(first + i, COORDINATE_COUNT - 1)] : vec4(0, 0, 0, 1);
  return four;
}
#endif

void runVertexStage() {
  // Many shaders write only s and t, which a fixed-function stage then divides by q.
  for (int i = 0; i < COORDINATE_COUNT; i++) texCoords[i] = vec4(0, 0, 0, 1);
  runShader();

#ifndef WRITES_BACK_COLOR
  backColor = frontColor;
#endif
#ifndef WRITES_BACK_SECONDARY
  backSecondary = frontSecondary;
#endif
#if !defined WRITES_POINT_SIZE || !defined OWN_POINT_SIZE
  pointSize = scene.pointSize;
#endif
#if !defined WRITES_CLIP_VERTEX && (defined CLIP_PLANES || defined CAPTURE)
  clipVertex = inverseOf(projectionMatrix()) * clipPosition;
#endif

#each COORDINATE
#if N < COORDINATE_COUNT
  v_texCoord_N = texCoords[N];
#else
  v_texCoord_N = vec4(0, 0, 0, 1);
#endif
#end

#ifdef CAPTURE
  c_places = mat3x4(clipPosition, clipVertex, vec4(fogCoordinate));
  c_colors = mat4(frontColor, frontSecondary, backColor, backSecondary);
  c_coordinates0To3 = fourCoordinates(0);
  c_coordinates4To7 = fourCoordinates(4);
#endif
  clipPosition = mirrored(clipPosition);
}
