// The parts of rasterization (sections 3.3 to 3.5) that WebGL lacks, done by moving vertices.

const vec4 CLIPPED = vec4(2, 2, 2, 1);

vec2 toWindow(vec4 clip) {
  return scene.viewport.xy + (clip.xy / clip.w + 1.0) * 0.5 * scene.viewport.zw;
}

vec4 movedByPixels(vec4 clip, vec2 pixels) {
  return vec4(clip.xy + pixels * 2.0 / scene.viewport.zw * clip.w, clip.zw);
}

#ifdef OUTLINE

// Valid even when a corner is behind the eye.
bool facesFront(mat3x4 face) {
  return determinant(mat3(face[0].xyw, face[1].xyw, face[2].xyw)) > 0.0;
}

// Section 3.5.5, in normalized device coordinates.
float polygonOffset(mat3x4 face) {
  vec3 origin = vec3(toWindow(face[0]), face[0].z / face[0].w);
  vec3 plane = cross(
    vec3(toWindow(face[1]), face[1].z / face[1].w) - origin,
    vec3(toWindow(face[2]), face[2].z / face[2].w) - origin);
  float slope = plane.z == 0.0 ? 0.0 : max(abs(plane.x), abs(plane.y)) / abs(plane.z);
  return slope * scene.offsetFactor + scene.offsetUnits;
}

#endif

#ifdef POINTS

vec4 placePoint(vec4 clip, float size) {
  // A point is clipped by its centre, whatever its size.
  if (any(greaterThan(abs(clip.xyz), clip.www))) return CLIPPED;

  size = min(max(size, scene.pointSizeMin), scene.pointSizeMax);
#if defined POINT_FADE && defined PASSES_COLOR
  float fade = min(size / max(scene.pointFadeThreshold, 1e-6), 1.0);
  v_color.a *= fade * fade;
  size = max(size, scene.pointFadeThreshold);
#endif

  vec2 centre = toWindow(clip);
#if defined SPRITES
  gl_PointSize = max(size, 1.0);
  return clip;
#elif defined SMOOTH_POINTS
  v_point = vec3(centre, size / 2.0);
  gl_PointSize = size + 1.0;
  return clip;
#else
  // An odd size centres on a pixel, an even size on a corner. The nudge keeps rounding from moving an exact integer.
  size = max(ceil(size - 0.502), 1.0); // Halves round down, as in Mesa.
  float halfPixel = mod(size, 2.0) * 0.5;
  gl_PointSize = size;
  vec4 snapped = movedByPixels(clip, floor(centre + 0.5 - halfPixel + 1.0 / 512.0) + halfPixel - centre);
#ifndef OVERHANG
  snapped.xy = clamp(snapped.xy, -clip.w, clip.w);
#endif
  return snapped;
#endif
}

#endif

#ifdef WIDE_LINES

// An aliased line has the pixels whose diamonds it leaves (section 3.4.1). Moving both ends back by the way to a
// diamond's edge turns that into the pixels whose centres it passes, which is what a quad gets.
float setback(vec2 end, vec2 minorAxis) {
  float minor = dot(end, minorAxis) - (LINE_WIDTH - 1.0) / 2.0;
  return max(0.5 - abs(fract(minor) - 0.5), 1.0 / 16.0);
}

// Moves one end of a line to a corner of its quad. No end is behind the eye: src/drawing/line-clipper.ts sees to that.
vec4 widenLine(vec4 clip, vec4 other) {
  bool isEnd = a_corner.y > 0.0;
  vec2 here = toWindow(clip), there = toWindow(other);
  vec4 segment = isEnd ? vec4(there, here) : vec4(here, there);
  vec2 direction = segment.zw - segment.xy;
#ifdef SMOOTH_LINES
  // A rectangle, with half a pixel more all round for the fading edge.
  vec2 along = unit(vec3(direction, 0)).xy;
  vec2 across = vec2(-along.y, along.x) * a_corner.x * (LINE_WIDTH / 2.0 + 0.5);
  vec2 offset = across + along * (isEnd ? 0.5 : -0.5);
#else
  // An aliased line is thickened along the minor axis.
  vec2 minorAxis = abs(direction.x) >= abs(direction.y) ? vec2(0, 1) : vec2(1, 0);
  vec2 onePixel = direction / max(abs(dot(direction, minorAxis.yx)), 1e-20);
  vec2 offset = minorAxis * a_corner.x * LINE_WIDTH / 2.0 - onePixel * setback(here, minorAxis);
  segment -= setback(segment.xy, minorAxis) * onePixel.xyxy;
#endif

#if defined SMOOTH_LINES || defined LINE_STIPPLE
  v_segment = segment;
  v_stippleCounter = a_corner.z;
#endif
  return movedByPixels(clip, offset);
}

#endif

#ifdef SMOOTH_POLYGONS
// Moves a corner so that the polygon's edges are half a pixel further out. a_corner: which corner it is, and a bit for
// each edge that bounds the polygon. The edges that only split it stay where they are, and do not fade.
vec4 growTriangle(vec4 clip, mat3x4 face) {
  v_edges = mat3(0, 0, 1, 0, 0, 1, 0, 0, 1);
  if (min(min(face[0].w, face[1].w), face[2].w) <= 0.0) return clip;
  mat3x2 corners = mat3x2(toWindow(face[0]), toWindow(face[1]), toWindow(face[2]));
  float turn = sign(determinant(mat2(corners[1] - corners[0], corners[2] - corners[0])));
  mat3x2 inwards;
  vec3 growth;
  for (int k = 0; k < 3; k++) {
    vec2 along = unit(vec3(corners[(k + 1) % 3] - corners[k], 0)).xy;
    inwards[k] = turn * vec2(-along.y, along.x);
    growth[k] = 0.5 * float(int(a_corner.y) >> k & 1);
    if (growth[k] > 0.0) v_edges[k] = vec3(inwards[k], -dot(inwards[k], corners[k]));
  }
  int after = int(a_corner.x), before = (after + 2) % 3;
  mat2 normals = mat2(inwards[before], inwards[after]);
  if (abs(determinant(normals)) < 1e-4) return clip;
  vec2 offset = -vec2(growth[before], growth[after]) * inverse(normals);
  // A sharp corner would shoot far out.
  return movedByPixels(clip, offset / max(length(offset) / 4.0, 1.0));
}
#endif
