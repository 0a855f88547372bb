// State → program key. Only state that changes code belongs here; the rest travels in uniform blocks.

import {
  GL_ALWAYS,
  GL_CLAMP,
  GL_CLAMP_TO_BORDER,
  GL_COMBINE,
  GL_FOG_COORD,
  GL_INTERPOLATE,
  GL_LINEAR,
  GL_LINEAR_MIPMAP_LINEAR,
  GL_LINEAR_MIPMAP_NEAREST,
  GL_NONE,
  GL_POINTS,
  GL_REPLACE,
  GL_SEPARATE_SPECULAR_COLOR,
  GL_TEXTURE0,
  GL_TEXTURE31,
  GL_TEXTURE_CUBE_MAP,
} from '../constants.js';
import { MAX_TEXTURE_UNITS } from '../state/limits.js';
import { BACK_BUFFER, FRONT_BUFFER, type State } from '../state/state.js';
import type { TextureImage, TextureObject } from '../state/texture-object.js';
import type { TextureUnit } from '../state/texture-unit.js';
import { times } from '../state/variable.js';
import {
  COLOR,
  COLOR_INDEX,
  FOG_COORD,
  NORMAL,
  POSITION,
  SECONDARY_COLOR,
  TEX_COORDS,
  attributeAt,
} from '../state/vertex.js';
import type { GLenum } from '../types.js';
import { EMPTY_KEY, type ProgramKey } from './program-key.js';
import { mixesBlendConstants } from './settings.js';
import { PASS_BITMAP, PASS_FILL, PASS_IMAGE, type Technique, WINDOW_PASSES } from './technique.js';

const UNIT_FEATURES = times(MAX_TEXTURE_UNITS, (unit) => ({
  unit: `UNIT_${unit}`,
  target: `TARGET_${unit}`,
  shadow: `SHADOW_${unit}`,
  filtersDepth: `FILTERS_DEPTH_${unit}`,
  border: `BORDER_${unit}`,
  texGen: `TEX_GEN_${unit}`,
  combiner: `COMBINER_${unit}`,
}));

/** The texture that a unit applies. Colour-index mode has no texturing. */
export function appliedTexture(state: State, unit: number): TextureObject | null {
  return state.visual.colorIndex ? null : state.units[unit].texture;
}

/** Whether a wrap mode can reach the border colour, which WebGL does not have. */
export function wrapsToBorder({ parameters, target, dimensions }: TextureObject, axis: number): boolean {
  if (axis >= dimensions || target === GL_TEXTURE_CUBE_MAP) return false;
  const wrap = axis === 0 ? parameters.wrapS : axis === 1 ? parameters.wrapT : parameters.wrapR;
  return (
    wrap === GL_CLAMP_TO_BORDER ||
    (wrap === GL_CLAMP && (isLinear(parameters.magFilter) || isLinear(parameters.minFilter)))
  );
}

/** Whether any axis can reach the border colour. */
export function reachesBorder(texture: TextureObject): boolean {
  return wrapsToBorder(texture, 0) || wrapsToBorder(texture, 1) || wrapsToBorder(texture, 2);
}

/** Whether a filter blends the texels within a level. */
export function isLinear(filter: GLenum): boolean {
  return filter === GL_LINEAR || filter === GL_LINEAR_MIPMAP_NEAREST || filter === GL_LINEAR_MIPMAP_LINEAR;
}

const isOff = (state: State, source: GLenum): boolean =>
  source >= GL_TEXTURE0 && source <= GL_TEXTURE31 && !appliedTexture(state, source - GL_TEXTURE0);

