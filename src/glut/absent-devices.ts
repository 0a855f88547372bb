// What a page does not have: overlays, exotic input devices, video resizing and a movable pointer. GLUT lets an
// implementation lack them, if its queries say so. A callback for one of them is legal, and never called.

import type { GLenum } from '../index.js';
import {
  GLUT_HAS_OVERLAY,
  GLUT_LAYER_IN_USE,
  GLUT_NORMAL,
  GLUT_NORMAL_DAMAGED,
  GLUT_OVERLAY_POSSIBLE,
  GLUT_VIDEO_RESIZE_IN_USE,
  GLUT_VIDEO_RESIZE_POSSIBLE,
} from './constants.js';
import { currentWindow, requireCallback, warnOf } from './session.js';

/** @inline */
type Listener = (callback: ((...args: number[]) => void) | null) => void;

function neverCalled(call: string): Listener {
  return (callback) => {
    requireCallback(call, callback);
  };
}

/** The callback never runs: GLUT_HAS_SPACEBALL is 0. */
export const glutSpaceballMotionFunc = neverCalled('glutSpaceballMotionFunc');
/** The callback never runs: GLUT_HAS_SPACEBALL is 0. */
export const glutSpaceballRotateFunc = neverCalled('glutSpaceballRotateFunc');
/** The callback never runs: GLUT_HAS_SPACEBALL is 0. */
export const glutSpaceballButtonFunc = neverCalled('glutSpaceballButtonFunc');
/** The callback never runs: GLUT_HAS_DIAL_AND_BUTTON_BOX is 0. */
export const glutButtonBoxFunc = neverCalled('glutButtonBoxFunc');
/** The callback never runs: GLUT_HAS_DIAL_AND_BUTTON_BOX is 0. */
export const glutDialsFunc = neverCalled('glutDialsFunc');
/** The callback never runs: GLUT_HAS_TABLET is 0. A pen acts as the mouse. */
export const glutTabletMotionFunc = neverCalled('glutTabletMotionFunc');
/** The callback never runs: GLUT_HAS_TABLET is 0. A pen acts as the mouse. */
export const glutTabletButtonFunc = neverCalled('glutTabletButtonFunc');
/** The callback never runs: GLUT_OVERLAY_POSSIBLE is 0. */
export const glutOverlayDisplayFunc = neverCalled('glutOverlayDisplayFunc');
/** The callback never runs, as on a desktop: only phones' own apps are paused and resumed. */
export const glutAppStatusFunc = neverCalled('glutAppStatusFunc');
/** The callback never runs: GLUT_HAS_JOYSTICK is 0. */
export const glutJoystickFunc: (...args: [...Parameters<Listener>, pollInterval: number]) => void =
  neverCalled('glutJoystickFunc');

const warned = new Set<string>();

/** A command that cannot do its work here, and says so once. */
function unavailable<A extends number[] = []>(call: string, reason: string): (...args: A) => void {
  return () => {
    if (!warned.has(call)) warnOf(`${call} has no effect: ${reason}`);
    warned.add(call);
  };
}

const NO_OVERLAY = 'there are no overlays, as glutLayerGet(GLUT_OVERLAY_POSSIBLE) says';
const NO_RESIZING = 'video cannot be resized, as glutVideoResizeGet(GLUT_VIDEO_RESIZE_POSSIBLE) says';
/** @inline */
type Area = [x: number, y: number, width: number, height: number];

/** Only warns: GLUT_OVERLAY_POSSIBLE is 0. */
export const glutEstablishOverlay = unavailable('glutEstablishOverlay', NO_OVERLAY);
/** Only warns: GLUT_OVERLAY_POSSIBLE is 0. */
export const glutRemoveOverlay = unavailable('glutRemoveOverlay', NO_OVERLAY);
/** Only warns: GLUT_OVERLAY_POSSIBLE is 0. */
export const glutShowOverlay = unavailable('glutShowOverlay', NO_OVERLAY);
/** Only warns: GLUT_OVERLAY_POSSIBLE is 0. */
export const glutHideOverlay = unavailable('glutHideOverlay', NO_OVERLAY);
/** Only warns: GLUT_OVERLAY_POSSIBLE is 0. */
export const glutPostOverlayRedisplay = unavailable('glutPostOverlayRedisplay', NO_OVERLAY);
/** Only warns: GLUT_OVERLAY_POSSIBLE is 0. */
export const glutPostWindowOverlayRedisplay = unavailable<[window: number]>(
  'glutPostWindowOverlayRedisplay',
  NO_OVERLAY,
);
/** Only warns: GLUT_VIDEO_RESIZE_POSSIBLE is 0. */
export const glutSetupVideoResizing = unavailable('glutSetupVideoResizing', NO_RESIZING);
/** Only warns: GLUT_VIDEO_RESIZE_POSSIBLE is 0. */
export const glutStopVideoResizing = unavailable('glutStopVideoResizing', NO_RESIZING);
/** Only warns: GLUT_VIDEO_RESIZE_POSSIBLE is 0. */
export const glutVideoResize = unavailable<Area>('glutVideoResize', NO_RESIZING);
/** Only warns: GLUT_VIDEO_RESIZE_POSSIBLE is 0. */
export const glutVideoPan = unavailable<Area>('glutVideoPan', NO_RESIZING);
/** Only warns: GLUT_HAS_JOYSTICK is 0. */
export const glutForceJoystickFunc = unavailable('glutForceJoystickFunc', 'there is no joystick');
/** Only warns: a page cannot move the pointer. */
export const glutWarpPointer = unavailable<[x: number, y: number]>('glutWarpPointer', 'a page cannot move the pointer');

const useOverlay = unavailable('glutUseLayer(GLUT_OVERLAY)', NO_OVERLAY);

/** GLUT_NORMAL is the only layer. */
export function glutUseLayer(layer: GLenum): void {
  if (layer !== GLUT_NORMAL) useOverlay();
}

/** Says that there is no overlay and that none is possible. */
export function glutLayerGet(query: GLenum): number {
  if (query === GLUT_NORMAL_DAMAGED) return Number(currentWindow('glutLayerGet').needsDisplay);
  return query === GLUT_OVERLAY_POSSIBLE || query === GLUT_HAS_OVERLAY || query === GLUT_LAYER_IN_USE ? 0 : -1;
}

/** Says that video resizing is neither possible nor in use. */
export function glutVideoResizeGet(query: GLenum): number {
  return query === GLUT_VIDEO_RESIZE_POSSIBLE || query === GLUT_VIDEO_RESIZE_IN_USE ? 0 : -1;
}
