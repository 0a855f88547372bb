// Compiled shaders → the GLSL ES of their stages, and what the API and the pipeline need to know of them.

import { MAX_IMAGE_UNITS } from '../state/limits.js';
import { GENERICS, attributesIn, maskOf } from '../state/vertex.js';
import { type ActiveAttribute, attributeCode, placeAttributes } from './attributes.js';
import type { ShaderLimits } from './built-in-variables.js';
import { Globals } from './globals.js';
import { type Log, refuse } from './log.js';
import { Spelling } from './spelling.js';
import { type ProgramParts, StageLinker } from './stage-linker.js';
import type { CompiledShader, StageName } from './tree.js';
import { type ActiveUniform, activeUniformsOf } from './uniforms.js';
import { packVaryings, uniformVaryings } from './varyings.js';

/** The code of a stage. It goes between the files of shaders/programs. */
export interface LinkedStage {
  readonly code: string;
  /** What the pipeline must provide, or leave to it: the `#define`s of shaders/programs. */
  readonly features: readonly string[];
  /** The numbers of its samplers. */
  readonly samplers: readonly number[];
  /** The units whose texture coordinates it writes or reads, as a mask. */
  readonly coordinates: number;
}

export interface LinkedShaders {
  readonly vertex: LinkedStage | null;
  readonly fragment: LinkedStage | null;
  /** The attributes that the vertex stage reads, as a mask. */
  readonly inputs: number;
  readonly attributes: readonly ActiveAttribute[];
  readonly uniforms: readonly ActiveUniform[];
}

/** The texture units that WebGL has left beside a fragment stage's and our own. */
const MAX_LONE_SAMPLERS = 12;
/** The attributes that WebGL has for a program. */
const MAX_INPUTS = 16;

/** The features that follow from using a built-in variable. */
const FEATURES: Readonly<Record<string, string | undefined>> = {
  'vertex gl_BackColor': 'WRITES_BACK_COLOR',
  'vertex gl_BackSecondaryColor': 'WRITES_BACK_SECONDARY',
  'vertex gl_ClipVertex': 'WRITES_CLIP_VERTEX',
  'vertex gl_PointSize': 'WRITES_POINT_SIZE',
  'fragment gl_Color': 'READS_COLOR',
  'fragment gl_SecondaryColor': 'READS_SECONDARY',
  'fragment gl_FogFragCoord': 'READS_FOG',
  'fragment gl_FrontFacing': 'READS_FACING',
  'fragment gl_FragData': 'WRITES_SEVERAL_COLORS',
  'fragment gl_FragDepth': 'WRITES_DEPTH',
};

/** A stage while its lines are gathered. */
class StageText {
  readonly linker: StageLinker;
  readonly before: string[] = [];
  readonly after: string[] = [];
  private readonly code: { functions: string[]; run: string[] };

  constructor(
    private readonly stage: StageName,
    shaders: readonly CompiledShader[],
    private readonly parts: ProgramParts,
  ) {
    this.linker = new StageLinker(stage, shaders, parts);
    this.code = this.linker.printCode();
  }

  get coordinates(): number {
    const { globals } = this.parts;
    return this.linker.builtIns.has('gl_TexCoord') ? (globals.builtIn(this.stage, 'TexCoord')?.elementsUsed ?? 0) : 0;
  }

