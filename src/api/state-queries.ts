// Sections 2.5 and 6.1: errors, and asking for state.

import { requireRoom } from '../base/arguments.js';
import { invalidEnum } from '../base/errors.js';
import {
  GL_BACK,
  GL_EXTENSIONS,
  GL_FEEDBACK_BUFFER_POINTER,
  GL_NO_ERROR,
  GL_PROGRAM_ERROR_STRING_ARB,
  GL_SELECTION_BUFFER_POINTER,
  GL_SHADING_LANGUAGE_VERSION,
  GL_VENDOR,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { extensionsOf } from '../state/extensions.js';
import type { GLenum, OutArray, Pointer } from '../types.js';
import { AS_BOOLEAN, AS_INTEGER, AS_REAL, type Answer, getter, parameterOf, variableOf } from './answer.js';
import { immediate, question } from './command.js';
import { derivedState } from './derived-state.js';

function stateVariable(context: GLContext, pname: GLenum): Answer {
  const { stencil, stencilFaces } = context.state;
  if (stencil.activeFace === GL_BACK && stencilFaces[2].table.parameters.has(pname))
    return parameterOf(stencilFaces[2], pname);
  const location = context.state.locate(pname);
  return location ? variableOf(location.record, location.key) : (derivedState(context, pname) ?? invalidEnum('pname'));
}

/** Writes a state variable as 0s and 1s. */
export const glGetBooleanv = getter('glGetBooleanv(pname, *params)', AS_BOOLEAN, stateVariable);
/** Writes a state variable as integers. In colours, normals and depths, [-1, 1] maps onto the range of GLint. */
export const glGetIntegerv = getter('glGetIntegerv(pname, *params)', AS_INTEGER, stateVariable);

/**
 * Writes a state variable. No query waits for the GPU.
 * @example
 * const modelview = new Float32Array(16);
 * glGetFloatv(GL_MODELVIEW_MATRIX, modelview);
 */
export const glGetFloatv = getter('glGetFloatv(pname, *params)', AS_REAL, stateVariable);
/** Like `glGetFloatv`. */
export const glGetDoublev = getter('glGetDoublev(pname, *params)', AS_REAL, stateVariable);

function pointerNamed({ state }: GLContext, pname: GLenum): Pointer | OutArray {
  if (pname === GL_SELECTION_BUFFER_POINTER) return state.renderMode.selectBuffer?.pointer ?? null;
  if (pname === GL_FEEDBACK_BUFFER_POINTER) return state.renderMode.feedbackBuffer?.pointer ?? null;
  const { pointer, skip } =
    state.arrays.selectable.find(({ kind }) => kind.pointerName === pname) ?? invalidEnum('pname');
  if (skip === 0) return pointer;
  if (ArrayBuffer.isView(pointer))
    return new Uint8Array(pointer.buffer, pointer.byteOffset, pointer.byteLength).subarray(skip);
  return typeof pointer === 'number' || pointer === null ? Number(pointer) + skip : pointer.slice(skip / 4);
}

/** Writes to `params[0]` what was given to a `gl*Pointer` command, `glSelectBuffer` or `glFeedbackBuffer`. */
export const glGetPointerv = immediate('glGetPointerv(pname, *params)', (context, pname: GLenum, params: unknown[]) => {
  const pointer = pointerNamed(context, pname);
  requireRoom('glGetPointerv', 'params', params, 1);
  params[0] = pointer;
});

/** Returns GL_VENDOR, GL_RENDERER, GL_VERSION, GL_SHADING_LANGUAGE_VERSION or the space-separated GL_EXTENSIONS; null for any other name. */
export const glGetString = question(
  'glGetString(name)',
  null,
  ({ limits, version, state }, name: GLenum): string | null => {
    if (name === GL_PROGRAM_ERROR_STRING_ARB) return state.assemblyError;
    if (name === GL_EXTENSIONS) return extensionsOf(version, limits).join(' ');
    if (name === GL_SHADING_LANGUAGE_VERSION && version === '2.1') return '1.20';
    return ['fixedgl', 'fixedgl on WebGL2', `${version} fixedgl`][name - GL_VENDOR] ?? invalidEnum('name');
  },
);

/** Returns the first error since the last call, or GL_NO_ERROR, and clears it. It does not wait for the GPU. */
export const glGetError = question('glGetError()', GL_NO_ERROR, ({ reports }): GLenum => {
  const { error } = reports;
  reports.error = GL_NO_ERROR;
  return error;
});
