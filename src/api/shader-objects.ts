// Sections 2.15.1, 2.15.2 and 3.11: making, compiling and linking shaders.

import { requireLength } from '../base/arguments.js';
import { checkEnum, checkNotNegative, invalidEnum, invalidOperation, invalidValue } from '../base/errors.js';
import { times } from '../base/ranges.js';
import { GL_FRAGMENT_SHADER, GL_PROGRAM_OBJECT_ARB, GL_VERTEX_SHADER } from '../constants.js';
import { samplerConflict } from '../programs/executable.js';
import { ProgramObject, ShaderObject } from '../programs/objects.js';
import { MAX_VERTEX_ATTRIBS } from '../state/limits.js';
import type { GLenum, GLsizei, GLuint } from '../types.js';
import { command, immediate, question } from './command.js';
import { executableNamed, objectNamed, programNamed, programObjectsOf, shaderNamed } from './program-names.js';
import { type Text, textOf } from './text.js';

/** Makes a GL_VERTEX_SHADER or a GL_FRAGMENT_SHADER, and returns its name. */
export const glCreateShader = question('glCreateShader(type)', 0, ({ shared }, type: GLenum): GLuint => {
  checkEnum(type, [GL_VERTEX_SHADER, GL_FRAGMENT_SHADER], 'type');
  return programObjectsOf(shared).create(
    (name) => new ShaderObject(name, type === GL_VERTEX_SHADER ? 'vertex' : 'fragment'),
  );
});

const setSource = immediate(
  'glShaderSource(shader, count, "strings, *lengths)',
  (context, shader: GLuint, count: GLsizei, strings: ArrayLike<Text>, lengths: ArrayLike<number> | null) => {
    const object = shaderNamed(context, shader);
    checkNotNegative(count, 'count');
    requireLength('glShaderSource', 'strings', strings, count);
    if (lengths !== null) requireLength('glShaderSource', 'lengths', lengths, count);
    object.strings = times(count, (i) => textOf('glShaderSource', 'strings', strings[i], lengths?.[i]));
  },
);

/**
 * Gives a shader its GLSL 1.10 or 1.20 text.
 * @example
 * glShaderSource(shader, 'void main() { gl_FragColor = gl_Color; }');
 */
export function glShaderSource(shader: GLuint, source: string): void;
/** Gives a shader `count` strings. Without `lengths`, or for a negative one, the whole string counts. */
export function glShaderSource(
  shader: GLuint,
  count: GLsizei,
  strings: ArrayLike<Text>,
  lengths?: ArrayLike<number> | null,
): void;
export function glShaderSource(
  shader: GLuint,
  count: GLsizei | string,
  strings: ArrayLike<Text> = [],
  lengths: ArrayLike<number> | null = null,
): void {
  if (typeof count === 'string') setSource(shader, 1, [count], null);
  else setSource(shader, count, typeof strings === 'string' ? [strings] : strings, lengths);
}

/** Compiles a shader. `glGetShaderiv` with GL_COMPILE_STATUS says how that went, and `glGetShaderInfoLog` says why. */
export const glCompileShader = immediate('glCompileShader(shader)', (context, shader: GLuint) => {
  const object = shaderNamed(context, shader);
  object.compile(context.limits);
  if (!object.compiled) context.reports.observer?.shaderFailed(`shader ${shader} did not compile`, object.log);
});

function deletion(call: string, find: typeof objectNamed): (name: GLuint) => void {
  return immediate(`${call}(name)`, (context, name: GLuint) => {
    if (name !== 0) programObjectsOf(context.shared).delete(find(context, name), context.batcher);
  });
}

/** Deletes a shader, as soon as no program has it. */
export const glDeleteShader = deletion('glDeleteShader', shaderNamed);
/** Deletes a program, as soon as no context uses it. */
export const glDeleteProgram = deletion('glDeleteProgram', programNamed);
/** Deletes a shader or a program. */
export const glDeleteObjectARB = deletion('glDeleteObjectARB', objectNamed);

