// Section 6.1.15: saving and restoring state.

import { GLError } from '../base/errors.js';
import { GL_STACK_OVERFLOW, GL_STACK_UNDERFLOW } from '../constants.js';
import { saveAttributes, saveClientAttributes } from '../state/attribute-stack.js';
import { settleColorMaterial } from '../state/color-material.js';
import { MAX_ATTRIB_DEPTH } from '../state/limits.js';
import type { GLbitfield } from '../types.js';
import { command, immediate } from './command.js';

type Stack = (() => void)[][];

function push(stack: Stack, save: () => (() => void)[]): void {
  if (stack.length === MAX_ATTRIB_DEPTH) throw new GLError(GL_STACK_OVERFLOW, 'the attribute stack is full');
  stack.push(save());
}

function pop(stack: Stack): void {
  const steps = stack.pop();
  if (!steps) throw new GLError(GL_STACK_UNDERFLOW, 'there are no pushed attributes to pop');
  for (const restore of steps) restore();
}

/** Saves the groups of state in `mask`, such as `GL_LIGHTING_BIT | GL_ENABLE_BIT`, for `glPopAttrib`. */
export const glPushAttrib = command('glPushAttrib(mask)', ({ state, batcher }, mask: GLbitfield) =>
  push(state.attribStack, () => saveAttributes(state, mask, (texture) => batcher.beforeChanging(texture))),
);

/** Restores the state that `glPushAttrib` saved last. */
export const glPopAttrib = command('glPopAttrib()', ({ state }) => {
  settleColorMaterial(state);
  pop(state.attribStack);
});

/** Saves the vertex arrays (GL_CLIENT_VERTEX_ARRAY_BIT), the pixel storage modes (GL_CLIENT_PIXEL_STORE_BIT) or both. */
export const glPushClientAttrib = immediate('glPushClientAttrib(mask)', ({ state }, mask: GLbitfield) =>
  push(state.clientAttribStack, () => saveClientAttributes(state, mask)),
);

/** Restores the state that `glPushClientAttrib` saved last. */
export const glPopClientAttrib = immediate('glPopClientAttrib()', ({ state }) => pop(state.clientAttribStack));
