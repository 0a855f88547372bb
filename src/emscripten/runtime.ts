// The entry of the script that is put before a C program's own. library.js binds the program's imports to it.

import { createHiddenCanvas } from '../base/hidden-canvas.js';
import type { GLContext } from '../context/context.js';
import { createContext, internalsOf } from '../context/create-context.js';
import { setCurrentContext } from '../context/current.js';
import { embedding } from '../context/embedding.js';
import { adoptContexts, swapAdopted } from './adoption.js';
import * as generated from './generated/bindings.js';
import * as glFunctions from './gl-functions.js';
import * as gluFunctions from './glu-functions.js';
import * as glutFunctions from './glut-functions.js';
import { heap } from './heap.js';
import { type Host, setHost } from './host.js';
import { pace } from './pacing.js';
import { latin1At } from './strings.js';
import { playFullTape, playTape } from './tape.js';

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

/** Connects to a program, and returns its functions by their C names, with the helpers of library.js. */
export function start(given: Host): Record<string, unknown> {
  setHost(given);
  embedding.addressSpace = heap;
  embedding.standIn = hiddenContext();
  adoptContexts();
  return {
    ...generated,
    ...glFunctions,
    ...gluFunctions,
    ...glutFunctions,
    latin1At,
    pace,
    playFullTape,
    playTape,
    swapAdopted,
  };
}
