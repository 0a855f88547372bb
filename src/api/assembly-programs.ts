// ARB_vertex_program and ARB_fragment_program: the objects, their text and their parameters.

import { MAX_INSTRUCTIONS, MAX_TEMPORARIES } from '../assembly/translator.js';
import { requireLength, wrongType } from '../base/arguments.js';
import { checkEnum, checkNotNegative, invalidEnum, invalidOperation, invalidValue } from '../base/errors.js';
import { perOwner } from '../base/per-owner.js';
import { times } from '../base/ranges.js';
import {
  GL_FRAGMENT_PROGRAM_ARB,
  GL_MAX_PROGRAM_ENV_PARAMETERS_ARB,
  GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB,
  GL_PROGRAM_ALU_INSTRUCTIONS_ARB,
  GL_PROGRAM_BINDING_ARB,
  GL_PROGRAM_FORMAT_ARB,
  GL_PROGRAM_FORMAT_ASCII_ARB,
  GL_PROGRAM_INSTRUCTIONS_ARB,
  GL_PROGRAM_LENGTH_ARB,
  GL_PROGRAM_STRING_ARB,
  GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB,
  GL_VERTEX_PROGRAM_ARB,
} from '../constants.js';
import type { GLContext, SharedObjects } from '../context/context.js';
import type { StageName } from '../glsl/tree.js';
import { bytesOf } from '../memory/views.js';
import { AssemblyProgram, type ParameterBank, environmentsOf } from '../programs/assembly-program.js';
import { shadingOf } from '../programs/shading.js';
import { DIRTY_STAGES, DIRTY_UNIFORMS } from '../state/dirty.js';
import { MAX_PROGRAM_PARAMETERS, MAX_TEXTURE_UNITS, MAX_VERTEX_ATTRIBS } from '../state/limits.js';
import { Names } from '../state/names.js';
import type { GLenum, GLsizei, GLuint, OutArray } from '../types.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, integers, reals } from './answer.js';
import { capturing, command, question } from './command.js';
import { deleter, generator } from './object-names.js';
import { type Text, bytesOfText, textOf } from './text.js';

const namesOf = perOwner((_: SharedObjects) => new Names<AssemblyProgram>());
const defaultsOf = perOwner((_: GLContext) => ({
  vertex: new AssemblyProgram(0, 'vertex'),
  fragment: new AssemblyProgram(0, 'fragment'),
}));

function stageOf(target: GLenum): StageName {
  return target === GL_VERTEX_PROGRAM_ARB
    ? 'vertex'
    : target === GL_FRAGMENT_PROGRAM_ARB
      ? 'fragment'
      : invalidEnum('target');
}

function boundAssembly(context: GLContext, target: GLenum): AssemblyProgram {
  const stage = stageOf(target);
  return (shadingOf(context.batcher)[stage === 'vertex' ? 'vertexAssembly' : 'fragmentAssembly'] ??=
    defaultsOf(context)[stage]);
}

function bindAssembly({ batcher, state }: GLContext, program: AssemblyProgram): void {
  shadingOf(batcher)[program.stage === 'vertex' ? 'vertexAssembly' : 'fragmentAssembly'] = program;
  state.dirty |= DIRTY_STAGES;
}

/** Writes `n` unused names for assembly programs. */
export const glGenProgramsARB = generator('glGenProgramsARB', ({ shared }) => namesOf(shared));

/** Deletes `n` assembly programs. Where one was bound, program 0 takes its place. */
export const glDeleteProgramsARB = deleter('glDeleteProgramsARB', (context, name) => {
  const program = namesOf(context.shared).delete(name >>> 0);
  if (!program) return;
  const { vertexAssembly, fragmentAssembly } = shadingOf(context.batcher);
  if (program === vertexAssembly || program === fragmentAssembly)
    bindAssembly(context, defaultsOf(context)[program.stage]);
  program.executable?.retire(context.batcher);
});

/** Whether a name is that of an assembly program which has been bound. */
export const glIsProgramARB = question(
  'glIsProgramARB(program)',
  false,
  ({ shared }, name: GLuint): boolean => namesOf(shared).get(name >>> 0) !== null,
);

/** Chooses the program that `glEnable(target)` draws with, for GL_VERTEX_PROGRAM_ARB or GL_FRAGMENT_PROGRAM_ARB. */
export const glBindProgramARB = command(
  'glBindProgramARB(target, program)',
  (context, target: GLenum, program: GLuint) => {
    const [stage, name, names] = [stageOf(target), program >>> 0, namesOf(context.shared)];
    const object =
      name === 0 ? defaultsOf(context)[stage] : (names.get(name) ?? names.set(name, new AssemblyProgram(name, stage)));
    if (object.stage !== stage) invalidOperation(`${name} names a ${object.stage} program`);
    bindAssembly(context, object);
  },
);

