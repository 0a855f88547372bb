// Coordinate transformations (section 2.11).

vec3 cartesian(vec4 position) {
  return position.w == 0.0 ? position.xyz : position.xyz / position.w;
}

// Multiplies by the inverse transpose, which is the matrix of cofactors over the determinant.
vec3 transformNormal(mat4 modelview, float scaling, vec3 normal) {
  vec3 x = modelview[0].xyz, y = modelview[1].xyz, z = modelview[2].xyz;
  mat3 cofactors = mat3(cross(y, z), cross(z, x), cross(x, y));
  float determinant = dot(x, cofactors[0]);
  if (abs(determinant) < 1e-30) return scaling == 2.0 ? unit(normal) : normal;
  vec3 transformed = cofactors * normal / determinant;
  vec3 measure = scaling == 2.0 ? transformed : cofactors[2] / determinant;
  return scaling == 0.0 ? transformed : transformed * inversesqrt(max(dot(measure, measure), 1e-36));
}

// What a vertex stage leaves for clipping and rasterization.
vec4 clipPosition, clipVertex;
vec4 frontColor, backColor, frontSecondary, backSecondary;
float fogCoordinate, pointSize;
