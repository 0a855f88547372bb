// A colour as an image of some base format stores it. See src/state/base-formats.ts.

float channelOf(vec4 color, int source) {
  return source < 4 ? color[source & 3] : float(source - 4);
}

vec4 swizzled(vec4 color, int code) {
  ivec4 sources = ivec4(code) >> ivec4(0, 3, 6, 9) & 7;
  return vec4(channelOf(color, sources.r), channelOf(color, sources.g), channelOf(color, sources.b), channelOf(color, sources.a));
}
