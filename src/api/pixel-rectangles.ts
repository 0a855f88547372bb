// Sections 3.6.4, 3.7 and 4.3: drawing, reading and copying pixels.

import { checkSize, invalidEnum, invalidOperation } from '../base/errors.js';
import {
  GL_COLOR,
  GL_COLOR_INDEX,
  GL_COPY_PIXEL_TOKEN,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_STENCIL,
  GL_DRAW_PIXEL_TOKEN,
  GL_RGBA,
  GL_STENCIL_INDEX,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { contextFor } from '../context/current.js';
import { checkPixelCount } from '../images/client-image.js';
import { checkFormatAndType, kindOf } from '../images/formats.js';
import { packPixels } from '../images/pack.js';
import { pointsToPixels } from '../images/pixel-pointers.js';
import { transferred, transferredSize } from '../images/transfer.js';
import { unpackBitmap, unpackPixels } from '../images/unpack.js';
import { type Bitmap, bitmapLength, drawBitmap } from '../pixels/bitmaps.js';
import {
  areaOf,
  checkCanRead,
  checkHasBufferFor,
  drawAtRasterPosition,
  readFramebuffer,
} from '../pixels/framebuffer-pixels.js';
import { assign } from '../state/assign.js';
import type { GLenum, GLfloat, GLint, GLsizei, OutPointer, Pointer } from '../types.js';
import { capturing, command, immediate } from './command.js';

/** Draws colours, colour indexes, depths or stencil values at the raster position, bottom row first. */
export const glDrawPixels = capturing(
  'glDrawPixels(width, height, format, type, *pixels)',
  (context, width: GLsizei, height: GLsizei, format: GLenum, type: GLenum, pixels: Pointer) => {
    const area = areaOf(0, 0, width, height);
    checkFormatAndType(format, type);
    if (context.visual.colorIndex && kindOf(format) === GL_RGBA)
      invalidOperation('colours cannot be drawn in colour-index mode');
    const rows = unpackPixels(
      context.state,
      'glDrawPixels',
      pixels,
      format,
      type,
      [area.width, area.height],
      context.compiler !== null,
    );
    return (running) => {
      checkHasBufferFor(running.state.drawTarget, format);
      drawAtRasterPosition(running.renderer, GL_DRAW_PIXEL_TOKEN, () => rows);
    };
  },
);

/**
 * Reads colours, colour indexes, depths or stencil values, bottom row first. It waits for the GPU.
 * @example
 * const pixels = new Uint8Array(width * height * 4);
 * glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
 */
export const glReadPixels = immediate(
  'glReadPixels(x, y, width, height, format, type, *pixels)',
  (context, x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, type: GLenum, pixels: OutPointer) => {
    const area = areaOf(x, y, width, height);
    checkFormatAndType(format, type);
    checkCanRead(context.state.readTarget, format);
    if (format === GL_COLOR_INDEX && !context.visual.colorIndex)
      invalidOperation('the context holds no colour indexes');
    const size = transferredSize(context.state, kindOf(format) === GL_RGBA ? 2 : 3, area.width, area.height);
    packPixels(context.state, 'glReadPixels', format, type, size, pixels, () =>
      transferred(context.state, readFramebuffer(context.batcher, format, area), kindOf(format) === GL_RGBA),
    );
  },
);

/** Copies a rectangle of the GL_COLOR, GL_DEPTH or GL_STENCIL buffer to the raster position. */
export const glCopyPixels = command(
  'glCopyPixels(x, y, width, height, type)',
  (context, x: GLint, y: GLint, width: GLsizei, height: GLsizei, type: GLenum) => {
    const area = areaOf(x, y, width, height);
    const kind =
      type === GL_DEPTH_STENCIL
        ? type
        : ([GL_RGBA, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX][type - GL_COLOR] ?? invalidEnum('type'));
    checkCanRead(context.state.readTarget, kind);
    checkHasBufferFor(context.state.drawTarget, kind);
    drawAtRasterPosition(context.renderer, GL_COPY_PIXEL_TOKEN, () => readFramebuffer(context.batcher, kind, area));
  },
);

/** @inline */
type BitmapArguments = [
  width: GLsizei,
  height: GLsizei,
  xorig: GLfloat,
  yorig: GLfloat,
  xmove: GLfloat,
  ymove: GLfloat,
  bitmap: Pointer,
];

const latest: Bitmap = { width: 0, height: 0, bits: new Uint8Array(0) };

/** The result lasts until the next call. */
function readBitmap(context: GLContext, width: GLsizei, height: GLsizei, bitmap: Pointer): Bitmap {
  checkSize(width, height);
  checkPixelCount(width, height);
  latest.width = pointsToPixels(context.state, bitmap) ? width | 0 : 0;
  latest.height = height | 0;
  const length = bitmapLength(latest);
  if (length > latest.bits.length) latest.bits = new Uint8Array(length);
  if (length > 0) unpackBitmap(context.state, 'glBitmap', bitmap, latest.width, latest.height, latest.bits);
  return latest;
}

const BITMAP = 'glBitmap(width, height, xorig, yorig, xmove, ymove, *bitmap)';

const drawBitmapNow = immediate<BitmapArguments>(BITMAP, (context, width, height, xorig, yorig, xmove, ymove, bitmap) =>
  drawBitmap(context.renderer, readBitmap(context, width, height, bitmap), xorig, yorig, xmove, ymove),
);

const recordBitmap = capturing<BitmapArguments>(
  BITMAP,
  (context, width, height, xorig, yorig, xmove, ymove, bitmap) => {
    const read = readBitmap(context, width, height, bitmap);
    const copy = { ...read, bits: read.bits.slice(0, bitmapLength(read)) };
    return (running) => drawBitmap(running.renderer, copy, xorig, yorig, xmove, ymove);
  },
);

/**
 * Draws the set bits of a bitmap in the raster colour, bottom row first, with (`xorig`, `yorig`) at the raster
 * position, and then moves that by (`xmove`, `ymove`). With a null bitmap it only moves.
 */
export function glBitmap(...args: BitmapArguments): void {
  if (contextFor('glBitmap').compiler === null) drawBitmapNow(...args);
  else recordBitmap(...args);
}

/** Scales what `glDrawPixels` and `glCopyPixels` draw. A negative factor mirrors it. */
export const glPixelZoom = command('glPixelZoom(xfactor, yfactor)', ({ state }, xfactor: GLfloat, yfactor: GLfloat) => {
  assign(state, state.pixelMode, 'zoomX', xfactor);
  assign(state, state.pixelMode, 'zoomY', yfactor);
});
