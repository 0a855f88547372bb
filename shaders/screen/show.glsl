// Copies a colour buffer to the canvas. u_values: the least alpha.

out vec4 color;

void main() {
  color = max(source(), vec4(0, 0, 0, u_values.x));
}
