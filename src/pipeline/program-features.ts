// State → program key. Only state that changes code belongs here; the rest travels in uniform blocks.

import { times } from '../base/ranges.js';
import {
  GL_ALWAYS,
  GL_EYE_PLANE_ABSOLUTE_NV,
  GL_FOG_COORD,
  GL_LOWER_LEFT,
  GL_POINTS,
  GL_SEPARATE_SPECULAR_COLOR,
} from '../constants.js';
import { PASS_BITMAP, PASS_DEPTH_IMAGE, PASS_FILL, PASS_IMAGE, WINDOW_PASSES } from '../geometry/passes.js';
import { appliedTexture, readsCoordinates } from '../state/applied-texture.js';
import { MAX_DRAW_BUFFERS, MAX_TEXTURE_UNITS } from '../state/limits.js';
import type { State } from '../state/state.js';
import { POINT_SIZE, attributeAt } from '../state/vertex.js';
import type { ProgramKey } from './program-key.js';
import { mixesBlendConstants } from './settings.js';
import { OVERHANG, type Technique, hasClipPlane } from './technique.js';
import { withTexGen, withUnit } from './unit-features.js';
import { addsSecondaryColor, readsFog } from './vertex-inputs.js';

const OUTPUT_FEATURES = times(MAX_DRAW_BUFFERS, (i) => `OUTPUT_${i}`);

const SPRITE_FEATURES = times(MAX_TEXTURE_UNITS, (unit) => `SPRITE_${unit}`);

function withSprites(base: ProgramKey, { units, pointParameters }: State): ProgramKey {
  let key = base.with('SPRITES').when(pointParameters.spriteOrigin === GL_LOWER_LEFT, 'SPRITES_GROW_UPWARDS');
  for (let unit = 0; unit < Math.min(units.length, MAX_TEXTURE_UNITS); unit++)
    key = key.when(units[unit].sprite.replacesCoordinates, SPRITE_FEATURES[unit]);
  return key;
}

function withRasterization(base: ProgramKey, state: State, technique: Technique): ProgramKey {
  const { pass, needsFace, widensLines } = technique;
  if (pass & WINDOW_PASSES) {
    return base
      .with('IN_WINDOW')
      .when(pass === PASS_BITMAP, 'BITMAP')
      .when(pass === PASS_IMAGE, 'COLOR_IMAGE')
      .when(pass === PASS_DEPTH_IMAGE, 'DEPTH_IMAGE');
  }
  const isPoint = technique.topology === GL_POINTS;
  const isSprite = isPoint && state.point.sprite;
  return (isSprite ? withSprites(base, state) : base)
    .when(technique.isFlat, 'FLAT_SHADING')
    .when(hasClipPlane(state), 'CLIP_PLANES')
    .when(isPoint, 'POINTS')
    .when(isPoint && !isSprite && state.point.smooth, 'SMOOTH_POINTS')
    .when(widensLines, 'WIDE_LINES')
    .when(widensLines && state.line.smooth, 'SMOOTH_LINES')
    .when(technique.failsAtEye && !technique.cutsThinLines, 'AVOIDS_EYE_PLANE')
    .when(technique.isStippled, 'LINE_STIPPLE')
    .when(pass === PASS_FILL && state.polygon.stippled, 'POLYGON_STIPPLE')
    .when(technique.overhangs, 'OVERHANG', OVERHANG)
    .when((technique.attributes & attributeAt(POINT_SIZE).bit) !== 0, 'POINT_SIZE_ARRAY')
    .when(needsFace, pass === PASS_FILL ? 'SMOOTH_POLYGONS' : 'OUTLINE');
}

function withLighting(base: ProgramKey, state: State): ProgramKey {
  const { colorControl, localViewer } = state.lightModel;
  const needs = state.lightingNeeds;

  return base
    .with('LIGHTING')
    .with('LIGHT_COUNT', needs.lights)
    .when(needs.hasLocalLights, 'LOCAL_LIGHTS')
    .when(needs.hasSpotlights, 'SPOTLIGHTS')
    .when(needs.hasColorMaterial, 'COLOR_MATERIAL')
    .when(needs.hasSpecular, 'HIGHLIGHTS')
    .when(needs.hasSpecular && localViewer, 'LOCAL_VIEWER')
    .when(colorControl === GL_SEPARATE_SPECULAR_COLOR, 'SEPARATE_SPECULAR');
}

/** @param root Has the features of the program's own stages, if any. */
export function programKey(root: ProgramKey, state: State, technique: Technique): ProgramKey {
  const { fog, alphaTest, multisample, visual } = state;
  const isTransformed = !(technique.pass & WINDOW_PASSES) && !technique.hasOwnVertices;
  const passesFog = isTransformed && readsFog(state);
  let key = withRasterization(root.with('INPUTS', technique.inputs), state, technique);
  if (technique.isLit) key = withLighting(key, state);
  for (let unit = 0; unit < state.units.length; unit++) {
    const texture = appliedTexture(state, unit);
    if (texture !== null) key = withUnit(key, state, unit, texture);
    if (isTransformed && readsCoordinates(state, unit)) key = withTexGen(key, unit, state.units[unit]);
  }
  const { outputs, samples } = state.surface;
  for (let i = 0; i < Math.max(outputs.length, 1); i++) key = key.with(OUTPUT_FEATURES[i]);
  const isMultisampled = samples > 0 && multisample.enabled;
  return key
    .when(visual.colorIndex, 'COLOR_INDEX')
    .when(technique.isLitPerPixel, 'PER_PIXEL')
    .when(technique.isTwoSided, 'TWO_SIDED')
    .when(addsSecondaryColor(state), 'COLOR_SUM')
    .when(fog.enabled && !state.stages?.hasFragment, 'FOG', fog.mode)
    .when(passesFog && fog.source === GL_FOG_COORD, 'FOG_COORDINATE')
    .when(passesFog && fog.distanceMode !== GL_EYE_PLANE_ABSOLUTE_NV, 'FOG_DISTANCE', fog.distanceMode)
    .when(isMultisampled && technique.topology === GL_POINTS, 'POINT_FADE')
    .when(isMultisampled && multisample.alphaToOne && !multisample.alphaToCoverage, 'ALPHA_TO_ONE')
    .when(alphaTest.enabled && alphaTest.func !== GL_ALWAYS && !visual.colorIndex, 'ALPHA_TEST', alphaTest.func)
    .when(mixesBlendConstants(state), 'SOURCE_FACTOR')
    .when(technique.readsDestination, 'LOGIC_OP')

    .when(state.activeQuery !== null, 'COUNTS_SAMPLES');
}
