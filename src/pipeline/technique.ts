// A pass is one way of producing fragments. Polygons take up to two, when their faces have different modes.

import {
  GL_BACK,
  GL_COPY,
  GL_FILL,
  GL_FLAT,
  GL_FRONT,
  GL_LINE,
  GL_LINES,
  GL_POINT,
  GL_POINTS,
  GL_TRIANGLES,
} from '../constants.js';
import type { Topology } from '../geometry/assembly.js';
import { FACE_EXTRAS, LINE_EXTRAS } from '../geometry/expander.js';
import type { Geometry } from '../geometry/mesh.js';
import { VertexStore } from '../geometry/vertex-store.js';
import { IndexList } from '../memory/growable.js';
import type { State } from '../state/state.js';
import { times } from '../state/variable.js';
import { LEAN_STRIDE, strideFor } from '../state/vertex.js';
import type { GLenum } from '../types.js';
import type { DrawQueue } from './draw-queue.js';
import { attributesRead, programKey } from './features.js';
import { EMPTY_KEY, type ProgramKey } from './program-key.js';

export const PASS_POINTS = 1;
export const PASS_LINES = 2;
export const PASS_FILL = 4;
export const PASS_EDGES = 8;
export const PASS_CORNERS = 16;
export const PASS_BITMAP = 32;
export const PASS_IMAGE = 64;
export const PASS_DEPTH_IMAGE = 128;
/** These draw rectangles in window coordinates, with the raster position's attributes. */
export const WINDOW_PASSES = PASS_BITMAP | PASS_IMAGE | PASS_DEPTH_IMAGE;

/** Which faces of polygons take a pass, after culling: 1 for the front, 2 for the back. */
export function facesTaking({ polygon }: State, pass: number): number {
  const mode = pass === PASS_FILL ? GL_FILL : pass === PASS_EDGES ? GL_LINE : GL_POINT;
  const front = polygon.modes[0] === mode && !(polygon.culling && polygon.cullFace !== GL_BACK);
  const back = polygon.modes[1] === mode && !(polygon.culling && polygon.cullFace !== GL_FRONT);
  return Number(front) + 2 * Number(back);
}

export const BOTH_FACES = 3;

/** The logic operation in effect; GL_COPY when there is none. */
export function activeLogicOp({ colorBuffer, visual }: State): GLenum {
  return (visual.colorIndex ? colorBuffer.indexLogicOp : colorBuffer.colorLogicOp) ? colorBuffer.logicOp : GL_COPY;
}

/** How a pass is drawn under the current state. */
export class Technique {
  /** What WebGL is asked to draw. */
  topology: Topology = GL_POINTS;
  /** Lines become quads. */
  widensLines = false;
  isStippled = false;
  /** Edges and corners carry their triangle. */
  needsFace = false;
  isFlat = false;
  isLit = false;
  /** The fragment shader reads a copy of the colour buffer, so overlapping primitives cannot share a draw. */
  readsDestination = false;
  program: ProgramKey = EMPTY_KEY;
  /** The attributes that the program reads. */
  attributes = 0;
  /** Where streamed geometry goes. */
  stream: Geometry = NOWHERE;

  constructor(readonly pass: number) {}

  /** The floats that the expander adds to each vertex. */
  get extras(): number {
    return (this.widensLines ? LINE_EXTRAS : 0) + (this.needsFace ? FACE_EXTRAS : 0);
  }

  /** Equal for techniques that expand geometry alike. */
  get expansion(): number {
    return (
      8 * this.pass + 4 * Number(this.widensLines) + 2 * Number(this.needsFace) + Number(this.needsFace && this.isFlat)
    );
  }

  update(state: State, queue: DrawQueue): void {
    const { pass } = this;
    const { line, lighting, polygon, colorBuffer } = state;
    const isLine = (pass & (PASS_LINES | PASS_EDGES)) !== 0;
    const isOffset = pass === PASS_EDGES ? polygon.offsetLine : polygon.offsetPoint;
    this.isLit = lighting.enabled && !(pass & WINDOW_PASSES);
    this.isFlat = lighting.shadeModel === GL_FLAT;
    this.isStippled = isLine && line.stippled;
    this.widensLines = isLine && (line.stippled || line.smooth || line.width >= 1.5);
    this.needsFace =
      (pass & (PASS_EDGES | PASS_CORNERS)) !== 0 &&
      (isOffset || this.isFlat || (this.isLit && state.lightModel.twoSided) || facesTaking(state, pass) !== BOTH_FACES);
    this.readsDestination =
      activeLogicOp(state) !== GL_COPY || (state.visual.colorIndex && (colorBuffer.indexMask & 255) !== 255);
    if (pass & (PASS_POINTS | PASS_CORNERS)) this.topology = GL_POINTS;
    else this.topology = isLine && !this.widensLines ? GL_LINES : GL_TRIANGLES;
    this.program = programKey(state, this);
    this.attributes = attributesRead(state, this);
    this.stream = queue.stream(strideFor(this.attributes), this.extras);
  }
}

const NOWHERE: Geometry = { vertices: new VertexStore(LEAN_STRIDE), indices: new IndexList() };

/** The techniques of all passes, each brought up to date when it is first needed. */
export class Techniques {
  private readonly all = times(8, (bit) => new Technique(1 << bit));
  private upToDate = 0;
  private polygonPasses = -1;

  constructor(
    private readonly state: State,
    private readonly queue: DrawQueue,
  ) {}

  invalidate(): void {
    this.upToDate = 0;
    this.polygonPasses = -1;
  }

  get(pass: number): Technique {
    const technique = this.all[31 - Math.clz32(pass)];
    if (!(this.upToDate & pass)) technique.update(this.state, this.queue);
    this.upToDate |= pass;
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
    return technique.widensLines || technique.readsDestination ? null : technique;
  }

  /** Whether a topology's expansion is the same from every point of view. */
  canBake(topology: Topology): boolean {
    for (let passes = this.passes(topology); passes !== 0; passes &= passes - 1) {
      const { isStippled, readsDestination } = this.get(passes & -passes);
      if (isStippled || readsDestination) return false;
    }
    return true;
  }
}
