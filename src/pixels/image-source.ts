// Images, canvases and video frames as the pixels of a texture.

import { wrongType } from '../base/arguments.js';
import { createHiddenCanvas } from '../base/hidden-canvas.js';
import { GL_RGBA } from '../constants.js';
import { type PixelRows, fromWords } from '../images/pixel-rows.js';
import { bytesOf } from '../memory/views.js';
import type { Pointer } from '../types.js';
import type { Device } from '../webgl/device.js';
import { readImageSource } from '../webgl/readback.js';

export function isImageSource(pixels: Pointer | TexImageSource): pixels is TexImageSource {
  return typeof pixels === 'object' && pixels !== null && !ArrayBuffer.isView(pixels) && !Array.isArray(pixels);
}

type Sizes = Partial<Record<`${'natural' | 'video' | 'display'}${'Width' | 'Height'}` | 'width' | 'height', number>>;

/** Its size in pixels. Throws for what is no image, or has none to give yet. */
function loadedSize(call: string, source: TexImageSource): [width: number, height: number] {
  const sizes = source as Sizes & { complete?: boolean; readyState?: number };
  const width = sizes.naturalWidth ?? sizes.videoWidth ?? sizes.displayWidth ?? sizes.width;
  const height = sizes.naturalHeight ?? sizes.videoHeight ?? sizes.displayHeight ?? sizes.height;
  if (width === undefined || height === undefined) wrongType(call, 'pixels', 'an array or an image', source);
  if (width * height === 0 || sizes.complete === false || (sizes.readyState ?? HAS_FRAME) < HAS_FRAME)
    throw new RangeError(`${call}: the image has no pixels; has it finished loading?`);
  return [width, height];
}

/** A video's `HAVE_CURRENT_DATA`. */
const HAS_FRAME = 2;

/** Comes before any check of the size, which a program usually takes from the image. */
export function requireLoaded(call: string, pixels: Pointer | TexImageSource): void {
  if (isImageSource(pixels)) loadedSize(call, pixels);
}

/**
 * An `ImageBitmap` is uploaded as it was made, premultiplied or not, and does not say which. A canvas knows, but rounds
 * translucent colours. So the bitmap's own values are kept if the canvas agrees with them.
 */
function straightened(words: Uint32Array, bitmap: ImageBitmap, width: number, height: number): Uint32Array {
  if (words.every((word) => word >>> 24 === 255)) return words;
  const painter = createHiddenCanvas(width, height).getContext('2d') as CanvasRenderingContext2D;
  painter.drawImage(bitmap, 0, 0);
  const { data } = painter.getImageData(0, 0, width, height);
  const agrees = bytesOf(words).every((value, i) => Math.abs(value - data[i]) * data[i | 3] <= 255);
  return agrees ? words : new Uint32Array(data.buffer);
}

/** The top row comes first, as it does from a C image loader. The unpack modes, `format` and `type` do not apply. */
export function unpackImageSource(
  device: Device,
  call: string,
  source: TexImageSource,
  width: number,
  height: number,
): PixelRows {
  const [ownWidth, ownHeight] = loadedSize(call, source);
  if (ownWidth < width || ownHeight < height)
    throw new RangeError(`${call}: pixels needs ${width} by ${height} pixels, but has ${ownWidth} by ${ownHeight}`);
  if (width * height === 0) return fromWords(GL_RGBA, new Uint32Array(0), width);
  const words = readImageSource(device, source, width, height);
  return fromWords(GL_RGBA, source instanceof ImageBitmap ? straightened(words, source, width, height) : words, width);
}
