/** What the rest of the pipeline needs to know of the stages that a program has brought: GLSL or assembly ones. */
export interface Stages {
  readonly hasVertex: boolean;
  readonly hasFragment: boolean;
  /** The attributes that its vertex stage reads, as a mask. */
  readonly inputs: number;
  /** The units whose texture coordinates its fragment stage reads, as a mask. */
  readonly coordinates: number;
  /** Whether they have one of the features of shaders/programs. */
  has(feature: string): boolean;
  /** Whether either stage reads the material table. */
  readonly readsMaterials: boolean;
  /**
   * Runs its vertex stage, which waits for the GPU. Each result is a processed vertex as software/vertex-stage.ts has
   * them, and then the back colours.
   */
  process(vertices: readonly Float32Array[]): Float32Array[];
}
