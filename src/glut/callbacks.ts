// Registering callbacks. Null removes one.

import { requireNumber } from '../base/arguments.js';
import type { GLboolean } from '../index.js';
import { GLUT_HIDDEN, GLUT_KEY_REPEAT_OFF, GLUT_NOT_VISIBLE, GLUT_VISIBLE } from './constants.js';
import { currentWindow, requireCallback, session } from './session.js';
import type { WindowCallbacks } from './window.js';

function register<K extends keyof WindowCallbacks>(
  call: string,
  event: K,
): (callback: WindowCallbacks[K] | null) => void {
  return (callback) => {
    currentWindow(call).callbacks[event] = requireCallback(call, callback);
  };
}

/** Sets the function that draws the current window: at first, after a resize, and after `glutPostRedisplay`. */
export const glutDisplayFunc = register('glutDisplayFunc', 'display');
/** Sets the function that gets the window's size in pixels, before the first display and after each resize. */
export const glutReshapeFunc = register('glutReshapeFunc', 'reshape');
/** Sets the function that gets characters, as Latin-1 codes, while the window has the focus. */
export const glutKeyboardFunc = register('glutKeyboardFunc', 'keyboard');
/** Sets the function that hears when the key of a character goes up. */
export const glutKeyboardUpFunc = register('glutKeyboardUpFunc', 'keyboardUp');
/** Sets the function that gets function and cursor keys, such as GLUT_KEY_LEFT. */
export const glutSpecialFunc = register('glutSpecialFunc', 'special');
/** Sets the function that hears when a function or cursor key goes up. */
export const glutSpecialUpFunc = register('glutSpecialUpFunc', 'specialUp');
/** Sets the function that gets buttons. A touch is the left button, and the wheel is buttons 3 and 4. */
export const glutMouseFunc = register('glutMouseFunc', 'mouse');
/** Sets the function that gets the wheel, with a direction of 1 for up, in place of buttons 3 and 4. */
export const glutMouseWheelFunc = register('glutMouseWheelFunc', 'wheel');
/** Sets the function that gets the pointer's moves while a button is down. */
export const glutMotionFunc = register('glutMotionFunc', 'motion');
/** Sets the function that gets the pointer's moves while no button is down. */
export const glutPassiveMotionFunc = register('glutPassiveMotionFunc', 'passiveMotion');
/** Sets the function that gets GLUT_ENTERED and GLUT_LEFT as the pointer comes and goes. */
export const glutEntryFunc = register('glutEntryFunc', 'entry');
/** Sets the function that gets GLUT_FULLY_RETAINED, or GLUT_HIDDEN when the window is out of sight. */
export const glutWindowStatusFunc = register('glutWindowStatusFunc', 'status');
/** Sets the function that runs just before the window is destroyed. */
export const glutCloseFunc = register('glutCloseFunc', 'close');
/** The same as `glutCloseFunc`. */
export const glutWMCloseFunc = register('glutWMCloseFunc', 'close');

/** Sets the function that gets the window's place in the page, at first and whenever it is found to have moved. */
export const glutPositionFunc = register('glutPositionFunc', 'position');
/** Sets the function that runs once, before the window is first reshaped. */
export const glutInitContextFunc = register('glutInitContextFunc', 'initContext');
/** Sets the function that gets GLUT_ENTERED and GLUT_LEFT for each finger, pen and mouse, by its number. */
export const glutMultiEntryFunc = register('glutMultiEntryFunc', 'multiEntry');
/** Sets the function that gets the buttons of each finger, pen and mouse, by its number. */
export const glutMultiButtonFunc = register('glutMultiButtonFunc', 'multiButton');
/** Sets the function that gets the moves of each finger, pen and mouse that is down, by its number. */
export const glutMultiMotionFunc = register('glutMultiMotionFunc', 'multiMotion');
/** Sets the function that gets the moves of each pen and mouse that is not down, by its number. */
export const glutMultiPassiveFunc = register('glutMultiPassiveFunc', 'multiPassive');

/** Sets the function that gets the message of a fatal mistake, before that is thrown. */
export function glutInitErrorFunc(callback: ((message: string) => void) | null): void {
  session().onError = requireCallback('glutInitErrorFunc', callback);
}

/** Sets the function that gets GLUT's warnings, in place of the console. */
export function glutInitWarningFunc(callback: ((message: string) => void) | null): void {
  session().onWarning = requireCallback('glutInitWarningFunc', callback);
}

/** Sets the function that gets GLUT_VISIBLE, or GLUT_NOT_VISIBLE when the window is scrolled away or its tab is hidden. */
export function glutVisibilityFunc(callback: ((state: number) => void) | null): void {
  const checked = requireCallback('glutVisibilityFunc', callback);
  currentWindow('glutVisibilityFunc').callbacks.status =
    checked && ((status) => checked(status === GLUT_HIDDEN ? GLUT_NOT_VISIBLE : GLUT_VISIBLE));
}

/** Sets the function that runs once in each animation frame. */
export function glutIdleFunc(callback: (() => void) | null): void {
  const { loop } = session();
  loop.idle = requireCallback('glutIdleFunc', callback) ?? null;
  if (loop.idle) loop.requestFrame();
}

/** Calls a function once, with `value`, after at least `milliseconds`. */
export function glutTimerFunc(milliseconds: number, callback: ((value: number) => void) | null, value: number): void {
  requireNumber('glutTimerFunc', 'milliseconds', milliseconds);
  const checked = requireCallback('glutTimerFunc', callback);
  const owner = session();
  owner.loop.after(milliseconds, () => {
    if (owner.window) owner.window.select();
    checked?.(value);
  });
}

/** Says whether the current window hears a held key only once. */
export function glutIgnoreKeyRepeat(ignore: GLboolean): void {
  currentWindow('glutIgnoreKeyRepeat').ignoresKeyRepeat = Boolean(ignore);
}

/** With GLUT_KEY_REPEAT_OFF, every window hears a held key only once. */
export function glutSetKeyRepeat(repeatMode: number): void {
  session().repeatsKeys = repeatMode !== GLUT_KEY_REPEAT_OFF;
}
