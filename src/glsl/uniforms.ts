// Section 2.15.3: a program's uniforms, as the API sees them. A structure counts as its members.

import { times } from '../base/ranges.js';
import type { Global } from './globals.js';
import { memberName } from './spelling.js';
import type { ProgramParts } from './stage-linker.js';
import { type Type, membersOf } from './types.js';

export interface ActiveUniform {
  /** As the program spells it, without the `[0]` of an array. */
  readonly name: string;
  /** Of one element. */
  readonly type: Type;
  /** Of an array; otherwise 0. */
  readonly length: number;
  /** Its name in the translation. Null for built-in state. */
  readonly spelled: string | null;
  /** The value that it starts with, if not zeros. */
  readonly initial: readonly number[] | null;
  /** For each element of a sampler, its number; -1 if no code can reach it. */
  readonly samplers: readonly number[];
}

export function activeUniformsOf(global: Global, { spelling, samplers, firstSampler }: ProgramParts): ActiveUniform[] {
  const { first, value } = global;
  const numberAt = (offset: number): number => {
    const index = samplers.findIndex((each) => each.global === global && each.offset === offset);
    return index < 0 ? -1 : firstSampler + index;
  };
  const leaves = (type: Type, name: string, spelled: string, offset: number): ActiveUniform[] => {
    const element = type.kind === 'array' ? (type.element as Type) : type;
    const length = type.kind === 'array' ? type.length : 0;
    if (type.kind === 'struct') {
      return [...membersOf(type).values()].flatMap((member) =>
        leaves(
          member.type,
          `${name}.${member.name}`,
          `${spelled}.${memberName(type, member.index)}`,
          offset + member.offset,
        ),
      );
    }
    if (element.kind === 'struct')
      return times(length, (i) =>
        leaves(element, `${name}[${i}]`, `${spelled}[${i}]`, offset + i * element.size),
      ).flat();
    const initial = value?.slice(offset, offset + type.size) ?? null;
    const numbers = element.kind === 'sampler' ? times(length || 1, (i) => numberAt(offset + i)) : [];
    return [{ name, type: element, length, spelled: first.isBuiltIn ? null : spelled, initial, samplers: numbers }];
  };
  return leaves(global.type, first.name, spelling.of(global, first.name), 0);
}
