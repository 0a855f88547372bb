// freeglut's `Ucall` forms: the callback gets one more argument, which the program gave with it.

import {
  glutAppStatusFunc,
  glutButtonBoxFunc,
  glutDialsFunc,
  glutJoystickFunc,
  glutOverlayDisplayFunc,
  glutSpaceballButtonFunc,
  glutSpaceballMotionFunc,
  glutSpaceballRotateFunc,
  glutTabletButtonFunc,
  glutTabletMotionFunc,
} from './absent-devices.js';
import {
  glutCloseFunc,
  glutDisplayFunc,
  glutEntryFunc,
  glutIdleFunc,
  glutInitContextFunc,
  glutInitErrorFunc,
  glutInitWarningFunc,
  glutKeyboardFunc,
  glutKeyboardUpFunc,
  glutMotionFunc,
  glutMouseFunc,
  glutMouseWheelFunc,
  glutMultiButtonFunc,
  glutMultiEntryFunc,
  glutMultiMotionFunc,
  glutMultiPassiveFunc,
  glutPassiveMotionFunc,
  glutPositionFunc,
  glutReshapeFunc,
  glutSpecialFunc,
  glutSpecialUpFunc,
  glutTimerFunc,
  glutVisibilityFunc,
  glutWMCloseFunc,
  glutWindowStatusFunc,
} from './callbacks.js';
import { glutCreateMenu, glutMenuDestroyFunc, glutMenuStatusFunc } from './menus.js';

/** Registers a callback that also gets `data`. */
export type WithUserData<A extends unknown[], R = void> = <D>(
  callback: ((...args: [...A, D]) => void) | null,
  data: D,
) => R;

function withUserData<A extends unknown[], R>(
  register: (callback: ((...args: A) => void) | null) => R,
): WithUserData<A, R> {
  // Anything but a function goes on as it is, for the plain form to judge.
  return (callback, data) => register(typeof callback === 'function' ? (...args) => callback(...args, data) : callback);
}

/** Like `glutTimerFunc`. The callback also gets `data`. */
export function glutTimerFuncUcall<D>(
  milliseconds: number,
  callback: ((value: number, data: D) => void) | null,
  value: number,
  data: D,
): void {
  withUserData<[number], void>((bound) => glutTimerFunc(milliseconds, bound, value))(callback, data);
}

/** Like `glutJoystickFunc`, whose callback never runs. */
export function glutJoystickFuncUcall<D>(
  callback: ((...args: [...number[], D]) => void) | null,
  pollInterval: number,
  data: D,
): void {
  withUserData<number[], void>((bound) => glutJoystickFunc(bound, pollInterval))(callback, data);
}

