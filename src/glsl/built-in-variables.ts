// Chapter 7 of the GLSL specification: the built-in variables, and what stands for each in shaders/programs.

import {
  MAX_CLIP_PLANES,
  MAX_DRAW_BUFFERS,
  MAX_IMAGE_UNITS,
  MAX_LIGHTS,
  MAX_PROGRAM_MATRICES,
  MAX_TEXTURE_UNITS,
  MAX_VERTEX_ATTRIBS,
} from '../state/limits.js';
import { COLOR, FOG_COORD, NORMAL, POSITION, SECONDARY_COLOR, TEX_COORDS } from '../state/vertex.js';
import type { StageName, Storage } from './tree.js';
import { BOOL, FLOAT, INT, NAMED_TYPES, type Type, VEC4, arrayType, structType } from './types.js';

/** What the built-in constants say. */
export interface ShaderLimits {
  readonly drawBuffers: number;
  readonly varyingFloats: number;
  readonly vertexUniformComponents: number;
  readonly fragmentUniformComponents: number;
}

/** The parts of the state that a shader may read. Each is a feature of its program. */
export type StatePart =
  'OBJECT' | 'MATERIALS' | 'LIGHTS' | 'TEXTURE_MATRICES' | 'PROGRAM_MATRICES' | 'TEXTURE_PLANES' | 'SMALL_STATE';

export interface BuiltInVariable {
  readonly type: Type;
  readonly storage: Storage;
  /** Undefined if both have it. */
  readonly stage?: StageName;
  /** Its GLSL ES. For a uniform array, that of the element `$`. */
  readonly code: string;
  readonly reads: readonly StatePart[];
  /** The attribute that it is, as its place in a vertex. */
  readonly attribute?: number;
}

const typeNamed = (name: string): Type => NAMED_TYPES.get(name) as Type;

/** @param members Groups such as `vec4 a b`, with commas between them. */
function builtInStruct(name: string, members: string): Type {
  const groups = members.split(', ').map((group) => group.split(' '));
  return structType(
    `gl_${name}`,
    groups.flatMap(([type, ...names]) => names.map((each) => ({ name: each, type: typeNamed(type) }))),
  );
}

const ATTENUATIONS = 'constantAttenuation linearAttenuation quadraticAttenuation';
const DEPTH_RANGE = builtInStruct('DepthRangeParameters', 'float near far diff');
const POINT = builtInStruct(
  'PointParameters',
  'float size sizeMin sizeMax fadeThresholdSize distanceConstantAttenuation distanceLinearAttenuation distanceQuadraticAttenuation',
);
const MATERIAL = builtInStruct('MaterialParameters', 'vec4 emission ambient diffuse specular, float shininess');
const LIGHT_SOURCE = builtInStruct(
  'LightSourceParameters',
  `vec4 ambient diffuse specular position halfVector, vec3 spotDirection, float spotExponent spotCutoff spotCosCutoff ${ATTENUATIONS}`,
);
const LIGHT_MODEL = builtInStruct('LightModelParameters', 'vec4 ambient');
const MODEL_PRODUCTS = builtInStruct('LightModelProducts', 'vec4 sceneColor');
const LIGHT_PRODUCTS = builtInStruct('LightProducts', 'vec4 ambient diffuse specular');
const FOG = builtInStruct('FogParameters', 'vec4 color, float density start end scale');

export const BUILT_IN_STRUCTS: ReadonlyMap<string, Type> = new Map(
  [DEPTH_RANGE, POINT, MATERIAL, LIGHT_SOURCE, LIGHT_MODEL, MODEL_PRODUCTS, LIGHT_PRODUCTS, FOG].map((type) => [
    type.name,
    type,
  ]),
);

const variables = new Map<string, BuiltInVariable>();

function addUniform(name: string, type: Type, code: string, ...reads: StatePart[]): void {
  variables.set(`gl_${name}`, { type, storage: 'uniform', code, reads });
}

