// Vertex array state (section 2.8).

import { GL_TEXTURE_COORD_ARRAY } from '../constants.js';
import type { GLenum, GLint, GLsizei, GLuint, Pointer } from '../types.js';
import { ARRAY_OFFSETS, type ArrayKind, CONVENTIONAL_ARRAYS, GENERIC_ARRAYS } from './array-kinds.js';
import { assign, validate } from './assign.js';
import type { BufferObject } from './buffer-object.js';

import { type Changes, type Values, instantiate } from './variable.js';
import { POSITION, TEX_COORDS, attributeAt } from './vertex.js';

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

/** The arrays, and the buffer of the indices: what `glBindVertexArray` switches. */
export class VertexArrayObject {
  readonly conventional = CONVENTIONAL_ARRAYS.map((kind) => new VertexArray(kind));
  readonly generic = GENERIC_ARRAYS.map((kind) => new VertexArray(kind));
  readonly all = [...this.conventional, ...this.generic];
  elementBuffer: BufferObject | null = null;
  /** The attributes that draws read for each vertex, and those that they read for each instance. */
  perVertex = 0;
  perInstance = 0;
  isDeleted = false;
  private readonly byOffset: VertexArray[] = [];

  constructor(readonly name: GLuint) {
    for (const array of [...this.generic, ...this.conventional]) this.byOffset[array.kind.offset] = array;
  }

  /** The array that feeds the attribute at `offset`. Generic array 0 outranks the vertex array. */
  at(offset: number): VertexArray {
    return offset === POSITION && this.generic[0].format.enabled ? this.generic[0] : this.byOffset[offset];
  }

  /** The array that a command such as `glVertexPointer` sets. */
  conventionalAt(offset: number): VertexArray {
    return this.byOffset[offset];
  }

  /** To be called when an array has been enabled or disabled, or its divisor has changed. */
  review({ kind: { offset } }: VertexArray): void {
    const { bit } = attributeAt(offset);
    const { enabled, divisor } = this.at(offset).format;
    this.perVertex = (this.perVertex & ~bit) | (enabled && divisor === 0 ? bit : 0);
    this.perInstance = (this.perInstance & ~bit) | (enabled && divisor > 0 ? bit : 0);
  }
}

export class VertexArrays {
  readonly defaultObject = new VertexArrayObject(0);
  object = this.defaultObject;
  /** The unit that `glClientActiveTexture` selected. */
  activeUnit = 0;
  arrayBuffer: BufferObject | null = null;
  /** The range of `glLockArraysEXT`. */
  lockedFirst = 0;
  lockedCount = 0;

  /** The conventional arrays that commands and queries can name. */
  get selectable(): VertexArray[] {
    const own = TEX_COORDS[this.activeUnit];
    return this.object.conventional.filter(({ kind }) => kind.offset === own || !TEX_COORDS.includes(kind.offset));
  }

  /** The array that an enum such as GL_NORMAL_ARRAY names. */
  named(cap: GLenum): VertexArray | null {
    const offset = cap === GL_TEXTURE_COORD_ARRAY ? TEX_COORDS[this.activeUnit] : ARRAY_OFFSETS.get(cap);
    return offset === undefined ? null : this.object.conventionalAt(offset);
  }

  setEnabled(array: VertexArray, isOn: boolean): void {
    array.format.enabled = isOn;
    this.object.review(array);
  }
}

export function pointArray(
  state: Changes,
  { arrayBuffer }: VertexArrays,
  array: VertexArray,
  size: GLint,
  type: GLenum,
  stride: GLsizei,
  pointer: Pointer,
): void {
  const { format } = array;
  if (size !== format.size || type !== format.type || stride !== format.stride) {
    validate(format, 'type', type);
    validate(format, 'stride', stride);
    assign(state, format, 'size', size);
    assign(state, format, 'type', type);
    assign(state, format, 'stride', stride);
  }
  array.pointer = pointer;
  array.skip = format.count = 0;
  array.buffer = arrayBuffer;
}
