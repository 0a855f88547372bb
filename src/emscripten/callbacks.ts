// Calls from GLUT's events into the program.

import { glutLeaveMainLoop } from '../glut/main-loop.js';
import { host } from './host.js';
import { playTape } from './tape.js';

let depth = 0;
/** What `exit` threw, once the program has called it in a callback. */
let exitStatus: unknown = null;

export const isInCallback = (): boolean => depth > 0;

/** Lets an `exit` in a callback also end the C function that is waiting for that callback. */
export function continueExit(): void {
  if (exitStatus !== null) throw exitStatus;
}

/**
 * A C function as a GLUT callback. It is called through the table, so one that declares too few parameters, as old
 * programs' do, still works.
 */
export function callbackAt(pointer: number): ((...args: number[]) => void) | null {
  if (pointer === 0) return null;
  const callback = host.functionAt(pointer);
  return (...args) => {
    if (exitStatus !== null) return;
    depth++;
    try {
      callback(...args);
    } catch (error) {
      // A callback that calls glutMainLoop again unwinds to here.
      if (error === 'unwind') return;
      if ((error as Error | null)?.name !== 'ExitStatus') throw error;
      exitStatus = error;
      playTape();
      glutLeaveMainLoop();
    } finally {
      depth--;
      playTape();
    }
  };
}
