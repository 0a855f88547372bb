// GL_RETURN. u_values: the factor.

uniform highp isampler2D u_second;
out vec4 color;

void main() {
  color = vec4(texelFetch(u_second, ivec2(gl_FragCoord.xy), 0)) / 32767.0 * u_values.x;
}
