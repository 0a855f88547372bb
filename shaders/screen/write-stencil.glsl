// Keeps the fragments whose source value has a bit set. u_values: the image's origin in the window, and the bit.

out vec4 color;

void main() {
  int value = int(round(texelFetch(u_source, ivec2(gl_FragCoord.xy - u_values.xy), 0).r * 255.0));
  if ((value & int(u_values.z)) == 0) discard;
  color = vec4(0);
}
