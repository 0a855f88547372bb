// The accumulation buffer holds 16-bit integers, since plain WebGL2 cannot draw to floats.
// u_values: the factors of the old value and of the colour buffer, and a constant to add.

uniform highp isampler2D u_second;
out ivec4 accumulated;

void main() {
  vec4 old = vec4(texelFetch(u_second, ivec2(gl_FragCoord.xy), 0)) / 32767.0;
  vec4 value = old * u_values.x + source() * u_values.y + u_values.z;
  accumulated = ivec4(round(clamp(value, -1.0, 1.0) * 32767.0));
}
