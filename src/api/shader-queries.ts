// Sections 2.15.3 and 6.1.14: asking about shaders and programs. None of it waits for the GPU.

import { requireRoom } from '../base/arguments.js';
import { checkNotNegative, invalidEnum, invalidOperation, invalidValue } from '../base/errors.js';
import {
  GL_ACTIVE_ATTRIBUTES,
  GL_ACTIVE_ATTRIBUTE_MAX_LENGTH,
  GL_ACTIVE_UNIFORMS,
  GL_ACTIVE_UNIFORM_MAX_LENGTH,
  GL_ATTACHED_SHADERS,
  GL_BOOL,
  GL_COMPILE_STATUS,
  GL_DELETE_STATUS,
  GL_FLOAT,
  GL_FLOAT_MAT2,
  GL_FLOAT_MAT2x3,
  GL_FLOAT_VEC2,
  GL_FRAGMENT_SHADER,
  GL_INFO_LOG_LENGTH,
  GL_INT,
  GL_INT_VEC2,
  GL_LINK_STATUS,
  GL_OBJECT_TYPE_ARB,
  GL_PROGRAM_OBJECT_ARB,
  GL_SAMPLER_1D,
  GL_SHADER_OBJECT_ARB,
  GL_SHADER_SOURCE_LENGTH,
  GL_SHADER_TYPE,
  GL_VALIDATE_STATUS,
  GL_VERTEX_SHADER,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { SAMPLER_TYPES, type Type } from '../glsl/types.js';
import { type ProgramObject, ShaderObject } from '../programs/objects.js';
import type { GLenum, GLint, GLsizei, GLuint, OutArray } from '../types.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, integers, reals } from './answer.js';
import { immediate, question } from './command.js';
import { executableNamed, objectNamed, programNamed, shaderNamed } from './program-names.js';
import { type Text, sizeOfText, textOf, textQuery, writeText } from './text.js';

/** A uniform or an attribute, as `glGetActive*` describes it. */
interface Described {
  readonly name: string;
  readonly type: Type;
  readonly length?: number;
}

function enumOfType(type: Type): GLenum {
  const { kind, rows, columns } = type;
  if (kind === 'sampler') return GL_SAMPLER_1D + SAMPLER_TYPES.indexOf(type);
  if (columns > 1)
    return columns === rows
      ? GL_FLOAT_MAT2 + rows - 2
      : GL_FLOAT_MAT2x3 + 2 * (columns - 2) + rows - (rows > columns ? 3 : 2);
  if (kind === 'bool') return GL_BOOL + rows - 1;
  if (kind === 'int') return rows === 1 ? GL_INT : GL_INT_VEC2 + rows - 2;
  return rows === 1 ? GL_FLOAT : GL_FLOAT_VEC2 + rows - 2;
}

const reportedName = ({ name, length }: Described): string => (length ? `${name}[0]` : name);

function activeOf({ isLinked, executable }: ProgramObject, list: 'uniforms' | 'attributes'): readonly Described[] {
  return isLinked && executable ? executable.linked[list] : [];
}

const longest = (all: readonly Described[]): number =>
  all.reduce((most, each) => Math.max(most, sizeOfText(reportedName(each))), 0);

function shaderProperty({ stage, compiled, strings }: ShaderObject, pname: GLenum): number | boolean {
  if (pname === GL_SHADER_TYPE) return stage === 'vertex' ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER;
  if (pname === GL_COMPILE_STATUS) return compiled !== null;
  return pname === GL_SHADER_SOURCE_LENGTH ? sizeOfText(strings.join('')) : invalidEnum('pname');
}

function programProperty(program: ProgramObject, pname: GLenum): number | boolean {
  switch (pname) {
    case GL_LINK_STATUS:
      return program.isLinked;
    case GL_VALIDATE_STATUS:
      return program.isValid;
    case GL_ATTACHED_SHADERS:
      return program.shaders.length;
    case GL_ACTIVE_UNIFORMS:
      return activeOf(program, 'uniforms').length;
    case GL_ACTIVE_UNIFORM_MAX_LENGTH:
      return longest(activeOf(program, 'uniforms'));
    case GL_ACTIVE_ATTRIBUTES:
      return activeOf(program, 'attributes').length;
    case GL_ACTIVE_ATTRIBUTE_MAX_LENGTH:
      return longest(activeOf(program, 'attributes'));
    default:
      return invalidEnum('pname');
  }
}

const propertyOf =
  (find: typeof objectNamed) =>
  (context: GLContext, name: GLuint, pname: GLenum): Answer => {
    const object = find(context, name);
    const isShader = object instanceof ShaderObject;
    if (pname === GL_DELETE_STATUS) return integers(object.isDeleted);
    if (pname === GL_INFO_LOG_LENGTH) return integers(sizeOfText(object.log));
    if (pname === GL_OBJECT_TYPE_ARB && find === objectNamed)
      return integers(isShader ? GL_SHADER_OBJECT_ARB : GL_PROGRAM_OBJECT_ARB);
    return integers(isShader ? shaderProperty(object, pname) : programProperty(object, pname));
  };

/** Writes a property of a shader, such as GL_COMPILE_STATUS or GL_INFO_LOG_LENGTH. */
export const glGetShaderiv = getter('glGetShaderiv(shader, pname, *params)', AS_INTEGER, propertyOf(shaderNamed));
/** Writes a property of a program, such as GL_LINK_STATUS or GL_ACTIVE_UNIFORMS. */
export const glGetProgramiv = getter('glGetProgramiv(program, pname, *params)', AS_INTEGER, propertyOf(programNamed));
/** Like `glGetShaderiv` or `glGetProgramiv`, whichever fits the object. */
export const glGetObjectParameterivARB = getter(
  'glGetObjectParameterivARB(obj, pname, *params)',
  AS_INTEGER,
  propertyOf(objectNamed),
);
/** Like `glGetObjectParameterivARB`. */
export const glGetObjectParameterfvARB = getter(
  'glGetObjectParameterfvARB(obj, pname, *params)',
  AS_REAL,
  propertyOf(objectNamed),
);

/** The errors and warnings of a shader's last compilation: written as in C, or returned if there is no buffer. */
export const glGetShaderInfoLog = textQuery(
  'glGetShaderInfoLog',
  'shader',
  (context, name) => shaderNamed(context, name).log,
);
/** The errors of a program's last link or validation: written as in C, or returned if there is no buffer. */
export const glGetProgramInfoLog = textQuery(
  'glGetProgramInfoLog',
  'program',
  (context, name) => programNamed(context, name).log,
);
/** Like `glGetShaderInfoLog` or `glGetProgramInfoLog`, whichever fits the object. */
export const glGetInfoLogARB = textQuery('glGetInfoLogARB', 'obj', (context, name) => objectNamed(context, name).log);
/** A shader's strings, joined: written as in C, or returned if there is no buffer. */
export const glGetShaderSource = textQuery('glGetShaderSource', 'shader', (context, name) =>
  shaderNamed(context, name).strings.join(''),
);

/** Writes the names of up to `maxCount` of a program's shaders, and how many those were. */
export const glGetAttachedShaders = immediate(
  'glGetAttachedShaders(program, maxCount, *count, *shaders)',
  (context, program: GLuint, maxCount: GLsizei, count: OutArray | null, shaders: OutArray) => {
    checkNotNegative(maxCount, 'maxCount');
    const attached = programNamed(context, program).shaders.slice(0, maxCount);
    if (count !== null) requireRoom('glGetAttachedShaders', 'count', count, 1);
    if (attached.length > 0) requireRoom('glGetAttachedShaders', 'shaders', shaders, attached.length);
    attached.forEach(({ name }, i) => (shaders[i] = name));
    if (count !== null) count[0] = attached.length;
  },
);
export { glGetAttachedShaders as glGetAttachedObjectsARB };

/** Describes an active variable in C's form, or returns its name if there is no buffer. */
export type ActiveQuery = (
  program: GLuint,
  index: GLuint,
  bufSize?: GLsizei,
  length?: OutArray | null,
  size?: OutArray | null,
  type?: OutArray | null,
  name?: OutArray | null,
) => string;

function activeQuery(call: string, list: 'uniforms' | 'attributes'): ActiveQuery {
  type Outputs = [length: OutArray | null, size: OutArray | null, type: OutArray | null, name: OutArray | null];
  const query = question(
    `${call}(program, index, bufSize, *length, *size, *type, *name)`,
    '',
    (context, program: GLuint, index: GLuint, bufSize: GLsizei, ...[length, size, type, name]: Outputs): string => {
      const active =
        activeOf(programNamed(context, program), list)[index] ??
        invalidValue('there is no active variable with that index');
      for (const out of [size, type]) if (out !== null) requireRoom(call, out === size ? 'size' : 'type', out, 1);
      writeText(call, reportedName(active), bufSize, length, name);
      if (size !== null) size[0] = active.length || 1;
      if (type !== null) type[0] = enumOfType(active.type);
      return reportedName(active);
    },
  );
  return (program, index, bufSize = 0, length = null, size = null, type = null, name = null) =>
    query(program, index, bufSize, length, size, type, name);
}

/** Writes the size, type and name of the uniform at an index below GL_ACTIVE_UNIFORMS, and returns the name. */
export const glGetActiveUniform = activeQuery('glGetActiveUniform', 'uniforms');
/** Writes the size, type and name of the attribute at an index below GL_ACTIVE_ATTRIBUTES, and returns the name. */
export const glGetActiveAttrib = activeQuery('glGetActiveAttrib', 'attributes');

/** The generic attribute that an `attribute` reads; -1 if the program does not use it. */
export const glGetAttribLocation = question(
  'glGetAttribLocation(program, "name)',
  -1,
  (context, program: GLuint, name: Text): GLint => {
    const text = textOf('glGetAttribLocation', 'name', name);
    return executableNamed(context, program).linked.attributes.find((each) => each.name === text)?.location ?? -1;
  },
);

/** The location of a uniform, such as `'eye'` or `'lamps[1].color'`; -1 if the program does not use it. Cheap enough for every frame. */
export const glGetUniformLocation = question(
  'glGetUniformLocation(program, "name)',
  -1,
  (context, program: GLuint, name: Text): GLint =>
    executableNamed(context, program).locate(textOf('glGetUniformLocation', 'name', name)),
);

function uniformValue(context: GLContext, program: GLuint, location: GLint): Answer {
  const { uniform, index } =
    executableNamed(context, program).locations[location] ?? invalidOperation('the program has no such location');
  const { size } = uniform.active.type;
  return reals(uniform.values.subarray(index * size, (index + 1) * size));
}

/** Writes the value of a uniform, or of one element of an array. */
export const glGetUniformfv = getter('glGetUniformfv(program, location, *params)', AS_REAL, uniformValue);
/** Like `glGetUniformfv`, rounded. */
export const glGetUniformiv = getter('glGetUniformiv(program, location, *params)', AS_INTEGER, uniformValue);
