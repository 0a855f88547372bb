// Lets a program with a loop or a sleep of its own yield to the browser, under -sASYNCIFY or -sJSPI.

import { type Suspender, host } from './host.js';

/** Something that may wait. Under ASYNCIFY it is run again when the stack rewinds; under JSPI it gives a promise. */
export type BlockingStep = () => unknown;
type Steps = () => BlockingStep | undefined;

/** The steps that the stack has unwound through, the outermost last. */
const unwound: [BlockingStep, Steps][] = [];

async function awaitSteps(next: Steps): Promise<void> {
  for (let step = next(); step; step = next()) await step();
}

/**
 * Runs the steps of a C function that blocks. Only the first entry into that function calls `start`, and not those
 * that rewind the stack.
 */
export function runSteps(suspender: Suspender, start: () => Steps): unknown {
  if (suspender.usesPromises) return awaitSteps(start());
  const [rewound, next] = (suspender.isRewinding() && unwound.pop()) || [undefined, start()];
  for (let step = rewound ?? next(); step; step = next()) {
    step();
    if (suspender.isUnwinding()) return void unwound.push([step, next]);
  }
  return undefined;
}

/** How often each call has been made since the browser last had its turn. */
const made = new Map<string, number>();
let turnStart = 0;
let hasWarned = false;

/** A program that keeps the page this long, in milliseconds, is taken to be stuck in its own loop. */
const STUCK = 2000;

function note(call: string): void {
  if (made.size === 0) {
    turnStart = performance.now();
    // JSPI resumes in a microtask, which gives the browser no turn.
    if (host.suspender?.usesPromises) setTimeout(() => made.clear());
    else queueMicrotask(() => made.clear());
  }
  made.set(call, (made.get(call) ?? 0) + 1);
}

/** For a program that cannot wait: says so if it tries to, again and again. */
export function watchForLoop(call: string): void {
  note(call);
  if (hasWarned || (made.get(call) ?? 0) < 3 || performance.now() - turnStart < STUCK) return;
  hasWarned = true;
  console.error(
    `fixedgl: the program loops around ${call} and never returns, so the page is frozen. Link it with -sASYNCIFY or -sJSPI.`,
  );
}

/**
 * Resumes the program after a call that ends a frame. A program that returns to the browser by itself makes the call
 * once in a turn, and is resumed at once. One that makes it again is looping, and waits for the next animation frame.
 */
export function pace(call: string, resume: () => void): void {
  const proceed = (): void => {
    note(call);
    resume();
  };
  if (made.has(call)) requestAnimationFrame(proceed);
  else proceed();
}

/** Does the work of a call that ends a frame, and paces the program. */
export function endFrame(call: string, work: () => void): unknown {
  const { suspender } = host;
  if (!suspender?.isRewinding()) work();
  return suspender ? suspender.suspend((resume) => pace(call, resume)) : watchForLoop(call);
}

/** A picture that was swapped in before the sleep is shown before the program goes on. */
function wakeAfter(milliseconds: number, resume: () => void): void {
  const timer = new Promise((resolve) => setTimeout(resolve, milliseconds));
  void Promise.all([timer, made.size > 0 && new Promise(requestAnimationFrame)]).then(() => resume());
}

export function sleepFor(call: string, milliseconds: number): unknown {
  // Only a worker may block, and there that is what a sleep is for.
  if (typeof document === 'undefined' && typeof SharedArrayBuffer !== 'undefined')
    return Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  if (host.suspender) return host.suspender.suspend((resume) => wakeAfter(milliseconds, resume));
  watchForLoop(call);
  for (const end = performance.now() + milliseconds; performance.now() < end;);
  return undefined;
}
