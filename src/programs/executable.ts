import type { Batcher } from '../drawing/batcher.js';
import type { LinkedShaders } from '../glsl/linker.js';
import { SAMPLER_TYPES } from '../glsl/types.js';
import type { ProgramKey } from '../pipeline/program-key.js';
import type { State } from '../state/state.js';
import type { TextureObject } from '../state/texture-object.js';
import { Uniform } from './uniform.js';

/** One element of a uniform, which is what a location stands for. */
export interface UniformElement {
  readonly uniform: Uniform;
  readonly index: number;
}

/** What a successful link or a good assembly program leaves: code for one or both stages, and its uniforms. */
export class Executable {
  /** Without the built-in ones. */
  readonly uniforms: Uniform[];
  readonly locations: UniformElement[] = [];
  readonly samplers: UniformElement[] = [];
  /** The pairs that it is a part of. */
  readonly pairs = new Set<{ readonly root: ProgramKey }>();
  /** Brings the uniforms up to date, if their values are kept elsewhere. */
  refresh: ((state: State) => void) | null = null;
  private readonly byName = new Map<string, number>();

  constructor(readonly linked: LinkedShaders) {
    this.uniforms = linked.uniforms.filter(({ spelled }) => spelled !== null).map((active) => new Uniform(active));
    for (const uniform of this.uniforms) {
      const { name, length, samplers } = uniform.active;
      this.byName.set(name, this.locations.length);
      for (let index = 0; index < (length || 1); index++) {
        this.locations.push({ uniform, index });
        if (samplers[index] >= 0) this.samplers.push({ uniform, index });
      }
    }
  }

  /** The location of a uniform or of one of its elements; -1 if there is none. */
  locate(name: string): number {
    const whole = this.byName.get(name);
    if (whole !== undefined) return whole;
    const [, array, index] = /^(.*)\[(0|[1-9]\d*)\]$/.exec(name) ?? [];
    const first = this.byName.get(array);
    return first !== undefined && Number(index) < this.locations[first].uniform.active.length
      ? first + Number(index)
      : -1;
  }

  /** Frees its WebGL programs. */
  retire(batcher: Batcher): void {
    for (const { root } of this.pairs) batcher.retire(root);
    this.pairs.clear();
  }
}

/** For each of `SAMPLER_TYPES`, its place in `TEXTURE_TARGETS`. */
const TARGET_OF_SAMPLER = [0, 1, 2, 3, 0, 1, 4, 4];

export const unitOf = ({ uniform, index }: UniformElement): number => uniform.values[index];
export const numberOf = ({ uniform, index }: UniformElement): number => uniform.active.samplers[index];
const targetOf = ({ uniform }: UniformElement): number => TARGET_OF_SAMPLER[SAMPLER_TYPES.indexOf(uniform.active.type)];

/** The texture that a sampler reads; null if that is incomplete. */
export function sampledBy(state: State, sampler: UniformElement): TextureObject | null {
  const texture = state.unit(unitOf(sampler)).bound[targetOf(sampler)];
  return texture.levels > 0 ? texture : null;
}

/** Says which two samplers want different targets of one unit; null if none do. */
export function samplerConflict(samplers: readonly UniformElement[]): string | null {
  for (let i = 1; i < samplers.length; i++) {
    for (let k = 0; k < i; k++) {
      if (unitOf(samplers[i]) !== unitOf(samplers[k]) || targetOf(samplers[i]) === targetOf(samplers[k])) continue;
      const [first, second] = [samplers[k], samplers[i]].map(
        ({ uniform: { active } }) => `the ${active.type.name} '${active.name}'`,
      );
      return `${first} and ${second} both use texture unit ${unitOf(samplers[i])}; give each its own with glUniform1i`;
    }
  }
  return null;
}
