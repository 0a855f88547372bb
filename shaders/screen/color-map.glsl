// Shows a buffer of colour indexes through the colour map.

uniform highp sampler2D u_second;
out vec4 color;

void main() {
  color = vec4(texelFetch(u_second, ivec2(round(source().r * 255.0), 0), 0).rgb, 1);
}
