// Reads uniform data by the declarations in a shader, so that what is shown is what the GPU sees.

import { times } from '../base/ranges.js';

/** A float, a vector or a matrix in column-major order, an array, or a struct. */
export type UniformValue = number | UniformValue[] | { [member: string]: UniformValue };

const roundUp = (offset: number, alignment: number): number => Math.ceil(offset / alignment) * alignment;

/** A vec4 named `a_b` holds the vec3 `a` and the float `b`. */
function unpacked(name: string, value: UniformValue): Record<string, UniformValue> {
  const [vector, scalar] = name.split('_');
  return scalar && Array.isArray(value) ? { [vector]: value.slice(0, 3), [scalar]: value[3] } : { [name]: value };
}

/** One material of a flat pair. */
function sideOf(pair: Record<string, UniformValue>, side: string): UniformValue {
  const own = Object.entries(pair).filter(([name]) => name.startsWith(side));
  return Object.fromEntries(own.map(([name, value]) => [name.slice(side.length).toLowerCase(), value]));
}

export class Std140Reader {
  private readonly bodies = new Map<string, string>();
  private offset = 0;

  constructor(source: string) {
    for (const [, name, body] of source.replace(/\/\/.*/g, '').matchAll(/(?:struct|uniform) (\w+) \{([^}]*)\}/g))
      this.bodies.set(name, body);
  }

  has(block: string): boolean {
    return this.bodies.has(block);
  }

  /** Arrays end where the data does. */
  readBlock(block: string, data: Float32Array): UniformValue {
    this.offset = 0;
    return this.readValue(block, data);
  }

  private readValue(type: string, data: Float32Array): UniformValue {
    const body = this.bodies.get(type);
    if (body !== undefined) return this.readStruct(body, data);
    const digit = Number(/\d/.exec(type)?.[0] ?? 1);
    const size = type.startsWith('mat') ? 4 * digit : digit;
    const start = roundUp(this.offset, size > 2 ? 4 : size);
    this.offset = start + size;
    return size === 1 ? (data[start] ?? 0) : times(size, (i) => data[start + i] ?? 0);
  }

  private readStruct(body: string, data: Float32Array): UniformValue {
    const members: Record<string, UniformValue> = {};
    this.offset = roundUp(this.offset, 4);
    for (const [, type, names] of body.matchAll(/(\w+) ([^;]+);/g)) {
      for (const [, name, isArray] of names.matchAll(/(\w+)(\[\w+\])?/g))
        Object.assign(members, unpacked(name, isArray ? this.readArray(type, data) : this.readValue(type, data)));
    }
    this.offset = roundUp(this.offset, 4);
    return 'frontAmbient' in members ? { front: sideOf(members, 'front'), back: sideOf(members, 'back') } : members;
  }

  /** Each of our arrays is the last member of its block. */
  private readArray(type: string, data: Float32Array): UniformValue[] {
    const elements: UniformValue[] = [];
    while (roundUp(this.offset, 4) < data.length) elements.push(this.readValue(type, data));
    return elements;
  }
}
