import {
  GL_COLOR_ATTACHMENT0,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_STENCIL,
  GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
  GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
  GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
  GL_FRAMEBUFFER_UNSUPPORTED,
  GL_STENCIL_INDEX,
} from '../constants.js';
import type { GLenum, GLuint } from '../types.js';
import { isCompressed } from './base-formats.js';
import { MAX_DRAW_BUFFERS } from './limits.js';
import { type Attachment, RenderTarget, imageOf } from './render-target.js';
import type { TextureImage } from './texture-image.js';
import { imageIn } from './texture-object.js';

type Fault = RenderTarget['fault'];

const hasDepth = ({ baseFormat }: TextureImage): boolean =>
  baseFormat === GL_DEPTH_COMPONENT || baseFormat === GL_DEPTH_STENCIL;
const hasStencil = ({ baseFormat }: TextureImage): boolean =>
  baseFormat === GL_STENCIL_INDEX || baseFormat === GL_DEPTH_STENCIL;
const hasColors = ({ isDepth, internalFormat }: TextureImage): boolean => !isDepth && !isCompressed(internalFormat);

function faultOf(attachment: Attachment | null, point: string, suits: (image: TextureImage) => boolean): Fault {
  if (attachment === null) return null;
  const image = imageIn(attachment);
  const incomplete = (why: string): Fault => ({
    status: GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
    reason: `its ${point} attachment ${why}`,
  });
  if (!image || image.inner(0) * image.inner(1) === 0)
    return incomplete('has no image; give it one with glTexImage or glRenderbufferStorage');
  if (attachment.layer >= image.inner(2)) return incomplete('is a layer that its texture lacks');
  return suits(image) ? null : incomplete(`has a format that cannot hold ${point} values`);
}

/** A render target of the program's own images (ARB_framebuffer_object). */
export class FramebufferObject extends RenderTarget {
  override readonly colors = new Array<Attachment | null>(MAX_DRAW_BUFFERS).fill(null);

  constructor(
    name: GLuint,
    private readonly drawsFloats: boolean,
  ) {
    super(name, GL_COLOR_ATTACHMENT0);
  }

  get attached(): Attachment[] {
    return [...this.colors, this.depth, this.stencil].filter((attachment) => attachment !== null);
  }

  /** What its images have in common. */
  get width(): number {
    return Math.min(...this.attached.map((attachment) => imageIn(attachment)?.inner(0) ?? 0));
  }

  get height(): number {
    return Math.min(...this.attached.map((attachment) => imageIn(attachment)?.inner(1) ?? 0));
  }

  get samples(): number {
    return this.attached.map(imageIn)[0]?.samples ?? 0;
  }

  get fault(): Fault {
    const { attached, depth, stencil, samples } = this;
    const own = [
      ...this.colors.map((color) => faultOf(color, 'colour', hasColors)),
      faultOf(depth, 'depth', hasDepth),
      faultOf(stencil, 'stencil', hasStencil),
    ].find(Boolean);
    if (own) return own;
    if (attached.length === 0)
      return { status: GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT, reason: 'nothing is attached' };
    const images = attached.map(imageOf);
    if (images.some((image) => image.samples !== samples))
      return { status: GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE, reason: 'its attachments differ in their samples' };
    const unsupported = (reason: string): Fault => ({ status: GL_FRAMEBUFFER_UNSUPPORTED, reason });
    if (samples > 0 && depth && stencil && depth.texture !== stencil.texture)
      return unsupported('multisampled depth and stencil must be one GL_DEPTH24_STENCIL8 renderbuffer');
    return !this.drawsFloats && images.some(({ wordsPerTexel }) => wordsPerTexel > 1)
      ? unsupported('this browser cannot draw to floats')
      : null;
  }

  colorsNamed(name: GLenum): Attachment[] {
    const color = this.colors[name - GL_COLOR_ATTACHMENT0];
    return color ? [color] : [];
  }

  accepts(name: GLenum): boolean {
    return name - GL_COLOR_ATTACHMENT0 in this.colors;
  }
}
