// How the program's names, types and constants are written in GLSL ES.

import { times } from '../base/ranges.js';
import { BOOL, FLOAT, INT, type ScalarKind, type Type, basicType, isBasic, membersOf } from './types.js';

/** GLSL ES reserves double underscores, and WebGL limits a name's length. */
const tidy = (name: string): string => `_${name.slice(0, 64)}`.replace(/_+/g, '_');

export function memberName(struct: Type, index: number): string {
  const { name } = struct.fields[index];
  return struct.name.startsWith('gl_') ? name : `m${index}${tidy(name)}`;
}

const floatBits = new DataView(new ArrayBuffer(4));

function spellFloat(value: number): string {
  floatBits.setFloat32(0, value);
  if (!Number.isFinite(value)) return `uintBitsToFloat(${floatBits.getUint32(0)}u)`;
  const short = Number(value.toPrecision(6));
  const text = String(Math.fround(short) === value ? short : Number(value.toPrecision(9)));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

/** Gives everything a numbered name, which can clash neither with ours nor with what GLSL ES reserves. */
export class Spelling {
  private readonly names = new Map<object | string, string>();

  /** @param prefix Tells apart the names of two programs that are drawn with together. */
  constructor(private readonly prefix: string) {}

  of(thing: object | string, name: string): string {
    let spelled = this.names.get(thing);
    if (spelled === undefined) this.names.set(thing, (spelled = `${this.prefix}${this.names.size}${tidy(name)}`));
    return spelled;
  }
}

/** The declarations of one stage, each after those that it needs. */
export class Declarations {
  readonly lines: string[] = [];
  private readonly done = new Set<object | string>();

  constructor(readonly spelling: Spelling) {}

  /** Returns a thing's name, and declares it the first time. */
  once(thing: object | string, name: string, declare: (spelled: string) => string): string {
    const spelled = this.spelling.of(thing, name);
    if (this.done.has(thing)) return spelled;
    this.done.add(thing);
    const text = declare(spelled);
    this.lines.push(text);
    return spelled;
  }

  /** A sampler is an integer: its place among the program's samplers. */
  type(type: Type): string {
    if (type.kind === 'array') return `${this.type(type.element as Type)}[${type.length}]`;
    if (type.kind !== 'struct') return type.kind === 'sampler' ? 'int' : type.name;
    if (type.name.startsWith('gl_')) return type.name.slice(3);
    const members = (): string =>
      type.fields.map((field, i) => `  ${this.type(field.type)} ${memberName(type, i)};\n`).join('');
    return this.once(type.key, type.name, (name) => `struct ${name} {\n${members()}};`);
  }

  /** @param at Where the constant starts in `value`. */
  constant(type: Type, value: readonly number[], at: number = 0): string {
    if (type === BOOL) return String(value[at] !== 0);
    if (type === INT) return value[at] === -(2 ** 31) ? '0x80000000' : String(value[at]);
    if (type === FLOAT) return spellFloat(value[at]);
    const part = type.kind === 'array' ? type.element : isBasic(type) ? basicType(type.kind as ScalarKind) : null;
    const parts = part
      ? times(type.size / part.size, (i) => this.constant(part, value, at + i * part.size))
      : [...membersOf(type).values()].map((member) => this.constant(member.type, value, at + member.offset));
    return `${this.type(type)}(${parts.join(', ')})`;
  }
}
