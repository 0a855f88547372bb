import { times } from '../base/ranges.js';
import { GL_CCW, GL_FLAT, GL_LINE_RESET_TOKEN, GL_LINE_TOKEN, GL_POINT_TOKEN, GL_POLYGON_TOKEN } from '../constants.js';
import {
  type Run,
  assemble,
  boundaryEdges,
  cornersOf,
  resetsStipple,
  topologyOf,
  usesEdgeFlags,
} from '../geometry/assembly.js';
import type { MaterialLog } from '../geometry/material-log.js';
import { PASS_CORNERS, PASS_EDGES, PASS_FILL, facesTaking } from '../geometry/passes.js';
import type { PrimitiveSink } from '../geometry/primitive-sink.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import { IndexList } from '../memory/growable.js';
import type { State } from '../state/state.js';
import {
  COLOR,
  COLOR_INDEX,
  EDGE_FLAG,
  NORMAL,
  POSITION,
  TEX_COORD_0,
  attributeAt,
  copyAttributes,
  maskOf,
} from '../state/vertex.js';
import type { GLenum } from '../types.js';
import { ClipPositions } from './clip-positions.js';
import { type ClipPlane, clip, clipPlanesOf, isInside } from './clipping.js';
import { BACK_COLOR, processByOwnStage, shadeVertex, transformVertex } from './vertex-stage.js';
import { clipToWindow } from './window.js';

const PLACING = maskOf(POSITION, EDGE_FLAG);
const SHADING = maskOf(NORMAL, COLOR, COLOR_INDEX, TEX_COORD_0);

/** Takes primitives as far as the rasterizer would get them: clipped, culled, and in window coordinates. */
export abstract class PrimitiveStage implements PrimitiveSink {
  private readonly corners = new IndexList();
  protected readonly positions = new ClipPositions();
  private planes: ClipPlane[] = [];
  private resetsStipple = false;

  /** @param needsShading Whether colours and texture coordinates matter. */
  constructor(
    protected readonly state: State,
    private readonly needsShading: boolean,
  ) {}

  get attributes(): number {
    return PLACING | (this.needsShading ? SHADING : 0) | (this.state.stages?.inputs ?? 0);
  }

  abstract takeRasterPosition(raster: Float32Array): void;
  abstract takeImage(token: GLenum, raster: Float32Array): void;
  /** A point, a line or a polygon, which its feedback token tells apart. */
  protected abstract takePrimitive(token: GLenum, vertices: readonly Float32Array[]): void;

  /** May deal with a primitive that is wholly in view, from `positions` alone. Returns whether it has. */
  protected abstract takeUnclipped(corners: Uint32Array, at: number, size: number): boolean;

  /** Most primitives are out of a pick's view, or wholly inside it, and need no vertex of their own. */
  private isSettledByPosition(at: number, size: number): boolean {
    let [all, any] = [-1, 0];
    for (let k = at; k < at + size; k++) {
      const code = this.positions.outcode(this.corners.data[k]);
      all &= code;
      any |= code;
    }
    return all !== 0 || (any === 0 && this.takeUnclipped(this.corners.data, at, size));
  }

  take(store: VertexStore, run: Run, frontFace: GLenum, materials: MaterialLog | null): void {
    const { state, corners } = this;
    const size = cornersOf(topologyOf(run.mode));

    const processed = processByOwnStage(state, store);
    if (!processed) this.positions.project(state, store);
    corners.clear();
    assemble(run, GL_CCW, corners);
    for (let primitive = 0; primitive * size < corners.length; primitive++) {
      this.resetsStipple ||= resetsStipple(run.mode, primitive);
      if (!processed && this.isSettledByPosition(primitive * size, size)) continue;
      this.planes = clipPlanesOf(state);
      const indices = times(size, (k) => corners.data[primitive * size + k]);
      const objects = indices.map((index) => store.read(index, state.current.vertex.slice()));
      const vertices = objects.map((object, k) => processed?.[indices[k]].slice() ?? transformVertex(state, object));
      const isBack = size === 3 && isCounterClockwise(vertices) !== (frontFace === GL_CCW);
      if (this.needsShading) {
        indices.forEach((index, k) => {
          const own = materials?.snapshots.data.subarray(materials.ofVertex.data[index]) ?? state.lighting.materials;
          if (!processed) shadeVertex(state, objects[k], own, isBack && state.lightModel.twoSided, vertices[k]);
          else if (isBack && state.program.twoSided) vertices[k].copyWithin(COLOR, BACK_COLOR, BACK_COLOR + 4);
        });
        if (state.lighting.shadeModel === GL_FLAT) flatten(vertices);
      }
      if (size === 3) this.takeTriangle(vertices, isBack, run, primitive);
      else this.takeClipped(vertices);
    }
  }

  private takeTriangle(vertices: Float32Array[], isBack: boolean, run: Run, triangle: number): void {
    const takes = (pass: number): boolean => (facesTaking(this.state, pass) & (isBack ? 2 : 1)) !== 0;
    if (takes(PASS_FILL)) return this.takeClipped(vertices);
    for (const k of [2, 0, 1]) {
      const isHidden = usesEdgeFlags(run.mode) && vertices[k][EDGE_FLAG] === 0;
      if (isHidden || !(boundaryEdges(run, triangle) & (1 << k))) continue;
      if (takes(PASS_EDGES)) this.takeClipped([vertices[k], vertices[(k + 1) % 3]]);
      if (takes(PASS_CORNERS)) this.takeClipped([vertices[k]]);
    }
  }

  private takeClipped(vertices: readonly Float32Array[]): void {
    const isWhole = vertices.every((vertex) => isInside(this.planes, vertex));
    const kept = (isWhole ? vertices : clip(this.planes, vertices)).map((vertex) => vertex.slice());
    if (kept.length < vertices.length) return;
    for (const vertex of kept) clipToWindow(this.state, vertex);
    const lineToken = this.resetsStipple ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN;
    this.resetsStipple = false;
    this.takePrimitive([GL_POINT_TOKEN, lineToken, GL_POLYGON_TOKEN][vertices.length - 1], kept);
  }
}

/** The determinant of x, y and w, which holds even when a corner is behind the eye. */
function isCounterClockwise([a, b, c]: Float32Array[]): boolean {
  return (
    a[0] * (b[1] * c[3] - b[3] * c[1]) - a[1] * (b[0] * c[3] - b[3] * c[0]) + a[3] * (b[0] * c[1] - b[1] * c[0]) > 0
  );
}

function flatten(vertices: Float32Array[]): void {
  const colors = attributeAt(COLOR).bit | attributeAt(COLOR_INDEX).bit;
  for (const vertex of vertices) copyAttributes(colors, vertices[vertices.length - 1], 0, vertex, 0);
}
