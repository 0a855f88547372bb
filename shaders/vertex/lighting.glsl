// The lighting equation (section 2.14.1), with the material factored out of the sum over lights.

struct Light {
  vec3 position; // For a directional light, the unit vector towards it.
  float isPositional;
  vec3 ambient;
  float constantAttenuation;
  vec3 diffuse;
  float linearAttenuation;
  vec3 specular;
  float quadraticAttenuation;
  vec3 halfVector; // Of a directional light and a distant viewer.
  float spotExponent;
  vec3 spotDirection;
  float spotCosCutoff; // -2 if it is no spotlight.
};

layout(std140) uniform Lights {
  vec3 sceneAmbient;
  float lightCount;
  Light lights[8];
};

struct Material {
  vec3 ambient; // In colour-index mode: the ambient, diffuse and specular indexes.
  float tracking; // The colours that follow the vertex colour: 1 ambient, 2 diffuse, 4 specular, 8 emission.
  vec4 diffuse;
  vec3 specular;
  float shininess;
  vec4 emission;
};

struct MaterialPair {
  Material front, back;
};

layout(std140) uniform Materials {
  MaterialPair materials[MATERIAL_COUNT];
};

// The light that reaches one side of a vertex.
struct Illumination {
  vec3 ambient, diffuse, specular;
};

// OpenGL takes 0^0 as 1; GLSL leaves it undefined.
float power(float base, float exponent) {
  return base > 0.0 ? pow(base, exponent) : float(exponent == 0.0);
}

float attenuation(Light light, float d) {
  return 1.0 / max(light.constantAttenuation + (light.linearAttenuation + light.quadraticAttenuation * d) * d, 1e-30);
}

float spot(Light light, vec3 toLight) {
  float cosine = dot(-toLight, light.spotDirection);
  return cosine >= light.spotCosCutoff ? power(cosine, light.spotExponent) : 0.0;
}

// A light is on one side of the surface or the other, so one pass over the lights serves both.
void illuminate(vec3 position, vec3 normal, vec2 shininess, out Illumination front, out Illumination back) {
  front = back = Illumination(sceneAmbient, vec3(0), vec3(0));
#ifdef LOCAL_VIEWER
  vec3 toViewer = unit(-position);
#else
  vec3 toViewer = vec3(0, 0, 1);
#endif

  for (int i = 0; i < int(lightCount); i++) {
    Light light = lights[i];
#ifdef LOCAL_LIGHTS
    vec3 offset = light.position - position * light.isPositional;
    vec3 toLight = unit(offset);
    float strength = attenuation(light, dot(offset, toLight)) * spot(light, toLight);
#else
    vec3 toLight = light.position;
    float strength = 1.0;
#endif
#if defined LOCAL_LIGHTS || defined LOCAL_VIEWER
    vec3 halfVector = unit(toLight + toViewer);
#else
    vec3 halfVector = light.halfVector;
#endif

    float incidence = dot(normal, toLight);
#ifdef TWO_SIDED
    float highlight = power(sign(incidence) * dot(normal, halfVector), incidence > 0.0 ? shininess.x : shininess.y);
    back.diffuse += strength * max(-incidence, 0.0) * light.diffuse;
    back.specular += (incidence < 0.0 ? strength * highlight : 0.0) * light.specular;
#else
    float highlight = power(dot(normal, halfVector), shininess.x);
#endif
    front.ambient += strength * light.ambient;
    front.diffuse += strength * max(incidence, 0.0) * light.diffuse;
    front.specular += (incidence > 0.0 ? strength * highlight : 0.0) * light.specular;
  }
  back.ambient = front.ambient;
}

#ifdef COLOR_INDEX

// Section 2.14.5.
void shade(Material material, Illumination light, vec4 color, out vec4 primary, out vec3 secondary) {
  const vec3 LUMINOSITY = vec3(0.30, 0.59, 0.11);
  float d = dot(light.diffuse, LUMINOSITY);
  float s = min(dot(light.specular, LUMINOSITY), 1.0);
  vec3 index = material.ambient;
  primary = vec4(min(index.x + d * (1.0 - s) * (index.y - index.x) + s * (index.z - index.x), index.z), 0, 0, 1);
  secondary = vec3(0);
}

#else

void shade(Material material, Illumination light, vec4 color, out vec4 primary, out vec3 secondary) {
  int tracking = int(material.tracking);
  vec3 ambient = (tracking & 1) != 0 ? color.rgb : material.ambient;
  vec4 diffuse = (tracking & 2) != 0 ? color : material.diffuse;
  vec3 specular = (tracking & 4) != 0 ? color.rgb : material.specular;
  vec3 emission = (tracking & 8) != 0 ? color.rgb : material.emission.rgb;

  primary = vec4(emission + ambient * light.ambient + diffuse.rgb * light.diffuse, diffuse.a);
  secondary = specular * light.specular;
#ifndef COLOR_SUM
  primary.rgb += secondary;
#endif
}

#endif
