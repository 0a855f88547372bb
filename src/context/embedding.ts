import type { Memory } from '../memory/memory.js';
import type { GLContext } from './context.js';

/** What a C program's runtime sets before it makes a context. JavaScript programs leave it alone. */
export interface Embedding {
  /** The heap, which numeric pointers address when no buffer object is bound. */
  addressSpace: Memory | null;
  /** Gives a context to a call that has none, instead of an exception. */
  standIn: ((call: string) => GLContext) | null;
}

export const embedding: Embedding = { addressSpace: null, standIn: null };
