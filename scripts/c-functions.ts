// The C declarations of GL, GLU and GLUT, for the Emscripten bindings and for the tests that call Mesa.

import { PROTOTYPES } from './generated/prototypes.js';
import type { CFunction } from './registry.js';

export type Scalar = 'Int8' | 'Uint8' | 'Int16' | 'Uint16' | 'Int32' | 'Uint32' | 'Float32' | 'Float64';

const SCALARS: readonly (readonly [RegExp, Scalar])[] = [
  [/^(GLbyte|char|GLchar(ARB)?)$/, 'Int8'],
  [/^(GLubyte|GLboolean|unsigned char)$/, 'Uint8'],
  [/^GLshort$/, 'Int16'],
  [/^GLushort$/, 'Uint16'],
  [/^(int|GLint|GLfixed|GLclampx|GLsizei|GL(intptr|sizeiptr)(ARB)?)$/, 'Int32'],
  [/^(unsigned int|GLuint|GLhandleARB|GLenum|GLbitfield)$/, 'Uint32'],
  [/^(float|GLfloat|GLclampf)$/, 'Float32'],
  [/^(double|GLdouble|GLclampd)$/, 'Float64'],
];

/** A C type, taken apart. */
export interface CType {
  /** Without `const` and `*`. */
  readonly base: string;
  /** Undefined for `void`, objects and callbacks. */
  readonly scalar: Scalar | undefined;
  /** 0 for a value, 1 for a pointer, 2 for a pointer to pointers. */
  readonly indirection: number;
  readonly isConst: boolean;
}

export function analyse(type: string): CType {
  const base = type
    .replace(/const|\*/g, '')
    .replace('GLvoid', 'void')
    .trim();
  return {
    base,
    scalar: SCALARS.find(([pattern]) => pattern.test(base))?.[1],
    indirection: type.split('*').length - 1,
    isConst: type.includes('const'),
  };
}

function parse(prototype: string): CFunction {
  const [, returns, name, list] = /^(.*) (\w+)\((.*)\)$/.exec(prototype) as string[];
  const parameters = [...list.matchAll(/([^,]+) (\w+)/g)].map(([, type, own]) => ({ type: type.trim(), name: own }));
  return { name, returns, parameters };
}

/** This includes a few of freeglut's functions that fixedgl does not have. */
export const C_FUNCTIONS: readonly CFunction[] = PROTOTYPES.map(parse);
