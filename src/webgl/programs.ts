import { createProgramFromSources } from 'twgl.js';
import prelude from '../../shaders/screen/prelude.glsl?raw';
import screenVertex from '../../shaders/screen/vertex.glsl?raw';
import { times } from '../base/ranges.js';
import type { ProgramKey } from '../pipeline/program-key.js';
import { type ShaderSource, shaderSource } from '../pipeline/shader-source.js';
import { type Bindings, DESTINATION_UNIT, IMAGE_UNIT, SECOND_UNIT, SOURCE_UNIT } from './bindings.js';

/** The uniform blocks, in the order of their binding points. */
export const BLOCK_NAMES = ['Scene', 'Lights', 'Texturing', 'Objects', 'Materials', 'Placement'] as const;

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

/** Compiles each program once. */
export class ProgramCache {
  private readonly programs = new Map<ProgramKey | string, LinkedProgram>();

  constructor(
    private readonly bindings: Bindings,
    private readonly blockBytes: number,
  ) {}

  /** Makes the program of a key current. Null while the WebGL context is lost. */
  use(key: ProgramKey): LinkedProgram | null {
    return this.activate(this.programs.get(key) ?? this.link(key, shaderSource(key, this.blockBytes), 'u_isCounting'));
  }

  /** The same for a full-screen pass, given its fragment shader. */
  useScreenPass(shader: string): LinkedProgram | null {
    return this.activate(
      this.programs.get(shader) ??
        this.link(shader, { vertex: screenVertex, fragment: `${prelude}\n${shader}` }, 'u_values'),
    );
  }

  private activate(program: LinkedProgram | null): LinkedProgram | null {
    if (program !== null) this.bindings.useProgram(program.handle);
    return program;
  }

  private link(key: ProgramKey | string, { vertex, fragment }: ShaderSource, uniform: string): LinkedProgram | null {
    const { gl } = this.bindings;
    if (gl.isContextLost()) return null;
    let log = '';
    const handle = createProgramFromSources(gl, [vertex, fragment], {
      errorCallback: (message) => (log += message),
    }) as WebGLProgram | null;
    if (gl.isContextLost()) return null;
    if (!handle) throw new Error(`fixedgl: a generated shader did not compile. Please report this.\n${log}`);
    this.bindings.useProgram(this.bindings.own('Program', handle));
    for (const shader of gl.getAttachedShaders(handle) ?? []) gl.deleteShader(shader);
    BLOCK_NAMES.forEach((name, binding) => {
      const index = gl.getUniformBlockIndex(handle, name);
      if (index !== gl.INVALID_INDEX) gl.uniformBlockBinding(handle, index, binding);
    });
    for (const [name, unit] of Object.entries(SAMPLERS))
      if (fragment.includes(`${name};`)) gl.uniform1i(gl.getUniformLocation(handle, name), unit);
    const program = { handle, uniform: gl.getUniformLocation(handle, uniform) };
    this.programs.set(key, program);
    return program;
  }
}
