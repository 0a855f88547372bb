// Section 2.14: materials, lights and the light model.

import { checkEnum, invalidEnum, invalidValue } from '../base/errors.js';
import { GL_BACK, GL_CCW, GL_CW, GL_FRONT, GL_LIGHT0, GL_POSITION, GL_SPOT_DIRECTION } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { contextFor } from '../context/current.js';
import { signed } from '../memory/number-types.js';
import { pointToEye } from '../software/eye-space.js';
import { type ParameterValue, assign, assignParameter, validate } from '../state/assign.js';
import { settleColorMaterial, storeMaterial } from '../state/color-material.js';
import { BACK_MATERIAL, MATERIAL_PROPERTIES } from '../state/material.js';
import { FACES, type Light } from '../state/tables/vertex-tables.js';
import type { GLenum, SetScalar, SetVector } from '../types.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, normalized, parameterOf, reals } from './answer.js';
import { command } from './command.js';

const values = new Float32Array(4);

function setMaterial(
  context: GLContext,
  face: GLenum,
  pname: GLenum,
  value: ParameterValue,
  fromIntegers: boolean = false,
): void {
  checkEnum(face, FACES, 'face');
  const property = MATERIAL_PROPERTIES.get(pname) ?? invalidEnum('pname');
  const { size } = property;
  if (typeof value === 'object') {
    for (let i = 0; i < size; i++) values[i] = fromIntegers && size === 4 ? signed(value[i], 32) : value[i];
  } else {
    values[0] = size === 1 ? Number(value) : invalidEnum('pname');
  }
  if (size === 1 && !(values[0] >= 0 && values[0] <= 128)) invalidValue('shininess must be in [0, 128]');
  context.block.keepMaterials(face, pname);
  if (!storeMaterial(context.state, face, property, values)) context.reports.observer?.materialIgnored();
}

/** @inline */
type SetMaterial = (face: GLenum, pname: GLenum, param: number) => void;
/** @inline */
type SetMaterialVector = (face: GLenum, pname: GLenum, params: ArrayLike<number>) => void;

/** Sets GL_SHININESS, from 0 to 128, of the front material, the back one or both. */
export const glMaterialf: SetMaterial = command('glMaterialf(face, pname, param)', setMaterial);
/** Sets GL_SHININESS, from 0 to 128, of the front material, the back one or both. */
export const glMateriali: SetMaterial = command('glMateriali(face, pname, param)', setMaterial);

/**
 * Sets a property of the front material, the back one or both. Between `glBegin` and `glEnd` it applies to the
 * vertices that follow.
 *
 * `pname` is GL_AMBIENT, GL_DIFFUSE, GL_AMBIENT_AND_DIFFUSE, GL_SPECULAR or GL_EMISSION, with 4 values;
 * GL_COLOR_INDEXES, with 3; or GL_SHININESS, with 1.
 * @example
 * glMaterialfv(GL_FRONT, GL_DIFFUSE, [0.8, 0.1, 0, 1]);
 */
export const glMaterialfv: SetMaterialVector = command('glMaterialfv(face, pname, params[pname])', setMaterial);

/** Like `glMaterialfv`. In a colour, the range of GLint maps onto [-1, 1]. */
export const glMaterialiv: SetMaterialVector = command(
  'glMaterialiv(face, pname, params[pname])',
  (context, face, pname, params) => setMaterial(context, face, pname, params, true),
);

function materialProperty({ state }: GLContext, face: GLenum, pname: GLenum): Answer {
  checkEnum(face, [GL_FRONT, GL_BACK], 'face');
  const property = MATERIAL_PROPERTIES.get(pname);
  if (property?.offsets.length !== 1) invalidEnum('pname');
  settleColorMaterial(state);
  const start = property.offsets[0] + (face === GL_BACK ? BACK_MATERIAL : 0);
  return (property.size === 4 ? normalized : reals)(state.lighting.materials.subarray(start, start + property.size));
}

/** Writes a property of the GL_FRONT or the GL_BACK material. */
export const glGetMaterialfv = getter('glGetMaterialfv(face, pname, *params)', AS_REAL, materialProperty);
/** Like `glGetMaterialfv`. In a colour, [-1, 1] maps onto the range of GLint. */
export const glGetMaterialiv = getter('glGetMaterialiv(face, pname, *params)', AS_INTEGER, materialProperty);

/**
 * Chooses the material colours that follow the current colour while GL_COLOR_MATERIAL is enabled. `mode` is
 * GL_AMBIENT, GL_DIFFUSE, GL_AMBIENT_AND_DIFFUSE, GL_SPECULAR or GL_EMISSION.
 */
