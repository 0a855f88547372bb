import { invalidEnum } from '../base/errors.js';
import {
  GL_ARRAY_BUFFER,
  GL_ELEMENT_ARRAY_BUFFER,
  GL_PIXEL_PACK_BUFFER,
  GL_PIXEL_UNPACK_BUFFER,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import type { BufferObject } from '../state/buffer-object.js';
import type { GLenum } from '../types.js';

/** The buffer that is bound to a target. */
export function bindingOf({ state }: GLContext, target: GLenum): BufferObject | null {
  if (target === GL_ARRAY_BUFFER) return state.arrays.arrayBuffer;
  if (target === GL_ELEMENT_ARRAY_BUFFER) return state.arrays.object.elementBuffer;
  if (target === GL_PIXEL_PACK_BUFFER) return state.packBuffer;
  return target === GL_PIXEL_UNPACK_BUFFER ? state.unpackBuffer : invalidEnum('target');
}
