import { requireLength, requirePointer, wrongType } from '../base/arguments.js';
import { times } from '../base/ranges.js';
import {
  GL_AMBIENT,
  GL_AMBIENT_AND_DIFFUSE,
  GL_COLOR_INDEXES,
  GL_COLOR_TABLE_BIAS,
  GL_COLOR_TABLE_SCALE,
  GL_CONVOLUTION_BORDER_COLOR,
  GL_CONVOLUTION_FILTER_BIAS,
  GL_CONVOLUTION_FILTER_SCALE,
  GL_DIFFUSE,
  GL_EMISSION,
  GL_EYE_PLANE,
  GL_FOG_COLOR,
  GL_LIGHT_MODEL_AMBIENT,
  GL_OBJECT_PLANE,
  GL_POINT_DISTANCE_ATTENUATION,
  GL_POSITION,
  GL_SPECULAR,
  GL_SPOT_DIRECTION,
  GL_TEXTURE_BORDER_COLOR,
  GL_TEXTURE_CROP_RECT_OES,
  GL_TEXTURE_ENV_COLOR,
} from '../constants.js';
import type { GLenum } from '../types.js';

const SCALAR = 0;
const POINTER = -1;
const SIZED_BY_PNAME = -2;
const TEXT = -3;
/** Less the elements for each. */
const COUNTED = -4;

/** The commands, apart from those of vertices, that section 2.6.3 allows between glBegin and glEnd. */
const LEGAL_IN_BLOCK = /^gl(Material|EvalPoint|EvalCoord|CallList)/;

/** How many values a `*fv` or `*iv` command reads for a parameter. */
export function parameterSize(pname: GLenum): number {
  switch (pname) {
    case GL_AMBIENT:
    case GL_DIFFUSE:
    case GL_SPECULAR:
    case GL_EMISSION:
    case GL_AMBIENT_AND_DIFFUSE:
    case GL_POSITION:
    case GL_LIGHT_MODEL_AMBIENT:
    case GL_FOG_COLOR:
    case GL_TEXTURE_ENV_COLOR:
    case GL_TEXTURE_BORDER_COLOR:
    case GL_OBJECT_PLANE:
    case GL_EYE_PLANE:
    case GL_TEXTURE_CROP_RECT_OES:
    case GL_COLOR_TABLE_SCALE:
    case GL_COLOR_TABLE_BIAS:
    case GL_CONVOLUTION_FILTER_SCALE:
    case GL_CONVOLUTION_FILTER_BIAS:
    case GL_CONVOLUTION_BORDER_COLOR:
      return 4;
    case GL_SPOT_DIRECTION:
    case GL_COLOR_INDEXES:
    case GL_POINT_DISTANCE_ATTENUATION:
      return 3;
    default:
      return 1;
  }
}

function lengthOf(shape: number, previous: unknown, second: unknown): number {
  if (shape > 0) return shape;
  return shape === SIZED_BY_PNAME
    ? parameterSize(previous as GLenum)
    : (COUNTED - shape) * Math.max(0, Number(second) | 0);
}

/**
 * A command's name and arguments, from a declaration such as `glLightfv(light, pname, params[pname])`.
 *
 * - `x` is a number or a boolean.
 * - `m[16]` is an array of that length; `params[pname]` is one whose length the argument before it decides.
 * - `value[4*count]` is an array of so many elements for each that the second argument counts.
 * - `*data` is a pointer, which the command checks itself.
 * - `"name` is text, which it also checks itself.
 */
export class Signature {
  readonly name: string;
  readonly isLegalInBlock: boolean;
  private readonly names: string[];
  /** For each argument, its length or one of the kinds above. */
  private readonly shapes: number[];
  readonly arity: number;
  /** A bit for each argument that is not a scalar. */
  private readonly others: number;

  constructor(declaration: string) {
    const [name, ...parameters] = declaration.match(/[^(), ]+/g) as string[];
    this.name = name;
    this.isLegalInBlock = LEGAL_IN_BLOCK.test(name);
    this.names = parameters.map((parameter) => parameter.replace(/^[*"]|\[.*/, ''));
    this.shapes = parameters.map((parameter) => {
      const length = /\[(.*)\]/.exec(parameter)?.[1];
      if (length?.endsWith('*count')) return COUNTED - parseInt(length);
      if (length) return Number(length) || SIZED_BY_PNAME;
      return parameter.startsWith('*') ? POINTER : parameter.startsWith('"') ? TEXT : SCALAR;
    });
    this.arity = parameters.length;
    this.others = this.shapes.reduce((mask, shape, i) => mask | (Number(shape !== SCALAR) << i), 0);
  }

  /** Throws for what C would not compile. */
  check(args: readonly unknown[]): void {
    for (let i = 0; i < this.arity; i++) this.checkOne(i, args[i], args[i - 1], args[1]);
  }

  /** The same for at most four arguments, without an array. */
  checkFour(a: unknown, b: unknown, c: unknown, d: unknown): void {
    const { arity, others } = this;
    if (arity > 0 && (others & 1 || typeof a !== 'number')) this.checkOne(0, a, 0, b);
    if (arity > 1 && (others & 2 || typeof b !== 'number')) this.checkOne(1, b, a, b);
    if (arity > 2 && (others & 4 || typeof c !== 'number')) this.checkOne(2, c, b, b);
    if (arity > 3 && (others & 8 || typeof d !== 'number')) this.checkOne(3, d, c, b);
  }

  private checkOne(i: number, value: unknown, previous: unknown, second: unknown): void {
    const { name, names } = this;
    const shape = this.shapes[i];
    if (shape === SCALAR) {
      if (typeof value !== 'number' && typeof value !== 'boolean') wrongType(name, names[i], 'a number', value);
    } else if (shape === POINTER) {
      requirePointer(name, names[i], value);
    } else if (shape !== TEXT) {
      const length = lengthOf(shape, previous, second);
      if (length > 0) requireLength(name, names[i], value as ArrayLike<number>, length);
    }
  }

  /** The arguments as a display list keeps them, with copies of the arrays. */
  copy<A extends unknown[]>(args: A): A {
    return this.shapes.map((shape, i) => {
      if (shape === SCALAR) return args[i];
      return times(lengthOf(shape, args[i - 1], args[1]), (k) => (args[i] as ArrayLike<number>)[k]);
    }) as A;
  }
}