/** Like `glutCreateMenu`. The callback also gets `data`. */
export const glutCreateMenuUcall = withUserData(glutCreateMenu);
/** Like `glutAppStatusFunc`. The callback also gets `data`. */
export const glutAppStatusFuncUcall = withUserData(glutAppStatusFunc);
/** Like `glutButtonBoxFunc`. The callback also gets `data`. */
export const glutButtonBoxFuncUcall = withUserData(glutButtonBoxFunc);
/** Like `glutCloseFunc`. The callback also gets `data`. */
export const glutCloseFuncUcall = withUserData(glutCloseFunc);
/** Like `glutDialsFunc`. The callback also gets `data`. */
export const glutDialsFuncUcall = withUserData(glutDialsFunc);
/** Like `glutDisplayFunc`. The callback also gets `data`. */
export const glutDisplayFuncUcall = withUserData(glutDisplayFunc);
/** Like `glutEntryFunc`. The callback also gets `data`. */
export const glutEntryFuncUcall = withUserData(glutEntryFunc);
/** Like `glutIdleFunc`. The callback also gets `data`. */
export const glutIdleFuncUcall = withUserData(glutIdleFunc);
/** Like `glutInitContextFunc`. The callback also gets `data`. */
export const glutInitContextFuncUcall = withUserData(glutInitContextFunc);
/** Like `glutInitErrorFunc`. The callback also gets `data`. */
export const glutInitErrorFuncUcall = withUserData(glutInitErrorFunc);
/** Like `glutInitWarningFunc`. The callback also gets `data`. */
export const glutInitWarningFuncUcall = withUserData(glutInitWarningFunc);
/** Like `glutKeyboardFunc`. The callback also gets `data`. */
export const glutKeyboardFuncUcall = withUserData(glutKeyboardFunc);
/** Like `glutKeyboardUpFunc`. The callback also gets `data`. */
export const glutKeyboardUpFuncUcall = withUserData(glutKeyboardUpFunc);
/** Like `glutMenuDestroyFunc`. The callback also gets `data`. */
export const glutMenuDestroyFuncUcall = withUserData(glutMenuDestroyFunc);
/** Like `glutMenuStatusFunc`. The callback also gets `data`. */
export const glutMenuStatusFuncUcall = withUserData(glutMenuStatusFunc);
/** Like `glutMotionFunc`. The callback also gets `data`. */
export const glutMotionFuncUcall = withUserData(glutMotionFunc);
/** Like `glutMouseFunc`. The callback also gets `data`. */
export const glutMouseFuncUcall = withUserData(glutMouseFunc);
/** Like `glutMouseWheelFunc`. The callback also gets `data`. */
export const glutMouseWheelFuncUcall = withUserData(glutMouseWheelFunc);
/** Like `glutMultiButtonFunc`. The callback also gets `data`. */
export const glutMultiButtonFuncUcall = withUserData(glutMultiButtonFunc);
/** Like `glutMultiEntryFunc`. The callback also gets `data`. */
export const glutMultiEntryFuncUcall = withUserData(glutMultiEntryFunc);
/** Like `glutMultiMotionFunc`. The callback also gets `data`. */
export const glutMultiMotionFuncUcall = withUserData(glutMultiMotionFunc);
/** Like `glutMultiPassiveFunc`. The callback also gets `data`. */
export const glutMultiPassiveFuncUcall = withUserData(glutMultiPassiveFunc);
/** Like `glutOverlayDisplayFunc`. The callback also gets `data`. */
export const glutOverlayDisplayFuncUcall = withUserData(glutOverlayDisplayFunc);
/** Like `glutPassiveMotionFunc`. The callback also gets `data`. */
export const glutPassiveMotionFuncUcall = withUserData(glutPassiveMotionFunc);
/** Like `glutPositionFunc`. The callback also gets `data`. */
export const glutPositionFuncUcall = withUserData(glutPositionFunc);
/** Like `glutReshapeFunc`. The callback also gets `data`. */
export const glutReshapeFuncUcall = withUserData(glutReshapeFunc);
/** Like `glutSpaceballButtonFunc`. The callback also gets `data`. */
export const glutSpaceballButtonFuncUcall = withUserData(glutSpaceballButtonFunc);
/** Like `glutSpaceballMotionFunc`. The callback also gets `data`. */
export const glutSpaceballMotionFuncUcall = withUserData(glutSpaceballMotionFunc);
/** Like `glutSpaceballRotateFunc`. The callback also gets `data`. */
export const glutSpaceballRotateFuncUcall = withUserData(glutSpaceballRotateFunc);
/** Like `glutSpecialFunc`. The callback also gets `data`. */
export const glutSpecialFuncUcall = withUserData(glutSpecialFunc);
/** Like `glutSpecialUpFunc`. The callback also gets `data`. */
export const glutSpecialUpFuncUcall = withUserData(glutSpecialUpFunc);
/** Like `glutTabletButtonFunc`. The callback also gets `data`. */
export const glutTabletButtonFuncUcall = withUserData(glutTabletButtonFunc);
/** Like `glutTabletMotionFunc`. The callback also gets `data`. */
export const glutTabletMotionFuncUcall = withUserData(glutTabletMotionFunc);
/** Like `glutVisibilityFunc`. The callback also gets `data`. */
export const glutVisibilityFuncUcall = withUserData(glutVisibilityFunc);
/** Like `glutWMCloseFunc`. The callback also gets `data`. */
export const glutWMCloseFuncUcall = withUserData(glutWMCloseFunc);
/** Like `glutWindowStatusFunc`. The callback also gets `data`. */
export const glutWindowStatusFuncUcall = withUserData(glutWindowStatusFunc);
