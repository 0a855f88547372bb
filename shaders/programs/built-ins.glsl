// The built-in state of GLSL (section 7.5 of its specification). The matrices and the materials come from the same
// tables as for fixed-function drawing. src/programs/built-in-state.ts writes the rest.

struct StoredLight {
  vec4 ambient, diffuse, specular, position, halfVector;
  vec4 spotDirection_spotCosCutoff;
  vec4 attenuation_spotExponent;
  float spotCutoff;
};

layout(std140) uniform BuiltIns {
  vec4 sceneAmbient;
#ifdef READS_LIGHTS
  StoredLight lights[8];
#endif
#ifdef READS_TEXTURE_MATRICES
  mat4 textureMatrices[8];
#endif
#ifdef READS_PROGRAM_MATRICES
  mat4 programMatrices[8];
#endif
#ifdef READS_TEXTURE_PLANES
  mat4 eyePlanes[8], objectPlanes[8];
  vec4 environmentColors[8];
#endif
#ifdef READS_SMALL_STATE
  vec4 clipPlanes[6];
  float near, far, fogStart, fogScale;
#endif
} builtIn;

#ifdef SAMPLING_COUNT
layout(std140) uniform Samplings {
  Sampling samplings[SAMPLING_COUNT];
};
#define SAMPLING(n) samplings[n]
#endif

struct DepthRangeParameters { float near, far, diff; };
struct FogParameters { vec4 color; float density, start, end, scale; };
struct MaterialParameters { vec4 emission, ambient, diffuse, specular; float shininess; };
struct LightModelParameters { vec4 ambient; };
struct LightModelProducts { vec4 sceneColor; };
struct LightProducts { vec4 ambient, diffuse, specular; };

struct PointParameters {
  float size, sizeMin, sizeMax, fadeThresholdSize;
  float distanceConstantAttenuation, distanceLinearAttenuation, distanceQuadraticAttenuation;
};

struct LightSourceParameters {
  vec4 ambient, diffuse, specular, position, halfVector;
  vec3 spotDirection;
  float spotExponent, spotCutoff, spotCosCutoff;
  float constantAttenuation, linearAttenuation, quadraticAttenuation;
};

// Mirrors z for a reversed depth range, or undoes that.
vec4 mirrored(vec4 clip) {
  return vec4(clip.xy, clip.z * scene.depthSign, clip.w);
}

mat4 projectionMatrix() {
  return mat4(mirrored(scene.projection[0]), mirrored(scene.projection[1]), mirrored(scene.projection[2]), mirrored(scene.projection[3]));
}

// A singular matrix counts as the identity, as in Mesa.
mat4 inverseOf(mat4 matrix) {
  return determinant(matrix) == 0.0 ? mat4(1) : inverse(matrix);
}

#if defined READS_OBJECT && defined OBJECT
vec4 transformed(vec4 position) {
  return mirrored(scene.projection * (OBJECT.modelview * position));
}

mat3 normalMatrix() {
  mat3 m = mat3(OBJECT.modelview);
  mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
  float volume = dot(m[0], cofactors[0]);
  return volume == 0.0 ? mat3(1) : cofactors / volume;
}

float normalScale() {
  return 1.0 / length(normalMatrix()[2]);
}
#endif

#if defined READS_MATERIALS && defined OBJECT
MaterialParameters materialOf(Material m) {
  return MaterialParameters(m.emission, m.ambient, m.diffuse, m.specular, m.shininess);
}
#endif

#ifdef READS_LIGHTS
LightSourceParameters lightSource(int i) {
  vec4 spot = builtIn.lights[i].spotDirection_spotCosCutoff, fading = builtIn.lights[i].attenuation_spotExponent;
  return LightSourceParameters(
    builtIn.lights[i].ambient, builtIn.lights[i].diffuse, builtIn.lights[i].specular,
    builtIn.lights[i].position, builtIn.lights[i].halfVector,
    spot.xyz, fading.w, builtIn.lights[i].spotCutoff, spot.w, fading.x, fading.y, fading.z);
}

// A product has the material's alpha.
LightProducts lightProducts(MaterialParameters m, int i) {
  return LightProducts(
    m.ambient * vec4(builtIn.lights[i].ambient.rgb, 1),
    m.diffuse * vec4(builtIn.lights[i].diffuse.rgb, 1),
    m.specular * vec4(builtIn.lights[i].specular.rgb, 1));
}

LightModelProducts modelProducts(MaterialParameters m) {
  return LightModelProducts(vec4(m.emission.rgb + m.ambient.rgb * builtIn.sceneAmbient.rgb, m.diffuse.a));
}
#endif

#ifdef READS_SMALL_STATE
DepthRangeParameters depthRange() {
  return DepthRangeParameters(builtIn.near, builtIn.far, builtIn.far - builtIn.near);
}

FogParameters fogParameters() {
  return FogParameters(scene.fogColor, scene.fogDensity, builtIn.fogStart, scene.fogEnd, builtIn.fogScale);
}

PointParameters pointParameters() {
  vec4 fading = scene.pointAttenuation_lineWidth;
  return PointParameters(scene.pointSize, scene.pointSizeMin, scene.pointSizeMax, scene.pointFadeThreshold, fading.x, fading.y, fading.z);
}
#endif

#ifndef VERTEX_STAGE
vec4 givenColor, givenSecondary;
// SwiftShader pays for every element in each fragment: eight double the time of a short shader.
#ifdef WRITES_SEVERAL_COLORS
vec4 fragData[8];
#else
vec4 fragData[1];
#endif
float fragDepth;
#endif
