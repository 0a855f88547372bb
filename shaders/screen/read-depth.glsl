// WebGL cannot read depth, so this spells its 24 bits out in colour: the top three bytes of a little-endian word.

out vec4 color;

void main() {
  int depth = min(int(source().r * 16777216.0), 16777215);
  color = vec4((ivec4(0, depth, depth >> 8, depth >> 16) & 255)) / 255.0;
}
