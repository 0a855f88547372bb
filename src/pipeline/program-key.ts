/** The stages that a program has brought, as the device needs them. */
export interface OwnStages {
  /** The files that take the place of a fixed-function stage's. It may add features, for that stage alone. */
  filesOf(stage: 'vertex' | 'fragment', features: Features): readonly string[];
  /** The varyings that a program with the feature CAPTURE records. */
  readonly captured: readonly string[];
  /** Brings the plain uniforms of a WebGL program to the table at `uniforms[at]`. */
  upload(gl: WebGL2RenderingContext, program: WebGLProgram, uniforms: Float64Array, at: number): void;
}

/**
 * The features of a program, as a node in a trie. Equal features give the same node, so that keys compare by
 * identity, and building a known key allocates nothing.
 */
export class ProgramKey {
  /** Few, as a rule, so that going through them is quicker than hashing. */
  private readonly children: ProgramKey[] = [];

  constructor(
    readonly stages: OwnStages | null = null,
    private readonly parent: ProgramKey | null = null,
    private readonly name: string = '',
    private readonly value: number = 0,
  ) {}

  /** Adds a feature. Adding the same name again makes its value a list. */
  with(name: string, value: number = 1): ProgramKey {
    const { children } = this;
    for (let i = 0; i < children.length; i++)
      if (children[i].value === value && children[i].name === name) return children[i];
    const child = new ProgramKey(this.stages, this, name, value);
    children.push(child);
    return child;
  }

  when(condition: boolean, name: string, value: number = 1): ProgramKey {
    return condition ? this.with(name, value) : this;
  }

  /** The features in the order in which they were added, which leads to this very node again. */
  path(): [name: string, value: number][] {
    return this.parent === null ? [] : [...this.parent.path(), [this.name, this.value]];
  }

  /** The features, which become the shaders' `#define`s. */
  features(): Features {
    if (this.parent === null) return new Map();
    const features = this.parent.features();
    return features.set(this.name, [...(features.get(this.name) ?? []), this.value]);
  }
}

export type Features = Map<string, number[]>;

export const EMPTY_KEY = new ProgramKey();
