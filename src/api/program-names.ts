// Finding shader and program objects, with the errors of section 2.15.

import { invalidOperation, invalidValue } from '../base/errors.js';
import { perOwner } from '../base/per-owner.js';
import type { GLContext, SharedObjects } from '../context/context.js';
import type { Executable } from '../programs/executable.js';
import { ProgramObject, ProgramObjects, ShaderObject } from '../programs/objects.js';
import type { GLuint } from '../types.js';

export const programObjectsOf = perOwner((_: SharedObjects) => new ProgramObjects());

export function objectNamed({ shared }: GLContext, name: GLuint): ShaderObject | ProgramObject {
  return programObjectsOf(shared).names.get(name) ?? invalidValue(`${name} names no shader and no program`);
}

export function shaderNamed(context: GLContext, name: GLuint): ShaderObject {
  const object = objectNamed(context, name);
  return object instanceof ShaderObject ? object : invalidOperation(`${name} names a program, and not a shader`);
}

export function programNamed(context: GLContext, name: GLuint): ProgramObject {
  const object = objectNamed(context, name);
  return object instanceof ProgramObject ? object : invalidOperation(`${name} names a shader, and not a program`);
}

export function executableNamed(context: GLContext, name: GLuint): Executable {
  const { isLinked, executable } = programNamed(context, name);
  return isLinked && executable
    ? executable
    : invalidOperation(`program ${name} is not linked; see glGetProgramInfoLog`);
}
