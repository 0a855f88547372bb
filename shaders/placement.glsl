// Where a vertex finds its matrix and its materials.

struct Object {
  mat4 modelview;
  vec4 color; // The current colour, for a mesh that has none; else white.
  float material; // The material, for a mesh; else 0.
  float normalScaling; // 1 for GL_RESCALE_NORMAL, 2 for GL_NORMALIZE.
  float instance; // Of an instanced draw of the program's.
};

// Direct3D compiles a large array quickly only if its elements hold no structures or arrays, so this is flat.
// In colour-index mode, an ambient colour holds the ambient, diffuse and specular indexes.
struct MaterialPair {
  vec4 frontAmbient, frontDiffuse, frontSpecular, frontEmission;
  vec4 backAmbient, backDiffuse, backSpecular, backEmission;
  float frontShininess, backShininess;
  float frontTracking, backTracking; // The colours that follow the vertex colour: 1 ambient, 2 diffuse, 4 specular, 8 emission.
};



// Compilers drop the loads of unused members, but not if a struct is copied whole.
#define FRONT_OF(m) Material(m.frontAmbient, m.frontDiffuse, m.frontSpecular, m.frontEmission, m.frontShininess, m.frontTracking)
#define BACK_OF(m) Material(m.backAmbient, m.backDiffuse, m.backSpecular, m.backEmission, m.backShininess, m.backTracking)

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
#if defined LIGHTING || defined READS_MATERIALS
layout(std140) uniform Materials {
  MaterialPair materials[MATERIAL_COUNT];
};
#endif
#ifdef VERTEX_STAGE
#define OBJECT_INDEX (int(a_slot) & 1023) + gl_InstanceID
#define MATERIAL_INDEX (int(a_slot) >> 10 & 511) + int(OBJECT.material)
#else
#define OBJECT_INDEX v_place.x
#define MATERIAL_INDEX v_place.y
#endif
#define OBJECT objects[OBJECT_INDEX]
#define MATERIALS materials[MATERIAL_INDEX]
#endif
