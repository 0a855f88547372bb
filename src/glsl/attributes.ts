// Section 2.15.3: which generic attributes a program's own attributes read.

import { times } from '../base/ranges.js';
import { MAX_VERTEX_ATTRIBS } from '../state/limits.js';
import { GENERICS, attributeAt } from '../state/vertex.js';
import { refuse } from './log.js';
import type { Variable } from './tree.js';
import type { Type } from './types.js';

export interface ActiveAttribute {
  readonly name: string;
  readonly type: Type;
  /** -1 for a built-in one. A matrix takes a location for each column. */
  readonly location: number;
}

/**
 * Those that the program did not bind get the lowest free locations, the widest first.
 * @param isZeroTaken Whether gl_Vertex is used, which is the same as attribute 0.
 */
export function placeAttributes(
  variables: readonly Variable[],
  bindings: ReadonlyMap<string, number>,
  isZeroTaken: boolean,
): Map<Variable, number> {
  const locations = new Map<Variable, number>();
  const order = ({ name, type }: Variable): number => (bindings.has(name) ? 0 : 5 - type.columns);
  let taken = Number(isZeroTaken);
  for (const variable of [...variables].sort((a, b) => order(a) - order(b))) {
    const { name, type, place } = variable;
    const span = (1 << type.columns) - 1;
    let location = bindings.get(name) ?? 0;
    while (!bindings.has(name) && taken & (span << location)) location++;
    if (location + type.columns > MAX_VERTEX_ATTRIBS)
      refuse(place, `'${name}' does not fit in the ${MAX_VERTEX_ATTRIBS} attributes`);
    taken |= span << location;
    locations.set(variable, location);
  }
  return locations;
}

/** An attribute's value, made from the inputs that it covers. */
export function attributeCode({ name, rows, columns }: Type, location: number): string {
  const inputs = times(columns, (i) => `${attributeAt(GENERICS[location + i]).name}.${'xyzw'.slice(0, rows)}`);
  return `${name}(${inputs.join(', ')})`;
}
