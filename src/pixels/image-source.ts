// Images, canvases and video frames as the pixels of a texture.

import { wrongType } from '../base/arguments.js';
import { GL_RGBA } from '../constants.js';
import { type PixelRows, fromWords } from '../images/pixel-rows.js';
import type { Pointer } from '../types.js';
import type { Device } from '../webgl/device.js';
import { readImageSource } from '../webgl/readback.js';

export function isImageSource(pixels: Pointer | TexImageSource): pixels is TexImageSource {
  return typeof pixels === 'object' && pixels !== null && !ArrayBuffer.isView(pixels) && !Array.isArray(pixels);
}

type Sizes = Partial<Record<`${'natural' | 'video' | 'display'}${'Width' | 'Height'}` | 'width' | 'height', number>>;

/** The top row comes first, as it does from a C image loader. The unpack modes, `format` and `type` do not apply. */
export function unpackImageSource(
  device: Device,
  call: string,
  source: TexImageSource,
  width: number,
  height: number,
): PixelRows {
  const sizes = source as Sizes;
  const ownWidth = sizes.naturalWidth ?? sizes.videoWidth ?? sizes.displayWidth ?? sizes.width;
  const ownHeight = sizes.naturalHeight ?? sizes.videoHeight ?? sizes.displayHeight ?? sizes.height;
  if (ownWidth === undefined || ownHeight === undefined) wrongType(call, 'pixels', 'an array or an image', source);
  if (ownWidth < width || ownHeight < height) {
    const hint = ownWidth === 0 ? '; has it finished loading?' : '';
    throw new RangeError(
      `${call}: pixels needs ${width} by ${height} pixels, but has ${ownWidth} by ${ownHeight}${hint}`,
    );
  }
  return fromWords(
    GL_RGBA,
    width * height === 0 ? new Uint32Array(0) : readImageSource(device, source, width, height),
    width,
  );
}
