import { times } from '../base/ranges.js';
import { clamp } from '../memory/number-types.js';
import { bytesOf } from '../memory/views.js';
import { TextureImage } from '../state/texture-image.js';

/** For each texel of a shorter axis: the two texels of the longer one around its centre, and the second's weight. */
function tapsAlong(from: number, to: number, border: number): [number, number, number][] {
  return times(to + 2 * border, (i) => {
    const centre = clamp(((i - border + 0.5) * from) / to - 0.5, -border, from - 1 + border);
    return [Math.floor(centre) + border, Math.ceil(centre) + border, centre - Math.floor(centre)];
  });
}

/** The next mipmap level, filtered linearly. For even sizes that is the mean of each block. */
export function halved(source: TextureImage): TextureImage {
  const { borders, isDepth } = source;
  const [columns, rows, slices] = borders.map((border, axis) =>
    tapsAlong(source.inner(axis), Math.max(1, source.inner(axis) >> 1), border),
  );
  const image = new TextureImage(source, [columns.length, rows.length, slices.length], borders);
  const [from, to, channels] = isDepth
    ? [source.texels, image.texels, 1]
    : [bytesOf(source.texels), bytesOf(image.texels), 4];
  const [width, height] = source.size;
  const sums = new Float64Array(columns.length * channels);
  const addRow = (z: number, y: number, weight: number): void => {
    const start = (z * height + y) * width * channels;
    for (let x = 0, at = 0; weight > 0 && x < columns.length; x++) {
      const [left, right, share] = columns[x];
      for (let c = start; c < start + channels; c++)
        sums[at++] += weight * (from[c + left * channels] * (1 - share) + from[c + right * channels] * share);
    }
  };
  let written = 0;
  for (const [near, far, depthShare] of slices) {
    for (const [low, high, share] of rows) {
      sums.fill(0.5);
      addRow(near, low, (1 - depthShare) * (1 - share));
      addRow(near, high, (1 - depthShare) * share);
      addRow(far, low, depthShare * (1 - share));
      addRow(far, high, depthShare * share);
      to.set(sums, written);
      written += sums.length;
    }
  }
  return image;
}
