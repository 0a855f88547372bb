#version 300 es
// What every full-screen pass may use.

precision highp float;
precision highp int;

uniform highp sampler2D u_source;
uniform vec4 u_values;

vec4 source() {
  return texelFetch(u_source, ivec2(gl_FragCoord.xy), 0);
}