function addMatrix(name: string, type: Type, code: string, ...reads: StatePart[]): void {
  addUniform(name, type, code, ...reads);
  addUniform(`${name}Inverse`, type, `inverseOf(${code})`, ...reads);
  addUniform(`${name}Transpose`, type, `transpose(${code})`, ...reads);
  addUniform(`${name}InverseTranspose`, type, `transpose(inverseOf(${code}))`, ...reads);
}

function addPort(stage: StageName, storage: Storage, name: string, type: Type, code: string, attribute?: number): void {
  // A mesh's colour and a draw's instance are in the object table.
  const reads: StatePart[] = code.includes('OBJECT') ? ['OBJECT'] : [];
  variables.set(`${stage} gl_${name}`, { type, storage, stage, code, reads, attribute });
}

const MAT4 = typeNamed('mat4');
const perUnit = (type: Type): Type => arrayType(type, MAX_TEXTURE_UNITS);

function addState(): void {
  addMatrix('ModelViewMatrix', MAT4, 'OBJECT.modelview', 'OBJECT');
  addMatrix('ProjectionMatrix', MAT4, 'projectionMatrix()');
  addMatrix('ModelViewProjectionMatrix', MAT4, '(projectionMatrix() * OBJECT.modelview)', 'OBJECT');
  addMatrix('TextureMatrix', perUnit(MAT4), 'builtIn.textureMatrices[$]', 'TEXTURE_MATRICES');
  addMatrix(
    'ProgramMatrixARB',
    arrayType(MAT4, MAX_PROGRAM_MATRICES),
    'builtIn.programMatrices[$]',
    'PROGRAM_MATRICES',
  );
  addUniform('NormalMatrix', typeNamed('mat3'), 'normalMatrix()', 'OBJECT');
  addUniform('NormalScale', FLOAT, 'normalScale()', 'OBJECT');
  addUniform('DepthRange', DEPTH_RANGE, 'depthRange()', 'SMALL_STATE');
  addUniform('Point', POINT, 'pointParameters()', 'SMALL_STATE');
  addUniform('Fog', FOG, 'fogParameters()', 'SMALL_STATE');
  addUniform('ClipPlane', arrayType(VEC4, MAX_CLIP_PLANES), 'builtIn.clipPlanes[$]', 'SMALL_STATE');
  addUniform('TextureEnvColor', perUnit(VEC4), 'builtIn.environmentColors[$]', 'TEXTURE_PLANES');
  addUniform('LightSource', arrayType(LIGHT_SOURCE, MAX_LIGHTS), 'lightSource($)', 'LIGHTS');
  addUniform('LightModel', LIGHT_MODEL, 'LightModelParameters(builtIn.sceneAmbient)', 'LIGHTS');
  for (const side of ['Front', 'Back']) {
    const material = `materialOf(${side.toUpperCase()}_OF(MATERIALS))`;
    addUniform(`${side}Material`, MATERIAL, material, 'MATERIALS');
    addUniform(`${side}LightModelProduct`, MODEL_PRODUCTS, `modelProducts(${material})`, 'MATERIALS', 'LIGHTS');
    addUniform(
      `${side}LightProduct`,
      arrayType(LIGHT_PRODUCTS, MAX_LIGHTS),
      `lightProducts(${material}, $)`,
      'MATERIALS',
      'LIGHTS',
    );
  }
  [...'STRQ'].forEach((axis, i) => {
    addUniform(`EyePlane${axis}`, perUnit(VEC4), `builtIn.eyePlanes[$][${i}]`, 'TEXTURE_PLANES');
    addUniform(`ObjectPlane${axis}`, perUnit(VEC4), `builtIn.objectPlanes[$][${i}]`, 'TEXTURE_PLANES');
  });
}

