// Turns the ten primitives into WebGL's three. Every line and triangle ends with its provoking vertex, and
// quads split along the same diagonal as in Mesa.

import {
  GL_CW,
  GL_LINES,
  GL_LINE_LOOP,
  GL_LINE_STRIP,
  GL_POINTS,
  GL_POLYGON,
  GL_QUADS,
  GL_QUAD_STRIP,
  GL_TRIANGLES,
  GL_TRIANGLE_FAN,
  GL_TRIANGLE_STRIP,
} from '../constants.js';
import type { IndexList } from '../memory/growable.js';
import type { GLenum } from '../types.js';
import type { VertexStore } from './vertex-store.js';

/** GL_POINTS, GL_LINES or GL_TRIANGLES. */
export type Topology = number;

/** The vertices of one `glBegin` block or array draw. */
export interface Run {
  mode: GLenum;
  /** Vertex i is `first + elements[i]`, or `first + i` without elements. */
  first: number;
  count: number;
  elements: Uint32Array | null;
  /** GL_CW or GL_CCW; 0 for whichever is current when the run is drawn. */
  frontFace: GLenum;
}

export function emptyRun(): Run {
  return { mode: GL_POINTS, first: 0, count: 0, elements: null, frontFace: 0 };
}

export function isPrimitiveMode(mode: GLenum): boolean {
  return mode === (mode & 15) && mode <= GL_POLYGON;
}

export function topologyOf(mode: GLenum): Topology {
  return mode === GL_POINTS ? GL_POINTS : mode < GL_TRIANGLES ? GL_LINES : GL_TRIANGLES;
}

export function cornersOf(topology: Topology): number {
  return topology === GL_TRIANGLES ? 3 : topology + 1;
}

/** How many points, lines or triangles `count` vertices make. Leftover vertices are dropped. */
function primitiveCount(mode: GLenum, count: number): number {
  switch (mode) {
    case GL_POINTS:
      return count;
    case GL_LINES:
      return count >> 1;
    case GL_LINE_LOOP:
      return count < 2 ? 0 : count;
    case GL_LINE_STRIP:
      return Math.max(0, count - 1);
    case GL_TRIANGLES:
      return (count / 3) | 0;
    case GL_QUADS:
      return 2 * (count >> 2);
    case GL_QUAD_STRIP:
      return Math.max(0, (count & ~1) - 2);
    default:
      return Math.max(0, count - 2);
  }
}

function putTriangle(out: Uint32Array, at: number, a: number, b: number, c: number): void {
  out[at] = a;
  out[at + 1] = b;
  out[at + 2] = c;
}

function writeIndices(mode: GLenum, first: number, count: number, out: Uint32Array, start: number, end: number): void {
  let at = start;
  let v = first;
  switch (mode) {
    case GL_LINE_STRIP:
    case GL_LINE_LOOP:
      for (; at < end; at += 2, v++) {
        out[at] = v;
        out[at + 1] = v + 1 < first + count ? v + 1 : first;
      }
      return;
    case GL_TRIANGLE_STRIP:
      for (let odd = 0; at < end; at += 3, v++, odd ^= 1) putTriangle(out, at, v + odd, v + 1 - odd, v + 2);
      return;
    case GL_TRIANGLE_FAN:
      for (; at < end; at += 3, v++) putTriangle(out, at, first, v + 1, v + 2);
      return;
    case GL_POLYGON:
      for (; at < end; at += 3, v++) putTriangle(out, at, v + 1, v + 2, first);
      return;
    case GL_QUADS:
      for (; at < end; at += 6, v += 4) {
        putTriangle(out, at, v, v + 1, v + 3);
        putTriangle(out, at + 3, v + 1, v + 2, v + 3);
      }
      return;
    case GL_QUAD_STRIP:
      for (; at < end; at += 6, v += 2) {
        putTriangle(out, at, v + 2, v, v + 3);
        putTriangle(out, at + 3, v, v + 1, v + 3);
      }
      return;
    default:
      while (at < end) out[at++] = v++;
  }
}

/** Reverses the winding of the triangles from `start` on, and keeps their provoking vertices. */
export function rewind({ data, length }: IndexList, start: number): void {
  for (let at = start; at < length; at += 3) putTriangle(data, at, data[at + 1], data[at], data[at + 2]);
}

/**
 * Appends the indices of a run's points, lines or triangles.
 * @param frontFace With GL_CW, triangles are rewound, so that the front is always counter-clockwise.
 */
export function assemble({ mode, first, count, elements }: Run, frontFace: GLenum, out: IndexList): void {
  const start = out.extend(primitiveCount(mode, count) * cornersOf(topologyOf(mode)));
  const { data, length } = out;
  if (elements === null) {
    writeIndices(mode, first, count, data, start, length);
  } else if (mode === topologyOf(mode)) {
    for (let at = start; at < length; at++) data[at] = first + elements[at - start];
  } else {
    writeIndices(mode, 0, count, data, start, length);
    for (let at = start; at < length; at++) data[at] = first + elements[data[at]];
  }
  if (frontFace === GL_CW && mode >= GL_TRIANGLES) rewind(out, start);
}

/** Which edges of a run's triangle bound its polygon. Bit k is the edge that starts at corner k. */
export function boundaryEdges({ mode, count }: Run, triangle: number): number {
  if (mode === GL_QUADS || mode === GL_QUAD_STRIP) return triangle & 1 ? 0b011 : 0b101;
  if (mode === GL_POLYGON) return 0b001 | (triangle === count - 3 ? 0b010 : 0) | (triangle === 0 ? 0b100 : 0);
  return 0b111;
}

export function usesEdgeFlags(mode: GLenum): boolean {
  return mode === GL_TRIANGLES || mode === GL_QUADS || mode === GL_POLYGON;
}

/** Whether the line stipple starts afresh at a run's line or triangle. */
export function resetsStipple(mode: GLenum, primitive: number): boolean {
  if (mode === GL_QUADS || mode === GL_QUAD_STRIP) return (primitive & 1) === 0;
  return primitive === 0 || (mode !== GL_LINE_STRIP && mode !== GL_LINE_LOOP && mode !== GL_POLYGON);
}

/** The two triangles of a quad whose corners come in a Z. */
export const QUAD_CORNERS = [0, 1, 3, 0, 3, 2];

/** Puts the last corner of each line or triangle from `start` on first, and keeps the winding. */
export function provokeFirst({ data, length }: IndexList, start: number, topology: Topology): void {
  const size = cornersOf(topology);
  for (let at = start; at < length; at += size) {
    const last = data[at + size - 1];
    for (let k = size - 1; k > 0; k--) data[at + k] = data[at + k - 1];
    data[at] = last;
  }
}

/**
 * Whether a line runs against the order of its ends' positions. The edge that two faces share is drawn once each way,
 * and gets the same depths both times only if one of the two is turned round.
 */
export function runsBackwards({ data, stride }: VertexStore, from: number, to: number): boolean {
  const a = from * stride;
  const b = to * stride;
  return (data[a] - data[b] || data[a + 1] - data[b + 1] || data[a + 2] - data[b + 2]) > 0;
}

/** Turns round the lines from `start` on that run backwards. */
export function orientLines(store: VertexStore, { data, length }: IndexList, start: number): void {
  for (let at = start; at < length; at += 2) {
    const from = data[at];
    if (!runsBackwards(store, from, data[at + 1])) continue;
    data[at] = data[at + 1];
    data[at + 1] = from;
  }
}
