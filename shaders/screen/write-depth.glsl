// Copies depths.

void main() {
  gl_FragDepth = source().r;
}