export const glColorMaterial = command('glColorMaterial(face, mode)', ({ state }, face: GLenum, mode: GLenum) => {
  validate(state.lighting, 'colorMaterialMode', mode);
  settleColorMaterial(state);
  assign(state, state.lighting, 'colorMaterialFace', face);
  assign(state, state.lighting, 'colorMaterialMode', mode);
});

function lightNamed({ state }: GLContext, light: GLenum): Light {
  return state.lights[light - GL_LIGHT0] ?? invalidEnum('light');
}

function setLight(
  context: GLContext,
  light: GLenum,
  pname: GLenum,
  value: ParameterValue,
  fromIntegers: boolean = false,
): void {
  const { state } = context;
  const record = lightNamed(context, light);
  if (typeof value !== 'object' || (pname !== GL_POSITION && pname !== GL_SPOT_DIRECTION)) {
    return assignParameter(state, record, pname, value, fromIntegers);
  }
  assignParameter(state, record, pname, pointToEye(state, value, pname === GL_POSITION ? value[3] : 0));
  context.reports.observer?.lightPlaced();
}

/** @inline */
type SetLight = (light: GLenum, pname: GLenum, param: number) => void;
/** @inline */
type SetLightVector = (light: GLenum, pname: GLenum, params: ArrayLike<number>) => void;

/** Sets a light's GL_SPOT_EXPONENT, GL_SPOT_CUTOFF, or constant, linear or quadratic attenuation. */
export const glLightf: SetLight = command('glLightf(light, pname, param)', setLight);
/** Sets a light's GL_SPOT_EXPONENT, GL_SPOT_CUTOFF, or constant, linear or quadratic attenuation. */
export const glLighti: SetLight = command('glLighti(light, pname, param)', setLight);

/**
 * Sets a parameter of GL_LIGHT0 to 7. GL_POSITION and GL_SPOT_DIRECTION are fixed in eye space by the current
 * modelview matrix. A position whose w is 0 makes the light directional.
 * @example
 * glLightfv(GL_LIGHT0, GL_POSITION, [5, 5, 10, 0]);
 */
export const glLightfv: SetLightVector = command('glLightfv(light, pname, params[pname])', setLight);

/** Like `glLightfv`. In a colour, the range of GLint maps onto [-1, 1]. */
export const glLightiv: SetLightVector = command(
  'glLightiv(light, pname, params[pname])',
  (context, light, pname, params) => setLight(context, light, pname, params, true),
);

const lightParameter = (context: GLContext, light: GLenum, pname: GLenum): Answer =>
  parameterOf(lightNamed(context, light), pname);

/** Writes a parameter of a light. The position and the direction are in eye coordinates. */
export const glGetLightfv = getter('glGetLightfv(light, pname, *params)', AS_REAL, lightParameter);
/** Like `glGetLightfv`. In a colour, [-1, 1] maps onto the range of GLint. */
export const glGetLightiv = getter('glGetLightiv(light, pname, *params)', AS_INTEGER, lightParameter);

function setLightModel(
  { state }: GLContext,
  pname: GLenum,
  value: ParameterValue,
  fromIntegers: boolean = false,
): void {
  assignParameter(state, state.lightModel, pname, value, fromIntegers);
}

/** Sets GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_TWO_SIDE or GL_LIGHT_MODEL_COLOR_CONTROL. */
export const glLightModelf: SetScalar = command('glLightModelf(pname, param)', setLightModel);
/** Sets GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_TWO_SIDE or GL_LIGHT_MODEL_COLOR_CONTROL. */
export const glLightModeli: SetScalar = command('glLightModeli(pname, param)', setLightModel);
/** Sets GL_LIGHT_MODEL_AMBIENT, the light of the whole scene, or what `glLightModelf` sets. */
export const glLightModelfv: SetVector = command('glLightModelfv(pname, params[pname])', setLightModel);
/** Like `glLightModelfv`. In a colour, the range of GLint maps onto [-1, 1]. */
export const glLightModeliv: SetVector = command('glLightModeliv(pname, params[pname])', (context, pname, params) =>
  setLightModel(context, pname, params, true),
);

/** GL_SMOOTH interpolates colours across a primitive; GL_FLAT takes them from its provoking vertex. */
export const glShadeModel = command('glShadeModel(mode)', ({ state }, mode: GLenum) =>
  assign(state, state.lighting, 'shadeModel', mode),
);

const setFrontFace = command('glFrontFace(mode)', ({ state }, mode: GLenum) =>
  assign(state, state.winding, 'frontFace', mode),
);

/** Says whether polygons whose vertices run GL_CCW or GL_CW in the window face the front. */
export function glFrontFace(mode: GLenum): void {
  const { compiler } = contextFor('glFrontFace');
  // A list bakes the winding into its triangles, so that a change need not split a mesh.
  if (compiler?.isInBlock === false && (mode === GL_CW || mode === GL_CCW)) compiler.setFrontFace(mode);
  else setFrontFace(mode);
}
