// Section 2.15.3: what the glUniform commands of generated/uniforms.ts come down to.

import { checkNotNegative, invalidOperation, invalidValue } from '../base/errors.js';
import { times } from '../base/ranges.js';
import type { GLContext } from '../context/context.js';
import { INT, type ScalarKind, type Type, basicType } from '../glsl/types.js';
import { shadingOf } from '../programs/shading.js';
import { DIRTY_STAGES, DIRTY_UNIFORMS } from '../state/dirty.js';
import { MAX_IMAGE_UNITS } from '../state/limits.js';
import type { GLboolean, GLint, GLsizei } from '../types.js';
import { command } from './command.js';

/** The command that sets a type. */
function commandFor({ kind, name, rows, columns }: Type): string {
  return columns > 1 ? `glUniformMatrix${name.slice(3)}fv` : `glUniform${rows}${kind === 'float' ? 'f' : 'i'}`;
}

function store(
  { batcher, state }: GLContext,
  location: GLint,
  given: Type,
  count: GLsizei,
  isTransposed: boolean,
  values: ArrayLike<number>,
): void {
  checkNotNegative(count, 'count');
  const executable = shadingOf(batcher).glsl ?? invalidOperation('no program is in use; glUseProgram comes first');
  if (location === -1) return;
  const { uniform, index } =
    executable.locations[location] ?? invalidOperation(`the program in use has no location ${location}`);
  const { type, length, name } = uniform.active;
  const { kind, size, rows, columns } = type;
  if (kind === 'sampler' ? given !== INT : kind === 'bool' ? given.rows !== rows || given.columns > 1 : given !== type)
    invalidOperation(`'${name}' is a ${type.name}, which ${commandFor(type)} sets`);
  if (count > 1 && length === 0) invalidOperation(`'${name}' is not an array`);
  const total = Math.min(count | 0, (length || 1) - index) * size;
  for (let i = 0; kind === 'sampler' && i < total; i++)
    if (!(values[i] >= 0 && values[i] < MAX_IMAGE_UNITS))
      invalidValue(`'${name}' takes a unit's number, from 0 to ${MAX_IMAGE_UNITS - 1}`);
  let hasChanged = false;
  for (let i = 0; i < total; i++) {
    const value = values[isTransposed ? i - (i % size) + (i % rows) * columns + Math.floor((i % size) / rows) : i];
    const scalar = given.kind === 'int' ? value | 0 : Math.fround(value);
    if (uniform.set(index * size + i, kind === 'bool' ? Number(scalar !== 0) : scalar)) hasChanged = true;
  }
  if (hasChanged) state.dirty |= kind === 'sampler' ? DIRTY_STAGES : DIRTY_UNIFORMS;
}

const scalars = new Float64Array(4);

/** A command such as `glUniform3f`. */
export function uniformOfScalars(
  call: string,
  kind: ScalarKind,
  rows: number,
): (location: GLint, ...values: number[]) => void {
  const given = basicType(kind, rows);
  const declaration = `${call}(location, ${times(rows, (i) => `v${i}`).join(', ')})`;
  return command(declaration, (context, location: GLint, v0?: number, v1?: number, v2?: number, v3?: number) => {
    scalars[0] = Number(v0);
    scalars[1] = Number(v1);
    scalars[2] = Number(v2);
    scalars[3] = Number(v3);
    store(context, location, given, 1, false, scalars);
  });
}

/** A command such as `glUniform3fv`. */
export function uniformOfVectors(
  call: string,
  kind: ScalarKind,
  rows: number,
): (location: GLint, count: GLsizei, value: ArrayLike<number>) => void {
  const type = basicType(kind, rows);
  return command(
    `${call}(location, count, value[${type.size}*count])`,
    (context, location: GLint, count: GLsizei, value: ArrayLike<number>) =>
      store(context, location, type, count, false, value),
  );
}

/** A command such as `glUniformMatrix3fv`. */
export function uniformOfMatrices(
  call: string,
  columns: number,
  rows: number,
): (location: GLint, count: GLsizei, transpose: GLboolean, value: ArrayLike<number>) => void {
  const type = basicType('float', rows, columns);
  return command(
    `${call}(location, count, transpose, value[${type.size}*count])`,
    (context, location: GLint, count: GLsizei, transpose: GLboolean, value: ArrayLike<number>) =>
      store(context, location, type, count, Boolean(transpose), value),
  );
}
