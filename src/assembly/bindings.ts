// What an assembly program can name of the attributes, the state and the results, and the GLSL that stands for each.

import {
  MAX_CLIP_PLANES,
  MAX_DRAW_BUFFERS,
  MAX_LIGHTS,
  MAX_PROGRAM_MATRICES,
  MAX_TEXTURE_UNITS,
  MAX_VERTEX_ATTRIBS,
} from '../state/limits.js';
import type { Scanner } from './scanner.js';

/** Turns a path such as `light[#].ambient` into a pattern: `#` is an index, `<…>` is optional, and space may go between. */
export function pathPattern(path: string): RegExp {
  const source = path
    .replace(/\.\.|[.[\]]/g, (symbol) => `\\s*${symbol.replace(/./g, '\\$&')}${symbol === ']' ? '' : '\\s*'}`)
    .replaceAll('<', '(?:')
    .replaceAll('>', ')?')
    .replaceAll('#', '(\\d+)');
  return new RegExp(`${source}(?![\\w$])`, 'y');
}

export type Binding = [pattern: RegExp, code: (groups: string[], scanner: Scanner) => string];

const bindings = (table: Record<string, Binding[1]>): Binding[] =>
  Object.entries(table).map(([path, code]) => [pathPattern(path), code]);

/** The GLSL of the binding that comes next; null if none does. */
export function readBinding(scanner: Scanner, table: readonly Binding[]): string | null {
  for (const [pattern, code] of table) {
    const found = scanner.match(pattern);
    if (found) return code(found.slice(1), scanner);
  }
  return null;
}

const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);
const sideOf = (face: string = 'front'): string => `gl_${capital(face)}`;
const colorOf = (kind?: string): string => (kind === 'secondary' ? 'SecondaryColor' : 'Color');
const light = (index: string, scanner: Scanner): string => `gl_LightSource[${scanner.below(MAX_LIGHTS, index)}]`;
const unit = (index: string, scanner: Scanner): number => scanner.below(MAX_TEXTURE_UNITS, index);
const vector = (owner: string, members: string): string => `vec4(${members.replace(/[a-z]\w*/g, `${owner}.$&`)})`;

export const VERTEX_ATTRIBUTES = bindings({
  'vertex.position': () => 'gl_Vertex',
  'vertex.normal': () => 'vec4(gl_Normal, 1)',
  'vertex.color<.(primary|secondary)>': ([kind]) => `gl_${colorOf(kind)}`,
  'vertex.fogcoord': () => 'vec4(gl_FogCoord, 0, 0, 1)',
  'vertex.texcoord<[#]>': ([n], scanner) => `gl_MultiTexCoord${unit(n, scanner)}`,
  'vertex.attrib[#]': ([n], scanner) => `attribute${scanner.below(MAX_VERTEX_ATTRIBS, n)}`,
});

export const FRAGMENT_ATTRIBUTES = bindings({
  'fragment.position': () => 'gl_FragCoord',
  'fragment.color<.(primary|secondary)>': ([kind]) => `gl_${colorOf(kind)}`,
  'fragment.fogcoord': () => 'vec4(gl_FogFragCoord, 0, 0, 1)',
  'fragment.texcoord<[#]>': ([n], scanner) => `gl_TexCoord[${unit(n, scanner)}]`,
});

export const VERTEX_RESULTS = bindings({
  'result.position': () => 'gl_Position',
  'result.color<.(front|back)><.(primary|secondary)>': ([face, kind]) => sideOf(face) + colorOf(kind),
  'result.fogcoord': () => 'gl_FogFragCoord',
  'result.pointsize': () => 'gl_PointSize',
  'result.texcoord<[#]>': ([n], scanner) => `gl_TexCoord[${unit(n, scanner)}]`,
});

export const FRAGMENT_RESULTS = bindings({
  'result.color<[#]>': ([n], scanner) =>
    n === undefined ? 'gl_FragColor' : `gl_FragData[${scanner.below(MAX_DRAW_BUFFERS, n)}]`,
  'result.depth': () => 'gl_FragDepth',
});

export const STATE_VECTORS = bindings({
  'state.material<.(front|back)>.(ambient|diffuse|specular|emission)': ([face, color]) =>
    `${sideOf(face)}Material.${color}`,
  'state.material<.(front|back)>.shininess': ([face]) => vector(`${sideOf(face)}Material`, 'shininess, 0, 0, 1'),
  'state.light[#].(ambient|diffuse|specular|position)': ([n, member], scanner) => `${light(n, scanner)}.${member}`,
  'state.light[#].attenuation': ([n], scanner) =>
    vector(light(n, scanner), 'constantAttenuation, linearAttenuation, quadraticAttenuation, spotExponent'),
  'state.light[#].spot.direction': ([n], scanner) => vector(light(n, scanner), 'spotDirection, spotCosCutoff'),
  'state.light[#].half': ([n], scanner) => `${light(n, scanner)}.halfVector`,
  'state.lightmodel.ambient': () => 'gl_LightModel.ambient',
  'state.lightmodel<.(front|back)>.scenecolor': ([face]) => `${sideOf(face)}LightModelProduct.sceneColor`,
  'state.lightprod[#]<.(front|back)>.(ambient|diffuse|specular)': ([n, face, color], scanner) =>
    `${sideOf(face)}LightProduct[${scanner.below(MAX_LIGHTS, n)}].${color}`,
  'state.texgen<[#]>.(eye|object).(s|t|r|q)': ([n, space, axis], scanner) =>
    `gl_${capital(space)}Plane${capital(axis)}[${unit(n, scanner)}]`,
  'state.texenv<[#]>.color': ([n], scanner) => `gl_TextureEnvColor[${unit(n, scanner)}]`,
  'state.fog.color': () => 'gl_Fog.color',
  'state.fog.params': () => vector('gl_Fog', 'density, start, end, scale'),
  'state.clip[#].plane': ([n], scanner) => `gl_ClipPlane[${scanner.below(MAX_CLIP_PLANES, n)}]`,
  'state.point.size': () => vector('gl_Point', 'size, sizeMin, sizeMax, fadeThresholdSize'),
  'state.point.attenuation': () =>
    vector('gl_Point', 'distanceConstantAttenuation, distanceLinearAttenuation, distanceQuadraticAttenuation, 1'),
  'state.depth.range': () => vector('gl_DepthRange', 'near, far, diff, 1'),
});

/** Each has a `*` where the name of an inverse or a transpose goes on. */
export const STATE_MATRICES = bindings({
  'state.matrix.modelview<[0]>': () => 'gl_ModelViewMatrix*',
  'state.matrix.projection': () => 'gl_ProjectionMatrix*',
  'state.matrix.mvp': () => 'gl_ModelViewProjectionMatrix*',
  'state.matrix.texture<[#]>': ([n], scanner) => `gl_TextureMatrix*[${unit(n, scanner)}]`,
  'state.matrix.program[#]': ([n], scanner) => `gl_ProgramMatrixARB*[${scanner.below(MAX_PROGRAM_MATRICES, n)}]`,
});
