// Turns a finished curve or surface into primitives. A surface gets one grid, so that it has no cracks, and trimming
// cuts each cell of that grid on its own.

import { GL_LINE_LOOP, GL_LINE_STRIP, GL_MAP1_VERTEX_3, GL_MAP1_VERTEX_4, GL_TRIANGLES } from '../../index.js';
import { GLU_DISPLAY_MODE, GLU_OUTLINE_PATCH, GLU_OUTLINE_POLYGON } from '../constants.js';
import { NurbsError } from './errors.js';
import { NurbsOutput } from './output.js';
import type { GLUnurbs, NurbsObject } from './renderer.js';
import { Sampler, subdivided } from './sampling.js';
import { Spline, dehomogenized } from './spline.js';
import { type Loop, fillLoops, signedArea, slab } from './trimming.js';

const finestStep = (grid: number[]): number => Math.min(...grid.slice(1).map((t, i) => t - grid[i]));

/** @param step How far apart the surface's own samples are. */
function trimLoops({ trims }: NurbsObject, step: number): Loop[] {
  const polyline = (curve: Spline | Loop): Loop => {
    if (!(curve instanceof Spline)) return curve;
    const stepsIn = (piece: number[]): number => {
      const points = curve.hull(piece, curve.v.breaks).map(([point]) => dehomogenized(point, 2));
      const lengths = points.slice(1).map(([s, t], i) => Math.hypot(s - points[i][0], t - points[i][1]));
      return 2 + lengths.reduce((sum, length) => sum + length, 0) / step;
    };
    return subdivided(curve.u, stepsIn).map((t) => dehomogenized(curve.at(t, 0).value, 2));
  };
  const loops = trims.map((curves) => {
    const lines = curves.map(polyline).filter((line) => line.length > 0);
    lines.forEach((line, i) => {
      const [end, [start]] = [line[line.length - 1], lines[(i + 1) % lines.length]];
      if (!(Math.hypot(end[0] - start[0], end[1] - start[1]) < 1e-4)) throw new NurbsError('unconnected');
    });
    return lines.flatMap((line) => line.slice(1));
  });
  if (loops.length > 0 && !(loops.reduce((sum, loop) => sum + signedArea(loop), 0) > 0))
    throw new NurbsError('misoriented');
  return loops;
}

function drawCell(output: NurbsOutput, isOutline: boolean, [u0, u1, v0, v1]: number[], loops: Loop[] | null): void {
  const share = loops ? loops.reduce((sum, loop) => sum + signedArea(loop), 0) / ((u1 - u0) * (v1 - v0)) : 1;
  if (share < 1e-9) return;
  const corners =
    loops && Math.abs(share - 1) > 1e-9
      ? fillLoops(loops)
      : [
          [u0, v0],
          [u1, v0],
          [u1, v1],
          [u0, v0],
          [u1, v1],
          [u0, v1],
        ];
  const centre = [(u0 + u1) / 2, (v0 + v1) / 2];
  if (!isOutline) return output.primitive(GL_TRIANGLES, corners, centre);
  for (let at = 0; at < corners.length; at += 3) output.primitive(GL_LINE_LOOP, corners.slice(at, at + 3), centre);
}

/** GLU_OUTLINE_PATCH: the edge of what is kept of each polynomial piece. */
function outlinePatches(output: NurbsOutput, us: number[], vs: number[], loops: Loop[]): void {
  const { u, v } = output.positions;
  const between = (grid: number[], from: number, to: number): number[] =>
    grid.filter((t) => (t - from) * (t - to) < 0).map((t) => (t - from) / (to - from));
  const followSurface = (loop: Loop): Loop =>
    loop.flatMap(([s, t], i) => {
      const [nextS, nextT] = loop[(i + 1) % loop.length];
      return [0, ...between(us, s, nextS), ...between(vs, t, nextT)]
        .sort((a, b) => a - b)
        .map((share) => [s + share * (nextS - s), t + share * (nextT - t)]);
    });
  u.breaks.slice(1).forEach((u1, i) =>
    v.breaks.slice(1).forEach((v1, j) => {
      const [u0, v0] = [u.breaks[i], v.breaks[j]];
      const kept =
        loops.length > 0
          ? slab(slab(loops, 0, u0, u1), 1, v0, v1)
          : [
              [
                [u0, v0],
                [u1, v0],
                [u1, v1],
                [u0, v1],
              ],
            ];
      for (const loop of kept) output.primitive(GL_LINE_LOOP, followSurface(loop));
    }),
  );
}

export function tessellate(nurb: GLUnurbs, object: NurbsObject): void {
  const candidates = [GL_MAP1_VERTEX_3, GL_MAP1_VERTEX_4].flatMap((type) => object.maps.get(type) ?? []);
  if (candidates.length !== 1) throw new NurbsError('geometry');
  const [spline] = candidates;
  const sampler = new Sampler(nurb);

  if (sampler.culls(spline.controlPoints())) return;
  const output = new NurbsOutput(nurb, object, spline);
  const [us, vs] = sampler.grid(spline, object.isSurface);
  if (!object.isSurface)
    return output.run(() =>
      output.primitive(
        GL_LINE_STRIP,
        us.map((u) => [u, 0]),
      ),
    );

  const loops = trimLoops(object, Math.min(finestStep(us), finestStep(vs)));
  const mode = nurb.property(GLU_DISPLAY_MODE);
  output.run(() => {
    if (mode === GLU_OUTLINE_PATCH) return outlinePatches(output, us, vs, loops);
    for (let i = 1; i < us.length; i++) {
      const column = loops.length > 0 ? slab(loops, 0, us[i - 1], us[i]) : null;
      for (let j = 1; j < vs.length; j++) {
        drawCell(
          output,
          mode === GLU_OUTLINE_POLYGON,
          [us[i - 1], us[i], vs[j - 1], vs[j]],
          column && slab(column, 1, vs[j - 1], vs[j]),
        );
      }
    }
  });
}
