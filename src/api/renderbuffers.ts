// ARB_framebuffer_object: images that are only drawn to.

import { checkSize, invalidEnum, invalidOperation, invalidValue, outOfMemory } from '../base/errors.js';
import {
  GL_RENDERBUFFER,
  GL_RENDERBUFFER_HEIGHT,
  GL_RENDERBUFFER_INTERNAL_FORMAT,
  GL_RENDERBUFFER_RED_SIZE,
  GL_RENDERBUFFER_SAMPLES,
  GL_RENDERBUFFER_WIDTH,
  GL_RGBA,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { ATTACHMENT_COMPONENTS, bitsOf, renderbufferFormat } from '../images/internal-formats.js';
import { DIRTY_TARGET } from '../state/dirty.js';
import { MAX_BYTES, SAMPLES } from '../state/limits.js';
import { NO_BORDERS, TextureImage } from '../state/texture-image.js';
import { TextureObject } from '../state/texture-object.js';
import type { GLenum, GLsizei, GLuint } from '../types.js';
import { AS_INTEGER, getter, integers } from './answer.js';
import { deleteImages } from './attachments.js';
import { immediate, question } from './command.js';
import { deleter, generator } from './object-names.js';
import { extent } from './texture-targets.js';

function boundRenderbuffer({ state }: GLContext, target: GLenum): TextureObject {
  if (target !== GL_RENDERBUFFER) invalidEnum('target');
  return state.renderbuffer ?? invalidOperation('no renderbuffer is bound');
}

/** Writes `n` unused renderbuffer names. */
export const glGenRenderbuffers = generator('glGenRenderbuffers', ({ shared }) => shared.renderbuffers);

/** Whether `glBindRenderbuffer` has made a renderbuffer of this name. */
export const glIsRenderbuffer = question(
  'glIsRenderbuffer(renderbuffer)',
  false,
  ({ shared }, renderbuffer: GLuint): boolean => shared.renderbuffers.get(renderbuffer) !== null,
);

/** Binds a renderbuffer to GL_RENDERBUFFER, creating it if need be. */
export const glBindRenderbuffer = immediate(
  'glBindRenderbuffer(target, renderbuffer)',
  ({ state, shared: { renderbuffers } }, target: GLenum, renderbuffer: GLuint) => {
    if (target !== GL_RENDERBUFFER) invalidEnum('target');
    state.renderbuffer =
      renderbuffer === 0
        ? null
        : (renderbuffers.get(renderbuffer) ??
          renderbuffers.set(renderbuffer, new TextureObject(renderbuffer, GL_RENDERBUFFER)));
  },
);

/** Deletes `n` renderbuffers, and detaches them from the bound framebuffers. */
export const glDeleteRenderbuffers = deleter('glDeleteRenderbuffers', (context, name) => {
  const renderbuffer = context.shared.renderbuffers.delete(name);
  if (!renderbuffer) return;
  if (context.state.renderbuffer === renderbuffer) context.state.renderbuffer = null;
  deleteImages(context, renderbuffer);
});

function allocate(
  context: GLContext,
  target: GLenum,
  samples: GLsizei,
  internalformat: GLenum,
  width: GLsizei,
  height: GLsizei,
): void {
  const { batcher, state, limits } = context;
  const renderbuffer = boundRenderbuffer(context, target);
  const format = renderbufferFormat(internalformat, limits.hasFloats) ?? invalidEnum('internalformat');
  checkSize(width, height);
  if (Math.max(width, height) > limits.textureSize) invalidValue(`each side must be at most ${limits.textureSize}`);
  if (!(samples >= 0 && samples <= SAMPLES)) invalidValue(`samples must be in [0, ${SAMPLES}]`);
  const image = new TextureImage(format, extent(width, height, 1), NO_BORDERS, samples >= 1 ? SAMPLES : 0);
  if (4 * width * height * image.wordsPerTexel * (image.samples || 1) > MAX_BYTES)
    outOfMemory(`an image holds at most ${MAX_BYTES} bytes`);
  batcher.beforeChanging(renderbuffer);
  renderbuffer.images[0][0] = image;
  state.dirty |= DIRTY_TARGET;
}

/** Gives the bound renderbuffer a blank image, of a format such as GL_RGBA8, GL_DEPTH_COMPONENT24 or GL_DEPTH24_STENCIL8. */
export const glRenderbufferStorage = immediate(
  'glRenderbufferStorage(target, internalformat, width, height)',
  (context, target: GLenum, internalformat: GLenum, width: GLsizei, height: GLsizei) =>
    allocate(context, target, 0, internalformat, width, height),
);

/** Like `glRenderbufferStorage`. Any `samples` from 1 to 4 gives 4. `glBlitFramebuffer` resolves them. */
export const glRenderbufferStorageMultisample = immediate(
  'glRenderbufferStorageMultisample(target, samples, internalformat, width, height)',
  allocate,
);

/** Writes the size, format, samples or a component's bits of the bound renderbuffer. */
export const glGetRenderbufferParameteriv = getter(
  'glGetRenderbufferParameteriv(target, pname, *params)',
  AS_INTEGER,
  (context, target: GLenum, pname: GLenum) => {
    const image = boundRenderbuffer(context, target).baseImage;
    const component = ATTACHMENT_COMPONENTS[pname - GL_RENDERBUFFER_RED_SIZE];
    const values: Record<GLenum, number | undefined> = {
      [GL_RENDERBUFFER_WIDTH]: image?.size[0] ?? 0,
      [GL_RENDERBUFFER_HEIGHT]: image?.size[1] ?? 0,
      [GL_RENDERBUFFER_INTERNAL_FORMAT]: image?.internalFormat ?? GL_RGBA,
      [GL_RENDERBUFFER_SAMPLES]: image?.samples ?? 0,
    };
    return integers(component ? bitsOf(image, component) : (values[pname] ?? invalidEnum('pname')));
  },
);
