// Section 4.1 of the GLSL specification: types.

import { perOwner } from '../base/per-owner.js';
import { mixHash } from '../memory/hash.js';
import { MAX_COMPONENTS, MAX_NESTING, type Place, refuse } from './log.js';

export type ScalarKind = 'float' | 'int' | 'bool';

export interface Field {
  readonly name: string;
  readonly type: Type;
}

export interface Type {
  readonly kind: ScalarKind | 'void' | 'sampler' | 'struct' | 'array';
  /** As the program spells it. */
  readonly name: string;
  /** Equal for equal types, also in different shaders. */
  readonly key: string;
  /** The scalars and samplers in a value. A value is a flat list of them, matrices by column. */
  readonly size: number;
  /** Of a vector or a matrix; otherwise 1. */
  readonly rows: number;
  /** Of a matrix; otherwise 1. */
  readonly columns: number;
  /** What an index gives, and how many there are. An array without a size has 0. */
  readonly element: Type | null;
  readonly length: number;
  readonly fields: readonly Field[];
  readonly hasSampler: boolean;
  /** How deep structures nest in it. */
  readonly depth: number;
}

function makeType(kind: Type['kind'], name: string, rest: Partial<Type>): Type {
  const plain = { size: 1, rows: 1, columns: 1, element: null, length: 0, fields: [], hasSampler: false, depth: 0 };
  return { kind, name, key: name, ...plain, ...rest };
}

const basicTypes = new Map<string, Type>();

/** A scalar, a vector or a matrix. */
export function basicType(kind: ScalarKind, rows: number = 1, columns: number = 1): Type {
  const vector = rows === 1 ? kind : `${kind === 'float' ? '' : kind[0]}vec${rows}`;
  const name = columns === 1 ? vector : columns === rows ? `mat${rows}` : `mat${columns}x${rows}`;
  let type = basicTypes.get(name);
  if (type !== undefined) return type;
  const element = rows === 1 ? null : basicType(kind, columns === 1 ? 1 : rows);
  type = makeType(kind, name, { size: rows * columns, rows, columns, element, length: columns === 1 ? rows : columns });
  basicTypes.set(name, type);
  return type;
}

export const VOID = makeType('void', 'void', { size: 0 });
export const FLOAT = basicType('float');
export const INT = basicType('int');
export const BOOL = basicType('bool');
export const VEC4 = basicType('float', 4);

/** In the order of their enums, from GL_SAMPLER_1D. */
export const SAMPLER_TYPES = ['1D', '2D', '3D', 'Cube', '1DShadow', '2DShadow', '2DRect', '2DRectShadow'].map((name) =>
  makeType('sampler', `sampler${name}`, { hasSampler: true }),
);

function namedTypes(): ReadonlyMap<string, Type> {
  const types = new Map([VOID, ...SAMPLER_TYPES].map((type) => [type.name, type]));
  for (let rows = 1; rows <= 4; rows++) {
    for (const kind of ['float', 'int', 'bool'] as const) types.set(basicType(kind, rows).name, basicType(kind, rows));
    for (let columns = 2; rows > 1 && columns <= 4; columns++) {
      const matrix = basicType('float', rows, columns);
      types.set(matrix.name, matrix).set(`mat${columns}x${rows}`, matrix);
    }
  }
  return types;
}

/** The types that have a keyword. */
export const NAMED_TYPES = namedTypes();

function checkComponents(size: number, place: Place | null): number {
  return size <= MAX_COMPONENTS ? size : refuse(place, `a type has at most ${MAX_COMPONENTS} components`);
}

export function arrayType(element: Type, length: number, place: Place | null = null): Type {
  if (element.kind === 'array' || element === VOID) refuse(place, `there are no arrays of ${element.name}`);
  const { hasSampler, depth } = element;
  const size = checkComponents(element.size * length, place);
  const key = `${element.key}[${length}]`;
  return makeType('array', `${element.name}[${length || ''}]`, { key, size, element, length, hasSampler, depth });
}

/** Keeps keys short, however deep structures nest. */
function digest(text: string): string {
  let [low, high] = [1, 2];
  for (let i = 0; i < text.length; i++) high = mixHash(high + 1, (low = mixHash(low, text.charCodeAt(i))));
  return `${low}.${high}`;
}

export function structType(name: string, fields: readonly Field[], place: Place | null = null): Type {
  const depth = 1 + fields.reduce((deepest, { type }) => Math.max(deepest, type.depth), 0);
  if (depth > MAX_NESTING) refuse(place, `structures nest at most ${MAX_NESTING} deep`);
  return makeType('struct', name, {
    key: `${name}{${digest(fields.map((field) => `${field.type.key} ${field.name}`).join())}}`,
    size: checkComponents(
      fields.reduce((sum, { type }) => sum + type.size, 0),
      place,
    ),
    fields,
    hasSampler: fields.some(({ type }) => type.hasSampler),
    depth,
  });
}

export const isBasic = ({ kind }: Type): boolean => kind === 'float' || kind === 'int' || kind === 'bool';
export const isNumeric = ({ kind }: Type): boolean => kind === 'float' || kind === 'int';
export const isAggregate = ({ kind }: Type): boolean => kind === 'struct' || kind === 'array';

/** Whether a value converts without a constructor: only integers do, to floats. */
export function converts(from: Type, to: Type): boolean {
  return (
    from.key === to.key || (from.kind === 'int' && to.kind === 'float' && to.columns === 1 && from.rows === to.rows)
  );
}

/** A member of a structure, and where it starts in the structure's value. */
export interface Member extends Field {
  readonly index: number;
  readonly offset: number;
}

export const membersOf = perOwner(({ fields }: Type): ReadonlyMap<string, Member> => {
  let end = 0;
  return new Map(
    fields.map(({ name, type }, index) => [name, { name, type, index, offset: (end += type.size) - type.size }]),
  );
});
