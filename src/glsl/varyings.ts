// The program's varyings are plain variables in both stages, which are packed into as few vectors as hold them.

import { times } from '../base/ranges.js';
import type { Global, Globals } from './globals.js';
import { fixedPart } from './stage-linker.js';
import type { Callable, Expression } from './tree.js';
import { type Type, basicType } from './types.js';

/** The lines that declare the vectors, fill them in the vertex stage, and empty them in the fragment stage. */
export interface PackedVaryings {
  readonly declarations: string[];
  readonly pack: string[];
  readonly unpack: string[];
}

function scalarsOf(type: Type, code: string): string[] {
  const { element, length } = type;
  return element ? times(length, (i) => scalarsOf(element, `${code}[${i}]`)).flat() : [code];
}

/** @param nameOf Gives a varying's name, and declares it in both stages. */
export function packVaryings(varyings: readonly Global[], nameOf: (varying: Global) => string): PackedVaryings {
  const packed: PackedVaryings = { declarations: [], pack: [], unpack: [] };
  for (const isCentroid of [false, true]) {
    const scalars = varyings
      .filter(({ first }) => first.isCentroid === isCentroid)
      .flatMap((varying) => scalarsOf(varying.type, nameOf(varying)));
    for (let at = 0; at < scalars.length; at += 4) {
      const parts = scalars.slice(at, at + 4);
      const name = `v_packed${packed.declarations.length}`;
      const type = basicType('float', parts.length).name;
      packed.declarations.push(`${isCentroid ? 'centroid ' : ''}VARYING ${type} ${name};`);
      packed.pack.push(`${name} = ${type}(${parts.join(', ')});`);
      packed.unpack.push(parts.map((part, i) => `${part} = ${name}${parts.length > 1 ? `[${i}]` : ''};`).join(' '));
    }
  }
  return packed;
}

function isSameAtEveryVertex({ operation, operands, value }: Expression): boolean {
  if (value) return true;
  if (operation.kind === 'variable')
    return operation.variable.storage === 'uniform' && !operation.variable.type.hasSampler;
  if (operation.kind === 'call' && (operation.callee.place !== null || operands.length === 0)) return false;
  return operands.every(isSameAtEveryVertex);
}

/**
 * The varyings that are computed from uniforms alone, each with the assignments that do so. The fragment stage can
 * run those itself, which makes room when there are more varyings than WebGL has.
 */
export function uniformVaryings(main: Callable, globals: Globals): Map<Global, Expression[]> {
  const found = new Map<Global, Expression[]>();
  for (const statement of main.body ?? []) {
    if (statement.kind === 'declaration') continue;
    // Past this, there may have been a return.
    if (statement.kind !== 'expression') break;
    const { operation, operands } = statement.expression;
    const target = operation.kind === 'assign' ? fixedPart(operands[0])?.[0] : undefined;
    const varying = target?.storage === 'varying' && isSameAtEveryVertex(operands[1]) && globals.of(target);
    if (!varying) continue;
    if (!found.has(varying)) found.set(varying, []);
    found.get(varying)?.push(statement.expression);
  }
  return new Map([...found].filter(([varying, assignments]) => varying.writes === assignments.length));
}
