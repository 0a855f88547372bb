// The lighting equation (section 2.14.1), with the material factored out of the sum over lights.

struct Light {
  vec4 position_isPositional; // For a directional light, the unit vector towards it.
  vec4 ambient_constantAttenuation;
  vec4 diffuse_linearAttenuation;
  vec4 specular_quadraticAttenuation;
  vec4 halfVector_spotExponent; // Of a directional light and a distant viewer.
  vec4 spotDirection_spotCosCutoff; // -2 if it is no spotlight.
};

// The enabled lights come first. The rest are black.
layout(std140) uniform Lights {
  vec4 sceneAmbient;
  vec4 totalAmbient; // With that of every light, for when none is local.
  Light lights[LIGHT_COUNT];
};

// The light that reaches one side of a vertex.
struct Illumination {
  vec3 ambient, diffuse, specular;
};

// OpenGL takes 0^0 as 1; GLSL leaves it undefined. The limits here keep products finite.
float power(float base, float exponent) {
  return base > 0.0 ? min(pow(base, exponent), 1e18) : float(exponent == 0.0);
}

float attenuation(int i, float d) {
  float growing = (lights[i].diffuse_linearAttenuation.w + lights[i].specular_quadraticAttenuation.w * d) * d;
  return 1.0 / max(lights[i].ambient_constantAttenuation.w + growing, 1e-18);
}

float spot(int i, vec3 toLight) {
  float cosine = dot(-toLight, lights[i].spotDirection_spotCosCutoff.xyz);
  return cosine >= lights[i].spotDirection_spotCosCutoff.w ? power(cosine, lights[i].halfVector_spotExponent.w) : 0.0;
}

// A light is on one side of the surface or the other, so one pass over the lights serves both.
void addLight(int i, vec3 position, vec3 normal, vec2 shininess, inout Illumination front, inout Illumination back) {
#ifdef LOCAL_LIGHTS
  vec3 offset = lights[i].position_isPositional.xyz - position * lights[i].position_isPositional.w;
  vec3 toLight = unit(offset);
  float strength = attenuation(i, dot(offset, toLight));
#ifdef SPOTLIGHTS
  strength *= spot(i, toLight);
#endif
  front.ambient += strength * lights[i].ambient_constantAttenuation.rgb;
#else
  vec3 toLight = lights[i].position_isPositional.xyz;
  float strength = 1.0;
#endif

  float incidence = dot(normal, toLight);
  front.diffuse += strength * max(incidence, 0.0) * lights[i].diffuse_linearAttenuation.rgb;
  back.diffuse += strength * max(-incidence, 0.0) * lights[i].diffuse_linearAttenuation.rgb;

#ifdef HIGHLIGHTS
#if defined LOCAL_VIEWER
  vec3 halfVector = unit(toLight + unit(-position));
#elif defined LOCAL_LIGHTS
  vec3 halfVector = unit(toLight + vec3(0, 0, 1));
#else
  vec3 halfVector = lights[i].halfVector_spotExponent.xyz;
#endif
  float highlight = power(sign(incidence) * dot(normal, halfVector), incidence > 0.0 ? shininess.x : shininess.y);
  front.specular += strength * highlight * float(incidence > 0.0) * lights[i].specular_quadraticAttenuation.rgb;
  back.specular += strength * highlight * float(incidence < 0.0) * lights[i].specular_quadraticAttenuation.rgb;
#endif
}

// The loop over lights is written out, since constant indices are much cheaper on software and mobile GPUs.
void illuminate(vec3 position, vec3 normal, vec2 shininess, out Illumination front, out Illumination back) {
#ifdef LOCAL_LIGHTS
  front = back = Illumination(sceneAmbient.rgb, vec3(0), vec3(0));
#else
  front = back = Illumination(totalAmbient.rgb, vec3(0), vec3(0));
#endif
#define ADD_LIGHT(i) addLight(i, position, normal, shininess, front, back);
  ADD_LIGHT(0)
#if LIGHT_COUNT > 1
  ADD_LIGHT(1)
#endif
#if LIGHT_COUNT > 2
  ADD_LIGHT(2)
#endif
#if LIGHT_COUNT > 3
  ADD_LIGHT(3)
#endif
#if LIGHT_COUNT > 4
  ADD_LIGHT(4) ADD_LIGHT(5) ADD_LIGHT(6) ADD_LIGHT(7)
#endif
  back.ambient = front.ambient;
}

// Section 2.14.3: the vertex's colour takes the place of some of the material's.
Material withColor(Material material, vec4 color) {
#if defined COLOR_MATERIAL && !defined COLOR_INDEX
  int tracking = int(material.tracking);
  material.ambient = (tracking & 1) != 0 ? color : material.ambient;
  material.diffuse = (tracking & 2) != 0 ? color : material.diffuse;
  material.specular = (tracking & 4) != 0 ? color : material.specular;
  material.emission = (tracking & 8) != 0 ? color : material.emission;
#endif
  return material;
}

#ifdef COLOR_INDEX

// Section 2.14.5.
void shade(Material material, Illumination light,  out vec4 primary, out vec3 secondary) {
  const vec3 LUMINOSITY = vec3(0.30, 0.59, 0.11);
  float d = dot(light.diffuse, LUMINOSITY);
  float s = min(dot(light.specular, LUMINOSITY), 1.0);
  vec3 index = material.ambient.xyz;
  primary = vec4(min(index.x + d * (1.0 - s) * (index.y - index.x) + s * (index.z - index.x), index.z), 0, 0, 1);
  secondary = vec3(0);
}

#else

void shade(Material material, Illumination light, out vec4 primary, out vec3 secondary) {
  primary.rgb = material.emission.rgb + material.ambient.rgb * light.ambient + material.diffuse.rgb * light.diffuse;
  primary.a = material.diffuse.a;
#ifdef HIGHLIGHTS
  secondary = material.specular.rgb * light.specular;
#else
  secondary = vec3(0);
#endif
#ifndef SEPARATE_SPECULAR
  primary.rgb += secondary;
  secondary = vec3(0);
#endif
}
#endif
