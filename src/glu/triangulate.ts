import libtess from 'libtess';
import { times } from '../base/ranges.js';
import type { GLenum } from '../index.js';
import {
  GLU_TESS_BEGIN,
  GLU_TESS_BOUNDARY_ONLY,
  GLU_TESS_COMBINE,
  GLU_TESS_EDGE_FLAG,
  GLU_TESS_END,
  GLU_TESS_ERROR,
  GLU_TESS_VERTEX_DATA,
  GLU_TESS_WINDING_RULE,
} from './constants.js';

/** A point of a contour, and what the caller knows it by. */
export interface ContourPoint<T> {
  readonly coords: number[];
  readonly data: T;
}

export interface TriangulationOptions<T> {
  readonly windingRule: GLenum;
  readonly boundaryOnly: boolean;
  /** All zero to have it found. */
  readonly normal: readonly number[];
  /** Makes the vertex where edges cross, from up to four others. Null if that is an error. */
  readonly combine: ((coords: number[], neighbours: (T | null)[], weights: number[]) => T | undefined) | null;
  vertex(data: T): void;
  begin?(mode: GLenum): void;
  end?(): void;
  edgeFlag?(isBoundary: boolean): void;
  error?(code: GLenum): void;
}

/** Runs libtess over a polygon. It gives GL_TRIANGLES, or a GL_LINE_LOOP for each boundary. */
export function triangulate<T>(
  contours: readonly (readonly ContourPoint<T>[])[],
  options: TriangulationOptions<T>,
): void {
  const { combine, normal } = options;
  const tess = new libtess.GluTesselator();
  tess.gluTessProperty(GLU_TESS_WINDING_RULE, options.windingRule);
  tess.gluTessProperty(GLU_TESS_BOUNDARY_ONLY, options.boundaryOnly);
  tess.gluTessNormal(normal[0], normal[1], normal[2]);
  // libtess takes a falsy vertex for a missing one, so each travels in a box.
  type Box = { data: T };
  tess.gluTessCallback(GLU_TESS_VERTEX_DATA, ({ data }: Box) => options.vertex(data));
  tess.gluTessCallback(GLU_TESS_BEGIN, (mode: GLenum) => options.begin?.(mode));
  tess.gluTessCallback(GLU_TESS_END, () => options.end?.());
  tess.gluTessCallback(GLU_TESS_EDGE_FLAG, (flag: boolean) => options.edgeFlag?.(flag));
  tess.gluTessCallback(GLU_TESS_ERROR, (code: GLenum) => options.error?.(code));
  tess.gluTessCallback(GLU_TESS_COMBINE, (coords: number[], boxes: (Box | null)[], weights: number[]) => {
    const data = combine?.(
      [...coords],
      times(4, (i) => boxes[i]?.data ?? null),
      [...weights],
    );
    return data === undefined ? null : { data };
  });
  tess.gluTessBeginPolygon(null);
  for (const contour of contours) {
    tess.gluTessBeginContour();
    for (const point of contour) tess.gluTessVertex(point.coords, point);
    tess.gluTessEndContour();
  }
  tess.gluTessEndPolygon();
}
