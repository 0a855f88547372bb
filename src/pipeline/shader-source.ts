// Program key → GLSL: a `#define` for each feature, then the files of the stages that the features need.

import blocks from '../../shaders/blocks.glsl?raw';
import enums from '../../shaders/enums.glsl?raw';
import coverage from '../../shaders/fragment/coverage.glsl?raw';
import fragmentMain from '../../shaders/fragment/main.glsl?raw';
import operations from '../../shaders/fragment/operations.glsl?raw';
import varyings from '../../shaders/varyings.glsl?raw';
import attributes from '../../shaders/vertex/attributes.glsl?raw';
import lighting from '../../shaders/vertex/lighting.glsl?raw';
import vertexMain from '../../shaders/vertex/main.glsl?raw';
import placement from '../../shaders/vertex/placement.glsl?raw';
import rasterization from '../../shaders/vertex/rasterization.glsl?raw';
import transform from '../../shaders/vertex/transform.glsl?raw';
import { MAX_TEXTURE_UNITS } from '../state/limits.js';
import { enumRange } from '../state/variable.js';
import { MATERIAL_FLOATS, OBJECT_FLOATS } from './blocks.js';
import type { ProgramKey } from './program-key.js';
import { entriesPerPage } from './uniform-arena.js';

export interface ShaderSource {
  vertex: string;
  fragment: string;
}

/** The files of each stage. The last is repeated for each unit, with its number for N. */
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
export function shaderSource(
  key: ProgramKey,
  blockBytes: number,
  textOf: (file: string) => string = String,
): ShaderSource {
  const features = key.features();
  features.set('OBJECT_COUNT', [entriesPerPage(OBJECT_FLOATS, blockBytes)]);
  features.set('MATERIAL_COUNT', [entriesPerPage(MATERIAL_FLOATS, blockBytes)]);
  const defines = [...features].map(([name, values]) => `#define ${name} ${values.join(', ')}`).join('\n');
  const units = enumRange(0, MAX_TEXTURE_UNITS - 1).filter((unit) => features.has(`UNIT_${unit}`));

  const textured = (stage: keyof ShaderSource): string[] => {
    if (units.length === 0) return [];
    const files = [...texturing[stage]];
    const perUnit = textOf(files.pop() as string);
    return [...files, ...units.map((unit) => perUnit.replace(/(?<=\b|_)N\b/g, String(unit)))];
  };
  const join = (direction: string, files: string[]): string =>
    ['#version 300 es', defines, `#define VARYING ${direction}`, enums, blocks, varyings, ...files]
      .map(textOf)
      .join('\n');

  const lit = features.has('LIGHTING') ? [lighting] : [];
  return {
    vertex: join('out', [attributes, placement, transform, ...lit, ...textured('vertex'), rasterization, vertexMain]),
    fragment: join('in', [operations, coverage, ...textured('fragment'), fragmentMain]),
  };
}
