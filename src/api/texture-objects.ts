// Sections 3.8.4 and 3.8.12: texture objects and their parameters.

import { requireLength } from '../base/arguments.js';
import { checkEnum, checkNotNegative, invalidEnum, invalidOperation, invalidValue } from '../base/errors.js';
import { times } from '../base/ranges.js';
import {
  GL_CLAMP,
  GL_CLAMP_TO_BORDER,
  GL_CLAMP_TO_EDGE,
  GL_LINEAR,
  GL_NEAREST,
  GL_TEXTURE_BASE_LEVEL,
  GL_TEXTURE_MAX_ANISOTROPY_EXT,
  GL_TEXTURE_MIN_FILTER,
  GL_TEXTURE_PRIORITY,
  GL_TEXTURE_RECTANGLE,
  GL_TEXTURE_RESIDENT,
  GL_TEXTURE_WRAP_R,
  GL_TEXTURE_WRAP_S,
  GL_TEXTURE_WRAP_T,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { likenessOf } from '../pipeline/texture-likeness.js';
import { generateMipmap } from '../pixels/texture-store.js';
import { type ParameterValue, assign, assignParameter, isUnchanged } from '../state/assign.js';
import { DIRTY_BINDINGS, DIRTY_PROGRAM, DIRTY_TEXTURING } from '../state/dirty.js';
import type { State } from '../state/state.js';
import type { TextureImage } from '../state/texture-image.js';
import { TEXTURE_TARGETS, TextureObject } from '../state/texture-object.js';
import type { TextureUnit } from '../state/texture-unit.js';
import type { GLenum, GLsizei, GLuint, OutArray, SetOn } from '../types.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, integers, parameterOf } from './answer.js';
import { deleteImages } from './attachments.js';
import { capturing, command, immediate, question } from './command.js';
import { deleter, generator } from './object-names.js';

function targetIndex(target: GLenum): number {
  const index = TEXTURE_TARGETS.indexOf(target);
  return index >= 0 ? index : invalidEnum('target');
}

const boundTexture = ({ state }: GLContext, target: GLenum): TextureObject =>
  state.activeUnit.bound[targetIndex(target)];

function bind(state: State, unit: TextureUnit, index: number, texture: TextureObject): void {
  if (unit.bound[index] === texture) return;
  state.dirty |=
    likenessOf(unit.bound[index]) === likenessOf(texture) ? DIRTY_BINDINGS : DIRTY_PROGRAM | DIRTY_TEXTURING;
  unit.bound[index] = texture;
}

/** Chooses the unit, GL_TEXTURE0 to 7 or, for shaders, to 15, that the texture commands and the texture matrix act on. */
export const glActiveTexture = command('glActiveTexture(texture)', ({ state }, texture: GLenum) =>
  assign(state, state.textureSelector, 'texture', texture),
);

/** Writes `n` unused texture names. */
export const glGenTextures = generator('glGenTextures', (context) => context.textures);

/** Deletes `n` textures. Where one was bound, texture 0 takes its place. */
export const glDeleteTextures = deleter('glDeleteTextures', (context, name) => {
  const { state, textures } = context;
  const texture = textures.delete(name >>> 0);
  if (!texture) return;
  const index = targetIndex(texture.target);
  for (const unit of state.units)
    if (unit.bound[index] === texture) bind(state, unit, index, state.defaultTextures[index]);
  deleteImages(context, texture);
});

/** Whether `glBindTexture` has made a texture of this name. */
export const glIsTexture = question(
  'glIsTexture(texture)',
  false,
  ({ textures }, texture: GLuint): boolean => textures.get(texture >>> 0) !== null,
);

/** Binds a texture to a target of the active unit, creating it if need be. The name need not come from `glGenTextures`. */
export const glBindTexture = command(
  'glBindTexture(target, texture)',
  ({ state, textures }, target: GLenum, texture: GLuint) => {
    const index = targetIndex(target);
    const name = texture >>> 0;
    const object =
      name === 0
        ? state.defaultTextures[index]
        : (textures.get(name) ?? textures.set(name, new TextureObject(name, target)));
    if (object.target !== target) invalidOperation('the texture was created for another target');
    bind(state, state.activeUnit, index, object);
  },
);

/** Returns true, since every texture is resident, and so leaves `residences` alone. */
export const glAreTexturesResident: (n: GLsizei, textures: ArrayLike<number>, residences: OutArray) => boolean =
  question(
    'glAreTexturesResident(n, *textures, *residences)',
    false,
    (context, n: GLsizei, textures: ArrayLike<number>) => {
      checkNotNegative(n, 'n');
      requireLength('glAreTexturesResident', 'textures', textures, n);
      for (let i = 0; i < n; i++)
        if (!context.textures.get(textures[i])) invalidValue(`${textures[i]} is not a texture`);
      return true;
    },
  );

/** Sets GL_TEXTURE_PRIORITY of `n` textures. */
export const glPrioritizeTextures = capturing(
  'glPrioritizeTextures(n, *textures, *priorities)',
  (_, n: GLsizei, textures: ArrayLike<number>, priorities: ArrayLike<number>) => {
    checkNotNegative(n, 'n');
    requireLength('glPrioritizeTextures', 'textures', textures, n);
    requireLength('glPrioritizeTextures', 'priorities', priorities, n);
    const pairs = times(n, (i) => [textures[i], priorities[i]]);
    return (context) => {
      for (const [name, priority] of pairs) {
        const texture = context.textures.get(name);
        if (texture) setTextureParameter(context, texture, GL_TEXTURE_PRIORITY, priority, false);
      }
    };
  },
);

/** A rectangle texture neither repeats nor has levels. */
function checkRectangleParameter(pname: GLenum, value: number): void {
  const isWrap = pname === GL_TEXTURE_WRAP_S || pname === GL_TEXTURE_WRAP_T || pname === GL_TEXTURE_WRAP_R;
  if (isWrap) checkEnum(value, [GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER], 'param');
  if (pname === GL_TEXTURE_MIN_FILTER) checkEnum(value, [GL_NEAREST, GL_LINEAR], 'param');
  if (pname === GL_TEXTURE_BASE_LEVEL) invalidOperation('a rectangle texture has only level 0');
}

/** Makes all the levels of the bound texture from its base level. What was drawn to stays on the GPU. */
export const glGenerateMipmap = immediate('glGenerateMipmap(target)', (context, target: GLenum) => {
  if (target === GL_TEXTURE_RECTANGLE) invalidEnum('target');
  const texture = boundTexture(context, target);
  const { baseImage: base, images, parameters } = texture;
  const matches = (image: TextureImage | undefined): boolean =>
    image?.size[0] === base?.size[0] && image?.internalFormat === base?.internalFormat;
  if (!images.every((face) => matches(face[parameters.baseLevel])))
    invalidOperation('the faces of the cube map differ');
  if (base) generateMipmap(context.batcher, texture);
});

/** Programs set the same parameters again at every bind, which must not end a batch. */
function setTextureParameter(
  { state, batcher, limits }: GLContext,
  texture: TextureObject,
  pname: GLenum,
  value: ParameterValue,
  fromIntegers: boolean,
): void {
  if (pname === GL_TEXTURE_MAX_ANISOTROPY_EXT && limits.anisotropy === 0) invalidEnum('pname');
  if (isUnchanged(texture.parameters, pname, value)) return;
  if (texture.target === GL_TEXTURE_RECTANGLE)
    checkRectangleParameter(pname, Number(typeof value === 'object' ? value[0] : value));
  batcher.beforeChanging(texture);
  assignParameter(state, texture.parameters, pname, value, fromIntegers);
}

function setParameter(
  context: GLContext,
  target: GLenum,
  pname: GLenum,
  value: ParameterValue,
  fromIntegers: boolean = false,
): void {
  setTextureParameter(context, boundTexture(context, target), pname, value, fromIntegers);
}

/** Sets a filter, a wrap mode, a level-of-detail limit or another parameter of the bound texture. */
export const glTexParameteri: SetOn<number | boolean> = command('glTexParameteri(target, pname, param)', setParameter);
/** Sets a filter, a wrap mode, a level-of-detail limit or another parameter of the bound texture. */
export const glTexParameterf: SetOn<number | boolean> = command('glTexParameterf(target, pname, param)', setParameter);
/** Sets GL_TEXTURE_BORDER_COLOR, or what `glTexParameterf` sets. */
export const glTexParameterfv: SetOn<ArrayLike<number>> = command(
  'glTexParameterfv(target, pname, params[pname])',
  setParameter,
);
/** Like `glTexParameterfv`. In the colour, the range of GLint maps onto [-1, 1]. */
export const glTexParameteriv: SetOn<ArrayLike<number>> = command(
  'glTexParameteriv(target, pname, params[pname])',
  (context, target, pname, params) => setParameter(context, target, pname, params, true),
);

function textureParameter(context: GLContext, target: GLenum, pname: GLenum): Answer {
  const { parameters } = boundTexture(context, target);
  return pname === GL_TEXTURE_RESIDENT ? integers(true) : parameterOf(parameters, pname);
}

/** Writes a parameter of the bound texture. */
export const glGetTexParameterfv = getter('glGetTexParameterfv(target, pname, *params)', AS_REAL, textureParameter);
/** Like `glGetTexParameterfv`. In the colour, [-1, 1] maps onto the range of GLint. */
export const glGetTexParameteriv = getter('glGetTexParameteriv(target, pname, *params)', AS_INTEGER, textureParameter);
