// What counts as the same picture, and as the same numbers.

/** Of 255, in each channel. */
const TOLERANCE = 3;
/** Neighbours that differ by this much are on an edge. */
const EDGE = 24;
/** Of all pixels: where two edges meet, rasterizers may differ by more. */
const STRAY_SHARE = 0.001;

/** Whether a pixel of `a` could come from `b` by moving an edge one pixel. */
function liesOnEdge(a: Uint8Array, b: Uint8Array, width: number, pixel: number): boolean {
  const around = [-width, 0, width]
    .flatMap((row) => [pixel + row - 1, pixel + row, pixel + row + 1])
    .filter((near) => near >= 0 && 4 * near < b.length);
  const ranges = [0, 1, 2, 3].map((channel) => {
    const values = around.map((near) => b[4 * near + channel]);
    return [Math.min(...values), Math.max(...values), a[4 * pixel + channel]];
  });
  return (
    ranges.some(([low, high]) => high - low >= EDGE) &&
    ranges.every(([low, high, value]) => value >= low - EDGE / 2 && value <= high + EDGE / 2)
  );
}

/** Describes how two RGBA pictures differ; null if they match. With `isExact`, no edge may move and no pixel stray. */
export function pictureDifference(
  actual: Uint8Array,
  expected: Uint8Array,
  width: number,
  isExact = false,
): string | null {
  if (actual.length !== expected.length) return `${actual.length / 4} pixels, expected ${expected.length / 4}`;
  const wrong: number[] = [];
  for (let pixel = 0; 4 * pixel < expected.length; pixel++) {
    if ([0, 1, 2, 3].every((c) => Math.abs(actual[4 * pixel + c] - expected[4 * pixel + c]) <= TOLERANCE)) continue;
    const hasMoved = liesOnEdge(actual, expected, width, pixel) && liesOnEdge(expected, actual, width, pixel);
    if (isExact || !hasMoved) wrong.push(pixel);
  }
  if (wrong.length <= (isExact ? 0 : (STRAY_SHARE * expected.length) / 4)) return null;
  const first = wrong[0];
  const [got, wanted] = [actual, expected].map((picture) => [...picture.slice(4 * first, 4 * first + 4)]);
  return `${wrong.length} pixels differ, first (${first % width}, ${Math.floor(first / width)}): ${got}, expected ${wanted}`;
}

/** Numbers match to a thousandth, or to a hundred-thousandth of their size. */
export function numberDifference(actual: number[], expected: number[]): string | null {
  const at = expected.findIndex((value, i) => !(Math.abs(actual[i] - value) <= 1e-3 + 1e-5 * Math.abs(value)));
  if (at >= 0) return `number ${at} is ${actual[at]}, expected ${expected[at]}`;
  return actual.length === expected.length ? null : `${actual.length} numbers, expected ${expected.length}`;
}
