import type { GLenum } from '../types.js';

/** The enums from `first` to `last`. */
export function enumRange(first: GLenum, last: GLenum): GLenum[] {
  return times(last - first + 1, (i) => first + i);
}

export function times<T>(count: number, create: (index: number) => T): T[] {
  const all: T[] = [];
  for (let index = 0; index + 1 <= count; index++) all.push(create(index));
  return all;
}
