import copy from '../../shaders/screen/copy.glsl?raw';
import swizzle from '../../shaders/swizzle.glsl?raw';
import { type Rectangle, intersection, unmirrored } from '../base/rectangle.js';
import {
  GL_COLOR_BUFFER_BIT,
  GL_DEPTH_BUFFER_BIT,
  GL_NEAREST,
  GL_RGBA,
  GL_SRGB8_ALPHA8,
  GL_STENCIL_BUFFER_BIT,
} from '../constants.js';
import { swizzleCode } from '../state/base-formats.js';
import { type Attachment, areaOfImage, imageOf } from '../state/render-target.js';
import { type TextureObject, markDrawn } from '../state/texture-object.js';
import type { GLbitfield, GLenum } from '../types.js';
import type { AppliedSettings } from './applied-settings.js';
import type { Bindings } from './bindings.js';
import type { Framebuffers } from './framebuffers.js';
import type { Passes } from './passes.js';
import type { TextureMirrors } from './textures.js';

const COPY_SHADER = `${swizzle}\n${copy}`;

const isSameArea = (a: Rectangle, b: Rectangle): boolean =>
  a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;

/**
 * Copies between any two images without leaving the GPU. A negative width or height mirrors an area.
 *
 * WebGL's blit does it where it can. It cannot convert, write samples, stay within one texture, or resolve samples
 * into another place, so the rest goes by way of scratch images and a draw.
 */
export class Copier {
  constructor(
    private readonly bindings: Bindings,
    private readonly settings: AppliedSettings,
    private readonly textures: TextureMirrors,
    private readonly framebuffers: Framebuffers,
    private readonly passes: Passes,
  ) {}

  /** @param limit The part of the destination that may change. */
  copyColor(
    from: Attachment,
    to: Attachment,
    source: Rectangle,
    destination: Rectangle = source,
    filter: GLenum = GL_NEAREST,
    limit: Rectangle | null = null,
  ): void {
    const [given, wanted] = [imageOf(from), imageOf(to)];
    const keepsChannels = wanted.baseFormat === GL_RGBA || wanted.baseFormat === given.baseFormat;
    if (keepsChannels && given.storage === wanted.storage && wanted.samples === 0)
      return this.copyBits(from, to, GL_COLOR_BUFFER_BIT, source, destination, filter, limit);
    const isScaled =
      source.width !== destination.width ||
      source.height !== destination.height ||
      source.width < 0 ||
      source.height < 0;
    const whole = areaOfImage(to);
    let input = from;
    if (isScaled) {
      input = this.framebuffers.scratch('scaled', given.storage, whole);
      this.copyBits(from, input, GL_COLOR_BUFFER_BIT, source, destination, filter, limit);
    }
    const texture = this.sampleable(input, source, to.texture);
    const [dx, dy] = isScaled ? [0, 0] : [destination.x - source.x, destination.y - source.y];
    const available = { ...areaOfImage(input), x: dx, y: dy };
    const area = intersection(intersection(unmirrored(destination), available), intersection(whole, limit ?? whole));
    const srgb = Number(given.storage === GL_SRGB8_ALPHA8) + 2 * Number(wanted.storage === GL_SRGB8_ALPHA8);
    this.bindings.drawTo(this.framebuffers.ofOne(to));
    this.passes.run(COPY_SHADER, this.passes.within(area), texture, dx, dy, swizzleCode(wanted.baseFormat), srgb);
    markDrawn(to);
  }

  /** Copies colours, depths or stencil values between images of one storage. The destination is not multisampled. */
  copyBits(
    from: Attachment,
    to: Attachment,
    bits: GLbitfield,
    source: Rectangle,
    destination: Rectangle = source,
    filter: GLenum = GL_NEAREST,
    limit: Rectangle | null = null,
  ): void {
    const { bindings, framebuffers, passes } = this;
    const needsDetour =
      from.texture === to.texture ||
      (imageOf(from).samples > 0 && (source.width < 0 || source.height < 0 || !isSameArea(source, destination)));
    const read = framebuffers.ofOne(needsDetour ? this.duplicate(from, source) : from);
    bindings.drawTo(framebuffers.ofOne(to));
    bindings.readFrom(read);
    this.settings.applyMasks(limit ? passes.within(limit) : passes.unscissored(0, 0));
    const [s, d] = [source, destination];
    bindings.gl.blitFramebuffer(
      s.x,
      s.y,
      s.x + s.width,
      s.y + s.height,
      d.x,
      d.y,
      d.x + d.width,
      d.y + d.height,
      bits,
      filter,
    );
    markDrawn(to);
  }

  /** An image with one sample a pixel that has an area of another. */
  resolved(attachment: Attachment, area: Rectangle): Attachment {
    return imageOf(attachment).samples > 0 ? this.duplicate(attachment, area) : attachment;
  }

  /**
   * A texture in which a screen pass finds an area of an image.
   * @param drawnTo What the pass draws to, and so cannot read.
   */
  sampleable(attachment: Attachment, area: Rectangle, drawnTo: TextureObject | null = null): WebGLTexture {
    const { texture } = attachment;
    const isPlain = texture !== drawnTo && texture.images.length === 1 && texture.dimensions < 3;
    const readable = isPlain ? this.resolved(attachment, area) : this.duplicate(attachment, area);
    this.framebuffers.ofOne(readable);
    return this.textures.attachable(readable).handle;
  }

  private duplicate(attachment: Attachment, area: Rectangle): Attachment {
    const { storage, isDepth } = imageOf(attachment);
    const whole = areaOfImage(attachment);
    const copy = this.framebuffers.scratch('copy', storage, whole);
    const bits = isDepth ? GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT : GL_COLOR_BUFFER_BIT;
    this.copyBits(attachment, copy, bits, intersection(unmirrored(area), whole));
    return copy;
  }
}
