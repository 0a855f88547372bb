import type { Observer } from '../drawing/reports.js';
import type { Memory } from '../memory/memory.js';
import type { GLContext } from './context.js';

/** What a C program's runtime, or the debug module, sets before a context is made. */
export interface Embedding {
  /** The heap, which numeric pointers address when no buffer object is bound. */
  addressSpace: Memory | null;
  /** Gives a context to a call that has none, instead of an exception. */
  standIn: ((call: string) => GLContext) | null;
  /** Makes the observer of each new context, while `fixedgl/debug` is on. */
  observe: ((context: GLContext) => Observer) | null;
}

export const embedding: Embedding = { addressSpace: null, standIn: null, observe: null };
