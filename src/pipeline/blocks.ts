// State → std140 uniform blocks. Each writer mirrors a declaration in shaders/blocks.glsl. A writer leaves out what
// the state has turned off, so that changing it does not end a batch.

import { vec3 } from 'gl-matrix';
import { GL_CLEAR, GL_NEAREST_MIPMAP_LINEAR, GL_NONE, GL_OBJECT_LINEAR } from '../constants.js';
import { PASS_CORNERS, PASS_EDGES, facesTaking } from '../geometry/passes.js';
import { copyFloats } from '../memory/growable.js';
import { clamp } from '../memory/number-types.js';
import { appliedTexture, readsCoordinates } from '../state/applied-texture.js';
import { storedChannel } from '../state/base-formats.js';
import { trackedColors } from '../state/color-material.js';
import { MAX_CLIP_PLANES, MAX_LIGHTS, MAX_LINE_WIDTH, MAX_LOD_BIAS, MAX_POINT_SIZE } from '../state/limits.js';
import { AMBIENT, BACK_MATERIAL, COLOR_INDEXES, SHININESS } from '../state/material.js';
import type { State } from '../state/state.js';
import type { Light } from '../state/tables/vertex-tables.js';
import type { TextureImage } from '../state/texture-image.js';
import type { TextureObject } from '../state/texture-object.js';
import type { TextureUnit } from '../state/texture-unit.js';
import { isLinear, reachesBorder, reachesBorderTexels, wrapsToBorder } from '../state/texture-wrap.js';
import { COLOR } from '../state/vertex.js';
import type { GLenum } from '../types.js';
import { constantSourceFactor, mixesBlendConstants } from './settings.js';
import { activeLogicOp } from './technique.js';
import type { BlockWriter } from './uniform-arena.js';

export const OBJECT_FLOATS = 24;
export const MATERIAL_FLOATS = 36;

const NO_CLIPPING = new Float32Array(4);
/** The smallest depth difference that survives a float's rounding and a 24-bit buffer. */
const DEPTH_RESOLUTION = 2 ** -23;

/** An entry of the object table, with a white colour and no material. */
export function writeObject({ modelview, transform, instance }: State, out: Float32Array, at: number): void {
  const matrix = modelview.top;
  for (let i = 0; i < 16; i++) out[at + i] = matrix[i];
  out[at + 16] = out[at + 17] = out[at + 18] = out[at + 19] = 1;
  out[at + 20] = 0;
  out[at + 21] = transform.normalize ? 2 : transform.rescaleNormal ? 1 : 0;
  out[at + 22] = instance;
}

/** Turns the object at `at` into an instance of a mesh, whose vertices have no slots and may have no colours. */
export function writeInstance(out: Float32Array, at: number, material: number, vertex: Float32Array | null): void {
  if (vertex !== null) for (let i = 0; i < 4; i++) out[at + 16 + i] = vertex[COLOR + i];
  out[at + 20] = material;
}

/** An entry of the material table, from the pair of materials at `from[start]`. */
export function writeMaterials(state: State, from: Float32Array, start: number, out: Float32Array, at: number): void {
  for (let face = 0; face < 2; face++) {
    const read = start + face * BACK_MATERIAL;
    const to = at + 16 * face;
    for (let i = 0; i < 16; i++) out[to + i] = from[read + i];
    out[at + 32 + face] = from[read + SHININESS];
    out[at + 34 + face] = trackedColors(state, face * BACK_MATERIAL);
    if (state.visual.colorIndex) copyFloats(from, read + COLOR_INDEXES, out, to + AMBIENT, 3);
  }
}

const isDepthReversed = ({ viewport: { depthRange } }: State): boolean => depthRange[0] > depthRange[1];

function writeTransformation(state: State, out: BlockWriter): void {
  const { projection, viewport, clipPlanes } = state;
  out.floats(projection.top);
  // WebGL refuses a reversed depth range. Mirroring z and swapping the ends is the same.
  if (isDepthReversed(state)) for (let i = 2; i < 16; i += 4) out.data[i] *= -1;
  out.floats(viewport.box);
  for (let i = 0; i < MAX_CLIP_PLANES; i++) out.floats(clipPlanes[i].enabled ? clipPlanes[i].equation : NO_CLIPPING);
}

function writeRasterization(state: State, out: BlockWriter): void {
  const { point, pointParameters, line, polygon, viewport } = state;
  const { minSize, maxSize, fadeThreshold, attenuation } = pointParameters;
  out.row(point.size, minSize, Math.min(maxSize, MAX_POINT_SIZE), fadeThreshold);
  out.vec3(attenuation, clamp(line.smooth ? line.width : Math.round(line.width), 1, MAX_LINE_WIDTH));
  const depthScale = Math.abs(viewport.depthRange[1] - viewport.depthRange[0]) / 2;
  const units = depthScale > 0 ? (polygon.offsetUnits * DEPTH_RESOLUTION) / depthScale : 0;
  out.row(line.stipplePattern, line.stippleRepeat, polygon.offsetFactor, units);
  out.row(
    facesTaking(state, PASS_EDGES),
    Number(polygon.offsetLine),
    facesTaking(state, PASS_CORNERS),
    Number(polygon.offsetPoint),
  );
}

