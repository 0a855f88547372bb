// Section 6.1.15: saving and restoring state.

import { GLError } from '../base/errors.js';
import { GL_STACK_OVERFLOW, GL_STACK_UNDERFLOW } from '../constants.js';
import { AttributeFrame, saveClientAttributes } from '../state/attribute-stack.js';

import { MAX_ATTRIB_DEPTH } from '../state/limits.js';
import type { GLbitfield } from '../types.js';
import { command, immediate } from './command.js';

function requireRoom(stack: readonly unknown[]): void {
  if (stack.length === MAX_ATTRIB_DEPTH) throw new GLError(GL_STACK_OVERFLOW, 'the attribute stack is full');
}

function pop<T>(stack: T[]): T {
  if (stack.length === 0) throw new GLError(GL_STACK_UNDERFLOW, 'there are no pushed attributes to pop');
  return stack.pop() as T;
}

/** Saves the groups of state in `mask`, such as `GL_LIGHTING_BIT | GL_ENABLE_BIT`, for `glPopAttrib`. */
export const glPushAttrib = command('glPushAttrib(mask)', ({ state }, mask: GLbitfield) => {
  requireRoom(state.attribStack);
  state.attribStack.push(new AttributeFrame(state, mask));
});

/** Restores the state that `glPushAttrib` saved last. */
export const glPopAttrib = command('glPopAttrib()', ({ state, batcher }) =>
  pop(state.attribStack).restore((texture) => batcher.beforeChanging(texture)),
);

/** Saves the vertex arrays (GL_CLIENT_VERTEX_ARRAY_BIT), the pixel storage modes (GL_CLIENT_PIXEL_STORE_BIT) or both. */
export const glPushClientAttrib = immediate('glPushClientAttrib(mask)', ({ state }, mask: GLbitfield) => {
  requireRoom(state.clientAttribStack);
  state.clientAttribStack.push(saveClientAttributes(state, mask));
});

/** Restores the state that `glPushClientAttrib` saved last. */
export const glPopClientAttrib = immediate('glPopClientAttrib()', ({ state }) => {
  for (const restore of pop(state.clientAttribStack)) restore();
});