/**
 * Gives the bound program its text, as a string or bytes. `format` is GL_PROGRAM_FORMAT_ASCII_ARB. A text that is not
 * valid sets GL_INVALID_OPERATION, GL_PROGRAM_ERROR_POSITION_ARB and GL_PROGRAM_ERROR_STRING_ARB.
 */
export const glProgramStringARB = capturing(
  'glProgramStringARB(target, format, len, "string)',
  (_, target: GLenum, format: GLenum, len: GLsizei, string: Text) => {
    checkNotNegative(len, 'len');
    const text = textOf('glProgramStringARB', 'string', string, len);
    return (context) => {
      checkEnum(format, [GL_PROGRAM_FORMAT_ASCII_ARB], 'format');
      const error = boundAssembly(context, target).load(text, context.batcher);
      context.state.program.errorPosition = error?.position ?? -1;
      context.state.assemblyError = error?.message ?? '';
      if (error) invalidOperation(error.message);
    };
  },
);

/** The bound program's text: written without a NUL, or returned if there is no buffer. `pname` is GL_PROGRAM_STRING_ARB. */
export const glGetProgramStringARB = question(
  'glGetProgramStringARB(target, pname, "string)',
  '',
  (context, target: GLenum, pname: GLenum, string?: ArrayBufferView): string => {
    const { text } = boundAssembly(context, target);
    checkEnum(pname, [GL_PROGRAM_STRING_ARB], 'pname');
    if (string === undefined) return text;
    if (!ArrayBuffer.isView(string)) wrongType('glGetProgramStringARB', 'string', 'a typed array', string);
    const bytes = bytesOfText(text);
    requireLength('glGetProgramStringARB', 'string', bytesOf(string), bytes.length);
    bytesOf(string).set(bytes);
    return text;
  },
);

function assemblyProperty(context: GLContext, target: GLenum, pname: GLenum): Answer {
  const { name, stage, text, translation } = boundAssembly(context, target);
  const {
    instructions = 0,
    textureInstructions = 0,
    temporaries = 0,
    parameters = 0,
    attributes = 0,
    addresses = 0,
  } = translation?.counts ?? {};
  const room = Math.min(MAX_PROGRAM_PARAMETERS, context.limits[`${stage}UniformComponents`] / 4);
  // Each of these has four enums: the count and the limit, and both again as native ones.
  const counted = [
    [instructions, MAX_INSTRUCTIONS],
    [temporaries, MAX_TEMPORARIES],
    [parameters, room],
    [attributes, stage === 'vertex' ? MAX_VERTEX_ATTRIBS : 4 + MAX_TEXTURE_UNITS],
    [addresses, Number(stage === 'vertex')],
  ];
  // And these have the three counts, the native counts, the limits and the native limits.
  const ofFragment = [
    instructions - textureInstructions,
    textureInstructions,
    Math.min(instructions, textureInstructions + 1),
  ];
  const step = pname - GL_PROGRAM_ALU_INSTRUCTIONS_ARB;
  if (stage === 'fragment' && step >= 0 && step < 12)
    return integers(step < 6 ? ofFragment[step % 3] : MAX_INSTRUCTIONS);
  const others: Record<GLenum, number | undefined> = {
    [GL_PROGRAM_LENGTH_ARB]: bytesOfText(text).length,
    [GL_PROGRAM_FORMAT_ARB]: GL_PROGRAM_FORMAT_ASCII_ARB,
    [GL_PROGRAM_BINDING_ARB]: name,
    [GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB]: MAX_PROGRAM_PARAMETERS,
    [GL_MAX_PROGRAM_ENV_PARAMETERS_ARB]: MAX_PROGRAM_PARAMETERS,
    [GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB]: 1,
  };
  return integers(
    others[pname] ?? counted[(pname - GL_PROGRAM_INSTRUCTIONS_ARB) >> 2]?.[pname & 1] ?? invalidEnum('pname'),
  );
}

/** Writes a property or a limit of the bound assembly program, such as GL_PROGRAM_INSTRUCTIONS_ARB. */
export const glGetProgramivARB = getter('glGetProgramivARB(target, pname, *params)', AS_INTEGER, assemblyProperty);

