// Program key → GLSL: a `#define` for each feature, then the files of the stages that the features need.

import blocks from '../../shaders/blocks.glsl?raw';
import common from '../../shaders/common.glsl?raw';
import perPixel from '../../shaders/per-pixel.glsl?raw';
import coverage from '../../shaders/fragment/coverage.glsl?raw';
import fixedFragment from '../../shaders/fragment/fixed-function.glsl?raw';
import fragmentMain from '../../shaders/fragment/main.glsl?raw';
import operations from '../../shaders/fragment/operations.glsl?raw';
import placement from '../../shaders/placement.glsl?raw';
import varyings from '../../shaders/varyings.glsl?raw';
import fixedVertex from '../../shaders/vertex/fixed-function.glsl?raw';
import lighting from '../../shaders/lighting.glsl?raw';
import vertexMain from '../../shaders/vertex/main.glsl?raw';
import rasterization from '../../shaders/vertex/rasterization.glsl?raw';
import texGen from '../../shaders/vertex/texgen.glsl?raw';
import transform from '../../shaders/vertex/transform.glsl?raw';
import { times } from '../base/ranges.js';
import { MAX_TEXTURE_UNITS } from '../state/limits.js';
import { COLOR, COLOR_INDEX, NORMAL, SECONDARY_COLOR, SLOT, attributesIn, maskOf } from '../state/vertex.js';
import { MATERIAL_FLOATS, OBJECT_FLOATS } from './blocks.js';
import type { Features, ProgramKey } from './program-key.js';
import { entriesPerPage } from './uniform-arena.js';

export interface ShaderSource {
  vertex: string;
  fragment: string;
}

let texturing: readonly string[];

/** Comes before the first texture has an image, so that a program without textures does not ship their shaders. */
export function provideTexturing(files: readonly string[]): void {
  texturing = files;
}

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
  const unused = attributesIn(maskOf(NORMAL, SLOT, COLOR, SECONDARY_COLOR, COLOR_INDEX) & ~mask);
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

/** Adds the features that follow from the others, and so need no place in a key. */
function complete(features: Features, blockBytes: number): void {
  const has = (...names: string[]): boolean => names.some((name) => features.has(name));
  const set = (name: string, value: number | boolean): unknown =>
    value !== false && features.set(name, [Number(value)]);
  let units = 0;
  for (let unit = 0; unit < MAX_TEXTURE_UNITS; unit++) {
    set(`COORDINATE_${unit}`, has(`UNIT_${unit}`));
    if (has(`UNIT_${unit}`) || (has(`COORDINATE_${unit}`) && !has('OWN_VERTICES'))) units = unit + 1;
  }
  set('UNIT_COUNT', units);
  set('OBJECT_COUNT', entriesPerPage(OBJECT_FLOATS, blockBytes));
  set('MATERIAL_COUNT', entriesPerPage(MATERIAL_FLOATS, blockBytes));
  set('PASSES_COLOR', !has('PER_PIXEL') && (!has('OWN_FRAGMENTS') || has('READS_COLOR')));
  set('PASSES_SECONDARY', !has('PER_PIXEL') && has('COLOR_SUM', 'READS_SECONDARY'));
  set('PASSES_FOG', has('FOG', 'READS_FOG'));
}

function fixedFiles(stage: keyof ShaderSource, features: Features): readonly string[] {
  const units = times(MAX_TEXTURE_UNITS, (unit) => unit).filter((unit) => features.has(`COORDINATE_${unit}`));
  if (stage === 'vertex') return [units.length > 0 ? texGen : '', fixedVertex];
  for (const unit of units) features.set(`SAMPLER_${unit}`, [1]);
  return [...(units.length > 0 ? texturing : []), fixedFragment];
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
  const shared = key.features();
  complete(shared, blockBytes);
  const join = (stage: keyof ShaderSource, before: string[], after: string[]): string => {
    const isVertex = stage === 'vertex';
    const features = new Map(shared);
    if (isVertex) features.set('VERTEX_STAGE', [1]);
    const own = features.has(isVertex ? 'OWN_VERTICES' : 'OWN_FRAGMENTS') ? key.stages : null;
    const files = [
      common,
      blocks,
      varyings,
      ...before,
      ...(own?.filesOf(stage, features) ?? fixedFiles(stage, features)),
      ...after,
    ];
    const defines = [...features].map(([name, values]) => `#define ${name} ${values.join(', ')}`);
    const text = [
      '#version 300 es',
      ...defines,
      `#define VARYING ${isVertex ? 'out' : 'in'}`,
      ...files.filter(Boolean).map(textOf),
    ];
    return expandRepeats(text.join('\n'), features);
  };
  const litPerPixel = shared.has('PER_PIXEL') ? [lighting, perPixel] : [];
  const lit = shared.has('LIGHTING') && litPerPixel.length === 0 ? [lighting] : litPerPixel;
  return {
    vertex: join('vertex', [declareInputs(shared), placement, transform, ...lit], [rasterization, vertexMain]),
    fragment: join(
      'fragment',
      [shared.has('PASSES_PLACE') ? placement : '', operations, coverage, ...litPerPixel],
      [fragmentMain],
    ),
  };
}
