// The vertex arrays that there are, and what each may hold: tables 2.4, 6.6 and 6.7 of the specification.

import {
  GL_BYTE,
  GL_COLOR_ARRAY,
  GL_COLOR_ARRAY_BUFFER_BINDING,
  GL_COLOR_ARRAY_COUNT_EXT,
  GL_COLOR_ARRAY_POINTER,
  GL_COLOR_ARRAY_SIZE,
  GL_COLOR_ARRAY_STRIDE,
  GL_COLOR_ARRAY_TYPE,
  GL_DOUBLE,
  GL_EDGE_FLAG_ARRAY,
  GL_EDGE_FLAG_ARRAY_BUFFER_BINDING,
  GL_EDGE_FLAG_ARRAY_COUNT_EXT,
  GL_EDGE_FLAG_ARRAY_POINTER,
  GL_EDGE_FLAG_ARRAY_STRIDE,
  GL_FIXED,
  GL_FLOAT,
  GL_FOG_COORD_ARRAY,
  GL_FOG_COORD_ARRAY_BUFFER_BINDING,
  GL_FOG_COORD_ARRAY_POINTER,
  GL_FOG_COORD_ARRAY_STRIDE,
  GL_FOG_COORD_ARRAY_TYPE,
  GL_INDEX_ARRAY,
  GL_INDEX_ARRAY_BUFFER_BINDING,
  GL_INDEX_ARRAY_COUNT_EXT,
  GL_INDEX_ARRAY_POINTER,
  GL_INDEX_ARRAY_STRIDE,
  GL_INDEX_ARRAY_TYPE,
  GL_INT,
  GL_NORMAL_ARRAY,
  GL_NORMAL_ARRAY_BUFFER_BINDING,
  GL_NORMAL_ARRAY_COUNT_EXT,
  GL_NORMAL_ARRAY_POINTER,
  GL_NORMAL_ARRAY_STRIDE,
  GL_NORMAL_ARRAY_TYPE,
  GL_POINT_SIZE_ARRAY_BUFFER_BINDING_OES,
  GL_POINT_SIZE_ARRAY_OES,
  GL_POINT_SIZE_ARRAY_POINTER_OES,
  GL_POINT_SIZE_ARRAY_STRIDE_OES,
  GL_POINT_SIZE_ARRAY_TYPE_OES,
  GL_SECONDARY_COLOR_ARRAY,
  GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
  GL_SECONDARY_COLOR_ARRAY_POINTER,
  GL_SECONDARY_COLOR_ARRAY_SIZE,
  GL_SECONDARY_COLOR_ARRAY_STRIDE,
  GL_SECONDARY_COLOR_ARRAY_TYPE,
  GL_SHORT,
  GL_TEXTURE_COORD_ARRAY,
  GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING,
  GL_TEXTURE_COORD_ARRAY_COUNT_EXT,
  GL_TEXTURE_COORD_ARRAY_POINTER,
  GL_TEXTURE_COORD_ARRAY_SIZE,
  GL_TEXTURE_COORD_ARRAY_STRIDE,
  GL_TEXTURE_COORD_ARRAY_TYPE,
  GL_UNSIGNED_BYTE,
  GL_UNSIGNED_INT,
  GL_UNSIGNED_SHORT,
  GL_VERTEX_ARRAY,
  GL_VERTEX_ARRAY_BUFFER_BINDING,
  GL_VERTEX_ARRAY_COUNT_EXT,
  GL_VERTEX_ARRAY_POINTER,
  GL_VERTEX_ARRAY_SIZE,
  GL_VERTEX_ARRAY_STRIDE,
  GL_VERTEX_ARRAY_TYPE,
  GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
  GL_VERTEX_ATTRIB_ARRAY_DIVISOR_ARB,
  GL_VERTEX_ATTRIB_ARRAY_ENABLED,
  GL_VERTEX_ATTRIB_ARRAY_NORMALIZED,
  GL_VERTEX_ATTRIB_ARRAY_POINTER,
  GL_VERTEX_ATTRIB_ARRAY_SIZE,
  GL_VERTEX_ATTRIB_ARRAY_STRIDE,
  GL_VERTEX_ATTRIB_ARRAY_TYPE,
} from '../constants.js';
import type { GLenum } from '../types.js';
import { NOT_NEGATIVE, type Table, type Variable, choice, flag, integer, oneOf, table } from './variable.js';
import {
  COLOR,
  COLOR_INDEX,
  EDGE_FLAG,
  FOG_COORD,
  GENERICS,
  NORMAL,
  POINT_SIZE,
  POSITION,
  SECONDARY_COLOR,
  TEX_COORDS,
} from './vertex.js';