export function writeScene(state: State, out: BlockWriter): void {
  const { fog, alphaTest, colorBuffer, polygon, polygonStipple, visual } = state;
  writeTransformation(state, out);
  writeRasterization(state, out);
  if (visual.colorIndex) out.row(fog.index, 0, 0, 0);
  else out.floats(fog.color);
  const fogScale = fog.end === fog.start ? 1 : 1 / (fog.end - fog.start);
  out.row(fog.density, fog.end, fogScale, alphaTest.reference);
  const sourceFactor = mixesBlendConstants(state);
  for (let i = 0; i < 3; i++) out.data[out.length++] = sourceFactor ? constantSourceFactor(state, i) : 1;
  out.data[out.length++] = activeLogicOp(state) - GL_CLEAR;
  out.row(
    visual.colorIndex ? colorBuffer.indexMask & 255 : 255,
    fog.end * fogScale,
    isDepthReversed(state) ? -1 : 1,
    0,
  );
  if (!polygon.stippled) return;
  const { bytes } = polygonStipple;
  for (let i = 0; i < bytes.length; i += 2) out.data[out.length++] = bytes[i] * 256 + bytes[i + 1];
}

const direction = new Float32Array(3);
const VIEW_DIRECTION = Float32Array.of(0, 0, 1);

function writeLight(light: Light, out: BlockWriter): void {
  const w = light.position[3];
  const isLocal = w !== 0;
  if (isLocal) vec3.scale(direction, light.position, 1 / w);
  else vec3.normalize(direction, light.position);
  out.vec3(direction, Number(isLocal));
  out.vec3(light.ambient, isLocal ? light.constantAttenuation : 1);
  out.vec3(light.diffuse, isLocal ? light.linearAttenuation : 0);
  out.vec3(light.specular, isLocal ? light.quadraticAttenuation : 0);
  vec3.normalize(direction, vec3.add(direction, direction, VIEW_DIRECTION));
  const isSpot = light.spotCutoff !== 180;
  out.vec3(direction, isSpot ? light.spotExponent : 0);
  vec3.normalize(direction, light.spotDirection);
  out.vec3(direction, isSpot ? Math.cos((light.spotCutoff * Math.PI) / 180) : -2);
}

const TOTAL_AMBIENT = 4;
const FIRST_LIGHT = 8;
const LIGHT_FLOATS = 24;

export function writeLights({ lights, lightModel, lightingNeeds }: State, out: BlockWriter): void {
  out.vec3(lightModel.ambient, 0);
  out.vec3(lightModel.ambient, 0);
  for (let i = 0; i < MAX_LIGHTS; i++) {
    if (!lights[i].enabled) continue;
    writeLight(lights[i], out);
    for (let k = 0; k < 3; k++) out.data[TOTAL_AMBIENT + k] += lights[i].ambient[k];
  }
  while (out.length < FIRST_LIGHT + lightingNeeds.lights * LIGHT_FLOATS) out.row(0, 0, 0, 0);
}

const TEXTURE_UNIT_FLOATS = 56;

function borderWrap(texture: TextureObject, axis: number, wrap: GLenum): GLenum {
  return wrapsToBorder(texture, axis) || (axis < texture.dimensions && reachesBorderTexels(texture)) ? wrap : GL_NONE;
}

function writeTextureUnit(unit: TextureUnit, texture: TextureObject | null, out: BlockWriter): void {
  out.floats(unit.matrices.top);
  for (let i = 0; i < 4; i++) {
    const { mode, objectPlane, eyePlane } = unit.texGen[i];
    out.floats(mode === GL_OBJECT_LINEAR ? objectPlane : eyePlane);
  }
  out.floats(unit.environment.color);
  if (texture !== null) writeSampling(unit, texture, out);
}

/** The floats of a `Sampling`. */
export const SAMPLING_FLOATS = 20;

/** What shaders/sampling.glsl needs to know of a texture. It stops short if there is no border to reach. */
export function writeSampling(unit: TextureUnit, texture: TextureObject, out: BlockWriter): void {
  const { parameters } = texture;
  const image = texture.baseImage as TextureImage;
  for (let i = 0; i < 4; i++) out.data[out.length++] = storedChannel(image.baseFormat, parameters.borderColor, i);
  const bias = clamp(unit.filterControl.lodBias + parameters.lodBias, -MAX_LOD_BIAS, MAX_LOD_BIAS);
  const { wrapS, wrapT, wrapR, minLod, maxLod, magFilter, minFilter } = parameters;
  out.row(borderWrap(texture, 0, wrapS), borderWrap(texture, 1, wrapT), borderWrap(texture, 2, wrapR), bias);
  if (!reachesBorder(texture)) return;
  out.row(image.inner(0), image.inner(1), image.inner(2), texture.levels - 1);
  out.row(minLod, maxLod, Number(isLinear(magFilter)), Number(isLinear(minFilter)));
  out.row(Number(minFilter >= GL_NEAREST_MIPMAP_LINEAR), Number(reachesBorderTexels(texture)), 0, 0);
}

export function writeTexturing(state: State, out: BlockWriter): void {
  for (let unit = 0; unit < state.units.length; unit++) {
    if (!readsCoordinates(state, unit)) continue;
    while (out.length < unit * TEXTURE_UNIT_FLOATS) out.row(0, 0, 0, 0);
    writeTextureUnit(state.units[unit], appliedTexture(state, unit), out);
  }
}
