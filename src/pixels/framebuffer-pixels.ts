// Rectangles of pixels into and out of the framebuffer (sections 3.6.4 and 4.3).

import { checkSize, invalidOperation } from '../base/errors.js';
import { type Rectangle, intersection } from '../base/rectangle.js';
import { GL_COLOR_INDEX, GL_DEPTH_COMPONENT, GL_RGBA, GL_STENCIL_INDEX } from '../constants.js';
import type { Batcher } from '../drawing/batcher.js';
import type { Renderer } from '../drawing/renderer.js';
import { PASS_DEPTH_IMAGE, PASS_IMAGE } from '../geometry/passes.js';
import { checkPixelCount } from '../images/client-image.js';
import { type PixelRows, fromWords, toWords } from '../images/pixel-rows.js';
import { transferred } from '../images/transfer.js';
import { clamp } from '../memory/number-types.js';
import { MAX_BYTES } from '../state/limits.js';
import type { Attachment, RenderTarget } from '../state/render-target.js';
import { POSITION } from '../state/vertex.js';
import type { GLenum, GLint, GLsizei } from '../types.js';
import { readColor, readDepth, readStencil } from '../webgl/readback.js';
import { writeStencil } from '../webgl/stencil-writing.js';
import { writableArea } from './clear.js';
import { drawWords } from './window-rectangle.js';

/** Checks a rectangle, and truncates it to whole pixels as C would. */
export function areaOf(x: GLint, y: GLint, width: GLsizei, height: GLsizei): Rectangle {
  checkSize(width, height);
  checkPixelCount(width, height);
  return {
    x: clamp(x, -MAX_BYTES, MAX_BYTES) | 0,
    y: clamp(y, -MAX_BYTES, MAX_BYTES) | 0,
    width: width | 0,
    height: height | 0,
  };
}

/** Raises the error for pixels that a target has no buffer for. */
export function checkHasBufferFor({ depth, stencil }: RenderTarget, kind: GLenum): void {
  if (kind === GL_DEPTH_COMPONENT && !depth) invalidOperation('there is no depth buffer');
  if (kind === GL_STENCIL_INDEX && !stencil) invalidOperation('there is no stencil buffer');
}

/** Reads the depth buffer, the stencil buffer or, for any other kind, the read buffer. */
export function readFramebuffer(batcher: Batcher, kind: GLenum, area: Rectangle): PixelRows {
  const device = batcher.flushed();
  const { readTarget, visual } = batcher.state;
  const { depth, stencil, source } = readTarget;
  if (kind === GL_DEPTH_COMPONENT) return fromWords(kind, readDepth(device, depth as Attachment, area), area.width);
  if (kind === GL_STENCIL_INDEX) return fromWords(kind, readStencil(device, stencil as Attachment, area), area.width);
  return fromWords(
    visual.colorIndex ? GL_COLOR_INDEX : GL_RGBA,
    readColor(device, source as Attachment, area),
    area.width,
  );
}

/** The pixels whose centres a zoomed span covers, as a start and a length. */
function coveredSpan(origin: number, length: number, zoom: number): [number, number] {
  const [low, high] = [origin, origin + length * zoom].map((edge) => Math.ceil(edge - 0.5)).sort((a, b) => a - b);
  return [low, high - low];
}

/** Stencil values pass only the scissor test and the write mask, so they are zoomed here. */
function drawStencil(batcher: Batcher, words: Uint32Array, image: Rectangle): void {
  const { state } = batcher;
  const { zoomX, zoomY } = state.pixelMode;
  const device = batcher.flushed();
  const [x, width] = coveredSpan(image.x, image.width, zoomX);
  const [y, height] = coveredSpan(image.y, image.height, zoomY);
  const area = intersection(writableArea(state), { x, y, width, height });
  if (!(area.width * area.height > 0)) return;
  const zoomed = new Uint32Array(area.width * area.height).map((_, i) => {
    const column = clamp(Math.floor((area.x + (i % area.width) + 0.5 - image.x) / zoomX), 0, image.width - 1);
    const row = clamp(Math.floor((area.y + Math.floor(i / area.width) + 0.5 - image.y) / zoomY), 0, image.height - 1);
    return words[row * image.width + column];
  });
  writeStencil(device, state.surface.stencil as Attachment, zoomed, area, state.stencil.writeMask);
}

/**
 * Draws pixels at the raster position, through pixel transfer and zoom.
 * @param token What feedback mode reports instead.
 */
export function drawAtRasterPosition(renderer: Renderer, token: GLenum, produce: () => PixelRows): void {
  const { state, batcher } = renderer;
  const { raster, rasterValid } = state.current;
  if (!rasterValid) return;
  if (renderer.sink !== null) return renderer.sink.takeImage(token, raster);
  const pixels = transferred(state, produce(), !state.visual.colorIndex);
  const area = {
    x: Math.round(raster[POSITION]),
    y: Math.round(raster[POSITION + 1]),
    width: pixels.width,
    height: pixels.rows,
  };
  if (pixels.kind === GL_STENCIL_INDEX) return drawStencil(batcher, toWords(pixels), area);
  const pass = pixels.kind === GL_DEPTH_COMPONENT ? PASS_DEPTH_IMAGE : PASS_IMAGE;
  drawWords(batcher, pass, toWords(pixels), area, state.pixelMode.zoomX, state.pixelMode.zoomY);
}
