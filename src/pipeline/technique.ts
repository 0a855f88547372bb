import { GL_COPY, GL_FLAT, GL_LINES, GL_POINTS, GL_TRIANGLES } from '../constants.js';
import type { Topology } from '../geometry/assembly.js';
import type { Geometry } from '../geometry/mesh.js';
import {
  BOTH_FACES,
  PASS_CORNERS,
  PASS_EDGES,
  PASS_FILL,
  PASS_LINES,
  PASS_POINTS,
  WINDOW_PASSES,
  facesTaking,
} from '../geometry/passes.js';
import { FACE_EXTRAS, LINE_EXTRAS } from '../geometry/vertex-layout.js';
import { VertexStore } from '../geometry/vertex-store.js';
import { IndexList } from '../memory/growable.js';
import type { State } from '../state/state.js';
import type { GLenum } from '../types.js';
import { EMPTY_KEY, type ProgramKey } from './program-key.js';

/** The logic operation in effect; GL_COPY when there is none. */
export function activeLogicOp({ colorBuffer, visual }: State): GLenum {
  return (visual.colorIndex ? colorBuffer.indexLogicOp : colorBuffer.colorLogicOp) ? colorBuffer.logicOp : GL_COPY;
}

/** What techniques need to know of the device. */
export interface RasterLimits {
  readonly viewportSize: number;
  /** Whether WebGL takes flat colours from the first vertex. */
  readonly provokesFirst: boolean;
  /** It loses a line with an end behind the eye and a polygon with a corner in the eye plane, and indexes tables slowly. */
  readonly isSwiftShader: boolean;
}

/** The pixels by which WebGL's viewport is larger on each side, for what overhangs. */
export const OVERHANG = 128;

function hasRoomAroundViewport({ viewport: { box }, surface }: State, { viewportSize }: RasterLimits): boolean {
  const isCovering =
    box[0] <= 0 && box[1] <= 0 && box[0] + box[2] >= surface.width && box[1] + box[3] >= surface.height;
  return !isCovering && Math.max(box[2], box[3]) + 2 * OVERHANG <= viewportSize;
}

/** How a pass is drawn under the current state. */
export class Technique {
  /** What WebGL is asked to draw. */
  topology: Topology = GL_POINTS;
  /** Lines become quads. */
  widensLines = false;
  isStippled = false;
  /** Triangles grow by half a pixel, and fade over their edges. */
  smoothsPolygons = false;
  /** Edges and corners carry their triangle. */
  needsFace = false;
  isFlat = false;
  /** Each line and triangle starts with its provoking vertex, instead of ending with it. */
  provokesFirst = false;
  isLit = false;
  isLitPerPixel = false;
  isTwoSided = false;
  /** The vertex stage is the program's own. The positions among the extras are then clip coordinates. */
  hasOwnVertices = false;
  /** Edges are drawn in one direction, whichever face they belong to. */
  orientsEdges = false;
  /** What reaches the eye plane needs help with its clipping. */
  failsAtEye = false;
  /** Clip planes leave edges on outlined polygons. */
  cutsEdges = false;
  /** Wide lines and points may reach past the viewport, into the rest of the target. */
  overhangs = false;
  /** The fragment shader reads a copy of the colour buffer, so overlapping primitives cannot share a draw. */
  readsDestination = false;
  program: ProgramKey = EMPTY_KEY;
  /** The attributes that the program reads. */
  attributes = 0;
  /** Those, and the slot. */
  inputs = 0;
  /** Where streamed geometry goes. */
  stream: Geometry = NOWHERE;

  /** @param flipsByBlending Whether blending takes the place of the logic operation. */
  constructor(
    readonly pass: number,
    readonly flipsByBlending: boolean = false,
  ) {}

  /** The floats that the expander adds to each vertex. */
  get extras(): number {
    return (this.widensLines || this.smoothsPolygons ? LINE_EXTRAS : 0) + (this.needsFace ? FACE_EXTRAS : 0);
  }

