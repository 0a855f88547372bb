// Writes OpenGL ES 1.1's fixed-point and single-precision commands, each as a call of its desktop twin.

import { type CFunction, readRegistry } from './registry.js';
import { writeGenerated } from './write-generated.js';

const FIXED = /GLfixed|GLclampx/;
const { functions } = readRegistry();
const isKnown = (name: string): boolean => functions.some((each) => each.name === name);

function twinOf({ name, parameters }: CFunction): string | undefined {
  if (name === 'glGetFixedv') return 'glGetFloatv';
  const isFixed = parameters.some(({ type }) => FIXED.test(type));
  if (name.endsWith('OES') || !(isFixed || /^gl(ClearDepth|(Get)?ClipPlane|DepthRange|Frustum|Ortho)f$/.test(name)))
    return undefined;
  return [name.slice(0, -1), name.replace(/x(v?)$/, 'f$1')].find(
    (each) => each !== name && isKnown(each) && !each.endsWith('x'),
  );
}

function declare(declaration: CFunction): string[] {
  const { name, parameters } = declaration;
  const twin = twinOf(declaration);
  if (!twin) return [];
  const pname = parameters.some((each) => each.name === 'pname') ? 'pname' : '0';
  const isGetter = name.startsWith('glGet');
  const declared = parameters.map(
    ({ name: own, type }) =>
      `${own}: ${type.includes('*') ? (isGetter ? 'OutArray' : 'ArrayLike<number>') : type.replace(FIXED, 'GLfixed')}`,
  );
  const args = parameters.map(({ name: own, type }) => {
    if (!FIXED.test(type)) return own;
    if (!type.includes('*')) return `fromFixed('${name}', '${own}', ${own}, ${pname})`;
    const length = pname === 'pname' ? 'parameterSize(pname)' : own === 'm' ? 16 : 4;
    return isGetter ? 'values' : `allFromFixed('${name}', '${own}', ${own}, ${length}, ${pname})`;
  });
  const call = `gl.${twin}(${args.join(', ')})`;
  const isFixed = /x|Fixed/.test(name.replace(/Tex|Matrix/, ''));
  return [
    `/** OpenGL ES's \`${twin}\`${isFixed ? ', in 16.16 fixed point' : ''}. */`,
    `export function ${name}(${declared.join(', ')}): void {`,
    args.includes('values')
      ? `toFixed('${name}', ${parameters.at(-1)?.name}, ${pname}, (values) => ${call});`
      : `${call};`,
    '}\n',
  ];
}

await writeGenerated('src/api/generated/embedded.ts', 'generate-embedded.ts', [
  "import type { GLboolean, GLenum, GLfixed, GLfloat, OutArray } from '../../types.js';",
  "import { allFromFixed, fromFixed, toFixed } from '../fixed-point.js';",
  "import * as gl from '../index.js';",
  "import { parameterSize } from '../signature.js';\n",
  ...functions.flatMap(declare),
]);
