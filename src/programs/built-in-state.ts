// State → the blocks of shaders/programs/built-ins.glsl. They hold only the parts that the stages read.

import { vec3 } from 'gl-matrix';
import { SAMPLING_FLOATS, writeSampling } from '../pipeline/blocks.js';
import type { BlockWriter } from '../pipeline/uniform-arena.js';
import { MAX_CLIP_PLANES, MAX_LIGHTS, MAX_PROGRAM_MATRICES, MAX_TEXTURE_UNITS } from '../state/limits.js';
import { IDENTITY } from '../state/matrix-stack.js';
import type { Stages } from '../state/stages.js';
import type { State } from '../state/state.js';
import type { Light } from '../state/tables/vertex-tables.js';
import { type UniformElement, numberOf, sampledBy, unitOf } from './executable.js';

const half = new Float32Array(3);

function writeLightSource(light: Light, out: BlockWriter): void {
  out.floats(light.ambient);
  out.floats(light.diffuse);
  out.floats(light.specular);
  out.floats(light.position);
  vec3.normalize(half, light.position)[2]++;
  vec3.normalize(half, half);
  out.vec3(half, 1);
  out.vec3(light.spotDirection, Math.cos((light.spotCutoff * Math.PI) / 180));
  out.row(light.constantAttenuation, light.linearAttenuation, light.quadraticAttenuation, light.spotExponent);
  out.row(light.spotCutoff, 0, 0, 0);
}

function writePlanes(state: State, out: BlockWriter): void {
  for (let i = 0; i < 4 * MAX_TEXTURE_UNITS; i++) out.floats(state.unit(i >> 2).texGen[i & 3].eyePlane);
  for (let i = 0; i < 4 * MAX_TEXTURE_UNITS; i++) out.floats(state.unit(i >> 2).texGen[i & 3].objectPlane);
  for (let i = 0; i < MAX_TEXTURE_UNITS; i++) out.floats(state.unit(i).environment.color);
}

export function writeBuiltIns(state: State, out: BlockWriter): void {
  const stages = state.stages as Stages;
  out.floats(state.lightModel.ambient);
  if (stages.has('READS_LIGHTS')) for (let i = 0; i < MAX_LIGHTS; i++) writeLightSource(state.lights[i], out);
  if (stages.has('READS_TEXTURE_MATRICES'))
    for (let i = 0; i < MAX_TEXTURE_UNITS; i++) out.floats(state.units[i]?.matrices.top ?? IDENTITY);
  if (stages.has('READS_PROGRAM_MATRICES'))
    for (let i = 0; i < MAX_PROGRAM_MATRICES; i++) out.floats(state.programMatrix(i).top);
  if (stages.has('READS_TEXTURE_PLANES')) writePlanes(state, out);
  if (!stages.has('READS_SMALL_STATE')) return;
  for (let i = 0; i < MAX_CLIP_PLANES; i++) out.floats(state.clipPlanes[i].equation);
  out.row(
    state.viewport.depthRange[0],
    state.viewport.depthRange[1],
    state.fog.start,
    1 / (state.fog.end - state.fog.start),
  );
}

export function writeSamplings(state: State, samplers: readonly UniformElement[], out: BlockWriter): void {
  for (let i = 0; i < samplers.length; i++) {
    const texture = sampledBy(state, samplers[i]);
    if (texture === null) continue;
    while (out.length < numberOf(samplers[i]) * SAMPLING_FLOATS) out.row(0, 0, 0, 0);
    writeSampling(state.unit(unitOf(samplers[i])), texture, out);
  }
}
