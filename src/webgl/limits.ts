import { GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT } from '../constants.js';
import type { RasterLimits } from '../pipeline/technique.js';
import type { Capabilities } from '../state/extensions.js';
import { MAX_DRAW_BUFFERS, MAX_POINT_SIZE } from '../state/limits.js';
import type { GLenum } from '../types.js';

/** What the GPU can do. Asked once, since each question is a round trip. */
export interface DeviceLimits extends RasterLimits, Capabilities {
  readonly drawBuffers: number;
  readonly varyingFloats: number;
  readonly vertexUniformComponents: number;
  readonly fragmentUniformComponents: number;
  readonly hasS3tc: boolean;
  readonly textureSize: number;
  readonly texture3DSize: number;
  readonly cubeMapSize: number;
  readonly pointSize: number;
  readonly subpixelBits: number;
  /** 0 without the extension. */
  readonly anisotropy: number;

  /** The size of a page of the object and material tables. */
  readonly blockBytes: number;
}

const FLOAT_EXTENSIONS = ['EXT_color_buffer_float', 'EXT_float_blend', 'OES_texture_float_linear'];
const S3TC_EXTENSION = 'WEBGL_compressed_texture_s3tc';
export const OPTIONAL_EXTENSIONS = [
  ...FLOAT_EXTENSIONS,
  S3TC_EXTENSION,
  'EXT_texture_filter_anisotropic',
  'KHR_parallel_shader_compile',
];

/** Chromium falls back on it where there is no GPU. Firefox names its renderer openly, and frowns on the extension. */
function isSwiftShader(gl: WebGL2RenderingContext): boolean {
  const info = gl.getParameter(gl.RENDERER) === 'WebKit WebGL' ? gl.getExtension('WEBGL_debug_renderer_info') : null;
  return info !== null && String(gl.getParameter(info.UNMASKED_RENDERER_WEBGL)).includes('SwiftShader');
}

/** A context that is lost answers null, and then gets what WebGL2 guarantees. */
export function readLimits(gl: WebGL2RenderingContext): DeviceLimits {
  const ask = (pname: GLenum, guaranteed: number): number => (gl.getParameter(pname) as number | null) ?? guaranteed;
  const askPair = (pname: GLenum, guaranteed: number): number =>
    (gl.getParameter(pname) as ArrayLike<number> | null)?.[1] ?? guaranteed;
  const hasAnisotropy = gl.getExtension('EXT_texture_filter_anisotropic') !== null;
  return {
    textureSize: ask(gl.MAX_TEXTURE_SIZE, 2048),
    texture3DSize: ask(gl.MAX_3D_TEXTURE_SIZE, 256),
    cubeMapSize: ask(gl.MAX_CUBE_MAP_TEXTURE_SIZE, 2048),
    viewportSize: askPair(gl.MAX_VIEWPORT_DIMS, 2048),
    pointSize: Math.min(askPair(gl.ALIASED_POINT_SIZE_RANGE, 1), MAX_POINT_SIZE),
    subpixelBits: ask(gl.SUBPIXEL_BITS, 4),
    anisotropy: hasAnisotropy ? ask(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, 2) : 0,

    drawBuffers: Math.min(ask(gl.MAX_DRAW_BUFFERS, 4), MAX_DRAW_BUFFERS),
    varyingFloats: 4 * ask(gl.MAX_VARYING_VECTORS, 15),
    vertexUniformComponents: 4 * ask(gl.MAX_VERTEX_UNIFORM_VECTORS, 256),
    fragmentUniformComponents: 4 * ask(gl.MAX_FRAGMENT_UNIFORM_VECTORS, 224),
    hasFloats: FLOAT_EXTENSIONS.every((name) => gl.getExtension(name) !== null),
    hasS3tc: gl.getExtension(S3TC_EXTENSION) !== null,
    provokesFirst: gl.getExtension('WEBGL_provoking_vertex') !== null,
    isSwiftShader: isSwiftShader(gl),
    blockBytes: Math.min(ask(gl.MAX_UNIFORM_BLOCK_SIZE, 16384), 65536),
  };
}
