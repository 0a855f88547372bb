// glBitmap (section 3.7). Small bitmaps are kept in an atlas, found by their contents, so that a page of text is
// one draw and uploads no glyph twice.

import { perOwner } from '../base/per-owner.js';
import { GL_BITMAP_TOKEN } from '../constants.js';
import type { Batcher } from '../drawing/batcher.js';
import type { Renderer } from '../drawing/renderer.js';
import { PASS_BITMAP } from '../geometry/passes.js';
import { mixHash } from '../memory/hash.js';
import { POSITION } from '../state/vertex.js';
import { WindowRectangle, createImageTexture, drawWords } from './window-rectangle.js';

const ATLAS_SIZE = 512;
const MAX_GLYPH_SIZE = 128;

/** A bitmap as `unpackBitmap` leaves it. `bits` may be longer than it needs. */
export interface Bitmap {
  width: number;
  height: number;
  bits: Uint8Array;
}

interface Glyph extends Bitmap {
  readonly s: number;
  readonly t: number;
}

export const bitmapLength = ({ width, height }: Bitmap): number => ((width + 7) >> 3) * height;

function expand({ width, height, bits }: Bitmap, to: Uint32Array, start: number, stride: number): void {
  const rowBytes = (width + 7) >> 3;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) to[start + y * stride + x] = (bits[y * rowBytes + (x >> 3)] << (x & 7)) & 128;
  }
}

function isSame(glyph: Glyph, bitmap: Bitmap): boolean {
  if (glyph.width !== bitmap.width || glyph.height !== bitmap.height) return false;
  for (let i = 0; i < glyph.bits.length; i++) if (glyph.bits[i] !== bitmap.bits[i]) return false;
  return true;
}

class GlyphAtlas {
  readonly page = createImageTexture(ATLAS_SIZE, ATLAS_SIZE);
  private readonly glyphs = new Map<number, Glyph>();
  /** Glyphs fill a shelf from the left, and shelves the atlas from the bottom. */
  private nextX = 0;
  private shelfY = 0;
  private shelfHeight = 0;

  constructor(private readonly batcher: Batcher) {}

  find(bitmap: Bitmap): Glyph {
    let hash = bitmap.width;
    for (let i = 0, length = bitmapLength(bitmap); i < length; i++) hash = mixHash(hash + i, bitmap.bits[i]);
    let glyph = this.glyphs.get(hash);
    if (glyph === undefined || !isSame(glyph, bitmap)) this.glyphs.set(hash, (glyph = this.add(bitmap)));
    return glyph;
  }

  /** Queued draws use only the room that is taken, so only starting afresh has to wait for them. */
  private add(bitmap: Bitmap): Glyph {
    const { width, height } = bitmap;
    const { texture, image } = this.page;
    if (this.nextX + width > ATLAS_SIZE) {
      this.shelfY += this.shelfHeight;
      this.nextX = this.shelfHeight = 0;
    }
    if (this.shelfY + height > ATLAS_SIZE) {
      this.batcher.beforeChanging(texture);
      this.glyphs.clear();
      this.nextX = this.shelfY = this.shelfHeight = 0;
    }
    const glyph = { width, height, bits: bitmap.bits.slice(0, bitmapLength(bitmap)), s: this.nextX, t: this.shelfY };
    expand(bitmap, image.texels, glyph.t * ATLAS_SIZE + glyph.s, ATLAS_SIZE);
    image.markChanged(glyph.t, glyph.t + height);
    texture.revision++;
    this.nextX += width;
    this.shelfHeight = Math.max(this.shelfHeight, height);
    return glyph;
  }
}

const atlasOf = perOwner((batcher: Batcher) => new GlyphAtlas(batcher));
const rectangle = new WindowRectangle();

/** Keeps a raster position that rounding left just below a whole pixel on that pixel. */
const NUDGE = 1e-4;

function rasterize(batcher: Batcher, bitmap: Bitmap, x: number, y: number): void {
  const { width, height } = bitmap;
  if (width > MAX_GLYPH_SIZE || height > MAX_GLYPH_SIZE) {
    const words = new Uint32Array(width * height);
    expand(bitmap, words, 0, width);
    return drawWords(batcher, PASS_BITMAP, words, { x, y, width, height }, 1, 1);
  }
  const atlas = atlasOf(batcher);
  const { s, t } = atlas.find(bitmap);
  rectangle.x = x;
  rectangle.y = y;
  rectangle.s = s;
  rectangle.t = t;
  rectangle.width = width;
  rectangle.height = height;
  rectangle.draw(batcher, PASS_BITMAP, atlas.page.texture);
}

/** Draws a bitmap, which may be empty, and advances the raster position. */
export function drawBitmap(
  { state, sink, batcher }: Renderer,
  bitmap: Bitmap,
  xorig: number,
  yorig: number,
  xmove: number,
  ymove: number,
): void {
  const { raster, rasterValid } = state.current;
  if (!rasterValid) return;

  if (sink !== null) sink.takeImage(GL_BITMAP_TOKEN, raster);
  else if (bitmapLength(bitmap) > 0) {
    rasterize(
      batcher,
      bitmap,
      Math.floor(raster[POSITION] - xorig + NUDGE),
      Math.floor(raster[POSITION + 1] - yorig + NUDGE),
    );
  }
  raster[POSITION] += xmove;
  raster[POSITION + 1] += ymove;
}
