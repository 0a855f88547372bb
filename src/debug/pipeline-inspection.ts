// What the current state comes to on the GPU.

import { programObjectsOf } from '../api/program-names.js';
import { GL_TRIANGLES } from '../constants.js';
import { contextFor } from '../context/current.js';
import { isPrimitiveMode, topologyOf } from '../geometry/assembly.js';
import { PASS_FILL } from '../geometry/passes.js';
import {
  MATERIAL_FLOATS,
  OBJECT_FLOATS,
  writeLights,
  writeMaterials,
  writeObject,
  writeScene,
  writeTexturing,
} from '../pipeline/blocks.js';
import { type ShaderSource, shaderSource } from '../pipeline/shader-source.js';
import { Techniques } from '../pipeline/techniques.js';
import { BlockWriter } from '../pipeline/uniform-arena.js';
import { ProgramObject } from '../programs/objects.js';
import type { State } from '../state/state.js';
import type { GLenum, GLuint } from '../types.js';
import { Std140Reader, type UniformValue } from './std140.js';

// The package draws with shaders that the build has stripped of comments and spaces.
const COMPACT = import.meta.glob<string>('../../shaders/**/*.glsl', { query: '?raw', import: 'default', eager: true });
const AS_WRITTEN = import.meta.glob<string>('../../shaders/**/*.glsl', {
  query: '?raw&written',
  import: 'default',
  eager: true,
});

function asWritten(file: string): string {
  return AS_WRITTEN[Object.keys(COMPACT).find((path) => COMPACT[path] === file) ?? ''] ?? file;
}

function shadersFor(call: string, mode: GLenum): ShaderSource {
  const { state, batcher, limits } = contextFor(call);
  if (!isPrimitiveMode(mode))
    throw new RangeError(`${call}: mode must be a primitive, such as GL_TRIANGLES, not ${mode}`);
  const techniques = new Techniques(state, batcher.queue, limits);
  if (!contextFor(call).block.isOpen) batcher.open();
  techniques.root = batcher.techniques.root;
  const passes = techniques.passes(topologyOf(mode)) || PASS_FILL;
  return shaderSource(techniques.get(passes & -passes).program, limits.blockBytes, asWritten);
}

/** The GLSL that would draw a primitive under the current state. Its `#define`s sum that state up. */
export function currentShaders(mode: GLenum = GL_TRIANGLES): ShaderSource {
  return shadersFor('currentShaders', mode);
}

/** The uniform blocks of the current state, decoded by the shader's declarations. The tables have one entry each. */
export function currentUniformBlocks(): Record<string, UniformValue> {
  const { state } = contextFor('currentUniformBlocks');
  const reader = new Std140Reader(shadersFor('currentUniformBlocks', GL_TRIANGLES).vertex);
  const writers: Record<string, (from: State, out: BlockWriter) => void> = {
    Scene: writeScene,
    Lights: writeLights,
    Texturing: writeTexturing,
    Objects: (from, out) => {
      writeObject(from, out.data, 0);
      out.length = OBJECT_FLOATS;
    },
    Materials: (from, out) => {
      writeMaterials(from, from.lighting.materials, 0, out.data, 0);
      out.length = MATERIAL_FLOATS;
    },
  };
  const decoded = Object.keys(writers)
    .filter((name) => reader.has(name) && (name !== 'Materials' || state.lighting.enabled))
    .map((name) => {
      const out = new BlockWriter();
      writers[name](state, out);
      return [name, reader.readBlock(name, out.data.subarray(0, out.length))] as const;
    });
  return Object.fromEntries(decoded);
}

/** One stage of a GLSL program. */
export interface TranslatedStage {
  stage: 'vertex' | 'fragment';
  /** The text of each of its shaders, as they were linked. */
  sources: string[];
  /** The GLSL ES 3.00 that they became. `currentShaders` shows it inside the rest of the pipeline. */
  translation: string;
}

/**
 * The sources of a linked program beside their translation.
 * @param program Default: the one in use.
 */
export function translationOf(program?: GLuint): TranslatedStage[] {
  const { shared, state } = contextFor('translationOf');
  const object = programObjectsOf(shared).names.get(program ?? state.program.current);
  const executable = object instanceof ProgramObject ? object.executable : null;
  if (!executable) throw new RangeError(`translationOf: ${program ?? 'the program in use'} is no linked program`);
  return (['vertex', 'fragment'] as const).flatMap((stage) => {
    const sources = (object as ProgramObject).sources.filter((each) => each.stage === stage).map(({ text }) => text);
    const translation = executable.linked[stage]?.code;
    return translation === undefined ? [] : { stage, sources, translation };
  });
}
