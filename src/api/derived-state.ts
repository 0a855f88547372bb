// What glGet answers beyond the variables of the state's tables: limits, and values that are kept in another form.

import { invalidEnum, invalidOperation } from '../base/errors.js';
import { times } from '../base/ranges.js';
import {
  GL_ACCUM_ALPHA_BITS,
  GL_ACCUM_BLUE_BITS,
  GL_ACCUM_GREEN_BITS,
  GL_ACCUM_RED_BITS,
  GL_ALIASED_LINE_WIDTH_RANGE,
  GL_ALIASED_POINT_SIZE_RANGE,
  GL_ALPHA_BITS,
  GL_ARRAY_BUFFER_BINDING,
  GL_ARRAY_ELEMENT_LOCK_COUNT_EXT,
  GL_ARRAY_ELEMENT_LOCK_FIRST_EXT,
  GL_ATTRIB_STACK_DEPTH,
  GL_AUX_BUFFERS,
  GL_BLEND_DST,
  GL_BLEND_SRC,
  GL_BLUE_BITS,
  GL_CLIENT_ACTIVE_TEXTURE,
  GL_CLIENT_ATTRIB_STACK_DEPTH,
  GL_COLOR_MATRIX,
  GL_COLOR_MATRIX_STACK_DEPTH,
  GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
  GL_COMPRESSED_RGBA_S3TC_DXT5_EXT,
  GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
  GL_COMPRESSED_TEXTURE_FORMATS,
  GL_CURRENT_COLOR,
  GL_CURRENT_FOG_COORD,
  GL_CURRENT_INDEX,
  GL_CURRENT_MATRIX_ARB,
  GL_CURRENT_MATRIX_STACK_DEPTH_ARB,
  GL_CURRENT_NORMAL,
  GL_CURRENT_RASTER_COLOR,
  GL_CURRENT_RASTER_DISTANCE,
  GL_CURRENT_RASTER_INDEX,
  GL_CURRENT_RASTER_POSITION,
  GL_CURRENT_RASTER_SECONDARY_COLOR,
  GL_CURRENT_RASTER_TEXTURE_COORDS,
  GL_CURRENT_SECONDARY_COLOR,
  GL_CURRENT_TEXTURE_COORDS,
  GL_DEPTH_BITS,
  GL_DOUBLEBUFFER,
  GL_DRAW_BUFFER,
  GL_DRAW_BUFFER0,
  GL_DRAW_FRAMEBUFFER_BINDING,
  GL_EDGE_FLAG,
  GL_ELEMENT_ARRAY_BUFFER_BINDING,
  GL_FALSE,
  GL_FEEDBACK_BUFFER_SIZE,
  GL_FEEDBACK_BUFFER_TYPE,
  GL_FRONT,
  GL_GREEN_BITS,
  GL_INDEX_BITS,
  GL_INDEX_MODE,
  GL_LIST_INDEX,
  GL_LIST_MODE,
  GL_MAX_3D_TEXTURE_SIZE,
  GL_MAX_ATTRIB_STACK_DEPTH,
  GL_MAX_CLIENT_ATTRIB_STACK_DEPTH,
  GL_MAX_CLIP_PLANES,
  GL_MAX_COLOR_ATTACHMENTS,
  GL_MAX_COLOR_MATRIX_STACK_DEPTH,
  GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS,
  GL_MAX_CUBE_MAP_TEXTURE_SIZE,
  GL_MAX_DRAW_BUFFERS,
  GL_MAX_ELEMENTS_INDICES,
  GL_MAX_ELEMENTS_VERTICES,
  GL_MAX_EVAL_ORDER,
  GL_MAX_FRAGMENT_UNIFORM_COMPONENTS,
  GL_MAX_LIGHTS,
  GL_MAX_LIST_NESTING,
  GL_MAX_MODELVIEW_STACK_DEPTH,
  GL_MAX_NAME_STACK_DEPTH,
  GL_MAX_PIXEL_MAP_TABLE,
  GL_MAX_PROGRAM_MATRICES_ARB,
  GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB,
  GL_MAX_PROJECTION_STACK_DEPTH,
  GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB,
  GL_MAX_RENDERBUFFER_SIZE,
  GL_MAX_SAMPLES,
  GL_MAX_TEXTURE_COORDS,
  GL_MAX_TEXTURE_IMAGE_UNITS,
  GL_MAX_TEXTURE_LOD_BIAS,
  GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT,
  GL_MAX_TEXTURE_SIZE,
  GL_MAX_TEXTURE_STACK_DEPTH,
  GL_MAX_TEXTURE_UNITS,
  GL_MAX_VARYING_FLOATS,
  GL_MAX_VERTEX_ATTRIBS,
  GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS,
  GL_MAX_VERTEX_UNIFORM_COMPONENTS,
  GL_MAX_VIEWPORT_DIMS,
  GL_MODELVIEW_MATRIX,
  GL_MODELVIEW_STACK_DEPTH,
  GL_NAME_STACK_DEPTH,
  GL_NUM_COMPRESSED_TEXTURE_FORMATS,
  GL_PIXEL_MAP_I_TO_I_SIZE,
  GL_PIXEL_PACK_BUFFER_BINDING,
  GL_PIXEL_UNPACK_BUFFER_BINDING,
  GL_POLYGON_OFFSET_BIAS_EXT,
  GL_PROJECTION_MATRIX,
  GL_PROJECTION_STACK_DEPTH,
  GL_READ_BUFFER,
  GL_READ_FRAMEBUFFER_BINDING,
  GL_RED_BITS,
  GL_RENDERBUFFER_BINDING,
  GL_RENDER_MODE,
  GL_RGBA_MODE,
  GL_SAMPLES,
  GL_SAMPLE_BUFFERS,
  GL_SELECTION_BUFFER_SIZE,
  GL_SMOOTH_LINE_WIDTH_GRANULARITY,
  GL_SMOOTH_LINE_WIDTH_RANGE,
  GL_SMOOTH_POINT_SIZE_GRANULARITY,
  GL_SMOOTH_POINT_SIZE_RANGE,
  GL_STENCIL_BITS,
  GL_STEREO,
  GL_SUBPIXEL_BITS,
  GL_TEXTURE0,
  GL_TEXTURE_BINDING_1D,
  GL_TEXTURE_BINDING_2D,
  GL_TEXTURE_BINDING_3D,
  GL_TEXTURE_BINDING_CUBE_MAP,
  GL_TEXTURE_BINDING_RECTANGLE_ARB,
  GL_TEXTURE_MATRIX,
  GL_TEXTURE_STACK_DEPTH,
  GL_TRANSPOSE_COLOR_MATRIX,
  GL_TRANSPOSE_CURRENT_MATRIX_ARB,
  GL_TRANSPOSE_MODELVIEW_MATRIX,
  GL_TRANSPOSE_PROJECTION_MATRIX,
  GL_TRANSPOSE_TEXTURE_MATRIX,
  GL_VERTEX_ARRAY_BINDING,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { type Component, bitsOf } from '../images/internal-formats.js';
import {
  DEPTH_STEPS,
  MAX_ATTRIB_DEPTH,
  MAX_CLIP_PLANES,
  MAX_COLOR_MATRIX_DEPTH,
  MAX_DRAW_BUFFERS,
  MAX_EVAL_ORDER,
  MAX_IMAGE_UNITS,
  MAX_LIGHTS,
  MAX_LINE_WIDTH,
  MAX_LIST_NESTING,
  MAX_LOD_BIAS,
  MAX_MODELVIEW_DEPTH,
  MAX_NAME_DEPTH,
  MAX_PIXEL_MAP_SIZE,
  MAX_PROGRAM_MATRICES,
  MAX_PROGRAM_MATRIX_DEPTH,
  MAX_PROJECTION_DEPTH,
  MAX_TEXTURE_DEPTH,
  MAX_TEXTURE_UNITS,
  MAX_VERTEX_ATTRIBS,
  MAX_VERTICES,
  SAMPLES,
} from '../state/limits.js';
import type { MatrixStack } from '../state/matrix-stack.js';
import { imageOf } from '../state/render-target.js';
import type { State } from '../state/state.js';
import {
  COLOR,
  COLOR_INDEX,
  EDGE_FLAG,
  FOG_COORD,
  NORMAL,
  POSITION,
  SECONDARY_COLOR,
  TEX_COORDS,
  TEX_COORD_0,
  attributeAt,
} from '../state/vertex.js';
import type { GLenum } from '../types.js';
import { type Answer, integers, normalized, parameterOf, reals } from './answer.js';

type Query = (context: GLContext) => Answer;

const FIXED: Record<GLenum, number | number[]> = {
  [GL_MAX_LIGHTS]: MAX_LIGHTS,
  [GL_MAX_CLIP_PLANES]: MAX_CLIP_PLANES,
  [GL_MAX_TEXTURE_UNITS]: MAX_TEXTURE_UNITS,
  [GL_MAX_MODELVIEW_STACK_DEPTH]: MAX_MODELVIEW_DEPTH,
  [GL_MAX_PROJECTION_STACK_DEPTH]: MAX_PROJECTION_DEPTH,
  [GL_MAX_TEXTURE_STACK_DEPTH]: MAX_TEXTURE_DEPTH,
  [GL_MAX_ATTRIB_STACK_DEPTH]: MAX_ATTRIB_DEPTH,
  [GL_MAX_CLIENT_ATTRIB_STACK_DEPTH]: MAX_ATTRIB_DEPTH,
  [GL_MAX_NAME_STACK_DEPTH]: MAX_NAME_DEPTH,
  [GL_MAX_LIST_NESTING]: MAX_LIST_NESTING,
  [GL_MAX_EVAL_ORDER]: MAX_EVAL_ORDER,
  [GL_MAX_PIXEL_MAP_TABLE]: MAX_PIXEL_MAP_SIZE,
  [GL_MAX_TEXTURE_LOD_BIAS]: MAX_LOD_BIAS,
  [GL_MAX_ELEMENTS_VERTICES]: MAX_VERTICES,
  [GL_MAX_ELEMENTS_INDICES]: MAX_VERTICES,
  [GL_ALIASED_LINE_WIDTH_RANGE]: [1, MAX_LINE_WIDTH],
  [GL_SMOOTH_LINE_WIDTH_RANGE]: [1, MAX_LINE_WIDTH],
  [GL_SMOOTH_LINE_WIDTH_GRANULARITY]: 1 / 16,
  [GL_SMOOTH_POINT_SIZE_GRANULARITY]: 1 / 16,
  [GL_AUX_BUFFERS]: 0,
  [GL_STEREO]: GL_FALSE,
  [GL_MAX_TEXTURE_COORDS]: MAX_TEXTURE_UNITS,
  [GL_MAX_TEXTURE_IMAGE_UNITS]: MAX_IMAGE_UNITS,
  [GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS]: MAX_IMAGE_UNITS,
  [GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS]: MAX_IMAGE_UNITS,
  [GL_MAX_VERTEX_ATTRIBS]: MAX_VERTEX_ATTRIBS,
  [GL_MAX_PROGRAM_MATRICES_ARB]: MAX_PROGRAM_MATRICES,
  [GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB]: MAX_PROGRAM_MATRIX_DEPTH,
  [GL_MAX_SAMPLES]: SAMPLES,
  [GL_MAX_COLOR_ATTACHMENTS]: MAX_DRAW_BUFFERS,
  [GL_MAX_COLOR_MATRIX_STACK_DEPTH]: MAX_COLOR_MATRIX_DEPTH,
};

const count =
  (read: (context: GLContext) => Answer['value']): Query =>
  (context) =>
    integers(read(context));

/** Of the draw target's first colour buffer, its depth buffer or its stencil buffer. */
const targetBits = (component: Component): Query =>
  count(({ state: { drawTarget }, visual }) => {
    const { depth, stencil, outputs } = drawTarget.describe();
    const color = visual.colorIndex
      ? null
      : drawTarget.name === 0
        ? drawTarget.colorsNamed(GL_FRONT)[0]
        : (outputs.find(Boolean) ?? null);
    const attachment = component === 'depth' ? depth : component === 'stencil' ? stencil : color;
    return bitsOf(attachment ? imageOf(attachment) : undefined, component);
  });

/** The general-purpose ones, and only where their extension is listed. */
const compressedFormats = ({ version }: GLContext): GLenum[] =>
  version === '1.5'
    ? []
    : [GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT];
const accumBits = count(({ state }) => (state.drawTarget.accumulation ? 16 : 0));
const pointSizes = count(({ limits }) => [1, limits.pointSize]);

const IMPLEMENTATION: Record<GLenum, Query> = {
  [GL_MAX_TEXTURE_SIZE]: count(({ limits }) => limits.textureSize),
  [GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB]: count(({ limits }) => limits.textureSize),
  [GL_MAX_RENDERBUFFER_SIZE]: count(({ limits }) => limits.textureSize),
  [GL_MAX_VARYING_FLOATS]: count(({ limits }) => limits.varyingFloats),
  [GL_MAX_VERTEX_UNIFORM_COMPONENTS]: count(({ limits }) => limits.vertexUniformComponents),
  [GL_MAX_FRAGMENT_UNIFORM_COMPONENTS]: count(({ limits }) => limits.fragmentUniformComponents),
  [GL_MAX_DRAW_BUFFERS]: count(({ limits }) => limits.drawBuffers),
  [GL_NUM_COMPRESSED_TEXTURE_FORMATS]: count((context) => compressedFormats(context).length),
  [GL_COMPRESSED_TEXTURE_FORMATS]: count(compressedFormats),
  [GL_MAX_3D_TEXTURE_SIZE]: count(({ limits }) => limits.texture3DSize),
  [GL_MAX_CUBE_MAP_TEXTURE_SIZE]: count(({ limits }) => limits.cubeMapSize),
  [GL_MAX_VIEWPORT_DIMS]: count(({ limits }) => [limits.viewportSize, limits.viewportSize]),
  [GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT]: count(({ limits }) => limits.anisotropy || invalidEnum('pname')),
  [GL_SUBPIXEL_BITS]: count(({ limits }) => limits.subpixelBits),
  [GL_ALIASED_POINT_SIZE_RANGE]: pointSizes,
  [GL_SMOOTH_POINT_SIZE_RANGE]: pointSizes,
  [GL_SAMPLES]: count(({ state }) => state.drawTarget.samples),
  [GL_SAMPLE_BUFFERS]: count(({ state }) => state.drawTarget.samples > 0),
  [GL_RGBA_MODE]: count(({ visual }) => !visual.colorIndex),
  [GL_INDEX_MODE]: count(({ visual }) => visual.colorIndex),
  [GL_DOUBLEBUFFER]: count(({ visual, state }) => visual.doubleBuffer && state.drawTarget === state.window),
  [GL_RED_BITS]: targetBits('red'),
  [GL_GREEN_BITS]: targetBits('green'),
  [GL_BLUE_BITS]: targetBits('blue'),
  [GL_ALPHA_BITS]: targetBits('alpha'),
  [GL_INDEX_BITS]: count(({ visual }) => (visual.colorIndex ? 8 : 0)),
  [GL_DEPTH_BITS]: targetBits('depth'),
  [GL_STENCIL_BITS]: targetBits('stencil'),
  [GL_ACCUM_RED_BITS]: accumBits,
  [GL_ACCUM_GREEN_BITS]: accumBits,
  [GL_ACCUM_BLUE_BITS]: accumBits,
  [GL_ACCUM_ALPHA_BITS]: accumBits,
};

/** An attribute of the current vertex or the raster position. Texture coordinates are the active unit's. */
function attribute(of: 'vertex' | 'raster', offset: number, as: typeof reals = reals): Query {
  return ({ state }) => {
    const start =
      offset === TEX_COORD_0
        ? (TEX_COORDS[state.activeUnitIndex] ?? invalidOperation('the active unit has no coordinates'))
        : offset;
    const values = [...state.current[of].subarray(start, start + attributeAt(offset).size)];
    return as(offset === SECONDARY_COLOR ? [...values, 1] : values);
  };
}

function matrixQueries(
  stackOf: (state: State) => MatrixStack,
  matrix: GLenum,
  transposed: GLenum,
  depth: GLenum,
): Record<GLenum, Query> {
  return {
    [matrix]: ({ state }) => reals(stackOf(state).top),
    [transposed]: ({ state }) => reals(stackOf(state).top.map((_, i, m) => m[4 * (i & 3) + (i >> 2)])),
    [depth]: count(({ state }) => stackOf(state).depth),
  };
}

const binding = (index: number): Query => count(({ state }) => state.activeUnit.bound[index].name);

const CURRENT: Record<GLenum, Query> = {
  [GL_CURRENT_COLOR]: attribute('vertex', COLOR, normalized),
  [GL_CURRENT_SECONDARY_COLOR]: attribute('vertex', SECONDARY_COLOR, normalized),
  [GL_CURRENT_NORMAL]: attribute('vertex', NORMAL, normalized),
  [GL_CURRENT_INDEX]: attribute('vertex', COLOR_INDEX),
  [GL_CURRENT_TEXTURE_COORDS]: attribute('vertex', TEX_COORD_0),
  [GL_CURRENT_FOG_COORD]: attribute('vertex', FOG_COORD),
  [GL_EDGE_FLAG]: count(({ state }) => state.current.vertex[EDGE_FLAG] !== 0),
  [GL_CURRENT_RASTER_POSITION]: attribute('raster', POSITION),
  [GL_CURRENT_RASTER_COLOR]: attribute('raster', COLOR, normalized),
  [GL_CURRENT_RASTER_INDEX]: attribute('raster', COLOR_INDEX),
  [GL_CURRENT_RASTER_TEXTURE_COORDS]: attribute('raster', TEX_COORD_0),
  [GL_CURRENT_RASTER_DISTANCE]: attribute('raster', FOG_COORD),
  ...matrixQueries(
    (state) => state.modelview,
    GL_MODELVIEW_MATRIX,
    GL_TRANSPOSE_MODELVIEW_MATRIX,
    GL_MODELVIEW_STACK_DEPTH,
  ),
  ...matrixQueries(
    (state) => state.projection,
    GL_PROJECTION_MATRIX,
    GL_TRANSPOSE_PROJECTION_MATRIX,
    GL_PROJECTION_STACK_DEPTH,
  ),
  ...matrixQueries(
    (state) => state.activeUnit.matrices,
    GL_TEXTURE_MATRIX,
    GL_TRANSPOSE_TEXTURE_MATRIX,
    GL_TEXTURE_STACK_DEPTH,
  ),
  ...matrixQueries(
    (state) => state.matrices,
    GL_CURRENT_MATRIX_ARB,
    GL_TRANSPOSE_CURRENT_MATRIX_ARB,
    GL_CURRENT_MATRIX_STACK_DEPTH_ARB,
  ),
  [GL_TEXTURE_BINDING_1D]: binding(0),
  [GL_TEXTURE_BINDING_2D]: binding(1),
  [GL_TEXTURE_BINDING_3D]: binding(2),
  [GL_TEXTURE_BINDING_CUBE_MAP]: binding(3),
  [GL_TEXTURE_BINDING_RECTANGLE_ARB]: binding(4),
  ...matrixQueries(
    (state) => state.colorMatrix,
    GL_COLOR_MATRIX,
    GL_TRANSPOSE_COLOR_MATRIX,
    GL_COLOR_MATRIX_STACK_DEPTH,
  ),
  [GL_CURRENT_RASTER_SECONDARY_COLOR]: attribute('raster', SECONDARY_COLOR, normalized),
  [GL_DRAW_FRAMEBUFFER_BINDING]: count(({ state }) => state.drawTarget.name),
  [GL_READ_FRAMEBUFFER_BINDING]: count(({ state }) => state.readTarget.name),
  [GL_RENDERBUFFER_BINDING]: count(({ state }) => state.renderbuffer?.name ?? 0),
  [GL_PIXEL_PACK_BUFFER_BINDING]: count(({ state }) => state.packBuffer?.name ?? 0),
  [GL_PIXEL_UNPACK_BUFFER_BINDING]: count(({ state }) => state.unpackBuffer?.name ?? 0),
  [GL_VERTEX_ARRAY_BINDING]: count(({ state }) => state.arrays.object.name),
  ...Object.fromEntries(
    times(MAX_DRAW_BUFFERS, (i) => [GL_DRAW_BUFFER0 + i, count(({ state }) => state.drawTarget.drawBuffers.names[i])]),
  ),
  [GL_CLIENT_ACTIVE_TEXTURE]: count(({ state }) => GL_TEXTURE0 + state.arrays.activeUnit),
  [GL_ARRAY_BUFFER_BINDING]: count(({ state }) => state.arrays.arrayBuffer?.name ?? 0),
  [GL_ELEMENT_ARRAY_BUFFER_BINDING]: count(({ state }) => state.arrays.object.elementBuffer?.name ?? 0),
  [GL_ARRAY_ELEMENT_LOCK_FIRST_EXT]: count(({ state }) => state.arrays.lockedFirst),
  [GL_ARRAY_ELEMENT_LOCK_COUNT_EXT]: count(({ state }) => state.arrays.lockedCount),
  [GL_DRAW_BUFFER]: count(({ state }) => state.drawTarget.drawBuffers.names[0]),
  [GL_READ_BUFFER]: count(({ state }) => state.readTarget.readBuffer.name),
  [GL_BLEND_SRC]: count(({ state }) => state.blend.sourceRgb),
  [GL_BLEND_DST]: count(({ state }) => state.blend.destinationRgb),
  [GL_POLYGON_OFFSET_BIAS_EXT]: ({ state }) => reals(state.polygon.offsetUnits / DEPTH_STEPS),
  [GL_ATTRIB_STACK_DEPTH]: count(({ state }) => state.attribStack.length),
  [GL_CLIENT_ATTRIB_STACK_DEPTH]: count(({ state }) => state.clientAttribStack.length),
  [GL_LIST_INDEX]: count(({ compiler }) => compiler?.name ?? 0),
  [GL_LIST_MODE]: count(({ compiler }) => compiler?.mode ?? 0),
  [GL_RENDER_MODE]: count(({ state }) => state.renderMode.mode),
  [GL_NAME_STACK_DEPTH]: count(({ state }) => state.renderMode.names.length),
  [GL_SELECTION_BUFFER_SIZE]: count(({ state }) => state.renderMode.selectBuffer?.size ?? 0),
  [GL_FEEDBACK_BUFFER_SIZE]: count(({ state }) => state.renderMode.feedbackBuffer?.size ?? 0),
  [GL_FEEDBACK_BUFFER_TYPE]: count(({ state }) => state.renderMode.feedbackType),
};

function arrayState({ state }: GLContext, pname: GLenum): Answer | undefined {
  for (const { format, kind, buffer } of state.arrays.selectable) {
    if (format.table.parameters.has(pname)) return parameterOf(format, pname);
    if (pname === kind.bindingName) return integers(buffer?.name ?? 0);
  }
  return undefined;
}

export function derivedState(context: GLContext, pname: GLenum): Answer | undefined {
  if (pname in FIXED) return reals(FIXED[pname]);
  const query = (CURRENT[pname] ?? IMPLEMENTATION[pname]) as Query | undefined;
  const pixelMap = context.state.pixelMaps[pname - GL_PIXEL_MAP_I_TO_I_SIZE] as Float32Array | undefined;
  return query?.(context) ?? (pixelMap ? integers(pixelMap.length) : arrayState(context, pname));
}
