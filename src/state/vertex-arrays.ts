// Vertex array state: tables 6.6 and 6.7 of the specification.

import {
  GL_BYTE,
  GL_COLOR_ARRAY,
  GL_COLOR_ARRAY_BUFFER_BINDING,
  GL_COLOR_ARRAY_POINTER,
  GL_COLOR_ARRAY_SIZE,
  GL_COLOR_ARRAY_STRIDE,
  GL_COLOR_ARRAY_TYPE,
  GL_DOUBLE,
  GL_EDGE_FLAG_ARRAY,
  GL_EDGE_FLAG_ARRAY_BUFFER_BINDING,
  GL_EDGE_FLAG_ARRAY_POINTER,
  GL_EDGE_FLAG_ARRAY_STRIDE,
  GL_FLOAT,
  GL_FOG_COORD_ARRAY,
  GL_FOG_COORD_ARRAY_BUFFER_BINDING,
  GL_FOG_COORD_ARRAY_POINTER,
  GL_FOG_COORD_ARRAY_STRIDE,
  GL_FOG_COORD_ARRAY_TYPE,
  GL_INDEX_ARRAY,
  GL_INDEX_ARRAY_BUFFER_BINDING,
  GL_INDEX_ARRAY_POINTER,
  GL_INDEX_ARRAY_STRIDE,
  GL_INDEX_ARRAY_TYPE,
  GL_INT,
  GL_NORMAL_ARRAY,
  GL_NORMAL_ARRAY_BUFFER_BINDING,
  GL_NORMAL_ARRAY_POINTER,
  GL_NORMAL_ARRAY_STRIDE,
  GL_NORMAL_ARRAY_TYPE,
  GL_SECONDARY_COLOR_ARRAY,
  GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
  GL_SECONDARY_COLOR_ARRAY_POINTER,
  GL_SECONDARY_COLOR_ARRAY_SIZE,
  GL_SECONDARY_COLOR_ARRAY_STRIDE,
  GL_SECONDARY_COLOR_ARRAY_TYPE,
  GL_SHORT,
  GL_TEXTURE_COORD_ARRAY,
  GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING,
  GL_TEXTURE_COORD_ARRAY_POINTER,
  GL_TEXTURE_COORD_ARRAY_SIZE,
  GL_TEXTURE_COORD_ARRAY_STRIDE,
  GL_TEXTURE_COORD_ARRAY_TYPE,
  GL_UNSIGNED_BYTE,
  GL_UNSIGNED_INT,
  GL_UNSIGNED_SHORT,
  GL_VERTEX_ARRAY,
  GL_VERTEX_ARRAY_BUFFER_BINDING,
  GL_VERTEX_ARRAY_POINTER,
  GL_VERTEX_ARRAY_SIZE,
  GL_VERTEX_ARRAY_STRIDE,
  GL_VERTEX_ARRAY_TYPE,
} from '../constants.js';
import type { GLenum, Pointer } from '../types.js';
import type { BufferObject } from './buffer-object.js';
import {
  NOT_NEGATIVE,
  type Table,
  type Values,
  type Variable,
  choice,
  flag,
  instantiate,
  integer,
  oneOf,
  table,
} from './variable.js';
import { COLOR, COLOR_INDEX, EDGE_FLAG, FOG_COORD, NORMAL, POSITION, SECONDARY_COLOR, TEX_COORDS } from './vertex.js';

/** What distinguishes one vertex array from the others. */
export interface ArrayKind {
  /** For error messages. */
  readonly name: string;
  /** Where its values go in a vertex. */
  readonly offset: number;
  readonly isNormalized: boolean;
  readonly pointerName: GLenum;
  readonly bindingName: GLenum;
  readonly table: Table<{
    enabled: Variable<boolean>;
    size: Variable<number>;
    type: Variable<number>;
    stride: Variable<number>;
  }>;
}

const REALS = [GL_FLOAT, GL_DOUBLE];
const WIDE = [...REALS, GL_SHORT, GL_INT];
const ANY = [...WIDE, GL_BYTE, GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT];

