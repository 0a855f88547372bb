import type { PixelRows } from '../images/pixel-rows.js';
import { GL_RGBA, type GLenum } from '../index.js';
import type { Extent } from '../state/texture-image.js';

/** An image that can be resampled: four floats a pixel for colours, and one for depths and indexes. */
export class FloatImage {
  readonly channels: number;
  readonly values: Float32Array;

  constructor(
    readonly kind: GLenum,
    readonly size: Extent,
  ) {
    this.channels = kind === GL_RGBA ? 4 : 1;
    this.values = new Float32Array(size[0] * size[1] * size[2] * this.channels);
  }

  static from(pixels: PixelRows, size: Extent): FloatImage {
    const image = new FloatImage(pixels.kind, size);
    const row = new Float64Array(4 * pixels.width);
    const length = pixels.width * image.channels;
    for (let y = 0; y < pixels.rows; y++) {
      pixels.read(y, row);
      image.values.set(row.subarray(0, length), y * length);
    }
    return image;
  }

  get rows(): PixelRows {
    const { kind, size, values, channels } = this;
    const length = size[0] * channels;
    return {
      kind,
      width: size[0],
      rows: size[1] * size[2],
      read: (y, out) => out.set(values.subarray(y * length, (y + 1) * length)),
    };
  }

  /**
   * Each new pixel is the mean of the old ones that it covers.
   * @param leastFootprint In old pixels. At 1, magnifying interpolates, and wraps round at the edges.
   */
  resized(size: Extent, leastFootprint: number): FloatImage {
    return size.reduce((image: FloatImage, length, axis) => image.resizedAlong(axis, length, leastFootprint), this);
  }

  private resizedAlong(axis: number, length: number, leastFootprint: number): FloatImage {
    const { size, values } = this;
    const old = size[axis];
    if (old === length) return this;
    const result = new FloatImage(this.kind, size.map((kept, i) => (i === axis ? length : kept)) as unknown as Extent);
    const run = size.slice(0, axis).reduce((product, inner) => product * inner, this.channels);
    const footprint = Math.max(old / length, leastFootprint);
    for (let line = 0, at = 0; line < values.length; line += old * run) {
      for (let i = 0; i < length; i++, at += run) {
        const low = ((i + 0.5) * old) / length - footprint / 2;
        for (let k = Math.floor(low); k < low + footprint; k++) {
          const weight = (Math.min(k + 1, low + footprint) - Math.max(k, low)) / footprint;
          for (let c = 0, read = line + ((k + old) % old) * run; c < run; c++)
            result.values[at + c] += weight * values[read + c];
        }
      }
    }
    return result;
  }
}
