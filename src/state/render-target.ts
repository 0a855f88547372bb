// What drawing and reading go to (section 4.2). The window is one render target among others, and its buffers are
// images like any other, so nothing below the API has to tell them apart.

import { GLError, invalidFramebuffer } from '../base/errors.js';
import { type Rectangle, rectangleOfSize } from '../base/rectangle.js';
import {
  GL_COLOR_BUFFER_BIT,
  GL_INVALID_FRAMEBUFFER_OPERATION,
  GL_NONE,
  GL_PIXEL_MODE_BIT,
  GL_RENDERBUFFER,
  GL_RGBA,
} from '../constants.js';
import type { GLenum, GLuint } from '../types.js';
import { DIRTY_TARGET } from './dirty.js';
import { MAX_DRAW_BUFFERS } from './limits.js';
import { type ImageFormat, NO_BORDERS, TextureImage } from './texture-image.js';
import { type ImageSlot, TextureObject, imageIn } from './texture-object.js';
import { instantiate, integer, table, vector } from './variable.js';

/** One two-dimensional image of a texture. */
export interface Attachment extends ImageSlot {
  readonly layer: number;
}

export const imageOf = (attachment: Attachment): TextureImage => imageIn(attachment) as TextureImage;

export const holdsFloats = (attachment: Attachment | null): boolean =>
  attachment !== null && imageOf(attachment).wordsPerTexel > 1;

export function areaOfImage(attachment: Attachment): Rectangle {
  const image = imageOf(attachment);
  return rectangleOfSize(image.inner(0), image.inner(1));
}

/** An image of its own, which no program can name. */
export function createAttachment(format: ImageFormat, width: number, height: number, samples: number = 0): Attachment {
  const texture = new TextureObject(0, GL_RENDERBUFFER);
  texture.images[0][0] = new TextureImage(format, [width, height, 1], NO_BORDERS, samples);
  return { texture, face: 0, level: 0, layer: 0 };
}

/** A target as it stands: the images that a draw would change. */
export class Surface {
  readonly attachments: Attachment[];
  /** The base format of the outputs; GL_RGBA if they differ. */
  readonly format: GLenum;
  private readonly images: (TextureImage | undefined)[];

  /** @param outputs Where each of a fragment's colours goes. */
  constructor(
    readonly outputs: readonly (Attachment | null)[],
    readonly depth: Attachment | null,
    readonly stencil: Attachment | null,
    readonly width: number,
    readonly height: number,
    readonly samples: number,
    readonly refusal: GLError | null = null,
  ) {
    this.attachments = [...outputs, depth, stencil].filter((attachment) => attachment !== null);
    this.images = this.attachments.map(imageIn);
    const formats = new Set(outputs.flatMap((output) => (output ? imageOf(output).baseFormat : [])));
    const [first = GL_RGBA] = formats;
    this.format = formats.size > 1 ? GL_RGBA : first;
  }

  equals(other: Surface): boolean {
    const same = <T>(a: readonly T[], b: readonly T[]): boolean =>
      a.length === b.length && a.every((each, i) => each === b[i]);
    const rest = ({ depth, stencil, width, height, samples, refusal }: Surface): unknown[] => [
      depth,
      stencil,
      width,
      height,
      samples,
      refusal,
    ];
    return same(this.outputs, other.outputs) && same(this.images, other.images) && same(rest(this), rest(other));
  }
}

const DRAW_BUFFERS_TABLE = table(GL_COLOR_BUFFER_BIT, DIRTY_TARGET, {
  names: vector(0, new Array<number>(MAX_DRAW_BUFFERS).fill(GL_NONE), 'integer'),
});
const READ_BUFFER_TABLE = table(GL_PIXEL_MODE_BIT, 0, { name: integer(0, GL_NONE) });

export abstract class RenderTarget {
  readonly drawBuffers = instantiate(DRAW_BUFFERS_TABLE);
  readonly readBuffer = instantiate(READ_BUFFER_TABLE);
  depth: Attachment | null = null;
  stencil: Attachment | null = null;
  accumulation: Attachment | null = null;
  /** What the program has attached at GL_COLOR_ATTACHMENT0 and on. */
  readonly colors: (Attachment | null)[] = [];

  abstract readonly width: number;
  abstract readonly height: number;
  abstract readonly samples: number;
  /** Why it is incomplete; null if it is complete. */
  abstract readonly fault: { readonly status: GLenum; readonly reason: string } | null;

  constructor(
    readonly name: GLuint,
    buffer: GLenum,
  ) {
    this.drawBuffers.names[0] = this.readBuffer.name = buffer;
  }

  /** The colour buffers that exist among those that an enum of `glDrawBuffer` names. */
  abstract colorsNamed(name: GLenum): Attachment[];

  /** Whether `glDrawBuffer` and `glReadBuffer` may name it. */
  abstract accepts(name: GLenum): boolean;

  /** The colour buffer that pixels are read from. */
  get source(): Attachment | null {
    return this.colorsNamed(this.readBuffer.name)[0] ?? null;
  }

  /** Raises the error for a target that cannot be drawn to or read. */
  checkComplete(): void {
    const { fault } = this;
    if (fault !== null) invalidFramebuffer(`the framebuffer is incomplete: ${fault.reason}`);
  }

  describe(): Surface {
    const { fault } = this;
    if (fault !== null)
      return new Surface(
        [],
        null,
        null,
        0,
        0,
        0,
        new GLError(GL_INVALID_FRAMEBUFFER_OPERATION, `the framebuffer is incomplete: ${fault.reason}`),
      );
    const outputs = [...this.drawBuffers.names].flatMap<Attachment | null>((name) => {
      const colors = this.colorsNamed(name);
      return colors.length > 0 ? colors : null;
    });
    while (outputs.at(-1) === null) outputs.pop();
    return new Surface(outputs, this.depth, this.stencil, this.width, this.height, this.samples);
  }
}