/** The first size and the first type are the initial ones. */
function arrayKind(
  name: string,
  offset: number,
  sizes: number[],
  types: GLenum[],
  [cap, size, type, stride, pointerName, bindingName]: GLenum[],
): ArrayKind {
  const variables = {
    enabled: flag(cap),
    size: integer(size, sizes[0], oneOf(...sizes)),
    type: choice(type, types[0], types),
    stride: integer(stride, 0, NOT_NEGATIVE),
  };
  const isNormalized = offset === COLOR || offset === SECONDARY_COLOR || offset === NORMAL;
  return { name: `the ${name} array`, offset, isNormalized, pointerName, bindingName, table: table(0, 0, variables) };
}

const KINDS: readonly ArrayKind[] = [
  arrayKind('vertex', POSITION, [4, 3, 2], WIDE, [
    GL_VERTEX_ARRAY,
    GL_VERTEX_ARRAY_SIZE,
    GL_VERTEX_ARRAY_TYPE,
    GL_VERTEX_ARRAY_STRIDE,
    GL_VERTEX_ARRAY_POINTER,
    GL_VERTEX_ARRAY_BUFFER_BINDING,
  ]),
  arrayKind(
    'normal',
    NORMAL,
    [3],
    [...WIDE, GL_BYTE],
    [
      GL_NORMAL_ARRAY,
      0,
      GL_NORMAL_ARRAY_TYPE,
      GL_NORMAL_ARRAY_STRIDE,
      GL_NORMAL_ARRAY_POINTER,
      GL_NORMAL_ARRAY_BUFFER_BINDING,
    ],
  ),
  arrayKind('colour', COLOR, [4, 3], ANY, [
    GL_COLOR_ARRAY,
    GL_COLOR_ARRAY_SIZE,
    GL_COLOR_ARRAY_TYPE,
    GL_COLOR_ARRAY_STRIDE,
    GL_COLOR_ARRAY_POINTER,
    GL_COLOR_ARRAY_BUFFER_BINDING,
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
    ],
  ),
  ...TEX_COORDS.map((offset) =>
    arrayKind('texture coordinate', offset, [4, 3, 2, 1], WIDE, [
      GL_TEXTURE_COORD_ARRAY,
      GL_TEXTURE_COORD_ARRAY_SIZE,
      GL_TEXTURE_COORD_ARRAY_TYPE,
      GL_TEXTURE_COORD_ARRAY_STRIDE,
      GL_TEXTURE_COORD_ARRAY_POINTER,
      GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING,
    ]),
  ),
];

/** One vertex array: its format, and where its data is. */
export class VertexArray {
  readonly format: Values<ArrayKind['table']>;
  pointer: Pointer = null;
  /** The bytes between the pointer and the first element, which `glInterleavedArrays` needs. */
  skip = 0;
  buffer: BufferObject | null = null;

  constructor(readonly kind: ArrayKind) {
    this.format = instantiate(kind.table);
  }
}

export class VertexArrays {
  /** The position array comes first. */
  readonly all = KINDS.map((kind) => new VertexArray(kind));
  /** The unit that `glClientActiveTexture` selected. */
  activeUnit = 0;
  arrayBuffer: BufferObject | null = null;
  elementBuffer: BufferObject | null = null;
  /** The range of `glLockArraysEXT`. */
  lockedFirst = 0;
  lockedCount = 0;
  private readonly byOffset: VertexArray[] = [];
  /** For each client texture unit, the arrays that commands and queries can name. */
  private readonly reachable = TEX_COORDS.map((own) =>
    this.all.filter(({ kind }) => kind.offset === own || !TEX_COORDS.includes(kind.offset)),
  );

  constructor() {
    for (const array of this.all) this.byOffset[array.kind.offset] = array;
  }

  /** The array that feeds the attribute at `offset`. */
  at(offset: number): VertexArray {
    return this.byOffset[offset];
  }

  get selectable(): readonly VertexArray[] {
    return this.reachable[this.activeUnit];
  }

  /** The array that an enum such as GL_NORMAL_ARRAY names. */
  named(cap: GLenum): VertexArray | null {
    const { selectable } = this;
    for (let i = 0; i < selectable.length; i++)
      if (selectable[i].kind.table.variables.enabled.pname === cap) return selectable[i];
    return null;
  }
}
