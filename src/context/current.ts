import type { GLContext } from './context.js';
import { embedding } from './embedding.js';

let current: GLContext | null = null;

export function currentContext(): GLContext | null {
  return current;
}

export function setCurrentContext(context: GLContext | null): void {
  current = context;
}

function noContext(call: string): GLContext {
  if (embedding.standIn) return embedding.standIn(call);
  throw new TypeError(`${call}: there is no current context; call createContext() first`);
}

/** The context that `call` acts on. */
export function contextFor(call: string): GLContext {
  return current ?? noContext(call);
}
