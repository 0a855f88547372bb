import { GLError } from '../base/errors.js';
import { perOwner } from '../base/per-owner.js';
import { GL_INVALID_OPERATION } from '../constants.js';
import type { Batcher, Shading } from '../drawing/batcher.js';
import { PASS_FILL } from '../geometry/passes.js';
import type { DrawState } from '../pipeline/draw-queue.js';
import { EMPTY_KEY } from '../pipeline/program-key.js';
import { VersionedBlock } from '../pipeline/uniform-arena.js';
import {
  DIRTY_ALL,
  DIRTY_LIGHTS,
  DIRTY_PROGRAM,
  DIRTY_SCENE,
  DIRTY_STAGES,
  DIRTY_TEXTURING,
  DIRTY_UNIFORMS,
} from '../state/dirty.js';
import { sampledFor } from '../state/texture-wrap.js';
import type { AssemblyProgram } from './assembly-program.js';
import { writeBuiltIns, writeSamplings } from './built-in-state.js';
import { type Executable, numberOf, sampledBy, samplerConflict } from './executable.js';
import { StagePair } from './stage-pair.js';
import { recordUniforms } from './uniform.js';

const READ_BY_BUILT_INS = DIRTY_PROGRAM | DIRTY_SCENE | DIRTY_LIGHTS | DIRTY_TEXTURING;

/** Chooses the stages of a context, and resolves what they read. */
export class ProgramShading implements Shading {
  refusal: GLError | null = null;
  /** Of the GLSL program in use. */
  glsl: Executable | null = null;
  vertexAssembly: AssemblyProgram | null = null;
  fragmentAssembly: AssemblyProgram | null = null;

  private pair: StagePair | null = null;
  /** By vertex stage, then by fragment stage. This object stands for a fixed-function one. */
  private readonly pairs = new WeakMap<object, WeakMap<object, StagePair>>();
  private readonly builtIns: VersionedBlock;
  private readonly samplings: VersionedBlock;
  private uniforms = -1;
  private stale: number = DIRTY_ALL;
  private serial = -1;

  constructor(private readonly batcher: Batcher) {
    const { blocks } = batcher.queue;
    this.builtIns = new VersionedBlock(blocks, writeBuiltIns);
    this.samplings = new VersionedBlock(blocks, (state, out) => writeSamplings(state, this.pair?.samplers ?? [], out));
    batcher.shading = this;
    batcher.state.dirty |= DIRTY_STAGES;
  }

  absorb(dirty: number): void {
    this.stale |= dirty;
    if (!(dirty & DIRTY_PROGRAM)) return;
    const { glsl } = this;
    const { program } = this.batcher.state;
    const takesVertexAssembly = program.vertexAssembly && !glsl?.linked.vertex;
    const takesFragmentAssembly = program.fragmentAssembly && !glsl?.linked.fragment;
    const vertex = takesVertexAssembly ? this.vertexAssembly?.executable : glsl?.linked.vertex && glsl;
    const fragment = takesFragmentAssembly ? this.fragmentAssembly?.executable : glsl?.linked.fragment && glsl;
    this.choose(vertex ?? null, fragment ?? null);
    const isMissing = (takesVertexAssembly && !vertex) || (takesFragmentAssembly && !fragment);
    const reason = isMissing
      ? 'an assembly program is enabled, but is not valid'
      : samplerConflict(glsl?.samplers ?? []);
    this.refusal = reason === null ? null : new GLError(GL_INVALID_OPERATION, reason);
  }

  private choose(vertex: Executable | null, fragment: Executable | null): void {
    const { state, techniques } = this.batcher;
    const pair = vertex || fragment ? this.pairOf(vertex, fragment) : null;
    if (pair !== this.pair) this.uniforms = -1;
    state.stages = this.pair = pair;
    techniques.root =
      pair?.withSamplers(pair.root, state).when(state.program.setsPointSize, 'OWN_POINT_SIZE') ?? EMPTY_KEY;
    // The fixed-function vertex stage gives coordinates even to units that the program has never selected.
    if (pair?.coordinates) state.unit(31 - Math.clz32(pair.coordinates));
  }

  private pairOf(vertex: Executable | null, fragment: Executable | null): StagePair {
    let known = this.pairs.get(vertex ?? this);
    if (known === undefined) this.pairs.set(vertex ?? this, (known = new WeakMap<object, StagePair>()));
    let pair = known.get(fragment ?? this);
    if (pair === undefined) known.set(fragment ?? this, (pair = new StagePair(vertex, fragment, this.batcher)));
    return pair;
  }

  resolve(next: DrawState): void {
    const { pair, builtIns, samplings } = this;
    const { queue, state } = this.batcher;
    if (pair === null) return void (next.builtIns = next.samplings = next.uniforms = -1);
    if (this.serial !== queue.serial) {
      this.serial = queue.serial;
      this.stale = DIRTY_ALL;
      this.uniforms = builtIns.offset = samplings.offset = -1;
    }
    const { stale } = this;
    const { samplers, executables } = pair;
    if (stale & READ_BY_BUILT_INS) builtIns.update(state);
    if (stale & DIRTY_TEXTURING && samplers.length > 0) samplings.update(state);
    if (stale & DIRTY_UNIFORMS || this.uniforms < 0) {
      for (let i = 0; i < executables.length; i++) executables[i].refresh?.(state);
      this.uniforms = recordUniforms(pair.uniforms, queue, this.uniforms);
    }
    this.stale = 0;
    next.builtIns = builtIns.offset;
    next.samplings = samplers.length > 0 ? samplings.offset : -1;
    next.uniforms = this.uniforms;
    for (let i = 0; i < samplers.length; i++) {
      const number = numberOf(samplers[i]);
      const texture = sampledBy(state, samplers[i]);
      while (next.textureCount <= number) next.textures[next.textureCount++] = null;
      next.textures[number] = texture && sampledFor(texture);
      if (texture !== null) texture.lastQueue = queue.serial;
    }
  }

  /** Has WebGL link an executable as the current state would draw with it. Returns WebGL's log if it refuses. */
  tryOut(executable: Executable): string | null {
    const { state, techniques, device } = this.batcher;
    const { vertex, fragment } = executable.linked;
    this.batcher.open();
    this.choose(vertex && executable, fragment && executable);
    techniques.invalidate();
    state.dirty |= DIRTY_STAGES;
    return device.programs.prepare(techniques.get(PASS_FILL).program);
  }
}

export const shadingOf = perOwner((batcher: Batcher) => new ProgramShading(batcher));
