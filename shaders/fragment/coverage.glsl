// Which fragments a primitive has, and how much of each pixel it covers.

#ifdef IN_WINDOW

uniform highp sampler2D u_image;

// A pixel centre on the boundary between two zoomed image pixels belongs to the upper right one.
vec4 imagePixel() {
  vec2 zoomSign = sign(vec2(dFdx(v_imagePosition.x), dFdy(v_imagePosition.y)));
  ivec2 position = ivec2(floor(v_imagePosition + zoomSign / 1024.0));
  return texelFetch(u_image, clamp(position, ivec2(0), textureSize(u_image, 0) - 1), 0);
}

#endif

vec2 spriteCoordinates() {
#if !defined POINTS
  return vec2(0);
#elif defined SPRITES_GROW_UPWARDS
  return vec2(gl_PointCoord.s, 1.0 - gl_PointCoord.t);
#else
  return gl_PointCoord;
#endif
}

bool isBitSet(float bits, int bit) {
  return ((int(bits) >> bit) & 1) != 0;
}

#ifdef LINE_STIPPLE

bool isInLineStipple() {
  vec2 direction = v_segment.zw - v_segment.xy;
  vec2 offset = gl_FragCoord.xy - v_segment.xy;
#ifdef SMOOTH_LINES
  float pixels = dot(offset, normalize(direction));
#else
  float pixels = abs(direction.x) >= abs(direction.y) ? offset.x * sign(direction.x) : offset.y * sign(direction.y);
#endif
  float counter = floor(v_stippleCounter + max(pixels, 0.0) + 1.0 / 64.0);
  return isBitSet(scene.stipplePattern, int(counter) / int(scene.stippleRepeat) & 15);
}

#endif

bool isInPolygonStipple() {
  ivec2 pixel = ivec2(gl_FragCoord.xy) & 31;
  int halfRow = 2 * pixel.y + (pixel.x >> 4);
  return isBitSet(scene.polygonStipple[halfRow >> 2][halfRow & 3], 15 - (pixel.x & 15));
}

bool isFragment() {
  bool exists = true;
#ifdef CLIP_PLANES
  exists = all(greaterThanEqual(v_clipDistances0To3, vec4(0))) && all(greaterThanEqual(v_clipDistances4To5, vec2(0)));
#endif
#if defined LINE_STIPPLE
  exists = exists && isInLineStipple();
#elif defined POLYGON_STIPPLE
  exists = exists && isInPolygonStipple();
#elif defined BITMAP
  exists = imagePixel().r > 0.0;
#endif
  return exists;
}

#if defined SMOOTH_POINTS
#define ANTIALIASED

// Fades over the pixel that the disc's edge runs through.
float coverage() {
  return clamp(v_point.z + 0.5 - distance(gl_FragCoord.xy, v_point.xy), 0.0, 1.0);
}

#elif defined SMOOTH_POLYGONS
#define ANTIALIASED

float coverage() {
  vec3 inside = clamp(vec3(gl_FragCoord.xy, 1) * v_edges + 0.5, 0.0, 1.0);
  return inside.x * inside.y * inside.z;
}
#elif defined SMOOTH_LINES
#define ANTIALIASED

// The overlap of the line's rectangle with a pixel that is turned to align with it.
float coverage() {
  vec2 direction = v_segment.zw - v_segment.xy;
  vec2 along = normalize(direction);
  vec2 offset = gl_FragCoord.xy - (v_segment.xy + v_segment.zw) / 2.0;
  vec2 distances = abs(vec2(dot(offset, along), dot(offset, vec2(-along.y, along.x))));
  vec2 overlap = clamp(vec2(length(direction), LINE_WIDTH) / 2.0 + 0.5 - distances, 0.0, 1.0);
  return overlap.x * overlap.y;
}

#endif