/** What distinguishes one vertex array from the others. */
export interface ArrayKind {
  /** For error messages. */
  readonly name: string;
  /** Where its values go in a vertex. */
  readonly offset: number;

  readonly pointerName: GLenum;
  readonly bindingName: GLenum;
  readonly table: Table<{
    enabled: Variable<boolean>;
    size: Variable<number>;
    type: Variable<number>;
    stride: Variable<number>;
    normalized: Variable<boolean>;
    divisor: Variable<number>;
    count: Variable<number>;
  }>;
}

const REALS = [GL_FLOAT, GL_DOUBLE];
const WIDE = [...REALS, GL_SHORT, GL_INT];
/** With the two types that OpenGL ES adds. */
const SIGNED = [...WIDE, GL_BYTE, GL_FIXED];
const ANY = [...SIGNED, GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT];

/** The first size and the first type are the initial ones. */
function arrayKind(
  name: string,
  offset: number,
  sizes: number[],
  types: GLenum[],
  [cap, size, type, stride, pointerName, bindingName, count = 0, normalized = 0, divisor = 0]: GLenum[],
): ArrayKind {
  const variables = {
    enabled: flag(cap),
    size: integer(size, sizes[0], oneOf(...sizes)),
    type: choice(type, types[0], types),
    stride: integer(stride, 0, NOT_NEGATIVE),
    normalized: flag(normalized, offset === COLOR || offset === SECONDARY_COLOR || offset === NORMAL),
    divisor: integer(divisor, 0),
    count: integer(count, 0),
  };
  return { name: `the ${name} array`, offset, pointerName, bindingName, table: table(0, 0, variables) };
}

