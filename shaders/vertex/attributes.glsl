// The vertex of src/state/vertex.ts, then the extras of src/geometry/expander.ts. Firefox counts unused inputs, and
// gl_InstanceID too, against the limit of 16, so a program does not declare them all.

layout(location = 0) in vec4 a_position;
layout(location = 1) in vec3 a_normal; // For a window rectangle: the position in its image.
layout(location = 2) in float a_slot;
layout(location = 4) in vec4 a_texCoord_0;
layout(location = 5) in vec3 a_secondary;
layout(location = 6) in float a_fogCoordinate;
layout(location = 7) in vec4 a_texCoord_1;
layout(location = 8) in vec4 a_texCoord_2;
layout(location = 9) in vec4 a_texCoord_3;

#ifdef COLOR_INDEX
layout(location = 10) in float a_index;
#else
layout(location = 3) in vec4 a_color;
#endif

#ifdef WIDE_LINES
layout(location = 11) in vec4 a_otherEnd;
layout(location = 12) in vec4 a_corner; // The side (-1 or 1), the end (0 or 1) and the stipple counter.
#endif

#ifdef OUTLINE
layout(location = 13) in vec4 a_face0;
layout(location = 14) in vec4 a_face1;
layout(location = 15) in vec4 a_face2;
#endif