function addPorts(): void {
  for (const side of ['Front', 'Back']) {
    addPort('vertex', 'output', `${side}Color`, VEC4, `${side.toLowerCase()}Color`);
    addPort('vertex', 'output', `${side}SecondaryColor`, VEC4, `${side.toLowerCase()}Secondary`);
  }
  addPort('vertex', 'attribute', 'Vertex', VEC4, 'a_position', POSITION);
  addPort('vertex', 'attribute', 'Normal', typeNamed('vec3'), 'a_normal', NORMAL);
  addPort('vertex', 'attribute', 'Color', VEC4, '(a_color * OBJECT.color)', COLOR);
  addPort('vertex', 'attribute', 'SecondaryColor', VEC4, 'vec4(a_secondary, 1)', SECONDARY_COLOR);
  addPort('vertex', 'attribute', 'FogCoord', FLOAT, 'a_fogCoordinate', FOG_COORD);
  TEX_COORDS.forEach((at, unit) =>
    addPort('vertex', 'attribute', `MultiTexCoord${unit}`, VEC4, `a_texCoord_${unit}`, at),
  );
  for (const name of ['InstanceID', 'InstanceIDARB']) addPort('vertex', 'input', name, INT, 'int(OBJECT.instance)');
  addPort('vertex', 'output', 'Position', VEC4, 'clipPosition');
  addPort('vertex', 'output', 'ClipVertex', VEC4, 'clipVertex');
  addPort('vertex', 'output', 'PointSize', FLOAT, 'pointSize');
  addPort('vertex', 'output', 'FogFragCoord', FLOAT, 'fogCoordinate');
  addPort('vertex', 'output', 'TexCoord', arrayType(VEC4, 0), 'texCoords');

  addPort('fragment', 'input', 'FragCoord', VEC4, 'gl_FragCoord');
  addPort('fragment', 'input', 'FrontFacing', BOOL, 'IS_FRONT');
  addPort('fragment', 'input', 'PointCoord', typeNamed('vec2'), 'spriteCoordinates()');
  addPort('fragment', 'input', 'Color', VEC4, 'givenColor');
  addPort('fragment', 'input', 'SecondaryColor', VEC4, 'givenSecondary');
  addPort('fragment', 'input', 'FogFragCoord', FLOAT, 'v_fogCoordinate');
  addPort('fragment', 'input', 'TexCoord', arrayType(VEC4, 0), 'texCoords');
  addPort('fragment', 'output', 'FragColor', VEC4, 'fragData[0]');
  addPort('fragment', 'output', 'FragData', arrayType(VEC4, MAX_DRAW_BUFFERS), 'fragData');
  addPort('fragment', 'output', 'FragDepth', FLOAT, 'fragDepth');
}

export function builtInVariable(stage: StageName, name: string): BuiltInVariable | undefined {
  if (variables.size === 0) for (const add of [addState, addPorts]) add();
  return variables.get(`${stage} ${name}`) ?? variables.get(name);
}

export function builtInConstant(name: string, limits: ShaderLimits): number | undefined {
  const constants: Record<string, number | undefined> = {
    gl_MaxLights: MAX_LIGHTS,
    gl_MaxClipPlanes: MAX_CLIP_PLANES,
    gl_MaxTextureUnits: MAX_TEXTURE_UNITS,
    gl_MaxTextureCoords: MAX_TEXTURE_UNITS,
    gl_MaxVertexAttribs: MAX_VERTEX_ATTRIBS,
    gl_MaxVertexTextureImageUnits: MAX_IMAGE_UNITS,
    gl_MaxTextureImageUnits: MAX_IMAGE_UNITS,
    gl_MaxCombinedTextureImageUnits: MAX_IMAGE_UNITS,
    gl_MaxDrawBuffers: limits.drawBuffers,
    gl_MaxVaryingFloats: limits.varyingFloats,
    gl_MaxVertexUniformComponents: limits.vertexUniformComponents,
    gl_MaxFragmentUniformComponents: limits.fragmentUniformComponents,
  };
  return constants[name];
}
