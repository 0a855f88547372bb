// Switches and hints.

import { invalidEnum } from '../base/errors.js';
import { GL_COLOR_MATERIAL } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { assignAt, assignParameter } from '../state/assign.js';
import { settleColorMaterial } from '../state/color-material.js';
import { fieldsOf } from '../state/variable.js';
import type { GLenum } from '../types.js';
import { command, question } from './command.js';

function setCapability({ state }: GLContext, cap: GLenum, isOn: boolean): void {
  const location = state.locate(cap);
  if (!location?.variable.isCapability) return state.switchArray(cap, isOn);
  if (cap === GL_COLOR_MATERIAL) settleColorMaterial(state);
  assignAt(state, location, isOn);
}

/** Turns on a capability, such as GL_LIGHTING, GL_LIGHT0, GL_DEPTH_TEST or GL_TEXTURE_2D. */
export const glEnable = command('glEnable(cap)', (context, cap: GLenum) => setCapability(context, cap, true));
/** Turns off a capability that `glEnable` turns on. */
export const glDisable = command('glDisable(cap)', (context, cap: GLenum) => setCapability(context, cap, false));

/** Whether a capability or a vertex array is enabled. */
export const glIsEnabled = question('glIsEnabled(cap)', false, ({ state }, cap: GLenum): boolean => {
  const location = state.locate(cap);
  if (location?.variable.isCapability) return Boolean(fieldsOf(location.record)[location.key]);
  return (state.arrays.named(cap) ?? invalidEnum('cap')).format.enabled;
});

/** Stores a wish for GL_FASTEST or GL_NICEST. The picture is the same either way. */
export const glHint = command('glHint(target, mode)', ({ state }, target: GLenum, mode: GLenum) =>
  assignParameter(state, state.hints, target, mode),
);
