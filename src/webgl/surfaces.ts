// WebGL draws only to images of one size and one sample count, with depth and stencil in one image, that the draw does
// not sample. It encodes what it writes to an sRGB image, and has no luminance or intensity to draw to. OpenGL has none
// of these rules. So an image that breaks one is replaced by a stand-in, which gets its contents
// before the draws and gives them back afterwards.

import { rectangleOfSize } from '../base/rectangle.js';
import {
  GL_COLOR_BUFFER_BIT,
  GL_DEPTH24_STENCIL8,
  GL_DEPTH_BUFFER_BIT,
  GL_RENDERBUFFER,
  GL_RGBA,
  GL_RGBA8,
  GL_SRGB8_ALPHA8,
  GL_STENCIL_BUFFER_BIT,
} from '../constants.js';
import { repeatsRed } from '../state/base-formats.js';
import { type Attachment, type Surface, areaOfImage, imageOf } from '../state/render-target.js';
import type { TextureImage } from '../state/texture-image.js';
import { type TextureObject, markDrawn } from '../state/texture-object.js';
import type { GLbitfield } from '../types.js';
import type { Bindings } from './bindings.js';
import type { Copier } from './copier.js';
import type { Framebuffers } from './framebuffers.js';
import type { TextureMirrors } from './textures.js';

interface StandIn {
  readonly original: Attachment;
  readonly image: Attachment;
  readonly bits: GLbitfield;
}

/** Directs drawing to a surface. */
export class Surfaces {
  private entered: Surface | null = null;
  private framebuffer: WebGLFramebuffer | null = null;
  private readonly standIns: StandIn[] = [];
  /** The surface that `framebuffer` was made for, if it has only renderbuffers, which nothing in main memory can change. */
  private lasting: Surface | null = null;
  /** What each stand-in gave back last, so that it need not fetch that again, and keeps its samples. */
  private readonly given = new WeakMap<Attachment, { original: Attachment; image: TextureImage; version: number }>();

  constructor(
    private readonly bindings: Bindings,
    private readonly textures: TextureMirrors,
    private readonly framebuffers: Framebuffers,
    private readonly copier: Copier,
  ) {}

  /**
   * Binds a surface, until `leave`. This may change WebGL's program and settings.
   * @param sampled The textures that the draws will read.
   */
  enter(surface: Surface, sampled: readonly (TextureObject | null)[] = []): void {
    if (this.entered === null && (surface !== this.lasting || !surface.attachments.every(this.isHeld))) {
      this.framebuffer = this.assemble(surface, sampled);
      const isLasting = surface.attachments.every(({ texture }) => texture.target === GL_RENDERBUFFER);
      this.lasting = isLasting && this.standIns.length === 0 ? surface : null;
    }
    this.entered ??= surface;
    this.bindings.drawTo(this.framebuffer);
  }

  /** Leaves what was drawn in the surface's own images. */
  leave(): void {
    const { entered: surface, standIns } = this;
    if (surface === null) return;
    this.entered = null;
    surface.attachments.forEach(markDrawn);
    for (const { original, image, bits } of standIns) {
      this.copy(image, original, bits, surface);
      this.given.set(image, { original, image: imageOf(original), version: versionOf(original) });
    }
    standIns.length = 0;
  }

  /** Another device may have taken an image over, or this one freed it. */
  private readonly isHeld = ({ texture }: Attachment): boolean => texture.holder === this.textures;

  private assemble(surface: Surface, sampled: readonly (TextureObject | null)[]): WebGLFramebuffer {
    const { outputs, depth, stencil, samples } = surface;
    let packed = depth ?? stencil;
    let area = rectangleOfSize(surface.width, surface.height);
    if (
      packed !== null &&
      (sampled.includes(packed.texture) || (stencil !== null && imageOf(stencil) !== imageOf(packed)))
    ) {
      packed = this.framebuffers.scratch('depth', GL_DEPTH24_STENCIL8, area);
      if (depth) this.standIn(depth, packed, GL_DEPTH_BUFFER_BIT, surface);
      if (stencil) this.standIn(stencil, packed, GL_STENCIL_BUFFER_BIT, surface);
    } else if (packed !== null) {
      // Depth cannot be copied into samples, so the colours adapt to its size.
      area = areaOfImage(packed);
    }
    const colors = outputs.map((output, i) => {
      if (output === null) return null;
      const image = imageOf(output);
      const storage = image.storage === GL_SRGB8_ALPHA8 ? GL_RGBA8 : image.storage;
      const fits = image.inner(0) === area.width && image.inner(1) === area.height && image.samples === samples;
      const isMaskable =
        image.baseFormat === GL_RGBA || (image.baseFormat === surface.format && !repeatsRed(surface.format));
      if (fits && isMaskable && storage === image.storage && !sampled.includes(output.texture)) return output;
      return this.standIn(
        output,
        this.framebuffers.scratch(`color ${i}`, storage, area, samples),
        GL_COLOR_BUFFER_BIT,
        surface,
      );
    });
    return this.framebuffers.of(colors, packed);
  }

  private standIn(original: Attachment, image: Attachment, bits: GLbitfield, surface: Surface): Attachment {
    const last = imageOf(image).samples > imageOf(original).samples ? this.given.get(image) : undefined;
    if (last?.original !== original || last.image !== imageOf(original) || last.version !== versionOf(original))
      this.copy(original, image, bits, surface);
    this.standIns.push({ original, image, bits });
    return image;
  }

  private copy(from: Attachment, to: Attachment, bits: GLbitfield, { width, height }: Surface): void {
    if (bits === GL_COLOR_BUFFER_BIT) this.copier.copyColor(from, to, rectangleOfSize(width, height));
    else this.copier.copyBits(from, to, bits, rectangleOfSize(width, height));
  }
}

function versionOf(attachment: Attachment): number {
  const { revision, draws } = imageOf(attachment);
  return revision + draws;
}
