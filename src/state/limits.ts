// The implementation's own limits. Those that depend on the GPU are in webgl/limits.ts.

export const MAX_LIGHTS = 8;
export const MAX_CLIP_PLANES = 6;
export const MAX_TEXTURE_UNITS = 8;
/** Those past `MAX_TEXTURE_UNITS` have no coordinates or environment, and only shaders sample them. */
export const MAX_IMAGE_UNITS = 16;
export const MAX_VERTEX_ATTRIBS = 16;
export const MAX_DRAW_BUFFERS = 8;
/** For assembly programs. */
export const MAX_PROGRAM_MATRICES = 8;
export const MAX_PROGRAM_MATRIX_DEPTH = 4;
/** Of the environment, and of each assembly program's own. */
export const MAX_PROGRAM_PARAMETERS = 2048;
/** Of a multisampled window or renderbuffer. Every WebGL2 implementation has this many. */
export const SAMPLES = 4;
export const MAX_MODELVIEW_DEPTH = 64;
export const MAX_PROJECTION_DEPTH = 32;
export const MAX_TEXTURE_DEPTH = 16;
export const MAX_ATTRIB_DEPTH = 16;
export const MAX_NAME_DEPTH = 64;
export const MAX_LIST_NESTING = 64;
export const MAX_EVAL_ORDER = 30;
export const MAX_PIXEL_MAP_SIZE = 256;
export const MAX_COLOR_MATRIX_DEPTH = 4;
export const MAX_CONVOLUTION_SIZE = 11;
/** Of a colour table or a histogram. */
export const MAX_TABLE_SIZE = 4096;
export const MAX_INSTANCES = 2 ** 20;
export const MAX_LINE_WIDTH = 255;
export const MAX_LOD_BIAS = 16;
/** Of one `glBegin` block, array draw or evaluator mesh. */
export const MAX_VERTICES = 2 ** 23;
/** Of one buffer object or image. */
export const MAX_BYTES = 2 ** 30;
/** The largest value in the depth buffer. */
export const DEPTH_STEPS = 2 ** 24 - 1;
/** Of one `glGenLists`, or another `glGen*`. */
export const MAX_LIST_RANGE = 2 ** 20;
/** How often, within one outermost call, lists may enter a list that is already running. */
export const MAX_LIST_REENTRIES = 2 ** 16;

export const MAX_POINT_SIZE = 255;
