// ARB_framebuffer_object: drawing to the program's own images.

import { checkEnum, invalidEnum, invalidOperation, invalidValue } from '../base/errors.js';
import { perOwner } from '../base/per-owner.js';
import { enumRange } from '../base/ranges.js';
import type { Rectangle } from '../base/rectangle.js';
import {
  GL_BACK_RIGHT,
  GL_COLOR_ATTACHMENT0,
  GL_COLOR_BUFFER_BIT,
  GL_DEPTH,
  GL_DEPTH_ATTACHMENT,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_STENCIL_ATTACHMENT,
  GL_DRAW_FRAMEBUFFER,
  GL_FRAMEBUFFER,
  GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING,
  GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
  GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,
  GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
  GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE,
  GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE,
  GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER,
  GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL,
  GL_FRAMEBUFFER_COMPLETE,
  GL_FRAMEBUFFER_DEFAULT,
  GL_FRONT_LEFT,
  GL_INDEX,
  GL_LINEAR,
  GL_NEAREST,
  GL_NONE,
  GL_READ_FRAMEBUFFER,
  GL_RENDERBUFFER,
  GL_SRGB,
  GL_SRGB8_ALPHA8,
  GL_STENCIL,
  GL_STENCIL_ATTACHMENT,
  GL_STENCIL_BUFFER_BIT,
  GL_TEXTURE,
  GL_TEXTURE_3D,
  GL_TEXTURE_CUBE_MAP_POSITIVE_X,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { ATTACHMENT_COMPONENTS, bitsOf, componentType } from '../images/internal-formats.js';
import { clamp } from '../memory/number-types.js';
import { blit } from '../pixels/blit.js';
import { DIRTY_TARGET } from '../state/dirty.js';
import { FramebufferObject } from '../state/framebuffer-object.js';
import { MAX_DRAW_BUFFERS } from '../state/limits.js';
import { Names } from '../state/names.js';
import type { Attachment, RenderTarget } from '../state/render-target.js';
import { TEXTURE_TARGETS, imageIn } from '../state/texture-object.js';
import type { GLbitfield, GLenum, GLint, GLuint } from '../types.js';
import { AS_INTEGER, type Answer, getter, integers } from './answer.js';
import { letGo } from './attachments.js';
import { command, immediate, question } from './command.js';
import { deleter, generator } from './object-names.js';
import { checkLevel, imageTarget } from './texture-targets.js';

const framebuffersOf = perOwner<GLContext, Names<FramebufferObject>>(() => new Names());

function boundTarget({ state }: GLContext, target: GLenum): RenderTarget {
  checkEnum(target, [GL_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER, GL_READ_FRAMEBUFFER], 'target');
  return target === GL_READ_FRAMEBUFFER ? state.readTarget : state.drawTarget;
}

function boundObject(context: GLContext, target: GLenum): FramebufferObject {
  const bound = boundTarget(context, target);
  return bound instanceof FramebufferObject ? bound : invalidOperation('no framebuffer object is bound to target');
}

/** Writes `n` unused framebuffer names. */
export const glGenFramebuffers = generator('glGenFramebuffers', framebuffersOf);

/** Whether `glBindFramebuffer` has made a framebuffer of this name. */
export const glIsFramebuffer = question(
  'glIsFramebuffer(framebuffer)',
  false,
  (context, framebuffer: GLuint): boolean => framebuffersOf(context).get(framebuffer) !== null,
);

/**
 * Sends drawing (GL_DRAW_FRAMEBUFFER), reading (GL_READ_FRAMEBUFFER) or both (GL_FRAMEBUFFER) to a framebuffer object,
 * creating it if need be. 0 is the window. The viewport stays as it is.
 */
export const glBindFramebuffer = immediate(
  'glBindFramebuffer(target, framebuffer)',
  (context, target: GLenum, framebuffer: GLuint) => {
    const { state, limits } = context;
    const objects = framebuffersOf(context);
    boundTarget(context, target);
    const object =
      framebuffer === 0
        ? state.window
        : (objects.get(framebuffer) ?? objects.set(framebuffer, new FramebufferObject(framebuffer, limits.hasFloats)));
    if (target !== GL_READ_FRAMEBUFFER) state.drawTarget = object;
    if (target !== GL_DRAW_FRAMEBUFFER) state.readTarget = object;
    state.dirty |= DIRTY_TARGET;
  },
);

/** Deletes `n` framebuffers. Where one was bound, the window takes its place. */
export const glDeleteFramebuffers = deleter('glDeleteFramebuffers', (context, name) => {
  const { state, batcher } = context;
  const object = framebuffersOf(context).delete(name);
  if (!object) return;
  if (state.drawTarget === object) state.drawTarget = state.window;
  if (state.readTarget === object) state.readTarget = state.window;
  state.dirty |= DIRTY_TARGET;
  for (const attachment of object.attached) letGo(batcher, attachment);
});

/** Returns GL_FRAMEBUFFER_COMPLETE, or why the bound framebuffer cannot be drawn to. `fixedgl/debug` says more. */
export const glCheckFramebufferStatus = question(
  'glCheckFramebufferStatus(target)',
  0,
  (context, target: GLenum): GLenum => {
    const { fault } = boundTarget(context, target);
    if (fault !== null) context.reports.observer?.framebufferIncomplete(fault.reason);
    return fault?.status ?? GL_FRAMEBUFFER_COMPLETE;
  },
);

function checkPoint(object: FramebufferObject, point: GLenum): void {
  if (point === GL_DEPTH_ATTACHMENT || point === GL_STENCIL_ATTACHMENT || point === GL_DEPTH_STENCIL_ATTACHMENT) return;
  if (!(point >= GL_COLOR_ATTACHMENT0 && point < GL_DEPTH_ATTACHMENT)) invalidEnum('attachment');
  if (!object.accepts(point)) invalidOperation(`there are ${MAX_DRAW_BUFFERS} colour attachments`);
}

function attach(context: GLContext, target: GLenum, point: GLenum, find: () => Attachment | null): void {
  const { batcher, state } = context;
  const object = boundObject(context, target);
  checkPoint(object, point);
  const attachment = find();
  const replace = (old: Attachment | null): Attachment | null => {
    if (attachment !== null && attachment.texture.attachments++ === 0 && attachment.texture.atlas)
      batcher.beforeChanging(attachment.texture);
    letGo(batcher, old);
    return attachment;
  };
  if (point === GL_DEPTH_ATTACHMENT || point === GL_DEPTH_STENCIL_ATTACHMENT) object.depth = replace(object.depth);
  if (point === GL_STENCIL_ATTACHMENT || point === GL_DEPTH_STENCIL_ATTACHMENT)
    object.stencil = replace(object.stencil);
  if (object.accepts(point))
    object.colors[point - GL_COLOR_ATTACHMENT0] = replace(object.colors[point - GL_COLOR_ATTACHMENT0]);
  state.dirty |= DIRTY_TARGET;
}

function textureImage(
  context: GLContext,
  dimensions: number,
  textarget: GLenum,
  name: GLuint,
  level: GLint,
  layer: GLint,
): Attachment | null {
  if (name === 0) return null;
  const texture = context.textures.get(name) ?? invalidOperation('texture is not a texture');
  const target = imageTarget(textarget, 0, false);
  if (target.dimensions !== dimensions || TEXTURE_TARGETS[target.index] !== texture.target)
    invalidOperation('textarget does not fit the texture or the command');
  checkLevel(context, target, level);
  if (!(layer >= 0 && layer < context.limits.texture3DSize)) invalidValue('no texture has that layer');
  return { texture, face: target.face, level: level | 0, layer: layer | 0 };
}

/** Attaches a level of a 1D texture. See `glFramebufferTexture2D`. */
export const glFramebufferTexture1D = immediate(
  'glFramebufferTexture1D(target, attachment, textarget, texture, level)',
  (context, target: GLenum, attachment: GLenum, textarget: GLenum, texture: GLuint, level: GLint) =>
    attach(context, target, attachment, () => textureImage(context, 1, textarget, texture, level, 0)),
);

/**
 * Attaches a level of a 2D or rectangle texture, or of a cube map's face, to the bound framebuffer. Texture 0 detaches.
 * @param attachment GL_COLOR_ATTACHMENT0 to 7, GL_DEPTH_ATTACHMENT, GL_STENCIL_ATTACHMENT or GL_DEPTH_STENCIL_ATTACHMENT.
 */
export const glFramebufferTexture2D = immediate(
  'glFramebufferTexture2D(target, attachment, textarget, texture, level)',
  (context, target: GLenum, attachment: GLenum, textarget: GLenum, texture: GLuint, level: GLint) =>
    attach(context, target, attachment, () => textureImage(context, 2, textarget, texture, level, 0)),
);

/** Attaches a slice of a level of a 3D texture. See `glFramebufferTexture2D`. */
export const glFramebufferTexture3D = immediate(
  'glFramebufferTexture3D(target, attachment, textarget, texture, level, zoffset)',
  (context, target: GLenum, attachment: GLenum, textarget: GLenum, texture: GLuint, level: GLint, zoffset: GLint) =>
    attach(context, target, attachment, () => textureImage(context, 3, textarget, texture, level, zoffset)),
);

/** Like `glFramebufferTexture3D`. */
export const glFramebufferTextureLayer = immediate(
  'glFramebufferTextureLayer(target, attachment, texture, level, layer)',
  (context, target: GLenum, attachment: GLenum, texture: GLuint, level: GLint, layer: GLint) =>
    attach(context, target, attachment, () => textureImage(context, 3, GL_TEXTURE_3D, texture, level, layer)),
);

/** Attaches a renderbuffer to the bound framebuffer. Renderbuffer 0 detaches. See `glFramebufferTexture2D`. */
export const glFramebufferRenderbuffer = immediate(
  'glFramebufferRenderbuffer(target, attachment, renderbuffertarget, renderbuffer)',
  (context, target: GLenum, attachment: GLenum, renderbuffertarget: GLenum, renderbuffer: GLuint) =>
    attach(context, target, attachment, () => {
      if (renderbuffertarget !== GL_RENDERBUFFER) invalidEnum('renderbuffertarget');
      if (renderbuffer === 0) return null;
      const texture =
        context.shared.renderbuffers.get(renderbuffer) ?? invalidOperation('renderbuffer is not a renderbuffer');
      return { texture, face: 0, level: 0, layer: 0 };
    }),
);

function attachmentAt(target: RenderTarget, point: GLenum): Attachment | null {
  if (!(target instanceof FramebufferObject)) {
    checkEnum(point, [...enumRange(GL_FRONT_LEFT, GL_BACK_RIGHT), GL_DEPTH, GL_STENCIL], 'attachment');
    return point === GL_DEPTH
      ? target.depth
      : point === GL_STENCIL
        ? target.stencil
        : (target.colorsNamed(point)[0] ?? null);
  }
  checkPoint(target, point);
  if (point === GL_DEPTH_STENCIL_ATTACHMENT && target.depth?.texture !== target.stencil?.texture)
    invalidOperation('the depth and stencil attachments differ');
  if (target.accepts(point)) return target.colorsNamed(point)[0] ?? null;
  return point === GL_STENCIL_ATTACHMENT ? target.stencil : target.depth;
}

function attachmentProperty(context: GLContext, target: GLenum, point: GLenum, pname: GLenum): Answer {
  const bound = boundTarget(context, target);
  const attachment = attachmentAt(bound, point);
  const isTexture = attachment?.texture.target !== GL_RENDERBUFFER;
  if (pname === GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE)
    return integers(
      !attachment ? GL_NONE : bound.name === 0 ? GL_FRAMEBUFFER_DEFAULT : isTexture ? GL_TEXTURE : GL_RENDERBUFFER,
    );
  if (pname === GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) return integers(attachment?.texture.name ?? 0);
  if (!attachment) invalidOperation('nothing is attached there');
  const { texture, level, face, layer } = attachment;
  const image = imageIn(attachment);
  const component = ATTACHMENT_COMPONENTS[pname - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE];
  if (component) return integers(bitsOf(image, component));
  const ofTexture = {
    [GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL]: level,
    [GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE]:
      texture.images.length > 1 ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : 0,
    [GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER]: layer,
  };
  const values: Record<GLenum, number | undefined> = {
    ...(isTexture ? ofTexture : {}),
    [GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING]: image?.storage === GL_SRGB8_ALPHA8 ? GL_SRGB : GL_LINEAR,
    [GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE]:
      point === GL_STENCIL_ATTACHMENT || point === GL_STENCIL ? GL_INDEX : componentType(image),
  };
  return integers(values[pname] ?? invalidEnum('pname'));
}

/** Writes what is attached at a point of the bound framebuffer, such as GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME. */
export const glGetFramebufferAttachmentParameteriv = getter(
  'glGetFramebufferAttachmentParameteriv(target, attachment, pname, *params)',
  AS_INTEGER,
  attachmentProperty,
);

/**
 * Copies a rectangle of the read framebuffer to one of the draw framebuffer, scaling or mirroring it, and resolving
 * samples. Only the scissor test applies.
 * @param mask The buffers, as for `glClear`.
 * @param filter GL_NEAREST or, for colours alone, GL_LINEAR.
 */
export const glBlitFramebuffer = command(
  'glBlitFramebuffer(srcX0, srcY0, srcX1, srcY1, dstX0, dstY0, dstX1, dstY1, mask, filter)',
  (
    { state, batcher },
    srcX0: GLint,
    srcY0: GLint,
    srcX1: GLint,
    srcY1: GLint,
    dstX0: GLint,
    dstY0: GLint,
    dstX1: GLint,
    dstY1: GLint,
    mask: GLbitfield,
    filter: GLenum,
  ) => {
    const { readTarget, drawTarget } = state;
    const [source, destination] = [areaBetween(srcX0, srcY0, srcX1, srcY1), areaBetween(dstX0, dstY0, dstX1, dstY1)];
    readTarget.checkComplete();
    drawTarget.checkComplete();
    checkEnum(filter, [GL_NEAREST, GL_LINEAR], 'filter');
    if (mask & ~(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT))
      invalidValue('mask has a bit that names no buffer');
    if (mask & ~GL_COLOR_BUFFER_BIT && filter !== GL_NEAREST)
      invalidOperation('depths and stencil values cannot be filtered');
    const isScaled =
      Math.abs(source.width) !== Math.abs(destination.width) ||
      Math.abs(source.height) !== Math.abs(destination.height);
    if (isScaled && readTarget.samples + drawTarget.samples > 0)
      invalidOperation('a multisampled buffer cannot be scaled');
    blit(batcher, mask, source, destination, filter);
  },
);

/** Keeps the differences within what WebGL takes. */
const FARTHEST = 2 ** 30 - 1;

function areaBetween(...corners: [GLint, GLint, GLint, GLint]): Rectangle {
  const [x, y, right, top] = corners.map((value) => clamp(value, -FARTHEST, FARTHEST) | 0);
  return { x, y, width: right - x, height: top - y };
}
