// Rectangles of pixels into and out of the framebuffer (sections 3.6.4 and 4.3).

import { checkSize, invalidOperation } from '../base/errors.js';
import { type Rectangle, intersection } from '../base/rectangle.js';
import {
  GL_ALWAYS,
  GL_COLOR_INDEX,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_STENCIL,
  GL_RGBA,
  GL_RGBA32F,
  GL_RGBA8,
  GL_STENCIL_INDEX,
} from '../constants.js';
import type { Batcher } from '../drawing/batcher.js';
import type { Renderer } from '../drawing/renderer.js';
import { PASS_DEPTH_IMAGE, PASS_IMAGE } from '../geometry/passes.js';
import { checkPixelCount } from '../images/client-image.js';
import { hasComponent } from '../images/internal-formats.js';
import { type PixelRows, fromWords, toWords } from '../images/pixel-rows.js';
import { fromTexels, toTexels } from '../images/texels.js';
import { transferred } from '../images/transfer.js';
import { clamp } from '../memory/number-types.js';
import { Snapshot } from '../state/snapshot.js';
import { DIRTY_PROGRAM, DIRTY_SETTINGS } from '../state/dirty.js';
import { MAX_BYTES } from '../state/limits.js';
import { type Attachment, type RenderTarget, holdsFloats, imageOf } from '../state/render-target.js';
import { TextureImage, plainFormat } from '../state/texture-image.js';
import { POSITION } from '../state/vertex.js';
import type { GLenum, GLint, GLsizei } from '../types.js';
import { readColor, readDepth, readDepthAndStencil, readStencil } from '../webgl/readback.js';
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
export function checkHasBufferFor(target: RenderTarget, format: GLenum): void {
  target.checkComplete();
  if (hasComponent(format, 'depth') && !target.depth) invalidOperation('there is no depth buffer');
  if (hasComponent(format, 'stencil') && !target.stencil) invalidOperation('there is no stencil buffer');
}

/** The same for reading. The window's samples are resolved on the way; a framebuffer object's need a blit. */
export function checkCanRead(target: RenderTarget, format: GLenum): void {
  checkHasBufferFor(target, format);
  if (target.name !== 0 && target.samples > 0)
    invalidOperation('a multisampled framebuffer cannot be read; blit it first');
  const isColor = !hasComponent(format, 'depth') && !hasComponent(format, 'stencil');
  if (isColor && !target.source) invalidOperation('there is no read buffer');
}

/** Reads the depth buffer, the stencil buffer or, for any other kind, the read buffer. */
export function readFramebuffer(batcher: Batcher, kind: GLenum, area: Rectangle): PixelRows {
  const device = batcher.flushed();
  const { readTarget, visual } = batcher.state;
  const { depth, stencil, source } = readTarget;
  if (kind === GL_DEPTH_COMPONENT) return fromWords(kind, readDepth(device, depth as Attachment, area), area.width);
  if (kind === GL_STENCIL_INDEX) return fromWords(kind, readStencil(device, stencil as Attachment, area), area.width);
  if (kind === GL_DEPTH_STENCIL)
    return fromWords(kind, readDepthAndStencil(device, depth as Attachment, stencil as Attachment, area), area.width);
  const words = readColor(device, source as Attachment, area);
  return visual.colorIndex
    ? fromWords(GL_COLOR_INDEX, words, area.width)
    : fromTexels(imageOf(source as Attachment), words, area.width, false);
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
  writeStencil(device, state.surface.stencil as Attachment, zoomed, area, state.stencilFaces[0].writeMask);
}

/** Depths that come with stencil values pass only the scissor test and the write mask too. */
function drawDepthsUntested(batcher: Batcher, words: Uint32Array, area: Rectangle): void {
  const { state } = batcher;
  const before = Snapshot.empty().save(state.stencil).save(state.alphaTest).save(state.depth).save(state.colorBuffer);
  state.stencil.enabled = state.alphaTest.enabled = false;
  Object.assign(state.depth, { enabled: true, func: GL_ALWAYS });
  state.colorBuffer.writeMask.fill(0);
  state.dirty |= DIRTY_PROGRAM | DIRTY_SETTINGS;
  drawWords(batcher, PASS_DEPTH_IMAGE, words, area, state.pixelMode.zoomX, state.pixelMode.zoomY);
  before.restore(state);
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
  if (pixels.kind === GL_DEPTH_STENCIL) drawDepthsUntested(batcher, toWords(pixels), area);
  if (hasComponent(pixels.kind, 'stencil')) return drawStencil(batcher, toWords(pixels), area);
  const pass = pixels.kind === GL_DEPTH_COMPONENT ? PASS_DEPTH_IMAGE : PASS_IMAGE;
  const keepsFloats = pixels.kind === GL_RGBA && state.drawTarget.colors.some(holdsFloats);
  const format = plainFormat(GL_RGBA, keepsFloats ? GL_RGBA32F : GL_RGBA8);
  drawWords(
    batcher,
    pass,
    toTexels(pixels, new TextureImage(format, [0, 0, 0])),
    area,
    state.pixelMode.zoomX,
    state.pixelMode.zoomY,
    format,
  );
}
