// Bitmaps and images are drawn as textured rectangles in window coordinates, so that they batch like any geometry
// and go through texturing, fog and every per-fragment operation.

import { PixelBounds, type Rectangle } from '../base/rectangle.js';
import { GL_NEAREST, GL_RGBA, GL_TEXTURE_2D } from '../constants.js';
import type { Batcher } from '../drawing/batcher.js';
import { QUAD_CORNERS } from '../geometry/assembly.js';
import { type ImageFormat, TextureImage, plainFormat } from '../state/texture-image.js';
import { TextureObject } from '../state/texture-object.js';
import { NORMAL, POSITION } from '../state/vertex.js';

/** A rectangle of the window, and the texels of an image that cover it. */
export class WindowRectangle {
  x = 0;
  y = 0;
  zoomX = 1;
  zoomY = 1;
  /** The first texel and the size, in texels. */
  s = 0;
  t = 0;
  width = 0;
  height = 0;
  private readonly bounds = new PixelBounds();

  /**
   * Draws it with the attributes of the raster position.
   * @param vertexAt Gives each corner other attributes, and another depth.
   */
  draw(batcher: Batcher, pass: number, image: TextureObject | null, vertexAt?: (corner: number) => Float32Array): void {
    const { state } = batcher;
    batcher.open();
    if (batcher.refusal !== null) throw batcher.refusal;
    const technique = batcher.techniques.get(pass);
    batcher.use(technique, image);
    const { vertices, indices } = technique.stream;

    const { x, y, width, height } = this;
    const right = x + width * this.zoomX;
    const top = y + height * this.zoomY;
    const first = vertices.count;
    for (let corner = 0; corner < 4; corner++) {
      const raster = vertexAt?.(corner) ?? state.current.raster;
      vertices.push(raster);
      const { data } = vertices;
      const at = vertices.length - vertices.stride;
      data[at + POSITION] = (2 * (corner & 1 ? right : x)) / state.surface.width - 1;
      data[at + POSITION + 1] = (2 * (corner & 2 ? top : y)) / state.surface.height - 1;
      data[at + POSITION + 2] = 2 * raster[POSITION + 2] - 1;
      data[at + POSITION + 3] = 1;
      data[at + NORMAL] = this.s + (corner & 1 ? width : 0);
      data[at + NORMAL + 1] = this.t + (corner & 2 ? height : 0);
    }
    if (state.stages !== null) vertices.setSlot(first, 4, batcher.place());
    const start = indices.extend(6);
    for (let i = 0; i < 6; i++) indices.data[start + i] = first + QUAD_CORNERS[i];
    const bounds = technique.readsDestination
      ? this.bounds.set(
          Math.floor(Math.min(x, right)),
          Math.floor(Math.min(y, top)),
          Math.ceil(Math.max(x, right)),
          Math.ceil(Math.max(y, top)),
        )
      : null;
    batcher.commit(vertices, start, -1, bounds);
  }
}

/** A texture that no program can name, for rectangles to show. */
export function createImageTexture(
  width: number,
  height: number,
  format: ImageFormat = plainFormat(GL_RGBA),
): { texture: TextureObject; image: TextureImage } {
  const texture = new TextureObject(0, GL_TEXTURE_2D);
  const image = (texture.images[0][0] = new TextureImage(format, [width, height, 1]));
  texture.parameters.minFilter = GL_NEAREST;
  return { texture, image };
}

/** Draws words at (x, y), in as many tiles as the largest texture makes necessary. */
export function drawWords(
  batcher: Batcher,
  pass: number,
  words: Uint32Array,
  { x, y, width, height }: Rectangle,
  zoomX: number,
  zoomY: number,
  format?: ImageFormat,
): void {
  const tile = batcher.device.limits.textureSize;
  const rectangle = Object.assign(new WindowRectangle(), { zoomX, zoomY });
  for (let row = 0; row < height; row += tile) {
    for (let column = 0; column < width; column += tile) {
      rectangle.x = x + column * zoomX;
      rectangle.y = y + row * zoomY;
      rectangle.width = Math.min(tile, width - column);
      rectangle.height = Math.min(tile, height - row);
      const { texture, image } = createImageTexture(rectangle.width, rectangle.height, format);
      const size = image.wordsPerTexel;
      for (let line = 0, read = row * width + column; line < rectangle.height; line++, read += width) {
        image.texels.set(words.subarray(read * size, (read + rectangle.width) * size), line * rectangle.width * size);
      }
      rectangle.draw(batcher, pass, texture);
      batcher.retire(texture);
    }
  }
}