export const CONVENTIONAL_ARRAYS: readonly ArrayKind[] = [
  arrayKind('vertex', POSITION, [4, 3, 2], SIGNED, [
    GL_VERTEX_ARRAY,
    GL_VERTEX_ARRAY_SIZE,
    GL_VERTEX_ARRAY_TYPE,
    GL_VERTEX_ARRAY_STRIDE,
    GL_VERTEX_ARRAY_POINTER,
    GL_VERTEX_ARRAY_BUFFER_BINDING,
    GL_VERTEX_ARRAY_COUNT_EXT,
  ]),
  arrayKind('normal', NORMAL, [3], SIGNED, [
    GL_NORMAL_ARRAY,
    0,
    GL_NORMAL_ARRAY_TYPE,
    GL_NORMAL_ARRAY_STRIDE,
    GL_NORMAL_ARRAY_POINTER,
    GL_NORMAL_ARRAY_BUFFER_BINDING,
    GL_NORMAL_ARRAY_COUNT_EXT,
  ]),
  arrayKind('colour', COLOR, [4, 3], ANY, [
    GL_COLOR_ARRAY,
    GL_COLOR_ARRAY_SIZE,
    GL_COLOR_ARRAY_TYPE,
    GL_COLOR_ARRAY_STRIDE,
    GL_COLOR_ARRAY_POINTER,
    GL_COLOR_ARRAY_BUFFER_BINDING,
    GL_COLOR_ARRAY_COUNT_EXT,
  ]),
  arrayKind('secondary colour', SECONDARY_COLOR, [3], ANY, [
    GL_SECONDARY_COLOR_ARRAY,
    GL_SECONDARY_COLOR_ARRAY_SIZE,
    GL_SECONDARY_COLOR_ARRAY_TYPE,
    GL_SECONDARY_COLOR_ARRAY_STRIDE,
    GL_SECONDARY_COLOR_ARRAY_POINTER,
    GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
  ]),
  arrayKind('fog coordinate', FOG_COORD, [1], REALS, [
    GL_FOG_COORD_ARRAY,
    0,
    GL_FOG_COORD_ARRAY_TYPE,
    GL_FOG_COORD_ARRAY_STRIDE,
    GL_FOG_COORD_ARRAY_POINTER,
    GL_FOG_COORD_ARRAY_BUFFER_BINDING,
  ]),
  arrayKind(
    'colour index',
    COLOR_INDEX,
    [1],
    [...WIDE, GL_UNSIGNED_BYTE],
    [
      GL_INDEX_ARRAY,
      0,
      GL_INDEX_ARRAY_TYPE,
      GL_INDEX_ARRAY_STRIDE,
      GL_INDEX_ARRAY_POINTER,
      GL_INDEX_ARRAY_BUFFER_BINDING,
      GL_INDEX_ARRAY_COUNT_EXT,
    ],
  ),
  arrayKind(
    'edge flag',
    EDGE_FLAG,
    [1],
    [GL_UNSIGNED_BYTE],
    [
      GL_EDGE_FLAG_ARRAY,
      0,
      0,
      GL_EDGE_FLAG_ARRAY_STRIDE,
      GL_EDGE_FLAG_ARRAY_POINTER,
      GL_EDGE_FLAG_ARRAY_BUFFER_BINDING,
      GL_EDGE_FLAG_ARRAY_COUNT_EXT,
    ],
  ),
  arrayKind(
    'point size',
    POINT_SIZE,
    [1],
    [GL_FLOAT, GL_FIXED],
    [
      GL_POINT_SIZE_ARRAY_OES,
      0,
      GL_POINT_SIZE_ARRAY_TYPE_OES,
      GL_POINT_SIZE_ARRAY_STRIDE_OES,
      GL_POINT_SIZE_ARRAY_POINTER_OES,
      GL_POINT_SIZE_ARRAY_BUFFER_BINDING_OES,
    ],
  ),
  ...TEX_COORDS.map((offset) =>
    arrayKind('texture coordinate', offset, [4, 3, 2, 1], SIGNED, [
      GL_TEXTURE_COORD_ARRAY,
      GL_TEXTURE_COORD_ARRAY_SIZE,
      GL_TEXTURE_COORD_ARRAY_TYPE,
      GL_TEXTURE_COORD_ARRAY_STRIDE,
      GL_TEXTURE_COORD_ARRAY_POINTER,
      GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING,
      GL_TEXTURE_COORD_ARRAY_COUNT_EXT,
    ]),
  ),
];

export const GENERIC_ARRAYS: readonly ArrayKind[] = GENERICS.map((offset, index) =>
  arrayKind(`attribute ${index}`, offset, [4, 3, 2, 1], ANY, [
    GL_VERTEX_ATTRIB_ARRAY_ENABLED,
    GL_VERTEX_ATTRIB_ARRAY_SIZE,
    GL_VERTEX_ATTRIB_ARRAY_TYPE,
    GL_VERTEX_ATTRIB_ARRAY_STRIDE,
    GL_VERTEX_ATTRIB_ARRAY_POINTER,
    GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
    0,
    GL_VERTEX_ATTRIB_ARRAY_NORMALIZED,
    GL_VERTEX_ATTRIB_ARRAY_DIVISOR_ARB,
  ]),
);

/** The attribute that each conventional array feeds, by the enum that enables it. */
export const ARRAY_OFFSETS: ReadonlyMap<GLenum, number> = new Map(
  CONVENTIONAL_ARRAYS.map(({ table: { variables }, offset }) => [variables.enabled.pname, offset]),
);
