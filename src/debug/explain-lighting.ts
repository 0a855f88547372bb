import { mat4 } from 'gl-matrix';
import { glEnable } from '../api/capabilities.js';
import { glNormal3fv, glVertex3f } from '../api/generated/variants.js';
import { glFrontFace, glShadeModel } from '../api/lighting.js';
import { glReadPixels } from '../api/pixel-rectangles.js';
import { glBegin, glEnd } from '../api/primitives.js';
import { requireLength } from '../base/arguments.js';
import { createHiddenCanvas } from '../base/hidden-canvas.js';
import {
  GL_BACK,
  GL_CCW,
  GL_COLOR_INDEX,
  GL_CW,
  GL_FLAT,
  GL_FLOAT,
  GL_FRONT,
  GL_LIGHTING,
  GL_RGBA,
  GL_TRIANGLES,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { type Context, createContext, internalsOf } from '../context/create-context.js';
import { contextFor, setCurrentContext } from '../context/current.js';
import { normalToEye, pointToEye } from '../software/eye-space.js';
import { type LightingTerms, effectiveMaterial, evaluateLighting } from '../software/lighting.js';
import { DIRTY_ALL } from '../state/dirty.js';
import { BACK_MATERIAL } from '../state/material.js';
import type { State } from '../state/state.js';
import { type StateRecord, fieldsOf } from '../state/variable.js';
import { COLOR } from '../state/vertex.js';
import type { GLenum } from '../types.js';

/** The lighting of one vertex. */
export interface LightingExplanation extends LightingTerms {
  readonly eyePosition: number[];
  /** After GL_NORMALIZE or GL_RESCALE_NORMAL, and reversed for a back face that has its own lighting. */
  readonly eyeNormal: number[];
  /** What the shaders give, to 8 bits: the two colours' sum, or the index in red. Null under a singular matrix. */
  readonly gpuColor: number[] | null;
  /** All of it as a table, to print. */
  readonly text: string;
}

/** Contexts of one pixel, for RGBA and for colour-index mode, so that the program's own buffers stay as they are. */
const probes: (Context | undefined)[] = [];

function copyLighting(from: State, to: State): void {
  const recordsOf = (state: State): StateRecord[] => [
    state.lighting,
    state.lightModel,
    state.transform,
    state.current,
    ...state.lights,
  ];
  recordsOf(from).forEach((record, i) => {
    for (const key of Object.keys(record.table.variables)) {
      const [value, target] = [fieldsOf(record)[key], fieldsOf(recordsOf(to)[i])];
      if (typeof value === 'object') (target[key] as Float32Array).set(value);
      else target[key] = value;
    }
  });
  to.modelview.top.set(from.modelview.top);
  to.dirty = DIRTY_ALL;
}

/** Fills the probe with a flat triangle, whose provoking vertex is the one to explain. */
function drawProbe(
  from: State,
  toObject: mat4,
  [x, y, z]: number[],
  normal: ArrayLike<number>,
  face: GLenum,
): number[] {
  const { colorIndex } = from.visual;
  const probe = (probes[Number(colorIndex)] ??= createContext(createHiddenCanvas(1, 1), {
    alpha: true,
    colorIndex,
    manualSwap: true,
  }));
  probe.makeCurrent();
  const context = internalsOf(probe, 'explainLighting');
  context.reports.observer = null;
  copyLighting(from, context.state);
  mat4.multiply(
    context.state.projection.top,
    [4, 0, 0, 0, 0, 4, 0, 0, 0, 0, 0, 0, -1 - 4 * x, -1 - 4 * y, 0, 1],
    toObject,
  );
  glEnable(GL_LIGHTING);
  glShadeModel(GL_FLAT);
  glFrontFace(face === GL_FRONT ? GL_CCW : GL_CW);
  glNormal3fv(normal);
  glBegin(GL_TRIANGLES);
  glVertex3f(x + 1, y, z);
  glVertex3f(x, y + 1, z);
  glVertex3f(x, y, z);
  glEnd();
  const pixel = [0, 0, 0, 1];
  glReadPixels(0, 0, 1, 1, colorIndex ? GL_COLOR_INDEX : GL_RGBA, GL_FLOAT, pixel);
  return pixel;
}

function askGpu(context: GLContext, position: number[], normal: ArrayLike<number>, face: GLenum): number[] | null {
  const toObject = mat4.invert(new Float64Array(16), context.state.modelview.top);
  try {
    return toObject && drawProbe(context.state, toObject, position, normal, face);
  } finally {
    setCurrentContext(context);
  }
}

function tabulate(terms: LightingTerms, gpuColor: number[] | null): string {
  const row = (label: string, values: readonly number[]): string =>
    label.padEnd(16) + values.map((value) => value.toFixed(3).padStart(8)).join('');
  return [
    row('emission', terms.emission),
    row('scene ambient', terms.sceneAmbient),
    ...terms.lights.flatMap((light) => [
      `GL_LIGHT${light.light}`,
      row('  attenuation', [light.attenuation]),
      row('  spot', [light.spot]),
      row('  n·l', [light.incidence]),
      row('  (n·h)^s', [light.highlight]),
      row('+ ambient', light.ambient),
      row('+ diffuse', light.diffuse),
      row('+ specular', light.specular),
    ]),
    row('= primary', terms.primary),
    row('= secondary', terms.secondary),
    ...(gpuColor ? [row('on the GPU', gpuColor)] : []),
  ].join('\n');
}

/**
 * The lighting equation for a vertex under the current state, term by term and light by light. It changes nothing.
 * @param position In object coordinates, like `normal`.
 * @param face GL_BACK for a vertex of a polygon that faces away.
 * @example
 * console.log(explainLighting([0, 0, 1], [0, 0, 1]).text);
 */
export function explainLighting(
  position: ArrayLike<number>,
  normal: ArrayLike<number>,
  face: GLenum = GL_FRONT,
): LightingExplanation {
  const context = contextFor('explainLighting');
  requireLength('explainLighting', 'position', position, 3);
  requireLength('explainLighting', 'normal', normal, 3);
  if (face !== GL_FRONT && face !== GL_BACK) throw new RangeError('explainLighting: face must be GL_FRONT or GL_BACK');
  const { state } = context;
  const isBack = face === GL_BACK && state.lightModel.twoSided;
  const eyePosition = [...pointToEye(state, position, 1)];
  const eyeNormal = [...normalToEye(state, normal).subarray(0, 3)].map((value) => (isBack ? -value : value));
  const color = state.current.vertex.subarray(COLOR);
  const material = effectiveMaterial(state, state.lighting.materials, isBack ? BACK_MATERIAL : 0, color);
  const terms = evaluateLighting(state, material, eyePosition, eyeNormal);
  const gpuColor = askGpu(context, Array.from(position), normal, face);
  return { ...terms, eyePosition, eyeNormal, gpuColor, text: tabulate(terms, gpuColor) };
}
