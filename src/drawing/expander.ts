// Rewrites primitives into what WebGL can rasterize: polygons into their edges or corners, and wide, smooth or
// stippled lines into quads. Positions stay in object coordinates. Each vertex is followed by what the vertex
// shader needs to finish the job: the extras of geometry/vertex-layout.ts.

import { GL_CCW, GL_CW, GL_LINE_LOOP } from '../constants.js';
import {
  QUAD_CORNERS,
  type Run,
  assemble,
  boundaryEdges,
  cornersOf,
  emptyRun,
  resetsStipple,
  runsBackwards,
  topologyOf,
  usesEdgeFlags,
} from '../geometry/assembly.js';
import type { Geometry } from '../geometry/mesh.js';
import { PASS_CORNERS, PASS_EDGES, PASS_FILL, PASS_LINES, PASS_POINTS } from '../geometry/passes.js';
import { FACE_EXTRAS } from '../geometry/vertex-layout.js';
import { VertexStore } from '../geometry/vertex-store.js';
import { IndexList, copyFloats } from '../memory/growable.js';
import { Technique } from '../pipeline/technique.js';
import { type ClipPositions, POSITION_FLOATS } from '../software/clip-positions.js';
import { lineLengthInPixels } from '../software/window.js';
import type { State } from '../state/state.js';
import {
  COLOR,
  COLOR_INDEX,
  EDGE_FLAG,
  NORMAL,
  SECONDARY_COLOR,
  SLOT,
  attributeAt,
  lowestAttribute,
  maskOf,
} from '../state/vertex.js';
import type { GLenum } from '../types.js';
import { LineClipper } from './line-clipper.js';

/** What flat shading takes from the provoking vertex. */
const SHADING_ATTRIBUTES = maskOf(COLOR, NORMAL, SLOT, SECONDARY_COLOR, COLOR_INDEX);

export class Expander {
  /** The run's points, lines or triangles. */
  readonly primitives = new IndexList();
  private run = emptyRun();
  private source = new VertexStore(0);
  private target: Geometry = { vertices: this.source, indices: this.primitives };
  private technique = new Technique(PASS_POINTS);
  private isClockwise = false;
  /** Null while geometry is baked, and so has no one place in the window. */
  private positions: ClipPositions | null = null;
  private readonly clipper = new LineClipper();
  /** Where the triangle being outlined starts in `primitives`. */
  private face = 0;
  private stippleCounter = 0;

  constructor(private readonly state: State) {}

  /** Prepares to expand a run, and returns its number of primitives. If `target` has the same vertices, it gets only indices. */
  start(
    source: VertexStore,
    run: Run,
    frontFace: GLenum,
    technique: Technique,
    target: Geometry,
    positions: ClipPositions | null,
  ): number {
    this.positions = positions;
    if (positions !== null) this.clipper.use(source, positions);
    this.source = source;
    this.run = run;
    this.technique = technique;
    this.target = target;
    this.isClockwise = frontFace === GL_CW;
    this.primitives.clear();
    assemble(run, GL_CCW, this.primitives);
    return this.primitives.length / cornersOf(topologyOf(run.mode));
  }

  emit(primitive: number): void {
    const corners = this.primitives.data;
    if (resetsStipple(this.run.mode, primitive)) this.stippleCounter = 0;
    switch (this.technique.pass) {
      case PASS_POINTS:
        return this.emitVertex(corners[primitive]);
      case PASS_LINES:
        return this.emitLine(corners[2 * primitive], corners[2 * primitive + 1]);
      case PASS_FILL:
        if (this.technique.smoothsPolygons) return this.emitSmooth(primitive);
        for (let k = 0; k < 3; k++) this.emitVertex(this.corner(3 * primitive, k));
        return;
      default:
        return this.emitOutline(primitive);
    }
  }

  /** A triangle's corner, counting so that the front is counter-clockwise. */
  private corner(triangle: number, k: number): number {
    return this.primitives.data[triangle + (this.isClockwise && k < 2 ? 1 - k : k)];
  }

  /** Each corner carries which it is, and which edges bound the polygon. */
  private emitSmooth(triangle: number): void {
    const { vertices, indices } = this.target;
    const edges = boundaryEdges(this.run, triangle);
    // Swapping the first two corners swaps the last two edges.
    const boundaries = this.isClockwise ? (edges & 1) | ((edges & 2) << 1) | ((edges & 4) >> 1) : edges;
    this.face = 3 * triangle;
    for (let k = 0; k < 3; k++) {
      const vertex = this.copyVertex(this.corner(this.face, k));
      vertices.data[vertex * vertices.stride + vertices.layout.floats + 4] = k;
      vertices.data[vertex * vertices.stride + vertices.layout.floats + 5] = boundaries;
      indices.push(vertex);
    }
  }

