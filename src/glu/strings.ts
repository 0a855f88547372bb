import {
  GL_INVALID_ENUM,
  GL_INVALID_OPERATION,
  GL_INVALID_VALUE,
  GL_NO_ERROR,
  GL_OUT_OF_MEMORY,
  GL_STACK_OVERFLOW,
  GL_STACK_UNDERFLOW,
  type GLenum,
} from '../index.js';
import {
  GLU_EXTENSIONS,
  GLU_INCOMPATIBLE_GL_VERSION,
  GLU_INVALID_ENUM,
  GLU_INVALID_OPERATION,
  GLU_INVALID_VALUE,
  GLU_NURBS_ERROR1,
  GLU_NURBS_ERROR37,
  GLU_OUT_OF_MEMORY,
  GLU_TESS_COORD_TOO_LARGE,
  GLU_TESS_MISSING_BEGIN_CONTOUR,
  GLU_TESS_MISSING_BEGIN_POLYGON,
  GLU_TESS_MISSING_END_CONTOUR,
  GLU_TESS_MISSING_END_POLYGON,
  GLU_TESS_NEED_COMBINE_CALLBACK,
  GLU_VERSION,
} from './constants.js';
import { describeNurbsError } from './nurbs/errors.js';

const MESSAGES: Readonly<Record<GLenum, string | undefined>> = {
  [GL_NO_ERROR]: 'no error',
  [GL_INVALID_ENUM]: 'invalid enumerant',
  [GL_INVALID_VALUE]: 'invalid value',
  [GL_INVALID_OPERATION]: 'invalid operation',
  [GL_STACK_OVERFLOW]: 'stack overflow',
  [GL_STACK_UNDERFLOW]: 'stack underflow',
  [GL_OUT_OF_MEMORY]: 'out of memory',
  [GLU_INVALID_ENUM]: 'invalid enumerant',
  [GLU_INVALID_VALUE]: 'invalid value',
  [GLU_OUT_OF_MEMORY]: 'out of memory',
  [GLU_INCOMPATIBLE_GL_VERSION]: 'incompatible gl version',
  [GLU_INVALID_OPERATION]: 'invalid operation',
  [GLU_TESS_MISSING_BEGIN_POLYGON]: 'gluTessBeginPolygon is missing',
  [GLU_TESS_MISSING_BEGIN_CONTOUR]: 'gluTessBeginContour is missing',
  [GLU_TESS_MISSING_END_POLYGON]: 'gluTessEndPolygon is missing',
  [GLU_TESS_MISSING_END_CONTOUR]: 'gluTessEndContour is missing',
  [GLU_TESS_COORD_TOO_LARGE]: 'a coordinate is beyond GLU_TESS_MAX_COORD',
  [GLU_TESS_NEED_COMBINE_CALLBACK]: 'edges cross, so a GLU_TESS_COMBINE callback is needed',
};

/** Describes a GL or GLU error code; null for any other number. */
export function gluErrorString(error: GLenum): string | null {
  const isNurbsError = error >= GLU_NURBS_ERROR1 && error <= GLU_NURBS_ERROR37;
  return MESSAGES[error] ?? (isNurbsError ? describeNurbsError(error) : null);
}

/** Returns GLU_VERSION or GLU_EXTENSIONS; null for any other name. */
export function gluGetString(name: GLenum): string | null {
  if (name === GLU_VERSION) return '1.3';
  return name === GLU_EXTENSIONS ? 'GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess ' : null;
}

/** Whether a list of extensions, as `glGetString` returns it, has one of exactly this name. */
export function gluCheckExtension(extName: string, extString: string | null): boolean {
  return extName !== '' && Boolean(extString?.split(' ').includes(extName));
}
