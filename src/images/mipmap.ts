import { times } from '../base/ranges.js';
import { clamp } from '../memory/number-types.js';
import { bytesOf, floatsOf } from '../memory/views.js';
import { TextureImage } from '../state/texture-image.js';

/** For each texel of a shorter axis: the two texels of the longer one around its centre, and the second's weight. */
function tapsAlong(from: number, to: number, border: number): [number, number, number][] {
  return times(to + 2 * border, (i) => {
    const centre = clamp(((i - border + 0.5) * from) / to - 0.5, -border, from - 1 + border);
    return [Math.floor(centre) + border, Math.ceil(centre) + border, centre - Math.floor(centre)];
  });
}

/** The next mipmap level, without texels. */
export function blankHalf(source: TextureImage): TextureImage {
  const [width, height, depth] = source.borders.map(
    (border, axis) => Math.max(1, source.inner(axis) >> 1) + 2 * border,
  );
  return new TextureImage(source, [width, height, depth], source.borders);
}

/** The mean of each 2 by 2 block of RGBA bytes, two channels at a time. */
export function halveWords(from: Uint32Array, width: number, height: number): Uint32Array {
  const to = new Uint32Array((width * height) / 4);
  for (let y = 0, at = 0; y < height; y += 2) {
    for (let read = y * width, end = read + width; read < end; read += 2) {
      const a = from[read] | 0,
        b = from[read + 1] | 0,
        c = from[read + width] | 0,
        d = from[read + width + 1] | 0;
      const even = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff) + 0x20002;
      const odd =
        ((a >> 8) & 0xff00ff) + ((b >> 8) & 0xff00ff) + ((c >> 8) & 0xff00ff) + ((d >> 8) & 0xff00ff) + 0x20002;
      to[at++] = ((even >> 2) & 0xff00ff) | (((odd >> 2) & 0xff00ff) << 8);
    }
  }
  return to;
}

/** The next mipmap level, filtered linearly. For even sizes that is the mean of each block. */
export function halved(source: TextureImage): TextureImage {
  const { borders, isDepth, size, wordsPerTexel } = source;
  const image = blankHalf(source);
  if (!isDepth && wordsPerTexel === 1 && borders[0] === 0 && size[2] === 1 && ((size[0] | size[1]) & 1) === 0)
    return Object.assign(image, { stored: halveWords(source.texels, size[0], size[1]) });
  const [columns, rows, slices] = borders.map((border, axis) =>
    tapsAlong(source.inner(axis), image.inner(axis), border),
  );
  const [from, to] = [source, image].map(({ texels }) =>
    isDepth ? texels : wordsPerTexel > 1 ? floatsOf(texels) : bytesOf(texels),
  );
  const channels = isDepth ? 1 : 4;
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
      sums.fill(wordsPerTexel > 1 ? 0 : 0.5);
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
