// A texture unit's state → its features in a program key.

import { times } from '../base/ranges.js';
import {
  GL_ADD,
  GL_ALPHA,
  GL_BLEND,
  GL_COMBINE,
  GL_COMBINE4_NV,
  GL_DECAL,
  GL_DOT3_RGB,
  GL_DOT3_RGBA_EXT,
  GL_DOT3_RGB_EXT,
  GL_INTENSITY,
  GL_INTERPOLATE,
  GL_MODULATE_ADD_ATI,
  GL_NONE,
  GL_REPLACE,
  GL_RGB,
  GL_RGBA,
  GL_TEXTURE0,
  GL_TEXTURE31,
} from '../constants.js';
import { appliedTexture } from '../state/applied-texture.js';
import { hasAlpha, repeatsRed } from '../state/base-formats.js';
import { MAX_IMAGE_UNITS } from '../state/limits.js';
import type { State } from '../state/state.js';
import type { TextureImage } from '../state/texture-image.js';
import type { TextureObject } from '../state/texture-object.js';
import { type TextureUnit, generatesCoordinates } from '../state/texture-unit.js';
import { isLinear, reachesBorder, reachesBorderTexels } from '../state/texture-wrap.js';
import type { GLenum } from '../types.js';
import type { ProgramKey } from './program-key.js';

const UNIT_FEATURES = times(2 * MAX_IMAGE_UNITS, (unit) => ({
  unit: `UNIT_${unit}`,
  target: `TARGET_${unit}`,
  shadow: `SHADOW_${unit}`,
  depthMode: `DEPTH_MODE_${unit}`,
  filtersDepth: `FILTERS_DEPTH_${unit}`,
  border: `BORDER_${unit}`,
  texGen: `TEX_GEN_${unit}`,
  atlas: `ATLAS_${unit}`,
  rgbCombiner: `RGB_COMBINER_${unit}`,
  alphaCombiner: `ALPHA_COMBINER_${unit}`,
}));

const isOff = (state: State, source: GLenum): boolean =>
  source >= GL_TEXTURE0 && source <= GL_TEXTURE31 && !appliedTexture(state, source - GL_TEXTURE0);

function usesUnitThatIsOff(state: State, combine: GLenum, first: GLenum, second: GLenum, third: GLenum): boolean {
  return (
    isOff(state, first) ||
    (combine !== GL_REPLACE && isOff(state, second)) ||
    ((combine === GL_INTERPOLATE || combine >= GL_MODULATE_ADD_ATI) && isOff(state, third))
  );
}

/** A combiner that reads a unit without a texture leaves the fragment alone (section 3.8.13). */
function environmentMode(state: State, { environment: env }: TextureUnit): GLenum {
  const isSkipped =
    env.mode === GL_COMBINE &&
    (usesUnitThatIsOff(state, env.combineRgb, env.source0Rgb, env.source1Rgb, env.source2Rgb) ||
      usesUnitThatIsOff(state, env.combineAlpha, env.source0Alpha, env.source1Alpha, env.source2Alpha));
  return isSkipped ? GL_NONE : env.mode;
}

/** Texels are stored as they sample, so under most modes most formats can share the program of GL_RGBA. */
function formatUnder(mode: GLenum, format: GLenum): GLenum {
  // The specification leaves a decal without colours undefined. In Mesa it changes nothing.
  if (mode === GL_DECAL && repeatsRed(format)) return GL_ALPHA;
  if (format === GL_ALPHA || (format === GL_INTENSITY && (mode === GL_ADD || mode === GL_BLEND))) return format;
  return mode === GL_REPLACE && !hasAlpha(format) ? GL_RGB : GL_RGBA;
}

/** The sources and operands of a `Combination` in shaders/fragment/environment.glsl, in order. */
const ARGUMENTS = ['source0', 'source1', 'source2', 'source3', 'operand0', 'operand1', 'operand2', 'operand3'] as const;
const RGB_ARGUMENTS = ARGUMENTS.map((name) => `${name}Rgb` as const);
const ALPHA_ARGUMENTS = ARGUMENTS.map((name) => `${name}Alpha` as const);

function withCombiner(base: ProgramKey, index: number, { environment: env }: TextureUnit): ProgramKey {
  const { rgbCombiner, alphaCombiner } = UNIT_FEATURES[index];
  // EXT_texture_env_dot3 has enums of its own, and no scale.
  const isOldDot3 = env.combineRgb === GL_DOT3_RGB_EXT || env.combineRgb === GL_DOT3_RGBA_EXT;
  let key = base.with(rgbCombiner, isOldDot3 ? env.combineRgb - GL_DOT3_RGB_EXT + GL_DOT3_RGB : env.combineRgb);
  for (let i = 0; i < ARGUMENTS.length; i++) key = key.with(rgbCombiner, env[RGB_ARGUMENTS[i]]);
  key = key.with(rgbCombiner, isOldDot3 ? 1 : env.rgbScale).with(alphaCombiner, env.combineAlpha);
  for (let i = 0; i < ARGUMENTS.length; i++) key = key.with(alphaCombiner, env[ALPHA_ARGUMENTS[i]]);
  return key.with(alphaCombiner, env.alphaScale);
}

/** What shaders/lookup.glsl needs to know of the texture on one of WebGL's units. */
export function withSampler(base: ProgramKey, index: number, texture: TextureObject): ProgramKey {
  const names = UNIT_FEATURES[index];
  const { parameters } = texture;
  const { isDepth } = texture.baseImage as TextureImage;
  return base
    .when(isDepth, names.depthMode, parameters.depthMode)
    .with(names.target, texture.target)
    .when(isDepth && parameters.compareMode !== GL_NONE, names.shadow, parameters.compareFunc)
    .when(isDepth && texture.levels === 1 && isLinear(parameters.magFilter), names.filtersDepth)
    .when(reachesBorder(texture), names.border)
    .when(reachesBorderTexels(texture), names.atlas);
}

export function withTexGen(base: ProgramKey, index: number, unit: TextureUnit): ProgramKey {
  let key = base;
  for (let i = 0; i < 4 && generatesCoordinates(unit); i++)
    key = key.with(UNIT_FEATURES[index].texGen, unit.texGen[i].enabled ? unit.texGen[i].mode : GL_NONE);
  return key;
}

export function withUnit(base: ProgramKey, state: State, index: number, texture: TextureObject): ProgramKey {
  const name = UNIT_FEATURES[index].unit;
  const unit = state.units[index];
  const { baseFormat, isDepth } = texture.baseImage as TextureImage;
  const mode = environmentMode(state, unit);
  const format = formatUnder(mode, isDepth ? texture.parameters.depthMode : baseFormat);
  const key = withSampler(base.with(name, mode).with(name, format), index, texture);
  return mode === GL_COMBINE || mode === GL_COMBINE4_NV ? withCombiner(key, index, unit) : key;
}
