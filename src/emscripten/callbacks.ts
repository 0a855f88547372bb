// Calls from GLUT's events into the program. They go through the table, so a callback that declares too few
// parameters, as old programs' do, still works. In a program that can wait, events queue up as on a desktop, and its
// own call of glutMainLoop delivers them. A callback is then free to wait too.

import { glutLeaveMainLoop } from '../glut/index.js';
import { session } from '../glut/session.js';
import type { GlutWindow } from '../glut/window.js';
import type { BlockingStep } from './blocking.js';
import { host } from './host.js';
import { playTape } from './tape.js';

type Callback = (...args: unknown[]) => void;

/** What `exit` threw, once the program has called it in a callback. */
let exitStatus: unknown = null;

/** Lets an `exit` in a callback also end the C function that is waiting for that callback. */
export function continueExit(): void {
  if (exitStatus !== null) throw exitStatus;
}

function noteExit(error: unknown): void {
  if ((error as Error | null)?.name !== 'ExitStatus') throw error;
  exitStatus = error;
  playTape();
  glutLeaveMainLoop();
}

/** A C function as a callback that runs at once. */
export function immediateCallbackAt(pointer: number): Callback | null {
  if (pointer === 0) return null;
  const callback = host.functionAt(pointer);
  return (...args) => {
    try {
      if (exitStatus === null) callback(...args);
    } catch (error) {
      // A callback that calls glutMainLoop again unwinds to here.
      if (String(error) !== 'unwind') noteExit(error);
    } finally {
      playTape();
    }
  };
}

interface QueuedCall {
  readonly pointer: number;
  readonly args: unknown[];
  readonly window: GlutWindow | null;
  readonly modifiers: number;
}

const queued: QueuedCall[] = [];
let wake: (() => void) | null = null;

/** @param repeats Whether one call does for several: the idle and display callbacks, which come with every frame. */
export function callbackAt(pointer: number, repeats: boolean = false): Callback | null {
  if (pointer === 0 || host.suspender === null) return immediateCallbackAt(pointer);
  return (...args) => {
    const { window, modifiers } = session();
    if (repeats && queued.some((call) => call.pointer === pointer && call.window === window)) return;
    queued.push({ pointer, args, window, modifiers });
    if (wake !== null) queueMicrotask(wake);
    wake = null;
  };
}

/** The step that delivers the oldest event; undefined if there is none. */
export function nextCallback(): BlockingStep | undefined {
  playTape();
  let call = queued.shift();
  while (call?.window?.lifetime.signal.aborted) call = queued.shift();
  if (call === undefined) return undefined;
  const { pointer, args, window, modifiers } = call;
  window?.select();
  session().modifiers = modifiers;
  const fail = (error: unknown): void => {
    noteExit(error);
    continueExit();
  };
  return () => {
    const callback = host.functionAt(pointer);
    if (host.suspender?.usesPromises)
      return (WebAssembly as unknown as Promising)
        .promising(callback)(...args)
        .catch(fail);
    try {
      return callback(...args);
    } catch (error) {
      return fail(error);
    }
  };
}

/** JSPI's addition to `WebAssembly`. */
interface Promising {
  promising(callback: Callback): (...args: unknown[]) => Promise<unknown>;
}

/** The step that waits for an event. */
export const awaitCallback: BlockingStep = () => host.suspender?.suspend((resume) => (wake = resume));
