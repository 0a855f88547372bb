import { endSession, session } from './session.js';
import { closeWindow } from './window-lifecycle.js';

/** Starts handling events and drawing windows, and returns at once. */
export function glutMainLoop(): void {
  session().loop.start();
}

/** Reshapes and redraws the windows that need it, now, for a program with a loop of its own. */
export function glutMainLoopEvent(): void {
  session().loop.turn();
}

/** Stops the loop and its timers, and destroys every window and menu. GLUT can then be started afresh. */
export function glutLeaveMainLoop(): void {
  const { loop, windows } = session();
  loop.stop();
  for (const window of windows.values()) closeWindow(window);
  endSession();
}

/** The same as `glutLeaveMainLoop`. */
export function glutExit(): void {
  glutLeaveMainLoop();
}