function bankOf(call: string, context: GLContext, target: GLenum, index: GLuint, count: GLsizei): ParameterBank {
  const bank = call.includes('Local')
    ? boundAssembly(context, target).locals
    : environmentsOf(context.state)[stageOf(target)];
  if (!(index >= 0 && count >= 0 && index + count <= MAX_PROGRAM_PARAMETERS))
    invalidValue(`there are ${MAX_PROGRAM_PARAMETERS} parameters`);
  return bank;
}

function setParameters(
  call: string,
  context: GLContext,
  target: GLenum,
  index: GLuint,
  count: GLsizei,
  values: ArrayLike<number>,
): void {
  const bank = bankOf(call, context, target, index, count);
  for (let i = 0; i < 4 * count; i++) bank.at(index + (i >> 2))[i & 3] = values[i];
  context.state.dirty |= DIRTY_UNIFORMS;
}

function scalarSetter(
  call: string,
): (target: GLenum, index: GLuint, x: number, y: number, z: number, w: number) => void {
  return command(`${call}(target, index, x, y, z, w)`, (context, target: GLenum, index: GLuint, ...values: number[]) =>
    setParameters(call, context, target, index, 1, values),
  );
}

function vectorSetter(call: string): (target: GLenum, index: GLuint, params: ArrayLike<number>) => void {
  return command(
    `${call}(target, index, params[4])`,
    (context, target: GLenum, index: GLuint, params: ArrayLike<number>) =>
      setParameters(call, context, target, index, 1, params),
  );
}

function arraySetter(call: string): (target: GLenum, index: GLuint, count: GLsizei, params: ArrayLike<number>) => void {
  return capturing(
    `${call}(target, index, count, *params)`,
    (_, target: GLenum, index: GLuint, count: GLsizei, params: ArrayLike<number>) => {
      const length = count > 0 && count <= MAX_PROGRAM_PARAMETERS ? 4 * count : 0;
      if (length > 0) requireLength(call, 'params', params, length);
      const values = times(length, (i) => params[i]);
      return (context) => setParameters(call, context, target, index, count, values);
    },
  );
}

function parameterGetter(call: string): (target: GLenum, index: GLuint, params: OutArray) => void {
  return getter(`${call}(target, index, *params)`, AS_REAL, (context, target: GLenum, index: GLuint) =>
    reals(bankOf(call, context, target, index, 1).at(index)),
  );
}

/** Sets `program.env[index]` for all of a target's programs. */
export const glProgramEnvParameter4fARB = scalarSetter('glProgramEnvParameter4fARB');
/** Like `glProgramEnvParameter4fARB`. */
export const glProgramEnvParameter4dARB = scalarSetter('glProgramEnvParameter4dARB');
/** Like `glProgramEnvParameter4fARB`, from an array of 4. */
export const glProgramEnvParameter4fvARB = vectorSetter('glProgramEnvParameter4fvARB');
/** Like `glProgramEnvParameter4fARB`, from an array of 4. */
export const glProgramEnvParameter4dvARB = vectorSetter('glProgramEnvParameter4dvARB');
/** Sets `count` vectors of `program.env`, from `index` on. */
export const glProgramEnvParameters4fvEXT = arraySetter('glProgramEnvParameters4fvEXT');
/** Writes `program.env[index]`. */
export const glGetProgramEnvParameterfvARB = parameterGetter('glGetProgramEnvParameterfvARB');
/** Like `glGetProgramEnvParameterfvARB`. */
export const glGetProgramEnvParameterdvARB = parameterGetter('glGetProgramEnvParameterdvARB');

/** Sets `program.local[index]` of the bound program. */
export const glProgramLocalParameter4fARB = scalarSetter('glProgramLocalParameter4fARB');
/** Like `glProgramLocalParameter4fARB`. */
export const glProgramLocalParameter4dARB = scalarSetter('glProgramLocalParameter4dARB');
/** Like `glProgramLocalParameter4fARB`, from an array of 4. */
export const glProgramLocalParameter4fvARB = vectorSetter('glProgramLocalParameter4fvARB');
/** Like `glProgramLocalParameter4fARB`, from an array of 4. */
export const glProgramLocalParameter4dvARB = vectorSetter('glProgramLocalParameter4dvARB');
/** Sets `count` vectors of the bound program's `program.local`, from `index` on. */
export const glProgramLocalParameters4fvEXT = arraySetter('glProgramLocalParameters4fvEXT');
/** Writes `program.local[index]` of the bound program. */
export const glGetProgramLocalParameterfvARB = parameterGetter('glGetProgramLocalParameterfvARB');
/** Like `glGetProgramLocalParameterfvARB`. */
export const glGetProgramLocalParameterdvARB = parameterGetter('glGetProgramLocalParameterdvARB');