  private emitOutline(triangle: number): void {
    const { run, source } = this;
    const corners = this.primitives.data;
    const edges = boundaryEdges(run, triangle);
    const hasFlags = (source.mask & attributeAt(EDGE_FLAG).bit) !== 0;
    this.face = 3 * triangle;
    // Starting at the last corner walks a split polygon's boundary in order, which stippling needs.
    for (let step = 2; step < 5; step++) {
      const k = step % 3;
      const from = corners[this.face + k];
      const flagged = hasFlags
        ? source.data[from * source.stride + source.layout.places[EDGE_FLAG]]
        : this.state.current.vertex[EDGE_FLAG];
      if (!(edges & (1 << k)) || (usesEdgeFlags(run.mode) && !flagged)) continue;
      if (this.technique.pass === PASS_CORNERS) this.emitVertex(from);
      else this.emitLine(from, corners[this.face + ((k + 1) % 3)]);
    }
    if (!this.technique.cutsEdges) return;
    for (const { enabled, equation } of this.state.clipPlanes)
      if (enabled && this.clipper.cut(corners, this.face, equation)) this.emitLine(this.clipper.from, this.clipper.to);
  }

  private emitLine(from: number, to: number): void {
    const { technique, clipper, positions } = this;
    const isEdge = technique.pass === PASS_EDGES || this.run.mode === GL_LINE_LOOP;
    if (technique.orientsEdges && isEdge && runsBackwards(this.source, from, to)) return this.emitLine(to, from);
    if (
      positions === null ||
      !(technique.widensLines || (technique.cutsThinLines && positions.isCutByNearPlane(from, to)))
    )
      return this.emitSegment(from, to);
    if (!clipper.clip(from, to)) return;
    if (technique.isFlat && clipper.to !== to) clipper.shadeLike(to, SHADING_ATTRIBUTES);
    this.emitSegment(clipper.from, clipper.to);
  }

  private emitSegment(from: number, to: number): void {
    if (this.technique.widensLines) return this.emitQuad(from, to);
    this.emitVertex(from);
    this.emitVertex(to);
  }

  private emitQuad(from: number, to: number): void {
    const { positions } = this;
    const { vertices, indices } = this.target;
    const first = vertices.count;
    for (let corner = 0; corner < 4; corner++) {
      const end = corner >> 1;
      const extras = this.copyVertex(end ? to : from) * vertices.stride + vertices.layout.floats;
      this.copyPosition(end ? from : to, extras);
      vertices.data[extras + 4] = corner & 1 ? 1 : -1;
      vertices.data[extras + 5] = end;
      vertices.data[extras + 6] = this.stippleCounter;
    }
    // Both triangles finish at the line's end, its provoking vertex.
    for (let i = 0; i < 6; i++) indices.push(first + QUAD_CORNERS[i]);
    if (this.technique.isStippled && positions !== null) {
      const length = lineLengthInPixels(this.state, positions, from, to);
      this.stippleCounter = (this.stippleCounter + length) % (16 * this.state.line.stippleRepeat) || 0;
    }
  }

  /** Puts another vertex's position among the extras. */
  private copyPosition(vertex: number, at: number): void {
    const { source, positions } = this;
    const { data } = this.target.vertices;
    if (this.technique.hasOwnVertices && positions !== null)
      copyFloats(positions.data, vertex * POSITION_FLOATS, data, at, 4);
    else copyFloats(source.data, vertex * source.stride, data, at, 4);
  }

  private emitVertex(vertex: number): void {
    const { vertices, indices } = this.target;
    indices.push(vertices === this.source ? vertex : this.copyVertex(vertex));
  }

  private copyVertex(vertex: number): number {
    const { source, technique } = this;
    const { vertices } = this.target;
    const at = vertices.extend(vertices.stride);
    const { data } = vertices;
    const from = source.data;
    const { floats, sources, places: own } = vertices.layout;
    const { places } = source.layout;
    for (let i = 0, read = vertex * source.stride; i < floats; i++) data[at + i] = from[read + places[sources[i]]];
    if (technique.needsFace) {
      const face = at + vertices.stride - FACE_EXTRAS;
      for (let k = 0; k < 3; k++) this.copyPosition(this.corner(this.face, k), face + 4 * k);
      const provoking = this.corner(this.face, 2) * source.stride;
      for (let rest = technique.isFlat ? SHADING_ATTRIBUTES & vertices.mask : 0; rest !== 0; rest &= rest - 1) {
        const { offset, size } = lowestAttribute(rest);
        copyFloats(from, provoking + places[offset], data, at + own[offset], size);
      }
    }
    return at / vertices.stride;
  }
}
