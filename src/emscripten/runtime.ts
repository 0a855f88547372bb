// Starts the runtime that is linked into a C program. library.js binds the program's imports to it.

import { createHiddenCanvas } from '../base/hidden-canvas.js';
import type { GLContext } from '../context/context.js';
import { createContext, internalsOf } from '../context/create-context.js';
import { setCurrentContext } from '../context/current.js';
import { embedding } from '../context/embedding.js';
import { adoptContexts } from './adoption.js';
import { heap } from './heap.js';
import { type Host, setHost } from './host.js';

/** Desktop drivers ignore calls that come before there is a window. Here those go to a context that nothing shows. */
function hiddenContext(): (call: string) => GLContext {
  let hidden: GLContext | undefined;
  return (call) => {
    if (hidden) return hidden;
    console.warn(`fixedgl: ${call} was called without a current context. Such calls have no effect.`);
    hidden = internalsOf(createContext(createHiddenCanvas(1, 1), { manualSwap: true }), call);
    setCurrentContext(null);
    return hidden;
  };
}

/** Connects to a program. */
export function start(given: Host): void {
  setHost(given);
  embedding.addressSpace = heap;
  embedding.standIn = hiddenContext();
  if (given.registry !== null) adoptContexts(given.registry);
}
