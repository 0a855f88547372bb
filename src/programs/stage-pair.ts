import builtIns from '../../shaders/programs/built-ins.glsl?raw';
import coordinates from '../../shaders/programs/coordinates.glsl?raw';
import fragmentStage from '../../shaders/programs/fragment.glsl?raw';
import vertexStage from '../../shaders/programs/vertex.glsl?raw';
import { times } from '../base/ranges.js';
import type { Batcher } from '../drawing/batcher.js';
import type { LinkedStage } from '../glsl/linker.js';
import type { StageName } from '../glsl/tree.js';
import { type Features, type OwnStages, ProgramKey } from '../pipeline/program-key.js';
import { LOOKUP_SHADERS } from '../pipeline/texturing-shaders.js';
import { withSampler } from '../pipeline/unit-features.js';
import { MAX_TEXTURE_UNITS } from '../state/limits.js';
import type { Stages } from '../state/stages.js';
import type { State } from '../state/state.js';
import { CAPTURED_VARYINGS, captureVertices } from './capture.js';
import { type Executable, type UniformElement, numberOf, sampledBy } from './executable.js';
import { type Uniform, UploadedUniforms } from './uniform.js';

/** A vertex stage and a fragment stage of one context. Each comes from an executable, or is the fixed-function one. */
export class StagePair implements Stages, OwnStages {
  readonly hasVertex: boolean;
  readonly hasFragment: boolean;
  readonly inputs: number;
  readonly coordinates: number;
  readonly readsMaterials: boolean;
  readonly captured = CAPTURED_VARYINGS;
  readonly executables: readonly Executable[];
  readonly uniforms: readonly Uniform[];
  /** In the order of their numbers. */
  readonly samplers: readonly UniformElement[];
  /** The key with the features of its vertex stage, and the key with those of both. */
  readonly vertexRoot: ProgramKey;
  readonly root: ProgramKey;
  private readonly features: Set<string>;
  private readonly uploaded = new WeakMap<WebGLProgram, UploadedUniforms>();

  constructor(
    readonly vertex: Executable | null,
    readonly fragment: Executable | null,
    private readonly batcher: Batcher,
  ) {
    this.hasVertex = vertex !== null;
    this.hasFragment = fragment !== null;
    this.inputs = vertex?.linked.inputs ?? 0;
    this.coordinates = fragment?.linked.fragment?.coordinates ?? 0;
    this.executables = [...new Set([vertex, fragment])].filter((each) => each !== null);
    this.uniforms = this.executables.flatMap(({ uniforms }) => uniforms);
    this.samplers = this.executables.flatMap(({ samplers }) => samplers).sort((a, b) => numberOf(a) - numberOf(b));
    const ofVertex = vertex?.linked.vertex?.features ?? [];
    const ofFragment = fragment?.linked.fragment?.features ?? [];
    this.features = new Set([...ofVertex, ...ofFragment]);
    this.readsMaterials = this.has('READS_MATERIALS');
    // Both stages, and a capture of the first, see the same blocks.
    const shared = [...this.features].filter((feature) => ofVertex.includes(feature) || STATE_FEATURE.test(feature));
    const own = [
      ...ofFragment.filter((feature) => !shared.includes(feature)),
      ...(ofFragment.some((feature) => /^READS_(OBJECT|MATERIALS)$/.test(feature)) ? ['PASSES_PLACE'] : []),
      ...times(MAX_TEXTURE_UNITS, (unit) => ((this.coordinates >> unit) & 1 ? [`COORDINATE_${unit}`] : [])).flat(),
    ];
    const withAll = (key: ProgramKey, features: string[]): ProgramKey =>
      features.reduce((last, feature) => last.with(feature), key);
    this.vertexRoot = withAll(new ProgramKey(this), shared);
    this.root = withAll(this.vertexRoot, own).when(this.hasFragment, 'OWN_FRAGMENTS');
    for (const { pairs } of this.executables) pairs.add(this);
  }

  has(feature: string): boolean {
    return this.features.has(feature);
  }

  /** Adds the features that follow from the textures that its samplers read. */
  withSamplers(base: ProgramKey, state: State): ProgramKey {
    let key = base;
    for (let i = 0; i < this.samplers.length; i++) {
      const texture = sampledBy(state, this.samplers[i]);
      if (texture !== null) key = withSampler(key, numberOf(this.samplers[i]), texture);
    }
    return key;
  }

  process(vertices: readonly Float32Array[]): Float32Array[] {
    return captureVertices(this.batcher, this.withSamplers(this.vertexRoot, this.batcher.state), vertices);
  }

  filesOf(stage: StageName, features: Features): readonly string[] {
    const { code, samplers } = this[stage]?.linked[stage] as LinkedStage;
    for (const number of samplers) features.set(`SAMPLER_${number}`, [1]);
    if (samplers.length > 0) features.set('SAMPLING_COUNT', [numberOf(this.samplers[this.samplers.length - 1]) + 1]);
    const lookups = samplers.length > 0 ? [...LOOKUP_SHADERS, coordinates] : [];
    return [builtIns, ...lookups, code, stage === 'vertex' ? vertexStage : fragmentStage];
  }

  upload(gl: WebGL2RenderingContext, program: WebGLProgram, list: Float64Array, at: number): void {
    let uploaded = this.uploaded.get(program);
    if (uploaded === undefined)
      this.uploaded.set(program, (uploaded = new UploadedUniforms(gl, program, this.uniforms)));
    uploaded.update(list, at);
  }
}

const STATE_FEATURE = /^READS_(OBJECT|MATERIALS|LIGHTS|\w+_(MATRICES|PLANES|STATE))$/;
