// SDL_LoadBMP for Emscripten's SDL 1, whose own gives RGBA, and only from images that the browser has decoded.
// Programs hand a surface's pixels straight to OpenGL, and expect them as they are in the file.

import { decodeBmp, writeBmpColors } from '../images/bmp.js';
import { heap, readPointer, writePointer } from './heap.js';
import { host } from './host.js';

/** The part of Emscripten's `SDL` object that keeps surfaces. */
interface Surfaces {
  makeSurface(width: number, height: number, flags: number, usesPageCanvas: boolean, source: string): number;
  readonly surfaces: Record<number, { buffer: number; locked: number; ctx: CanvasRenderingContext2D }>;
}

/** Fills in an SDL_PixelFormat, from its bits a pixel to its shifts. */
function describeFormat(format: DataView, pixelBytes: number, masks: readonly number[]): void {
  format.setUint8(0, 8 * pixelBytes);
  format.setUint8(1, pixelBytes);
  masks.forEach((mask, c) => {
    const shift = mask && 31 - Math.clz32(mask & -mask);
    format.setUint32(4 + 4 * c, mask, true);
    format.setUint8(20 + c, 8 - (32 - Math.clz32(mask >>> shift)));
    format.setUint8(24 + c, shift);
  });
}

/** A new SDL_Surface; 0 if the file is no bitmap that can be read. */
export function loadSdlBitmap(sdl: Surfaces, file: Uint8Array): number {
  const bitmap = decodeBmp(file);
  if (bitmap === null) return 0;
  const { width, height, pitch, pixels, palette } = bitmap;
  const { pointerBytes } = host;
  const surface = sdl.makeSurface(width, height, 0, false, 'SDL_LoadBMP') >>> 0;
  const kept = sdl.surfaces[surface];

  // Emscripten blits from the canvas. Locking would copy that over the pixels, so the surface stays locked.
  const image = kept.ctx.createImageData(width, height);
  writeBmpColors(bitmap, image.data);
  kept.ctx.putImageData(image, 0, 0);
  kept.locked = 1;

  // One block, which SDL_FreeSurface frees: an SDL_Palette, its colours, and the pixels.
  host.free(kept.buffer);
  const block = (kept.buffer = host.malloc(32 + 1024 + pixels.length) >>> 0);
  const [colorsAt, pixelsAt] = [block + 32, block + 32 + 1024];
  const { bytes } = heap;
  const format = readPointer(surface, 1);
  bytes.set(pixels, pixelsAt);
  new DataView(bytes.buffer).setInt32(surface + 2 * pointerBytes + 8, pitch, true);
  writePointer(surface + 3 * pointerBytes + 8, pixelsAt);
  describeFormat(new DataView(bytes.buffer, format + 2 * pointerBytes), bitmap.pixelBytes, bitmap.masks);
  if (palette !== null) {
    bytes.set(palette, colorsAt);
    writePointer(block, 256);
    writePointer(block + pointerBytes, colorsAt);
    writePointer(format + pointerBytes, block);
  }
  return surface;
}
