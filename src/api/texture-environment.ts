// Sections 2.11.4 and 3.8.13: a unit's coordinate generation and environment.

import { invalidEnum } from '../base/errors.js';
import {
  GL_EYE_PLANE,
  GL_POINT_SPRITE,
  GL_REPLACE,
  GL_REPLACE_EXT,
  GL_S,
  GL_TEXTURE_ENV,
  GL_TEXTURE_ENV_MODE,
  GL_TEXTURE_FILTER_CONTROL,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { planeToEye } from '../software/eye-space.js';
import { type ParameterValue, assignParameter } from '../state/assign.js';
import type { StateRecord } from '../state/variable.js';
import type { GLenum, GLfloat, GLint, SetOn } from '../types.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, parameterOf } from './answer.js';
import { command } from './command.js';

function environmentOf({ state: { activeUnit } }: GLContext, target: GLenum): StateRecord {
  if (target === GL_TEXTURE_ENV) return activeUnit.environment;
  if (target === GL_POINT_SPRITE) return activeUnit.sprite;
  return target === GL_TEXTURE_FILTER_CONTROL ? activeUnit.filterControl : invalidEnum('target');
}

function setEnvironment(
  context: GLContext,
  target: GLenum,
  pname: GLenum,
  value: ParameterValue,
  fromIntegers: boolean = false,
): void {
  const isOldReplace =
    pname === GL_TEXTURE_ENV_MODE && (typeof value === 'object' ? value[0] : value) === GL_REPLACE_EXT;
  assignParameter(
    context.state,
    environmentOf(context, target),
    pname,
    isOldReplace ? GL_REPLACE : value,
    fromIntegers,
  );
}

/** Says how the active unit's texture meets the fragment: GL_TEXTURE_ENV_MODE, or a setting of GL_COMBINE. */
export const glTexEnvi: SetOn<GLint> = command('glTexEnvi(target, pname, param)', setEnvironment);
/** Says how the active unit's texture meets the fragment: GL_TEXTURE_ENV_MODE, or a setting of GL_COMBINE. */
export const glTexEnvf: SetOn<GLfloat> = command('glTexEnvf(target, pname, param)', setEnvironment);
/** Sets GL_TEXTURE_ENV_COLOR, or what `glTexEnvf` sets. */
export const glTexEnvfv: SetOn<ArrayLike<number>> = command('glTexEnvfv(target, pname, params[pname])', setEnvironment);
/** Like `glTexEnvfv`. In the colour, the range of GLint maps onto [-1, 1]. */
export const glTexEnviv: SetOn<ArrayLike<number>> = command(
  'glTexEnviv(target, pname, params[pname])',
  (context, target, pname, params) => setEnvironment(context, target, pname, params, true),
);

const environmentParameter = (context: GLContext, target: GLenum, pname: GLenum): Answer =>
  parameterOf(environmentOf(context, target), pname);

/** Writes a setting of the active unit's environment. */
export const glGetTexEnvfv = getter('glGetTexEnvfv(target, pname, *params)', AS_REAL, environmentParameter);
/** Like `glGetTexEnvfv`. In the colour, [-1, 1] maps onto the range of GLint. */
export const glGetTexEnviv = getter('glGetTexEnviv(target, pname, *params)', AS_INTEGER, environmentParameter);

const generatorOf = ({ state }: GLContext, coord: GLenum): StateRecord =>
  state.activeUnit.texGen[coord - GL_S] ?? invalidEnum('coord');

function setGenerator(context: GLContext, coord: GLenum, pname: GLenum, value: ParameterValue): void {
  const { state } = context;
  const isEyePlane = pname === GL_EYE_PLANE && typeof value === 'object';
  assignParameter(state, generatorOf(context, coord), pname, isEyePlane ? planeToEye(state, value) : value);
}

/** @inline */
type SetGenerator = (coord: GLenum, pname: GLenum, param: number) => void;
/** @inline */
type SetGeneratorVector = (coord: GLenum, pname: GLenum, params: ArrayLike<number>) => void;

/** Sets GL_TEXTURE_GEN_MODE of GL_S, GL_T, GL_R or GL_Q: linear in object or eye space, or a sphere, normal or reflection map. */
export const glTexGeni: SetGenerator = command('glTexGeni(coord, pname, param)', setGenerator);
/** Like `glTexGeni`. */
export const glTexGenf: SetGenerator = command('glTexGenf(coord, pname, param)', setGenerator);
/** Like `glTexGeni`. */
export const glTexGend: SetGenerator = command('glTexGend(coord, pname, param)', setGenerator);
/** Sets the mode, GL_OBJECT_PLANE, or GL_EYE_PLANE, which the current modelview matrix fixes in eye space. */
export const glTexGenfv: SetGeneratorVector = command('glTexGenfv(coord, pname, params[pname])', setGenerator);
/** Like `glTexGenfv`. */
export const glTexGendv: SetGeneratorVector = command('glTexGendv(coord, pname, params[pname])', setGenerator);
/** Like `glTexGenfv`. */
export const glTexGeniv: SetGeneratorVector = command('glTexGeniv(coord, pname, params[pname])', setGenerator);

const generatorParameter = (context: GLContext, coord: GLenum, pname: GLenum): Answer =>
  parameterOf(generatorOf(context, coord), pname);

/** Writes the mode or a plane of a generated coordinate. The eye plane is in eye coordinates. */
export const glGetTexGenfv = getter('glGetTexGenfv(coord, pname, *params)', AS_REAL, generatorParameter);
/** Like `glGetTexGenfv`. */
export const glGetTexGendv = getter('glGetTexGendv(coord, pname, *params)', AS_REAL, generatorParameter);
/** Like `glGetTexGenfv`, rounded. */
export const glGetTexGeniv = getter('glGetTexGeniv(coord, pname, *params)', AS_INTEGER, generatorParameter);
