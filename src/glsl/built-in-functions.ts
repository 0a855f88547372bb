// Chapter 8 of the GLSL specification: the built-in functions, with their values for constant arguments.

import { times } from '../base/ranges.js';
import { clamp } from '../memory/number-types.js';
import { OPERATIONS } from './operators.js';
import { type Callable, Variable } from './tree.js';
import { NAMED_TYPES, type Type, basicType } from './types.js';

type Value = readonly number[];
type Fold = (values: Value[], result: Type) => Value;

/** Applies a function of scalars to each component. A scalar argument goes with all of them. */
export const componentwise =
  (compute: (...scalars: number[]) => number | boolean): Fold =>
  (values, { size }) =>
    times(size, (i) => Number(compute(...values.map((value) => value[i] ?? value[0]))));

const dot = (a: Value, b: Value): number => a.reduce((sum, each, i) => sum + each * b[i], 0);

function refract([incident, normal, [eta]]: Value[]): Value {
  const cosine = dot(normal, incident);
  const k = 1 - eta * eta * (1 - cosine * cosine);
  return incident.map((each, i) => (k < 0 ? 0 : eta * each - (eta * cosine + Math.sqrt(k)) * normal[i]));
}

function smoothstep(low: number, high: number, x: number): number {
  const t = clamp((x - low) / (high - low), 0, 1);
  return t * t * (3 - 2 * t);
}

const ordering = (operator: string): [string, Fold] => ['B V V, B I I', componentwise(OPERATIONS[operator])];
const equality = (operator: string): [string, Fold] => ['B V V, B I I, B B B', componentwise(OPERATIONS[operator])];
const ofOne = (compute: (x: number) => number): [string, Fold] => ['F F', componentwise(compute)];
const noise = (result: string): [string, Fold] => [`${result} F`, componentwise(() => 0)];

/**
 * Each overload is its result and then its parameters. With n and m from 2 to 4: V, I and B are vectors of n floats,
 * integers and booleans; F is a V or a float; W has m floats; M has n rows and m columns, and T is its transpose.
 */
const FUNCTIONS: ReadonlyMap<string, [overloads: string, fold?: Fold]> = new Map(
  Object.entries<[string, Fold?]>({
    ...Object.fromEntries(
      (
        ['sin', 'cos', 'tan', 'asin', 'acos', 'exp', 'log', 'log2', 'sqrt', 'abs', 'sign', 'floor', 'ceil'] as const
      ).map((name) => [name, ofOne((x) => Math[name](x))]),
    ),
    radians: ofOne((x) => (x * Math.PI) / 180),
    degrees: ofOne((x) => (x * 180) / Math.PI),
    exp2: ofOne((x) => 2 ** x),
    inversesqrt: ofOne((x) => 1 / Math.sqrt(x)),
    fract: ofOne((x) => x - Math.floor(x)),
    atan: ['F F, F F F', componentwise((y, x = 1) => Math.atan2(y, x))],
    pow: ['F F F', componentwise(Math.pow)],
    mod: ['F F F, V V float', componentwise((x, y) => x - y * Math.floor(x / y))],
    min: ['F F F, V V float', componentwise(Math.min)],
    max: ['F F F, V V float', componentwise(Math.max)],
    clamp: ['F F F F, V V float float', componentwise(clamp)],
    mix: ['F F F F, V V V float', componentwise((x, y, a) => x * (1 - a) + y * a)],
    step: ['F F F, V float V', componentwise((edge, x) => x >= edge)],
    smoothstep: ['F F F F, V float float V', componentwise(smoothstep)],
    length: ['float F', ([x]) => [Math.hypot(...x)]],
    distance: ['float F F', ([a, b]) => [Math.hypot(...a.map((each, i) => each - b[i]))]],
    dot: ['float F F', ([a, b]) => [dot(a, b)]],
    cross: [
      'vec3 vec3 vec3',
      ([a, b]) => times(3, (i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]),
    ],
    normalize: ['F F', ([x]) => x.map((each) => each / Math.hypot(...x))],
    faceforward: ['F F F F', ([n, i, reference]) => n.map((each) => (dot(reference, i) < 0 ? each : -each))],
    reflect: ['F F F', ([i, n]) => i.map((each, k) => each - 2 * dot(n, i) * n[k])],
    refract: ['F F F float', refract],
    matrixCompMult: ['M M M', componentwise(OPERATIONS['*'])],
    outerProduct: ['M V W', ([column, row]) => row.flatMap((scale) => column.map((each) => each * scale))],
    transpose: ['T M', ([m], { rows, columns }) => m.map((_, i) => m[(i % rows) * columns + Math.floor(i / rows)])],
    lessThan: ordering('<'),
    lessThanEqual: ordering('<='),
    greaterThan: ordering('>'),
    greaterThanEqual: ordering('>='),
    equal: equality('=='),
    notEqual: equality('!='),
    any: ['bool B', ([b]) => [Number(b.includes(1))]],
    all: ['bool B', ([b]) => [Number(!b.includes(0))]],
    not: ['B B', componentwise((b) => b === 0)],
    ftransform: ['vec4'],
    dFdx: ['F F'],
    dFdy: ['F F'],
    fwidth: ['F F'],
    noise1: noise('float'),
    noise2: noise('vec2'),
    noise3: noise('vec3'),
    noise4: noise('vec4'),
  }),
);

