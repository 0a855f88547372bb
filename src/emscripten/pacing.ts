// Lets a program with a loop of its own yield to the browser, under -sASYNCIFY.

import { isInCallback } from './callbacks.js';

/** The calls that the program has made since the browser last had its turn. */
const made = new Set<string>();

function note(call: string): void {
  if (made.size === 0) queueMicrotask(() => made.clear());
  made.add(call);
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
  if (made.has(call) && !isInCallback()) requestAnimationFrame(proceed);
  else proceed();
}
