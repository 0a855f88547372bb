// Copies a colour buffer to the canvas. u_values: the least alpha, and whether the canvas is premultiplied.

out vec4 color;

void main() {
  color = max(source(), vec4(0, 0, 0, u_values.x));
  color.rgb *= mix(1.0, color.a, u_values.y);
}
