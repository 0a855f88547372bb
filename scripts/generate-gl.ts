// Writes the constants, the type variants of the per-vertex commands, and the extension aliases.

import { exportedFunctions } from './exported-functions.js';
import { type CFunction, type CParameter, readRegistry } from './registry.js';
import { writeGenerated } from './write-generated.js';

interface Family {
  /** What follows `gl` in the name, before the count and the type. */
  stem: string;
  suffix?: string;
  /** The call that does the work, with `$` in place of the components. */
  call: string;
  /** The values of the components that a variant leaves out. */
  defaults: string[];
  /** Whether integers map onto [0, 1] or [-1, 1]. */
  normalized?: boolean;
  summary: string;
}

const XYZW = ['0', '0', '0', '1'];
const FAMILIES: Family[] = [
  {
    stem: 'Vertex',
    call: 'vertex(@, $)',
    defaults: XYZW,
    summary: 'Adds a vertex, with the current attributes, to the open `glBegin` block',
  },
  {
    stem: 'Normal',
    call: 'attribute3(@, NORMAL, $)',
    defaults: ['0', '0', '0'],
    normalized: true,
    summary: 'Sets the current normal',
  },
  {
    stem: 'Color',
    call: 'attribute4(@, COLOR, $)',
    defaults: XYZW,
    normalized: true,
    summary: 'Sets the current colour',
  },
  {
    stem: 'SecondaryColor',
    call: 'attribute3(@, SECONDARY_COLOR, $)',
    defaults: ['0', '0', '0'],
    normalized: true,
    summary: 'Sets the colour that `GL_COLOR_SUM` adds after texturing',
  },
  {
    stem: 'TexCoord',
    call: 'attribute4(@, TEX_COORD_0, $)',
    defaults: XYZW,
    summary: 'Sets the current texture coordinates of unit 0',
  },
  {
    stem: 'MultiTexCoord',
    call: 'multiTexCoord(@, target, $)',
    defaults: XYZW,
    summary: 'Sets the current texture coordinates of the unit `target`',
  },
  {
    stem: 'VertexAttrib',
    call: 'vertexAttrib(@, index, $)',
    defaults: XYZW,
    summary: 'Sets the current value of a generic attribute. Attribute 0 is the position, and adds a vertex',
  },
  {
    stem: 'FogCoord',
    call: 'attribute1(@, FOG_COORD, $)',
    defaults: ['0'],
    summary: 'Sets the current fog coordinate',
  },
  { stem: 'Index', call: 'attribute1(@, COLOR_INDEX, $)', defaults: ['0'], summary: 'Sets the current colour index' },
  {
    stem: 'RasterPos',
    call: 'rasterPos(@, $)',
    defaults: XYZW,
    summary: 'Transforms, lights and clips a point, and makes it the origin of bitmaps and images',
  },
  {
    stem: 'WindowPos',
    call: 'windowPos(@, $)',
    defaults: XYZW,
    summary: 'Sets the raster position in window coordinates',
  },
  {
    stem: 'WindowPos',
    suffix: 'MESA',
    call: 'windowPos(@, $)',
    defaults: XYZW,
    summary: 'Sets the raster position in window coordinates',
  },
  {
    stem: 'EvalCoord',
    call: 'evalCoord#(@, $)',
    defaults: [],
    summary: 'Evaluates the enabled maps and emits the vertex that they give',
  },
  {
    stem: 'Rect',
    call: 'rect(@, $)',
    defaults: [],
    summary: 'Draws the rectangle with two opposite corners in the plane z = 0',
  },
];

const NORMALIZERS: Record<string, (value: string) => string> = {
  b: (value) => `signed(${value}, 8)`,
  s: (value) => `signed(${value}, 16)`,
  i: (value) => `signed(${value}, 32)`,
  ub: (value) => `unsigned(${value}, 8)`,
  us: (value) => `unsigned(${value}, 16)`,
  ui: (value) => `unsigned(${value}, 32)`,
};

function variant({ name, parameters }: CFunction, family: Family): string[] {
  const match = new RegExp(`^gl${family.stem}(\\d?)(N?)(u?[bsi]|f|d)(v?)${family.suffix ?? ''}$`).exec(name);
  if (!match) return [];
  const [, digit, marked, type, isVector] = match;
  const isNormalized = family.normalized || marked !== '';
  const size = family.stem === 'Rect' ? 2 : Number(digit || 1);
  const values = parameters
    .filter((parameter) => !/^(target|index)$/.test(parameter.name))
    .map((parameter) => parameter.name);
  const given = isVector ? values.flatMap((array) => Array.from({ length: size }, (_, i) => `${array}[${i}]`)) : values;
  const isInteger = type in NORMALIZERS;
  const convert = (value: string): string => {
    if (!isInteger) return value;
    return isNormalized ? NORMALIZERS[type](value) : `Math.trunc(${value})`;
  };
  const components = [...given.map(convert), ...family.defaults.slice(given.length)].join(', ');
  const declared = parameters.map((p) => `${p.name}: ${p.type.includes('*') ? 'ArrayLike<number>' : p.type}`);
  const checks = isVector
    ? values.map((array) => `requireLength('${name}', '${array}', ${array}, ${size});`)
    : [`requireNumber('${name}', '${values.at(-1)}', ${values.at(-1)});`];
  const range = isInteger && isNormalized ? ` The type's range maps onto [${type[0] === 'u' ? 0 : -1}, 1].` : '';
  const source = isVector ? `, from ${values.length > 1 ? 'arrays' : 'an array'} of ${size}` : '';
  return [
    `/** ${family.summary}${source}.${range} */`,
    `export function ${name}(${declared.join(', ')}): void {`,
    ...checks,
    `${family.call.replace('#', digit).replace('@', `'${name}'`).replace('$', components)};`,
    '}\n',
  ];
}

