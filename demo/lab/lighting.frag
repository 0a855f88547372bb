#version 120
// The lighting equation, from OpenGL's own state.
// Edit it, and the picture follows.
uniform bool isOn[gl_MaxLights];
uniform bool twoSided, localViewer, separateSpecular, textured;
uniform sampler2D checks;
varying vec3 eye;
varying vec4 normalAndLength;

void main() {
  bool isBack = twoSided && !gl_FrontFacing;
  gl_MaterialParameters m = isBack ? gl_BackMaterial : gl_FrontMaterial;
  vec3 n = normalize(normalAndLength.xyz) * normalAndLength.w;
  if (isBack) n = -n;
  vec3 toViewer = localViewer ? normalize(-eye) : vec3(0, 0, 1);

  vec4 color = m.emission + m.ambient * gl_LightModel.ambient;
  vec4 shine = vec4(0);
  for (int i = 0; i < gl_MaxLights; i++) {
    if (!isOn[i]) continue;
    gl_LightSourceParameters light = gl_LightSource[i];
    vec3 to = light.position.xyz - eye * light.position.w;
    vec3 l = normalize(to);
    float d = length(to), strength = 1.0;
    if (light.position.w != 0)
      strength /= light.constantAttenuation
        + light.linearAttenuation * d
        + light.quadraticAttenuation * d * d;
    float cosine = dot(-l, normalize(light.spotDirection));
    if (light.spotCutoff != 180)
      strength *= cosine < light.spotCosCutoff ? 0 : pow(cosine, light.spotExponent);

    float facing = max(dot(n, l), 0);
    color += strength * m.ambient * light.ambient;
    color += strength * m.diffuse * light.diffuse * facing;
    if (facing > 0) {
      float halfway = max(dot(n, normalize(l + toViewer)), 1e-6);
      shine += strength * m.specular * light.specular * pow(halfway, m.shininess);
    }
  }

  color = min(separateSpecular ? color : color + shine, 1);
  if (textured) color *= texture2D(checks, gl_TexCoord[0].st);
  if (separateSpecular) color += shine;
  gl_FragColor = vec4(color.rgb, m.diffuse.a);
}
