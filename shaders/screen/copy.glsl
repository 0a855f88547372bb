// Copies colours between images of different kinds, without changing what they store.
// u_values: the way from source to destination, the destination's swizzle, and which are sRGB (1 source, 2 destination).

out vec4 color;

void main() {
  vec4 texel = texelFetch(u_source, ivec2(gl_FragCoord.xy - u_values.xy), 0);
  vec3 c = texel.rgb;
  if (u_values.w == 1.0) texel.rgb = mix(1.055 * pow(c, vec3(1.0 / 2.4)) - 0.055, 12.92 * c, lessThan(c, vec3(0.0031308)));
  if (u_values.w == 2.0) texel.rgb = mix(pow((c + 0.055) / 1.055, vec3(2.4)), c / 12.92, lessThan(c, vec3(0.04045)));
  color = swizzled(texel, int(u_values.z));
}
