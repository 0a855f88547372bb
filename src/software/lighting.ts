// The lighting equation (section 2.14.1), term by term as the specification writes it. Drawing never uses it:
// shaders/lighting.glsl does that, and a test holds the two against each other.

import { GL_SEPARATE_SPECULAR_COLOR } from '../constants.js';
import { copyFloats } from '../memory/growable.js';
import { saturate } from '../memory/number-types.js';
import { trackedColors } from '../state/color-material.js';
import {
  AMBIENT,
  BACK_MATERIAL,
  COLOR_INDEXES,
  DIFFUSE,
  EMISSION,
  SHININESS,
  SPECULAR,
  trackingBit,
} from '../state/material.js';
import type { State } from '../state/state.js';
import type { Light } from '../state/tables/vertex-tables.js';
import type { Rgba } from '../types.js';

/** @inline */
export type Triple = [number, number, number];

/** What one light adds to a vertex. */
export interface LightTerms {
  /** 0 for GL_LIGHT0, and so on. */
  readonly light: number;
  /** The factor for distance; 1 for a directional light. */
  readonly attenuation: number;
  /** The factor for the spotlight's cone; 1 for any other light. */
  readonly spot: number;
  /** The normal's dot product with the direction to the light, or 0 if that is negative. */
  readonly incidence: number;
  /** The normal's dot product with the half vector, to the power of the shininess; 0 if the light is behind. */
  readonly highlight: number;
  /** These three include the attenuation and the spot factor. */
  readonly ambient: Triple;
  readonly diffuse: Triple;
  readonly specular: Triple;
}

/** The lighting equation at one vertex. */
export interface LightingTerms {
  readonly emission: Triple;
  /** The material's ambient colour times GL_LIGHT_MODEL_AMBIENT. */
  readonly sceneAmbient: Triple;
  /** One for each enabled light. */
  readonly lights: readonly LightTerms[];
  /** The sum, clamped, with the alpha of the diffuse material. */
  readonly primary: Rgba;
  /** The specular terms under GL_SEPARATE_SPECULAR_COLOR; otherwise black. */
  readonly secondary: Triple;
  /** The result in colour-index mode. */
  readonly index: number;
}

type Vector = ArrayLike<number>;

const triple = (component: (i: number) => number): Triple => [component(0), component(1), component(2)];
export const dot3 = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cartesian = (point: Vector): Triple => triple((i) => point[i] / (point[3] || 1));

export function unitVector(vector: Vector): Triple {
  const length = Math.hypot(vector[0], vector[1], vector[2]) || 1;
  return triple((i) => vector[i] / length);
}

function spotFactor({ spotCutoff, spotDirection, spotExponent }: Light, toLight: Vector): number {
  if (spotCutoff === 180) return 1;
  const cosine = -dot3(toLight, unitVector(spotDirection));
  return cosine >= Math.cos((spotCutoff * Math.PI) / 180) ? Math.max(cosine, 0) ** spotExponent : 0;
}

function termsOf(state: State, index: number, material: Float32Array, vertex: Triple, normal: Vector): LightTerms {
  const light = state.lights[index];
  const isPositional = light.position[3] !== 0;
  const position = cartesian(light.position);
  const offset = isPositional ? triple((i) => position[i] - vertex[i]) : position;
  const toLight = unitVector(offset);
  const toViewer = state.lightModel.localViewer ? unitVector(triple((i) => -vertex[i])) : [0, 0, 1];
  const distance = Math.hypot(...offset);
  const falloff =
    light.constantAttenuation + light.linearAttenuation * distance + light.quadraticAttenuation * distance ** 2;
  const attenuation = isPositional ? 1 / Math.max(falloff, 1e-30) : 1;
  const spot = spotFactor(light, toLight);
  const incidence = Math.max(dot3(normal, toLight), 0);
  const halfVector = unitVector(triple((i) => toLight[i] + toViewer[i]));
  const highlight = incidence > 0 ? Math.max(dot3(normal, halfVector), 0) ** material[SHININESS] : 0;
  const term = (factor: number, at: number, color: Vector): Triple =>
    triple((i) => attenuation * spot * factor * material[at + i] * color[i]);
  const ambient = term(1, AMBIENT, light.ambient);
  const diffuse = term(incidence, DIFFUSE, light.diffuse);
  return {
    light: index,
    attenuation,
    spot,
    incidence,
    highlight,
    ambient,
    diffuse,
    specular: term(highlight, SPECULAR, light.specular),
  };
}

const LUMINOSITY = [0.3, 0.59, 0.11];

/** Section 2.14.5. */
function litIndex(state: State, material: Float32Array, lights: readonly LightTerms[]): number {
  let d = 0;
  let s = 0;
  for (const { light, attenuation, spot, incidence, highlight } of lights) {
    d += attenuation * spot * incidence * dot3(state.lights[light].diffuse, LUMINOSITY);
    s += attenuation * spot * highlight * dot3(state.lights[light].specular, LUMINOSITY);
  }
  s = Math.min(s, 1);
  const [ambient, diffuse, specular] = material.subarray(COLOR_INDEXES);
  return Math.min(ambient + d * (1 - s) * (diffuse - ambient) + s * (specular - ambient), specular);
}

/**
 * One side's material, with the colours that track `color` filled in.
 * @param side 0 or `BACK_MATERIAL`.
 */
export function effectiveMaterial(state: State, materials: Float32Array, side: number, color: Vector): Float32Array {
  const material = materials.slice(side, side + BACK_MATERIAL);
  for (let offset = AMBIENT; offset <= EMISSION; offset += 4) {
    if (trackedColors(state, side) & trackingBit(offset)) copyFloats(color, 0, material, offset, 4);
  }
  return material;
}

/** The position and the normal are in eye coordinates. For a back face, the normal comes reversed. */
export function evaluateLighting(state: State, material: Float32Array, eye: Vector, normal: Vector): LightingTerms {
  const lights = state.lights.flatMap(({ enabled }, index) =>
    enabled ? [termsOf(state, index, material, cartesian(eye), normal)] : [],
  );
  const emission = triple((i) => material[EMISSION + i]);
  const sceneAmbient = triple((i) => material[AMBIENT + i] * state.lightModel.ambient[i]);
  const matte = triple((i) =>
    lights.reduce((sum, { ambient, diffuse }) => sum + ambient[i] + diffuse[i], emission[i] + sceneAmbient[i]),
  );
  const gloss = triple((i) => lights.reduce((sum, { specular }) => sum + specular[i], 0));
  const isSeparate = state.lightModel.colorControl === GL_SEPARATE_SPECULAR_COLOR;
  return {
    emission,
    sceneAmbient,
    lights,
    primary: [...triple((i) => saturate(matte[i] + (isSeparate ? 0 : gloss[i]))), saturate(material[DIFFUSE + 3])],
    secondary: triple((i) => (isSeparate ? saturate(gloss[i]) : 0)),
    index: litIndex(state, material, lights),
  };
}
