import { requireLength } from '../../base/arguments.js';
import { times } from '../../base/ranges.js';
import { clamp } from '../../memory/number-types.js';
import { NurbsError } from './errors.js';

const MAX_ORDER = 24;

/** One parameter of a B-spline. */
export class Knots {
  /** The distinct knots of the valid range: the ends of the polynomial pieces. */
  readonly breaks: number[];
  readonly pointCount: number;
  /** After `evaluate`: the basis functions that are not zero, their derivatives, and the first one's control point. */
  readonly weights: Float64Array;
  readonly slopes: Float64Array;
  firstPoint = 0;

  constructor(
    private readonly knots: readonly number[],
    readonly order: number,
  ) {
    if (!(Number.isInteger(order) && order >= 1 && order <= MAX_ORDER)) throw new NurbsError('order');
    if (knots.length < 2 * order) throw new NurbsError('tooFewKnots');
    this.pointCount = knots.length - order;
    if (knots[order - 1] === knots[this.pointCount]) throw new NurbsError('emptyRange');
    if (!knots.every((knot, i) => Number.isFinite(knot) && !(knot < knots[i - 1])))
      throw new NurbsError('decreasingKnots');
    if (knots.some((knot, i) => knot === knots[i + order])) throw new NurbsError('repeatedKnot');
    this.breaks = [...new Set(knots.slice(order - 1, this.pointCount + 1))];
    this.weights = new Float64Array(order);
    this.slopes = new Float64Array(order);
  }

  /**
   * The Cox–de Boor recurrence. At a knot, the piece on the side of `towards` counts.
   * @param raised With this many of its steps taken at `end` instead, it gives that Bézier point of the piece from `t` to `end`.
   */
  evaluate(t: number, towards: number, raised: number = 0, end: number = t): void {
    const { knots, order, weights, slopes, pointCount, breaks } = this;
    const inside = clamp(t + (towards - t) * 1e-6, breaks[0], breaks[breaks.length - 1]);
    let span = order - 1;
    while (span < pointCount - 1 && knots[span + 1] <= inside && knots[span + 1] < knots[pointCount]) span++;
    this.firstPoint = span - order + 1;
    weights[0] = 1;
    slopes[0] = 0;
    for (let degree = 1; degree < order; degree++) {
      let carried = 0;
      let previous = 0;
      const at = degree <= raised ? end : t;
      for (let i = 0; i < degree; i++) {
        const [low, high] = [knots[span + 1 - degree + i], knots[span + 1 + i]];
        const share = weights[i] / (high - low);
        weights[i] = carried + (high - at) * share;
        slopes[i] = degree * (previous - share);
        carried = (at - low) * share;
        previous = share;
      }
      weights[degree] = carried;
      slopes[degree] = degree * previous;
    }
  }
}

/** A value of a spline, with its derivatives. */
export interface SplineSample {
  readonly value: number[];
  readonly byU: number[];
  readonly byV: number[];
}

/** A tensor-product B-spline. A curve is a surface that is constant in v. */
export class Spline {
  private readonly points: Float64Array;

  constructor(
    call: string,
    readonly size: number,
    readonly u: Knots,
    readonly v: Knots,
    control: ArrayLike<number>,
    [uStride, vStride]: readonly number[],
  ) {
    if (!(uStride >= 0 && vStride >= 0)) throw new NurbsError('negativeStride');
    requireLength(call, 'control', control, (u.pointCount - 1) * uStride + (v.pointCount - 1) * vStride + size);
    this.points = new Float64Array(u.pointCount * v.pointCount * size).map((_, at) => {
      const point = Math.floor(at / size);
      return control[Math.floor(point / v.pointCount) * uStride + (point % v.pointCount) * vStride + (at % size)];
    });
  }

  controlPoints(): number[][] {
    const { points, size } = this;
    return times(points.length / size, (i) => [...points.subarray(i * size, (i + 1) * size)]);
  }

  /** The Bézier points of a polynomial piece: a row along v for each along u. */
  hull([s, endS]: readonly number[], [t, endT]: readonly number[]): number[][][] {
    const { u, v } = this;
    return times(u.order, (i) =>
      times(v.order, (j) => {
        u.evaluate(s, endS, i, endS);
        v.evaluate(t, endT, j, endT);
        return this.weighted().value;
      }),
    );
  }

  /** On a crease, the side of (towardsU, towardsV) gives the derivatives. */
  at(s: number, t: number, towardsU: number = s, towardsV: number = t): SplineSample {
    this.u.evaluate(s, towardsU);
    this.v.evaluate(t, towardsV);
    return this.weighted();
  }

  private weighted(): SplineSample {
    const { u, v, size, points } = this;
    const [value, byU, byV] = times(3, () => new Array<number>(size).fill(0));
    for (let i = 0; i < u.order; i++) {
      for (let j = 0, at = ((u.firstPoint + i) * v.pointCount + v.firstPoint) * size; j < v.order; j++) {
        for (let c = 0; c < size; c++, at++) {
          value[c] += u.weights[i] * v.weights[j] * points[at];
          byU[c] += u.slopes[i] * v.weights[j] * points[at];
          byV[c] += u.weights[i] * v.slopes[j] * points[at];
        }
      }
    }
    return { value, byU, byV };
  }
}

/** Divides a point by its last coordinate, if it has more than `dimensions`. */
export function dehomogenized(point: readonly number[], dimensions: number): number[] {
  return times(dimensions, (i) => point[i] / (point[dimensions] ?? 1));
}
