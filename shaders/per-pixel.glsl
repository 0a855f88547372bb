// Lighting for each fragment. The vertex stage passes on the equation's inputs instead of its result. The materials
// are among them, so that colour material and glMaterial inside a block blend as they would on a finer mesh.

VARYING vec3 v_eye;
VARYING vec4 v_normal_length; // A normal that is not of unit length is as bright as it would be at a vertex.
VARYING mat4 v_frontMaterial;
#ifdef TWO_SIDED
VARYING mat4 v_backMaterial;
#endif

#ifdef VERTEX_STAGE

mat4 matrixOf(Material m) {
  return mat4(vec4(m.ambient.rgb, m.shininess), m.diffuse, m.specular, m.emission);
}

void passSurface(vec3 eye, vec3 normal, Material front, Material back) {
  v_eye = eye;
  v_normal_length = vec4(normal, length(normal));
  v_frontMaterial = matrixOf(front);
#ifdef TWO_SIDED
  v_backMaterial = matrixOf(back);
#endif
}

#else

void lightFragment(out vec4 color, out vec4 secondary) {
  vec3 normal = unit(v_normal_length.xyz) * v_normal_length.w;
  mat4 m = v_frontMaterial;
#ifdef TWO_SIDED
  if (!IS_FRONT) {
    normal = -normal;
    m = v_backMaterial;
  }
#endif
  Illumination light, otherSide;
  illuminate(v_eye, normal, m[0].ww, light, otherSide);
  shade(Material(m[0], m[1], m[2], m[3], m[0].w, 0.0), light, color, secondary.rgb);
  color = clamp(color, 0.0, 1.0);
  secondary = vec4(clamp(secondary.rgb, 0.0, 1.0), 0);
}

#endif
