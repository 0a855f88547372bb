// Sections 2.8 and 6.1.14: the arrays of generic attributes, and vertex array objects.

import { requireRoom } from '../base/arguments.js';
import { invalidEnum, invalidOperation, invalidValue } from '../base/errors.js';
import { perOwner } from '../base/per-owner.js';
import { GL_CURRENT_VERTEX_ATTRIB } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { DIRTY_PROGRAM } from '../state/dirty.js';
import { MAX_VERTEX_ATTRIBS } from '../state/limits.js';
import { Names } from '../state/names.js';
import { type VertexArray, VertexArrayObject, pointArray } from '../state/vertex-arrays.js';
import { POINT_SIZE, attributeAt } from '../state/vertex.js';
import type { GLboolean, GLenum, GLint, GLsizei, GLuint, Pointer } from '../types.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, integers, parameterOf, reals } from './answer.js';
import { command, immediate, question } from './command.js';
import { deleter, generator } from './object-names.js';

function genericArray({ state }: GLContext, index: GLuint): VertexArray {
  return state.arrays.object.generic[index] ?? invalidValue(`index must be below ${MAX_VERTEX_ATTRIBS}`);
}

/**
 * Says where a generic attribute's values, of 1 to 4 components, are. With `normalized`, the range of an integer type
 * maps onto [0, 1] or [-1, 1]. See `glVertexPointer`.
 */
export const glVertexAttribPointer = immediate(
  'glVertexAttribPointer(index, size, type, normalized, stride, *pointer)',
  (context, index: GLuint, size: GLint, type: GLenum, normalized: GLboolean, stride: GLsizei, pointer: Pointer) => {
    const array = genericArray(context, index);
    pointArray(context.state, context.state.arrays, array, size, type, stride, pointer);
    array.format.normalized = Boolean(normalized);
  },
);

/** Makes draws read a generic attribute's array. Array 0 takes the place of GL_VERTEX_ARRAY. */
export const glEnableVertexAttribArray = immediate('glEnableVertexAttribArray(index)', (context, index: GLuint) =>
  context.state.arrays.setEnabled(genericArray(context, index), true),
);

/** Makes draws take a generic attribute's current value instead of reading its array. */
export const glDisableVertexAttribArray = immediate('glDisableVertexAttribArray(index)', (context, index: GLuint) =>
  context.state.arrays.setEnabled(genericArray(context, index), false),
);

/** Makes an array advance once in `divisor` instances. With 0, it advances at every vertex. */
export const glVertexAttribDivisorARB = command(
  'glVertexAttribDivisorARB(index, divisor)',
  (context, index: GLuint, divisor: GLuint) => {
    const array = genericArray(context, index);
    array.format.divisor = divisor >>> 0;
    context.state.arrays.object.review(array);
  },
);

function attributeProperty(context: GLContext, index: GLuint, pname: GLenum): Answer {
  const { format, buffer, kind } = genericArray(context, index);
  if (pname === kind.bindingName) return integers(buffer?.name ?? 0);
  if (pname !== GL_CURRENT_VERTEX_ATTRIB) return parameterOf(format, pname);
  if (index === 0) invalidOperation('attribute 0 has no current value');
  return reals(context.state.current.vertex.subarray(kind.offset, kind.offset + 4));
}

/** Writes GL_CURRENT_VERTEX_ATTRIB, or a property of the attribute's array. */
export const glGetVertexAttribfv = getter('glGetVertexAttribfv(index, pname, *params)', AS_REAL, attributeProperty);
/** Like `glGetVertexAttribfv`. */
export const glGetVertexAttribdv = getter('glGetVertexAttribdv(index, pname, *params)', AS_REAL, attributeProperty);
/** Like `glGetVertexAttribfv`, rounded. */
export const glGetVertexAttribiv = getter('glGetVertexAttribiv(index, pname, *params)', AS_INTEGER, attributeProperty);

/** Writes to `params[0]` what was given to `glVertexAttribPointer`. `pname` is GL_VERTEX_ATTRIB_ARRAY_POINTER. */
export const glGetVertexAttribPointerv = immediate(
  'glGetVertexAttribPointerv(index, pname, *params)',
  (context, index: GLuint, pname: GLenum, params: unknown[]) => {
    const { pointer, kind } = genericArray(context, index);
    if (pname !== kind.pointerName) invalidEnum('pname');
    requireRoom('glGetVertexAttribPointerv', 'params', params, 1);
    params[0] = pointer;
  },
);

const arrayObjectsOf = perOwner<GLContext, Names<VertexArrayObject>>(() => new Names());

function bindArrayObject({ state }: GLContext, object: VertexArrayObject): void {
  if ((state.arrays.object.perVertex ^ object.perVertex) & attributeAt(POINT_SIZE).bit) state.dirty |= DIRTY_PROGRAM;
  state.arrays.object = object;
}

/** Writes `n` unused names for vertex array objects. */
export const glGenVertexArrays = generator('glGenVertexArrays', arrayObjectsOf);

/** Switches all the arrays, and GL_ELEMENT_ARRAY_BUFFER, to those of an object from `glGenVertexArrays`, or of 0. */
export const glBindVertexArray = immediate('glBindVertexArray(array)', (context, array: GLuint) => {
  const objects = arrayObjectsOf(context);
  if (array !== 0 && !objects.has(array)) invalidOperation('array is no name from glGenVertexArrays');
  bindArrayObject(
    context,
    array === 0
      ? context.state.arrays.defaultObject
      : (objects.get(array) ?? objects.set(array, new VertexArrayObject(array))),
  );
});

/** Deletes `n` vertex array objects. If one was bound, object 0 takes its place. */
export const glDeleteVertexArrays = deleter('glDeleteVertexArrays', (context, name) => {
  const { arrays } = context.state;
  const object = arrayObjectsOf(context).delete(name);
  if (object) object.isDeleted = true;
  if (object === arrays.object) bindArrayObject(context, arrays.defaultObject);
});

/** Whether `glBindVertexArray` has made an object of this name. */
export const glIsVertexArray = question(
  'glIsVertexArray(array)',
  false,
  (context, array: GLuint): boolean => arrayObjectsOf(context).get(array) !== null,
);