  finish(varyings: readonly string[]): LinkedStage {
    const { linker, stage, code, coordinates } = this;
    const features = [...linker.builtIns]
      .flatMap(([name, { reads }]) => [...reads.map((part) => `READS_${part}`), FEATURES[`${stage} ${name}`] ?? []])
      .flat();
    const run = [...this.before, ...code.run, ...this.after].map((line) => `  ${line}\n`).join('');
    const sizeOfCoordinates = this.parts.globals.builtIn(stage, 'TexCoord')?.type.length ?? 1;
    const text = [
      `#define COORDINATE_COUNT ${sizeOfCoordinates}\nvec4 texCoords[COORDINATE_COUNT];`,
      ...varyings,
      ...linker.declarations.lines,
      ...linker.printDispatchers(),
      ...code.functions,
      `void runShader() {\n${run}}`,
    ].join('\n');
    if (/\b(atLevel|byGradients)\(/.test(text)) features.push('CHOOSES_LEVELS');
    return { code: text, features: [...new Set(features)], samplers: linker.samplers(), coordinates };
  }
}

function checkStage({ linker }: StageText, globals: Globals, limits: ShaderLimits): void {
  const { stage } = linker;
  const writes = (name: string): boolean => (globals.builtIn(stage, name)?.writes ?? 0) > 0;
  if (stage === 'vertex' && !writes('Position')) refuse(null, 'the vertex shader does not write gl_Position');
  if (writes('FragColor') && writes('FragData'))
    refuse(null, 'the fragment shader writes both gl_FragColor and gl_FragData');
  const uniforms = globals.used(stage).filter(({ first }) => first.storage === 'uniform' && !first.isBuiltIn);
  const components = uniforms.reduce((sum, { type }) => sum + type.size, 0);
  const limit = limits[`${stage}UniformComponents`];
  if (components > limit)
    refuse(null, `the ${stage} shader's uniforms have ${components} components, but there is room for ${limit}`);
}

function joinVaryings(
  vertex: StageText,
  fragment: StageText,
  globals: Globals,
  { varyingFloats }: ShaderLimits,
): string[] {
  let varyings = globals
    .used('fragment')
    .filter(({ first }) => !first.isBuiltIn && /varying|input/.test(first.storage));
  const missing = varyings.find(({ first }) => first.storage === 'input')?.first;
  if (missing) refuse(missing.place, `the vertex shader has no varying '${missing.name}'`);
  const floats = (): number => varyings.reduce((sum, { type }) => sum + type.size, 0);
  if (floats() > varyingFloats) {
    const movable = uniformVaryings(vertex.linker.main, globals);
    for (const assignment of varyings.flatMap((varying) => movable.get(varying) ?? []))
      fragment.before.push(`${fragment.linker.expressions.print(assignment)};`);
    varyings = varyings.filter((varying) => !movable.has(varying));
  }
  if (floats() > varyingFloats)
    refuse(null, `the varyings have ${floats()} components, but there is room for ${varyingFloats}`);
  const { declarations, pack, unpack } = packVaryings(varyings, ({ first }) => vertex.linker.variable(first));
  vertex.after.push(...pack);
  // A bitmap or an image has no vertex stage.
  fragment.before.push('#ifdef OWN_VERTICES', ...unpack, '#endif');
  return declarations;
}

function joinAttributes(
  vertex: StageText,
  globals: Globals,
  bindings: ReadonlyMap<string, number>,
): Pick<LinkedShaders, 'inputs' | 'attributes'> {
  const { linker } = vertex;
  const own = globals
    .used('vertex')
    .flatMap(({ first }) => (first.storage === 'attribute' && !first.isBuiltIn ? first : []));
  const attributes: ActiveAttribute[] = [];
  let inputs = 0;
  for (const [name, { attribute, type }] of linker.builtIns) {
    if (attribute === undefined) continue;
    attributes.push({ name, type, location: -1 });
    inputs |= maskOf(attribute);
  }
  const locations = placeAttributes(own, bindings, linker.builtIns.has('gl_Vertex'));
  for (const variable of own) {
    const { name, type } = variable;
    const location = locations.get(variable) ?? 0;
    attributes.push({ name, type, location });
    inputs |= maskOf(...GENERICS.slice(location, location + type.columns));
    vertex.before.push(`${linker.variable(variable)} = ${attributeCode(type, location)};`);
  }
  if (attributesIn(inputs).length > MAX_INPUTS) refuse(null, `a vertex shader reads at most ${MAX_INPUTS} attributes`);
  return { inputs, attributes };
}

/**
 * Links the shaders of a program. Returns null if the log has an error.
 * @param bindings The locations that the program chose for its attributes.
 */
export function linkShaders(
  shaders: readonly CompiledShader[],
  bindings: ReadonlyMap<string, number>,
  limits: ShaderLimits,
  log: Log,
): LinkedShaders | null {
  return log.attempt(() => {
    const [vertices, fragments] = ['vertex', 'fragment'].map((name) => shaders.filter(({ stage }) => stage === name));
    const globals = new Globals([...vertices, ...fragments]);
    // A vertex stage on its own leaves the first names and texture units to whichever fragment stage joins it.
    const isAlone = fragments.length === 0;
    const parts: ProgramParts = {
      globals,
      spelling: new Spelling(isAlone ? 'w' : 'u'),
      samplers: [],
      firstSampler: isAlone ? MAX_IMAGE_UNITS : 0,
    };
    const vertex = vertices.length > 0 ? new StageText('vertex', vertices, parts) : null;
    const fragment = fragments.length > 0 ? new StageText('fragment', fragments, parts) : null;
    if (isAlone && parts.samplers.length > MAX_LONE_SAMPLERS)
      refuse(null, `a vertex shader on its own uses at most ${MAX_LONE_SAMPLERS} samplers`);
    const varyings = vertex && fragment ? joinVaryings(vertex, fragment, globals, limits) : [];
    for (const stage of [vertex, fragment]) if (stage) checkStage(stage, globals, limits);
    const uniforms = globals.used().filter(({ first }) => first.storage === 'uniform');
    return {
      ...(vertex ? joinAttributes(vertex, globals, bindings) : { inputs: 0, attributes: [] }),
      vertex: vertex?.finish(varyings) ?? null,
      fragment: fragment?.finish(varyings.length > 0 ? ['#ifdef OWN_VERTICES', ...varyings, '#endif'] : []) ?? null,
      uniforms: uniforms.flatMap((global) => activeUniformsOf(global, parts)),
    };
  });
}
