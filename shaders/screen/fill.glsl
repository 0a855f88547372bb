// Writes u_values.

out vec4 color;

void main() {
  color = u_values;
}