function usesUnitThatIsOff(state: State, combine: GLenum, first: GLenum, second: GLenum, third: GLenum): boolean {
  return (
    isOff(state, first) ||
    (combine !== GL_REPLACE && isOff(state, second)) ||
    (combine === GL_INTERPOLATE && isOff(state, third))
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

/** The members of `Combiner` in shaders/fragment/environment.glsl, in order. */
const COMBINER_FIELDS = [
  ...([
    'combineRgb',
    'source0Rgb',
    'source1Rgb',
    'source2Rgb',
    'operand0Rgb',
    'operand1Rgb',
    'operand2Rgb',
    'rgbScale',
  ] as const),
  ...([
    'combineAlpha',
    'source0Alpha',
    'source1Alpha',
    'source2Alpha',
    'operand0Alpha',
    'operand1Alpha',
    'operand2Alpha',
    'alphaScale',
  ] as const),
];

function generatesCoordinates({ texGen }: TextureUnit): boolean {
  return texGen[0].enabled || texGen[1].enabled || texGen[2].enabled || texGen[3].enabled;
}

function withUnit(base: ProgramKey, state: State, index: number, texture: TextureObject, pass: number): ProgramKey {
  const names = UNIT_FEATURES[index];
  const unit = state.units[index];
  const { parameters } = texture;
  const { baseFormat, isDepth } = texture.baseImage as TextureImage;
  const mode = environmentMode(state, unit);
  let key = base
    .with(names.unit, isDepth ? parameters.depthMode : baseFormat)
    .with(names.unit, mode)
    .with(names.unit, Number(isDepth))
    .with(names.target, texture.target)
    .when(isDepth && parameters.compareMode !== GL_NONE, names.shadow, parameters.compareFunc)
    .when(isDepth && texture.levels === 1 && isLinear(parameters.magFilter), names.filtersDepth)
    .when(reachesBorder(texture), names.border);
  if (generatesCoordinates(unit) && !(pass & WINDOW_PASSES)) {
    for (let i = 0; i < 4; i++) key = key.with(names.texGen, unit.texGen[i].enabled ? unit.texGen[i].mode : GL_NONE);
  }
  if (mode === GL_COMBINE) {
    for (let i = 0; i < COMBINER_FIELDS.length; i++)
      key = key.with(names.combiner, unit.environment[COMBINER_FIELDS[i]]);
  }
  return key;
}

function hasClipPlane({ clipPlanes }: State): boolean {
  for (let i = 0; i < clipPlanes.length; i++) if (clipPlanes[i].enabled) return true;
  return false;
}

function addsSecondaryColor({ lighting, lightModel, fog, visual }: State): boolean {
  return (
    !visual.colorIndex && (lighting.enabled ? lightModel.colorControl === GL_SEPARATE_SPECULAR_COLOR : fog.colorSum)
  );
}

function withRasterization(base: ProgramKey, state: State, technique: Technique): ProgramKey {
  const { pass, needsFace, widensLines } = technique;
  if (pass & WINDOW_PASSES) {
    return base
      .with('IN_WINDOW')
      .with(pass === PASS_BITMAP ? 'BITMAP' : pass === PASS_IMAGE ? 'COLOR_IMAGE' : 'DEPTH_IMAGE');
  }
  const isPoint = technique.topology === GL_POINTS;
  return base
    .when(technique.isFlat, 'FLAT_SHADING')
    .when(hasClipPlane(state), 'CLIP_PLANES')
    .when(isPoint, 'POINTS')
    .when(isPoint && state.point.smooth, 'SMOOTH_POINTS')
    .when(widensLines, 'WIDE_LINES')
    .when(widensLines && state.line.smooth, 'SMOOTH_LINES')
    .when(technique.isStippled, 'LINE_STIPPLE')
    .when(pass === PASS_FILL && state.polygon.stippled, 'POLYGON_STIPPLE')
    .when(needsFace, 'OUTLINE');
}

function withLighting(base: ProgramKey, state: State, { pass }: Technique): ProgramKey {
  const { twoSided, localViewer } = state.lightModel;
  const needs = state.lightingNeeds;
  needs.cover(state);
  return base
    .with('LIGHTING')
    .with('LIGHT_COUNT', needs.lights)
    .when(needs.hasLocalLights, 'LOCAL_LIGHTS')
    .when(needs.hasSpotlights, 'SPOTLIGHTS')
    .when(needs.hasColorMaterial, 'COLOR_MATERIAL')
    .when(needs.hasSpecular, 'HIGHLIGHTS')
    .when(needs.hasSpecular && localViewer, 'LOCAL_VIEWER')
    .when(twoSided && pass >= PASS_FILL, 'TWO_SIDED');
}

export function programKey(state: State, technique: Technique): ProgramKey {
  const { fog, alphaTest, multisample, visual } = state;
  let key = withRasterization(EMPTY_KEY, state, technique);
  if (technique.isLit) key = withLighting(key, state, technique);
  for (let unit = 0; unit < MAX_TEXTURE_UNITS; unit++) {
    const texture = appliedTexture(state, unit);
    if (texture !== null) key = withUnit(key, state, unit, texture, technique.pass);
  }
  const isMultisampled = visual.antialias && multisample.enabled;
  return key
    .when(visual.colorIndex, 'COLOR_INDEX')
    .when(addsSecondaryColor(state), 'COLOR_SUM')
    .when(fog.enabled, 'FOG', fog.mode)
    .when(fog.enabled && fog.source === GL_FOG_COORD, 'FOG_COORDINATE')
    .when(isMultisampled && technique.topology === GL_POINTS, 'POINT_FADE')
    .when(isMultisampled && multisample.alphaToOne && !multisample.alphaToCoverage, 'ALPHA_TO_ONE')
    .when(alphaTest.enabled && alphaTest.func !== GL_ALWAYS && !visual.colorIndex, 'ALPHA_TEST', alphaTest.func)
    .when(mixesBlendConstants(state), 'SOURCE_FACTOR')
    .when(technique.readsDestination, 'LOGIC_OP')
    .when(state.drawBuffers === (FRONT_BUFFER | BACK_BUFFER), 'BOTH_BUFFERS')
    .when(state.activeQuery !== null, 'COUNTS_SAMPLES');
}

/** The attributes that a technique's program may read. */
export function attributesRead(state: State, { isLit, pass }: Technique): number {
  let mask = attributeAt(POSITION).bit;
  if (!isLit || state.lightingNeeds.hasColorMaterial)
    mask |= attributeAt(state.visual.colorIndex ? COLOR_INDEX : COLOR).bit;
  if (isLit) mask |= attributeAt(NORMAL).bit;
  else if (addsSecondaryColor(state)) mask |= attributeAt(SECONDARY_COLOR).bit;
  if (state.fog.enabled && (state.fog.source === GL_FOG_COORD || pass & WINDOW_PASSES))
    mask |= attributeAt(FOG_COORD).bit;
  for (let unit = 0; unit < MAX_TEXTURE_UNITS; unit++) {
    if (appliedTexture(state, unit) === null) continue;
    mask |= attributeAt(TEX_COORDS[unit]).bit;
    if (generatesCoordinates(state.units[unit])) mask |= attributeAt(NORMAL).bit;
  }
  return mask;
}
