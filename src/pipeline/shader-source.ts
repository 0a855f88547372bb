// Program key → GLSL: a `#define` for each feature, then the files of the stages that the features need.

import blocks from '../../shaders/blocks.glsl?raw';
import enums from '../../shaders/enums.glsl?raw';
import coverage from '../../shaders/fragment/coverage.glsl?raw';
import fixedFragment from '../../shaders/fragment/fixed-function.glsl?raw';
import fragmentMain from '../../shaders/fragment/main.glsl?raw';
import operations from '../../shaders/fragment/operations.glsl?raw';
import varyings from '../../shaders/varyings.glsl?raw';
import fixedVertex from '../../shaders/vertex/fixed-function.glsl?raw';
import lighting from '../../shaders/vertex/lighting.glsl?raw';
import vertexMain from '../../shaders/vertex/main.glsl?raw';
import placement from '../../shaders/vertex/placement.glsl?raw';
import rasterization from '../../shaders/vertex/rasterization.glsl?raw';
import transform from '../../shaders/vertex/transform.glsl?raw';
import { times } from '../base/ranges.js';
import { MAX_TEXTURE_UNITS } from '../state/limits.js';
import { COLOR, COLOR_INDEX, NORMAL, SECONDARY_COLOR, attributesIn, maskOf } from '../state/vertex.js';
import { MATERIAL_FLOATS, OBJECT_FLOATS } from './blocks.js';
import type { Features, ProgramKey } from './program-key.js';
import { entriesPerPage } from './uniform-arena.js';

export interface ShaderSource {
  vertex: string;
  fragment: string;
}

/** The files of each stage. */
export type TexturingShaders = Record<keyof ShaderSource, readonly string[]>;

let texturing: TexturingShaders;

/** Comes before the first texture has an image, so that a program without textures does not ship their shaders. */
export function provideTexturing(shaders: TexturingShaders): void {
  texturing = shaders;
}

/**
 * @param blockBytes The size of the object and material tables' uniform blocks.
 * @param textOf Gives another edition of a file.
 */
const TYPES = ['float', 'vec2', 'vec3', 'vec4'];

/** The names of a program's inputs, in the order of their locations: its attributes, then the expander's extras. */
function declareInputs(features: Features): string {
  const mask = features.get('INPUTS')?.[0] ?? 0;
  const isSmooth = features.has('SMOOTH_POLYGONS');
  const extras = [
    ...(features.has('WIDE_LINES') || isSmooth ? ['otherEnd', 'corner'] : []),
    ...(features.has('OUTLINE') || isSmooth ? ['face0', 'face1', 'face2'] : []),
  ];
  const inputs = [
    ...attributesIn(mask).map(({ name, size }) => `${TYPES[size - 1]} ${name}`),
    ...extras.map((name) => `vec4 a_${name}`),
  ];
  // The fixed-function stage names these whether or not they matter.
  const unused = attributesIn(maskOf(NORMAL, COLOR, SECONDARY_COLOR, COLOR_INDEX) & ~mask);
  return [
    ...inputs.map((input, location) => `layout(location = ${location}) in ${input};`),
    ...unused.map(({ name, size }) => `const ${TYPES[size - 1]} ${name} = ${TYPES[size - 1]}(1);`),
  ].join('\n');
}

/** Repeats what lies between `#each NAME` and `#end` for each feature `NAME_n`, with n for N. */
function expandRepeats(source: string, features: Features): string {
  return source.replace(/^#each (\w+)\n([^]*?)^#end$\n?/gm, (_, name: string, body: string) =>
    [...features.keys()]
      .map((feature) => new RegExp(`^${name}_(\\d+)$`).exec(feature)?.[1])
      .map((number) => (number ? body.replace(/(\b|_)N\b/g, (_, before: string) => before + number) : ''))
      .join(''),
  );
}

/**
 * @param blockBytes The size of the object and material tables' uniform blocks.
 * @param textOf Gives another edition of a file.
 */
export function shaderSource(
  key: ProgramKey,
  blockBytes: number,
  textOf: (file: string) => string = String,
): ShaderSource {
  const features = key.features();
  const units = times(MAX_TEXTURE_UNITS, (unit) => features.has(`UNIT_${unit}`)).lastIndexOf(true) + 1;
  features.set('UNIT_COUNT', [units]);
  features.set('OBJECT_COUNT', [entriesPerPage(OBJECT_FLOATS, blockBytes)]);
  features.set('MATERIAL_COUNT', [entriesPerPage(MATERIAL_FLOATS, blockBytes)]);
  const defines = [...features].map(([name, values]) => `#define ${name} ${values.join(', ')}`).join('\n');
  const textured = (stage: keyof ShaderSource): readonly string[] => (units > 0 ? texturing[stage] : []);
  const join = (direction: string, files: string[]): string =>
    expandRepeats(
      ['#version 300 es', defines, `#define VARYING ${direction}`, enums, blocks, varyings, ...files]
        .map(textOf)
        .join('\n'),
      features,
    );
  const lit = features.has('LIGHTING') ? [lighting] : [];
  return {
    vertex: join('out', [
      declareInputs(features),
      placement,
      transform,
      ...lit,
      ...textured('vertex'),
      fixedVertex,
      rasterization,
      vertexMain,
    ]),
    fragment: join('in', [operations, coverage, ...textured('fragment'), fixedFragment, fragmentMain]),
  };
}
