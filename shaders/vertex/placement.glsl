// Where a vertex finds its matrix and its materials.

struct Object {
  mat4 modelview;
  vec4 color; // The current colour, for a mesh that has none; else white.
  float material; // The material, for a mesh; else 0.
  float normalScaling; // 1 for GL_RESCALE_NORMAL, 2 for GL_NORMALIZE.
};

struct Material {
  vec3 ambient; // In colour-index mode: the ambient, diffuse and specular indexes.
  float tracking; // The colours that follow the vertex colour: 1 ambient, 2 diffuse, 4 specular, 8 emission.
  vec4 diffuse;
  vec3 specular;
  float shininess;
  vec4 emission;
};

// Compilers drop the loads of unused members, but not if a struct is copied whole.
#define MEMBERS_OF(m) Material(m.ambient, m.tracking, m.diffuse, m.specular, m.shininess, m.emission)

struct MaterialPair {
  Material front, back;
};

#ifdef ONE_PLACEMENT
layout(std140) uniform Placement {
  Object onlyObject;
  MaterialPair onlyMaterials;
};
#define OBJECT onlyObject
#define MATERIALS onlyMaterials
#else
layout(std140) uniform Objects {
  Object objects[OBJECT_COUNT];
};
#ifdef LIGHTING
layout(std140) uniform Materials {
  MaterialPair materials[MATERIAL_COUNT];
};
#endif
#define OBJECT objects[(int(a_slot) & 4095) + gl_InstanceID]
#define MATERIALS materials[(int(a_slot) >> 12) + int(OBJECT.material)]
#endif