/** Makes a program without shaders, and returns its name. */
export const glCreateProgram = question('glCreateProgram()', 0, ({ shared }): GLuint =>
  programObjectsOf(shared).create((name) => new ProgramObject(name)),
);

/** Adds a shader to a program. A stage may have several, of which one has `main`. */
export const glAttachShader = immediate(
  'glAttachShader(program, shader)',
  (context, program: GLuint, shader: GLuint) => {
    const { shaders } = programNamed(context, program);
    const object = shaderNamed(context, shader);
    if (shaders.includes(object)) invalidOperation('the program has the shader already');
    shaders.push(object);
    object.users++;
  },
);

/** Takes a shader out of a program. What was linked stays as it is. */
export const glDetachShader = immediate(
  'glDetachShader(program, shader)',
  (context, program: GLuint, shader: GLuint) => {
    const [owner, object] = [programNamed(context, program), shaderNamed(context, shader)];
    if (!owner.shaders.includes(object)) invalidOperation('the program does not have the shader');
    programObjectsOf(context.shared).detach(owner, object);
  },
);

/** Chooses the generic attribute that an `attribute` reads, from the next link on. */
export const glBindAttribLocation = immediate(
  'glBindAttribLocation(program, index, "name)',
  (context, program: GLuint, index: GLuint, name: Text) => {
    const text = textOf('glBindAttribLocation', 'name', name);
    const { bindings } = programNamed(context, program);
    if (text.startsWith('gl_')) invalidOperation('a built-in attribute cannot be bound');
    if (!(index >= 0 && index < MAX_VERTEX_ATTRIBS)) invalidValue(`index must be below ${MAX_VERTEX_ATTRIBS}`);
    bindings.set(text, index | 0);
  },
);

/** Links a program's shaders, and resets its uniforms. A stage without a shader stays the fixed-function one. */
export const glLinkProgram = immediate('glLinkProgram(program)', (context, program: GLuint) => {
  const object = programNamed(context, program);
  object.link(context.batcher);
  if (!object.isLinked) context.reports.observer?.shaderFailed(`program ${program} did not link`, object.log);
});

/** Draws with a linked program from now on; with 0, without any. */
export const glUseProgram = command('glUseProgram(program)', (context, program: GLuint) => {
  if (program !== 0) executableNamed(context, program);
  programObjectsOf(context.shared).use(program === 0 ? null : programNamed(context, program), context.batcher);
});

/** Sets GL_VALIDATE_STATUS to whether a program could draw now. If not, its log says why. */
export const glValidateProgram = immediate('glValidateProgram(program)', (context, program: GLuint) => {
  const object = programNamed(context, program);
  const conflict = object.isLinked ? samplerConflict(object.executable?.samplers ?? []) : null;
  object.isValid = object.isLinked && conflict === null;
  if (conflict !== null) object.log = `error: ${conflict}\n`;
});

/** Whether a name is a shader's. */
export const glIsShader = question(
  'glIsShader(shader)',
  false,
  ({ shared }, name: GLuint): boolean => programObjectsOf(shared).names.get(name) instanceof ShaderObject,
);

/** Whether a name is a GLSL program's. */
export const glIsProgram = question(
  'glIsProgram(program)',
  false,
  ({ shared }, name: GLuint): boolean => programObjectsOf(shared).names.get(name) instanceof ProgramObject,
);

/** Returns the program in use. `pname` is GL_PROGRAM_OBJECT_ARB. */
export const glGetHandleARB = question('glGetHandleARB(pname)', 0, ({ state }, pname: GLenum): GLuint =>
  pname === GL_PROGRAM_OBJECT_ARB ? state.program.current : invalidEnum('pname'),
);

export {
  glAttachShader as glAttachObjectARB,
  glCreateProgram as glCreateProgramObjectARB,
  glCreateShader as glCreateShaderObjectARB,
  glDetachShader as glDetachObjectARB,
  glUseProgram as glUseProgramObjectARB,
};
