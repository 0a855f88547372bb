// What the vertex stage hands to the fragment stage.

#ifdef FLAT_SHADING
#define SHADED flat VARYING
#else
#define SHADED VARYING
#endif

#ifdef PASSES_COLOR
SHADED vec4 v_color; // In colour-index mode, the index is in r.
#endif
#ifdef PASSES_SECONDARY
SHADED vec4 v_secondary;
#endif

// Filled polygons are lit from both sides, and the rasterizer picks one. Outlines pick theirs per vertex.
#if defined TWO_SIDED && !defined OUTLINE
#define BACK_COLORS
#ifdef PASSES_COLOR
SHADED vec4 v_backColor;
#endif
#ifdef PASSES_SECONDARY
SHADED vec4 v_backSecondary;
#endif
#endif

#each COORDINATE
VARYING vec4 v_texCoord_N;
#end

#if (defined READS_FACING || defined PER_PIXEL) && defined OUTLINE
#define PASSES_FACING
flat VARYING float v_isFront;
#define IS_FRONT (v_isFront > 0.0)
#elif defined WIDE_LINES || defined IN_WINDOW
#define IS_FRONT true
#else
#define IS_FRONT gl_FrontFacing
#endif

#if defined PASSES_PLACE && !defined ONE_PLACEMENT
flat VARYING ivec2 v_place; // In the object and material tables.
#endif

#ifdef CHOOSES_TEXTURE
flat VARYING int v_textureChoice;
#endif

#ifdef PASSES_FOG
VARYING float v_fogCoordinate;
#endif

#ifdef CLIP_PLANES
VARYING vec4 v_clipDistances0To3;
VARYING vec2 v_clipDistances4To5;
#endif

#ifdef SMOOTH_POINTS
flat VARYING vec3 v_point; // The centre in the window, and the radius.
#endif

#if defined SMOOTH_LINES || defined LINE_STIPPLE
flat VARYING vec4 v_segment; // Both ends, in the window.
flat VARYING float v_stippleCounter;
#endif

#ifdef SMOOTH_POLYGONS
flat VARYING mat3 v_edges; // Each column gives a pixel's distance inside an edge.
#endif

#ifdef IN_WINDOW
VARYING vec2 v_imagePosition;
#endif
