// Section 2.15: shader objects and program objects. One that is deleted while in use lives until it no longer is.

import type { Batcher } from '../drawing/batcher.js';
import type { ShaderLimits } from '../glsl/built-in-variables.js';
import { linkShaders } from '../glsl/linker.js';
import { Log, refuse } from '../glsl/log.js';
import { compileShader } from '../glsl/parser.js';
import type { CompiledShader, StageName } from '../glsl/tree.js';
import { DIRTY_STAGES } from '../state/dirty.js';
import { Names } from '../state/names.js';
import type { GLuint } from '../types.js';
import { Executable } from './executable.js';
import { shadingOf } from './shading.js';

export class ShaderObject {
  strings: readonly string[] = [];
  compiled: CompiledShader | null = null;
  /** The text that `compiled` came from. */
  compiledFrom = '';
  log = '';
  isDeleted = false;
  /** How many programs have it. */
  users = 0;

  constructor(
    readonly name: GLuint,
    readonly stage: StageName,
  ) {}

  compile(limits: ShaderLimits): void {
    const log = new Log();
    this.compiled = compileShader(this.stage, this.strings, limits, log);
    this.compiledFrom = this.strings.join('');
    this.log = log.text;
  }
}

export class ProgramObject {
  readonly shaders: ShaderObject[] = [];
  readonly bindings = new Map<string, number>();
  /** Of the last link that succeeded, which stays in use through one that fails. */
  executable: Executable | null = null;
  /** The sources of that link. */
  sources: readonly { stage: StageName; text: string }[] = [];
  isLinked = false;
  isValid = false;
  log = '';
  isDeleted = false;
  /** The contexts that use it. */
  readonly users = new Set<Batcher>();

  constructor(readonly name: GLuint) {}

  link(batcher: Batcher): void {
    const log = new Log();
    const executable = log.attempt(() => this.build(batcher, log));
    this.log = log.text;
    this.isLinked = executable !== null;
    this.isValid = false;
    if (executable === null) return;
    this.executable?.retire(batcher);
    this.executable = executable;
    this.sources = this.shaders.map(({ stage, compiledFrom }) => ({ stage, text: compiledFrom }));
    for (const user of this.users) this.install(user);
  }

  private build(batcher: Batcher, log: Log): Executable | null {
    const shaders = this.shaders.map(
      ({ compiled, name }) => compiled ?? refuse(null, `shader ${name} has not been compiled without errors`),
    );
    const linked = linkShaders(shaders, this.bindings, batcher.device.limits, log);
    if (linked === null) return null;
    const executable = new Executable(linked);
    const refusal = shaders.length > 0 ? shadingOf(batcher).tryOut(executable) : null;
    if (refusal === null) return executable;
    executable.retire(batcher);
    refuse(
      null,
      `WebGL refused fixedgl's translation. Unless that is for its size, the fault is fixedgl's: please report it.\n${refusal}`,
    );
  }

  install(batcher: Batcher): void {
    this.users.add(batcher);
    shadingOf(batcher).glsl = this.executable;
    batcher.state.dirty |= DIRTY_STAGES;
  }
}

/** The shaders and programs of contexts that share them. They have one set of names. */
export class ProgramObjects {
  readonly names = new Names<ShaderObject | ProgramObject>();

  create<T extends ShaderObject | ProgramObject>(make: (name: GLuint) => T): GLuint {
    const name = this.names.reserve(1);
    return this.names.set(name, make(name)).name;
  }

  detach(program: ProgramObject, shader: ShaderObject): void {
    program.shaders.splice(program.shaders.indexOf(shader), 1);
    if (--shader.users === 0 && shader.isDeleted) this.names.delete(shader.name);
  }

  delete(object: ShaderObject | ProgramObject, batcher: Batcher): void {
    object.isDeleted = true;
    if (object instanceof ShaderObject ? object.users > 0 : object.users.size > 0) return;
    this.names.delete(object.name);
    if (object instanceof ShaderObject) return;
    for (const shader of [...object.shaders]) this.detach(object, shader);
    object.executable?.retire(batcher);
  }

  /** Makes a program, or none, the one that a context draws with. */
  use(program: ProgramObject | null, batcher: Batcher): void {
    const { state } = batcher;
    const old = this.names.get(state.program.current) as ProgramObject | null;
    if (program === old) return;
    state.program.current = program?.name ?? 0;
    state.dirty |= DIRTY_STAGES;
    shadingOf(batcher).glsl = null;
    program?.install(batcher);
    old?.users.delete(batcher);
    if (old?.isDeleted) this.delete(old, batcher);
  }
}
