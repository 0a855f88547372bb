// Stored vertices hold only what is read. They start like a complete vertex, as far as its normal and slot, its colour
// or its first texture coordinates, so that the common layouts are plain copies. Any other attributes follow, packed.

import { enumRange } from '../base/ranges.js';
import { COLOR, NORMAL, POSITION, SLOT, TEX_COORD_0, VERTEX_FLOATS, attributesIn, maskOf } from '../state/vertex.js';

/** Position, normal and slot: what every layout has. */
export const LEAN_FLOATS = COLOR;

/** What the expander puts after a vertex. For a widened line: the other end, then side, end and stipple counter. */
export const LINE_EXTRAS = 8;
/** For an edge or a corner of a polygon: the three corners of its triangle. */
export const FACE_EXTRAS = 12;

export class VertexLayout {
  /** For each stored float, its place in a complete vertex. */
  readonly sources: Uint8Array;
  /** For each float of a complete vertex, where it is stored; 0 if it is not. */
  readonly places = new Uint8Array(VERTEX_FLOATS);
  readonly floats: number;
  /** How many floats are where a complete vertex has them. */
  readonly prefix: number;

  constructor(readonly mask: number) {
    const sources = attributesIn(mask).flatMap(({ offset, size }) => enumRange(offset, offset + size - 1));
    this.sources = Uint8Array.from(sources);
    this.floats = sources.length;
    this.prefix = sources.filter((source, place) => source === place).length;
    sources.forEach((source, place) => (this.places[source] = place));
  }
}

const LEAN = maskOf(POSITION, NORMAL, SLOT);
const COLORED = maskOf(COLOR);
const TEXTURED = maskOf(TEX_COORD_0);
const layouts = new Map<number, VertexLayout>();

/** The layout that holds the attributes in `wanted`. Equal layouts are one object. */
export function layoutFor(wanted: number): VertexLayout {
  const mask = wanted | LEAN | (wanted & TEXTURED ? COLORED : 0);
  let layout = layouts.get(mask);
  if (layout === undefined) layouts.set(mask, (layout = new VertexLayout(mask)));
  return layout;
}
