import { times } from '../base/ranges.js';
import { GL_POINTS, GL_TRIANGLES } from '../constants.js';
import type { Topology } from '../geometry/assembly.js';
import type { Mesh } from '../geometry/mesh.js';
import { PASS_CORNERS, PASS_FILL, PASS_LINES, PASS_POINTS, facesTaking } from '../geometry/passes.js';
import { isBoxInView, meshReachesEye } from '../software/clip-positions.js';
import type { State } from '../state/state.js';
import type { DrawQueue } from './draw-queue.js';
import { programKey } from './program-features.js';
import { EMPTY_KEY } from './program-key.js';
import { type RasterLimits, Technique } from './technique.js';
import { attributesRead, inputsOf } from './vertex-inputs.js';

const PASS_COUNT = 9;

/** The techniques of all passes, each brought up to date when it is first needed. */
export class Techniques {
  private readonly all = times(2 * PASS_COUNT, (i) => new Technique(1 << (i % PASS_COUNT), i >= PASS_COUNT));
  /** Where the keys start. */
  root = EMPTY_KEY;
  private upToDate = 0;
  private polygonPasses = -1;

  constructor(
    private readonly state: State,
    private readonly queue: DrawQueue,
    private readonly limits: RasterLimits,
  ) {}

  invalidate(): void {
    this.upToDate = 0;
    this.polygonPasses = -1;
  }

  get(pass: number, flipsByBlending: boolean = false): Technique {
    const bit = flipsByBlending ? pass << PASS_COUNT : pass;
    const technique = this.all[31 - Math.clz32(bit)];
    if (this.upToDate & bit) return technique;
    const { state } = this;
    technique.update(state, this.limits);
    if (technique.isLit) state.lightingNeeds.cover(state.lights, state.lighting, state.visual);
    technique.attributes = attributesRead(state, technique);
    technique.inputs = inputsOf(state, technique);
    technique.program = programKey(
      technique.hasOwnVertices ? this.root.with('OWN_VERTICES') : this.root,
      state,
      technique,
    );
    technique.stream = this.queue.stream(technique.attributes, technique.extras);
    this.upToDate |= bit;
    return technique;
  }

  /** The passes that draw a topology, as a mask. */
  passes(topology: Topology): number {
    if (topology !== GL_TRIANGLES) return topology === GL_POINTS ? PASS_POINTS : PASS_LINES;
    if (this.polygonPasses < 0) {
      this.polygonPasses = 0;
      for (let pass = PASS_FILL; pass <= PASS_CORNERS; pass *= 2)
        if (facesTaking(this.state, pass)) this.polygonPasses |= pass;
    }
    return this.polygonPasses;
  }

  /** The technique of a topology whose vertices WebGL can draw as they are; otherwise null. */
  direct(topology: Topology): Technique | null {
    const pass = this.passes(topology);
    if (pass === 0 || pass > PASS_FILL) return null;
    const technique = this.get(pass);
    return technique.widensLines || technique.smoothsPolygons || technique.readsDestination ? null : technique;
  }

  /** Whether a mesh's expansion is the same from here as from any other point of view. */
  canBake(mesh: Mesh): boolean {
    for (let passes = this.passes(mesh.topology); passes !== 0; passes &= passes - 1) {
      const technique = this.get(passes & -passes);
      const { isStippled, readsDestination, cutsEdges, widensLines, overhangs, hasOwnVertices, extras } = technique;
      if (technique.cutsThinLines && meshReachesEye(this.state, mesh)) return false;
      if (isStippled || readsDestination || cutsEdges || (hasOwnVertices && extras > 0)) return false;
      if (widensLines && !isBoxInView(this.state, mesh.box, overhangs)) return false;
    }
    return true;
  }
}
