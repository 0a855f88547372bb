import { MAX_EVAL_ORDER } from '../state/limits.js';

/** The Bernstein polynomials of an order at one parameter, and their derivatives. */
class Basis {
  readonly weights = new Float64Array(MAX_EVAL_ORDER);
  readonly slopes = new Float64Array(MAX_EVAL_ORDER);

  evaluate(order: number, t: number): void {
    const { weights, slopes } = this;
    weights[0] = 1;
    slopes[0] = 0;
    for (let degree = 1; degree < order; degree++) {
      weights[degree] = 0;
      for (let i = degree; i >= 0; i--) {
        const lower = i > 0 ? weights[i - 1] : 0;
        slopes[i] = degree * (lower - weights[i]);
        weights[i] = t * lower + (1 - t) * weights[i];
      }
    }
  }
}

const alongU = new Basis();
const alongV = new Basis();

/** An evaluator map (section 5.1). A curve is a surface of order 1 in v. */
export class BezierMap {
  /** The value at the latest parameters, and its derivatives by u and by v. */
  readonly value = new Float64Array(4);
  readonly byU = new Float64Array(4);
  readonly byV = new Float64Array(4);

  /** @param points `size` values each, with v running fastest. */
  constructor(
    readonly size: number,
    readonly orders: readonly [u: number, v: number],
    readonly domain: readonly [u1: number, u2: number, v1: number, v2: number],
    readonly points: Float32Array,
  ) {}

  evaluate(u: number, v: number): void {
    const { size, orders, domain, points, value, byU, byV } = this;
    alongU.evaluate(orders[0], (u - domain[0]) / (domain[1] - domain[0]));
    alongV.evaluate(orders[1], (v - domain[2]) / (domain[3] - domain[2]));
    for (let c = 0; c < size; c++) {
      value[c] = byU[c] = byV[c] = 0;
      for (let i = 0, at = c; i < orders[0]; i++) {
        let row = 0;
        let rowSlope = 0;
        for (let j = 0; j < orders[1]; j++, at += size) {
          row += alongV.weights[j] * points[at];
          rowSlope += alongV.slopes[j] * points[at];
        }
        value[c] += alongU.weights[i] * row;
        byU[c] += alongU.slopes[i] * row;
        byV[c] += alongU.weights[i] * rowSlope;
      }
    }
  }
}