const { functions, constants } = readRegistry();

await writeGenerated(
  'src/constants.ts',
  'generate-gl.ts',
  [...constants].map(([name, value]) => `export const ${name} = ${value};`),
);

await writeGenerated('src/api/generated/variants.ts', 'generate-gl.ts', [
  "import { requireLength, requireNumber } from '../../base/arguments.js';",
  "import { signed, unsigned } from '../../memory/number-types.js';",
  "import { COLOR, COLOR_INDEX, FOG_COORD, NORMAL, SECONDARY_COLOR, TEX_COORD_0 } from '../../state/vertex.js';",
  "import type { GLbyte, GLdouble, GLenum, GLfloat, GLint, GLshort, GLubyte, GLuint, GLushort } from '../../types.js';",
  "import { evalCoord1, evalCoord2, rasterPos, rect, windowPos } from '../positions.js';",
  "import { attribute1, attribute3, attribute4, multiTexCoord, vertex, vertexAttrib } from '../vertex-input.js';\n",
  ...FAMILIES.flatMap((family) => functions.flatMap((entry) => variant(entry, family))),
]);

function uniformSetter({ name, parameters }: CFunction): string[] {
  const [, columns, rows = columns] = /^glUniformMatrix(\d)(?:x(\d))?fv$/.exec(name) ?? [];
  const [, size, letter, isVector] = /^glUniform(\d)([fi])(v?)$/.exec(name) ?? [];
  const kind = letter === 'f' ? 'float' : 'int';
  const type = size === '1' ? kind : `${letter === 'f' ? '' : 'i'}vec${size}`;
  const target = `\`${type}\` or \`${size === '1' ? 'bool' : `bvec${size}`}\` uniform of the program in use`;
  const sampler = type === 'int' ? ", or a sampler's texture unit" : '';
  if (columns) {
    return [
      `/** Sets \`count\` elements of a \`mat${name.slice(15, -2)}\` uniform of the program in use, by column or, with \`transpose\`, by row. */`,
      `export const ${name} = uniformOfMatrices('${name}', ${columns}, ${rows});`,
    ];
  }
  if (!size) return [];
  const declared = `: (${parameters.map((each) => `${each.name}: ${each.type}`).join(', ')}) => void`;
  return [
    `/** Sets ${isVector ? '`count` elements of ' : ''}a ${target}${sampler}. */`,
    `export const ${name}${isVector ? '' : declared} = uniformOf${isVector ? 'Vectors' : 'Scalars'}('${name}', '${kind}', ${size});`,
  ];
}

await writeGenerated('src/api/generated/uniforms.ts', 'generate-gl.ts', [
  "import type { GLfloat, GLint } from '../../types.js';",
  "import { uniformOfMatrices, uniformOfScalars, uniformOfVectors } from '../uniform-setters.js';\n",
  ...functions.flatMap(uniformSetter),
]);

// An extension's function is another name for its core namesake, unless it is written out.
const written = exportedFunctions('src/api', /^(?!.*aliases).*\.ts$/);
const stemOf = (name: string): string => name.replace(/(ARB|ATI|EXT|OES|SGIS)$/, '');
const aliases = functions.filter(({ name }) => !written.has(name) && written.has(stemOf(name)));
await writeGenerated('src/api/generated/aliases.ts', 'generate-gl.ts', [
  `export { ${aliases.map(({ name }) => `${stemOf(name)} as ${name}`).join(', ')} } from '../index.js';`,
]);

const mayBeEnum = ({ type, name }: CParameter): boolean => type === 'GLenum' || /^(param|internalformat)$/.test(name);
const enumMasks = functions
  .filter(({ name, parameters }) => !aliases.some((alias) => alias.name === name) && parameters.some(mayBeEnum))
  .map(({ name, parameters }) => [
    name,
    parameters.reduce((mask, each, i) => mask | (Number(mayBeEnum(each)) << i), 0),
  ]);

await writeGenerated('src/debug/generated/enum-arguments.ts', 'generate-gl.ts', [
  '/** For each command, a bit for each argument that may be an enum. */',
  `export const ENUM_ARGUMENTS: Readonly<Record<string, number | undefined>> = ${JSON.stringify(Object.fromEntries(enumMasks))};`,
]);
