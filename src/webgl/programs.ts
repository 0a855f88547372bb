import prelude from '../../shaders/screen/prelude.glsl?raw';
import screenVertex from '../../shaders/screen/vertex.glsl?raw';
import { times } from '../base/ranges.js';
import type { ProgramKey } from '../pipeline/program-key.js';
import { type ShaderSource, shaderSource } from '../pipeline/shader-source.js';
import { type Bindings, DESTINATION_UNIT, IMAGE_UNIT, SECOND_UNIT, SOURCE_UNIT } from './bindings.js';

/** The uniform blocks, in the order of their binding points. */
export const BLOCK_NAMES = [
  'Scene',
  'Lights',
  'Texturing',
  'Objects',
  'Materials',
  'Placement',
  'BuiltIns',
  'Samplings',
] as const;

/** The samplers, and their texture units. */
const SAMPLERS = {
  ...Object.fromEntries(times(IMAGE_UNIT, (unit) => [`u_texture_${unit}`, unit])),
  u_image: IMAGE_UNIT,
  u_destination: DESTINATION_UNIT,
  u_source: SOURCE_UNIT,
  u_second: SECOND_UNIT,
};

export interface LinkedProgram {
  readonly handle: WebGLProgram;
  /** Its one plain uniform, if it has any. */
  readonly uniform: WebGLUniformLocation | null;
}

/** A program that WebGL may still be linking. */
interface StartedProgram {
  readonly handle: WebGLProgram;
  readonly shaders: readonly WebGLShader[];
  readonly text: string;
}

/** Compiles each program once. Only asking how a link went waits for it, so several can be started to run side by side. */
export class ProgramCache {
  private readonly programs = new Map<ProgramKey | string, LinkedProgram>();
  private readonly started = new Map<ProgramKey | string, StartedProgram>();
  /** Why WebGL refused some programs with stages of the program's own. */
  private readonly refusals = new Map<ProgramKey, string>();

  constructor(
    private readonly bindings: Bindings,
    private readonly blockBytes: number,
  ) {}

  /** Makes the program of a key current. Null if WebGL has refused it, or lost its context. */
  use(key: ProgramKey): LinkedProgram | null {
    const known = this.programs.get(key);
    if (known !== undefined || this.refusals.has(key)) return this.activate(known ?? null);
    const refusal = this.prepare(key);
    if (refusal !== null)
      console.error(`fixedgl: WebGL refused a shader in this state, so nothing is drawn with it.\n${refusal}`);
    return this.activate(this.programs.get(key) ?? null);
  }

  has(key: ProgramKey): boolean {
    return this.programs.has(key);
  }

  /** Starts linking the program of a key, if that has not been done. */
  start(key: ProgramKey): void {
    if (!this.programs.has(key) && !this.started.has(key) && !this.refusals.has(key))
      this.link(key, shaderSource(key, this.blockBytes));
  }

  /** Links the program of a key, if that has not been done. Returns WebGL's log if it refuses. */
  prepare(key: ProgramKey): string | null {
    this.start(key);
    this.finish(key, 'u_isCounting');
    return this.refusals.get(key) ?? null;
  }

  /** Of the programs that have been used. */
  get keys(): ProgramKey[] {
    return [...this.programs.keys()].filter((key) => typeof key !== 'string');
  }

  /** Frees the programs of a root key's stages. */
  release({ stages }: ProgramKey): void {
    for (const key of this.refusals.keys()) if (key.stages === stages) this.refusals.delete(key);
    for (const [key, { handle }] of this.programs) {
      if (typeof key === 'string' || key.stages !== stages) continue;
      this.bindings.destroy(handle);
      this.programs.delete(key);
    }
  }

  /** The same for a full-screen pass, given its fragment shader. */
  useScreenPass(shader: string): LinkedProgram | null {
    if (!this.programs.has(shader)) this.link(shader, { vertex: screenVertex, fragment: `${prelude}\n${shader}` });
    return this.activate(this.programs.get(shader) ?? this.finish(shader, 'u_values'));
  }

  private activate(program: LinkedProgram | null): LinkedProgram | null {
    if (program !== null) this.bindings.useProgram(program.handle);
    return program;
  }

  private link(key: ProgramKey | string, { vertex, fragment }: ShaderSource): void {
    const { gl } = this.bindings;
    if (gl.isContextLost()) return;
    const stages = typeof key === 'string' ? null : key.stages;
    const handle = this.bindings.create('Program');
    const shaders = [vertex, fragment].map((source, i) => {
      const shader = gl.createShader(i === 0 ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER) as WebGLShader;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(handle, shader);
      return shader;
    });
    if (stages && vertex.includes('#define CAPTURE'))
      gl.transformFeedbackVaryings(handle, [...stages.captured], gl.INTERLEAVED_ATTRIBS);
    gl.linkProgram(handle);
    this.started.set(key, { handle, shaders, text: vertex + fragment });
  }

  private finish(key: ProgramKey | string, uniform: string): LinkedProgram | null {
    const { gl } = this.bindings;
    const started = this.started.get(key);
    if (started === undefined) return null;
    const { handle, shaders, text } = started;
    this.started.delete(key);
    const isLinked = Boolean(gl.getProgramParameter(handle, gl.LINK_STATUS));
    const log = isLinked
      ? ''
      : [...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(handle)].join('');
    for (const shader of shaders) gl.deleteShader(shader);
    if (gl.isContextLost()) return null;
    if (!isLinked) {
      this.bindings.destroy(handle);
      if (typeof key === 'string' || !key.stages)
        throw new Error(`fixedgl: a generated shader did not compile. Please report this.\n${log}`);
      this.refusals.set(key, log.replaceAll('\0', ''));
      return null;
    }
    this.bindings.useProgram(handle);
    BLOCK_NAMES.forEach((name, binding) => {
      const index = gl.getUniformBlockIndex(handle, name);
      if (index !== gl.INVALID_INDEX) gl.uniformBlockBinding(handle, index, binding);
    });
    for (const [name, unit] of Object.entries(SAMPLERS))
      if (text.includes(`${name};`)) gl.uniform1i(gl.getUniformLocation(handle, name), unit);
    const program = { handle, uniform: gl.getUniformLocation(handle, uniform) };
    this.programs.set(key, program);
    return program;
  }
}