  /** Whether the CPU has to know where vertices land. */
  get needsPositions(): boolean {
    return this.widensLines || this.cutsEdges || this.readsDestination || (this.hasOwnVertices && this.needsFace);
  }

  /** Whether the CPU has to cut those of its thin lines that reach the eye plane. */
  get cutsThinLines(): boolean {
    return this.failsAtEye && this.topology === GL_LINES;
  }

  /** Equal for techniques that expand geometry alike. */
  get expansion(): number {
    const shape = 4 * this.pass + 2 * Number(this.widensLines) + Number(this.needsFace);
    return 4 * shape + 2 * Number(this.orientsEdges) + Number(this.isFlat);
  }

  /** Decides how the pass is rasterized. The program and the stream follow from that. */
  update(state: State, limits: RasterLimits): void {
    const { pass } = this;
    const { line, lighting, polygon, colorBuffer, stages } = state;
    const hasColors = !stages?.hasFragment || stages.has('READS_COLOR') || stages.has('READS_SECONDARY');
    const isLine = (pass & (PASS_LINES | PASS_EDGES)) !== 0;
    const isOffset = pass === PASS_EDGES ? polygon.offsetLine : polygon.offsetPoint;
    this.hasOwnVertices = (stages?.hasVertex ?? false) && !(pass & WINDOW_PASSES);
    this.isLit = lighting.enabled && hasColors && !(pass & WINDOW_PASSES) && !this.hasOwnVertices;
    this.isFlat = lighting.shadeModel === GL_FLAT && hasColors;
    this.isLitPerPixel =
      this.isLit &&
      state.perPixelLighting &&
      !this.isFlat &&
      !state.visual.colorIndex &&
      !(pass & (PASS_POINTS | PASS_CORNERS));
    this.isTwoSided =
      pass >= PASS_FILL && (this.hasOwnVertices ? state.program.twoSided : this.isLit && state.lightModel.twoSided);
    this.isStippled = isLine && line.stippled;
    this.widensLines = isLine && (line.stippled || line.smooth || line.width >= 1.5);
    // Coverage is an alpha, so it shows only through blending.
    this.smoothsPolygons = pass === PASS_FILL && polygon.smooth && state.blend.enabled && state.surface.samples === 0;
    this.needsFace =
      this.smoothsPolygons ||
      ((pass & (PASS_EDGES | PASS_CORNERS)) !== 0 &&
        (isOffset ||
          this.isFlat ||
          this.isTwoSided ||
          stages?.has('READS_FACING') ||
          facesTaking(state, pass) !== BOTH_FACES));
    // Only lit edges differ in colour from face to face. Turning any other would move its last pixel for nothing.
    this.orientsEdges = isLine && this.isLit && state.depth.enabled && !this.isFlat && !this.isStippled;
    this.cutsEdges = pass === PASS_EDGES && hasClipPlane(state);
    this.readsDestination =
      (activeLogicOp(state) !== GL_COPY && !this.flipsByBlending) ||
      (state.visual.colorIndex && (colorBuffer.indexMask & 255) !== 255);
    if (pass & (PASS_POINTS | PASS_CORNERS)) this.topology = GL_POINTS;
    else this.topology = isLine && !this.widensLines ? GL_LINES : GL_TRIANGLES;
    this.provokesFirst = limits.provokesFirst && this.isFlat && this.topology !== GL_POINTS && !(pass & WINDOW_PASSES);
    this.failsAtEye =
      limits.isSwiftShader && this.topology !== GL_POINTS && !this.widensLines && !(pass & WINDOW_PASSES);
    this.overhangs = (this.widensLines || this.topology === GL_POINTS) && hasRoomAroundViewport(state, limits);
  }
}

const NOWHERE: Geometry = { vertices: new VertexStore(0), indices: new IndexList() };

export function hasClipPlane({ clipPlanes }: State): boolean {
  for (let i = 0; i < clipPlanes.length; i++) if (clipPlanes[i].enabled) return true;
  return false;
}
