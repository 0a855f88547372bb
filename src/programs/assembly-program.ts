import { AssemblyError } from '../assembly/scanner.js';
import { type Translation, translateAssembly } from '../assembly/translator.js';
import { perOwner } from '../base/per-owner.js';
import type { Batcher } from '../drawing/batcher.js';
import { linkShaders } from '../glsl/linker.js';
import { Log } from '../glsl/log.js';
import { compileShader } from '../glsl/parser.js';
import type { StageName } from '../glsl/tree.js';
import { DIRTY_STAGES } from '../state/dirty.js';
import type { State } from '../state/state.js';
import type { GLuint } from '../types.js';
import { Executable } from './executable.js';
import type { Uniform } from './uniform.js';

/** Vectors by index. They are zeros until they are set. */
export class ParameterBank {
  private readonly vectors: Float32Array[] = [];

  at(index: number): Float32Array {
    return (this.vectors[index] ??= new Float32Array(4));
  }
}

/** The environment of a context's vertex programs, and that of its fragment programs. */
export const environmentsOf = perOwner((_: State) => ({ vertex: new ParameterBank(), fragment: new ParameterBank() }));

/** An ARB vertex or fragment program. */
export class AssemblyProgram {
  readonly locals = new ParameterBank();
  text = '';
  translation: Translation | null = null;
  executable: Executable | null = null;

  constructor(
    readonly name: GLuint,
    readonly stage: StageName,
  ) {}

  /** Takes a new text if that is valid. Otherwise it keeps the old one, and returns what is wrong. */
  load(text: string, batcher: Batcher): AssemblyError | null {
    const { limits } = batcher.device;
    const translation = translateAssembly(this.stage, text);
    if (translation instanceof AssemblyError) return translation;
    const log = new Log();
    const shader = compileShader(this.stage, [translation.glsl], limits, log);
    const linked = shader && linkShaders([shader], translation.attributes, limits, log);
    if (linked === null) return new AssemblyError(text.length, log.text.replace(/^.*?error: |\n/g, ''));
    const executable = new Executable(linked);
    this.connect(executable, translation);
    this.executable?.retire(batcher);
    Object.assign(this, { text, translation, executable });
    batcher.state.dirty |= DIRTY_STAGES;
    return null;
  }

  private connect(executable: Executable, { samplers, parameters }: Translation): void {
    const uniformNamed = (name: string): Uniform | undefined => executable.locations[executable.locate(name)]?.uniform;
    for (const [name, unit] of samplers) uniformNamed(name)?.set(0, unit);
    const copies = parameters.flatMap(({ name, sources }) => {
      const uniform = uniformNamed(name);
      return sources.flatMap((source, i) => (source && uniform ? { ...source, uniform, at: 4 * i } : []));
    });
    executable.refresh = (state) => {
      const environment = environmentsOf(state)[this.stage];
      for (const { isLocal, index, uniform, at } of copies) {
        const vector = (isLocal ? this.locals : environment).at(index);
        for (let i = 0; i < 4; i++) uniform.set(at + i, vector[i]);
      }
    };
  }
}