function typeIn(pattern: string, n: number, m: number): Type | undefined {
  if (pattern.length > 1) return NAMED_TYPES.get(pattern);
  if (n === 1 && pattern !== 'F') return undefined;
  if (pattern === 'M' || pattern === 'T') return pattern === 'M' ? basicType('float', n, m) : basicType('float', m, n);
  return basicType(pattern === 'I' ? 'int' : pattern === 'B' ? 'bool' : 'float', pattern === 'W' ? m : n);
}

/** The parts of a texture function's name. */
export const TEXTURE_FUNCTION = /^(texture|shadow)(1D|2D|3D|Cube|2DRect)(Proj)?(Lod|Grad)?(?:ARB|EXT)?$/;

function textureOverloads(name: string): string | undefined {
  const match = TEXTURE_FUNCTION.exec(name);
  if (match === null) return undefined;
  const [, kind, target, projects, level] = match;
  const axes = parseInt(target) || 3;
  const place = basicType('float', axes).name;
  const sampler = `sampler${target}${kind === 'shadow' ? 'Shadow' : ''}`;
  const coordinates =
    kind === 'shadow' ? [projects ? 'vec4' : 'vec3'] : projects ? [`vec${axes + 1}`, 'vec4'] : [place];
  const rests = level === 'Grad' ? [` ${place} ${place}`] : level ? [' float'] : ['', ' float'];
  return coordinates.flatMap((each) => rests.map((rest) => `vec4 ${sampler} ${each}${rest}`)).join(', ');
}

const known = new Map<string, Callable[]>();

/** The overloads of a built-in function; none for any other name. */
export function builtInOverloads(name: string): readonly Callable[] {
  const patterns = known.has(name) ? undefined : (FUNCTIONS.get(name)?.[0] ?? textureOverloads(name));
  if (patterns === undefined) return known.get(name) ?? [];
  const overloads = new Map<string, Callable>();
  for (const pattern of patterns.split(', ')) {
    for (let shape = 0; shape < (/[A-Z]\b/.test(pattern) ? 12 : 1); shape++) {
      const types = pattern.split(' ').map((each) => typeIn(each, 1 + (shape & 3), 2 + (shape >> 2)));
      if (!types.every((type) => type !== undefined)) continue;
      const parameters = types.slice(1).map((type) => new Variable('', type, 'local', null));
      overloads.set(types.map(({ key }) => key).join(), {
        name,
        result: types[0],
        parameters,
        body: null,
        place: null,
      });
    }
  }
  known.set(name, [...overloads.values()]);
  return builtInOverloads(name);
}

/** Null for a function whose result is never constant. */
export function foldBuiltIn({ name, result }: Callable, values: Value[]): Value | null {
  return FUNCTIONS.get(name)?.[1]?.(values, result) ?? null;
}
