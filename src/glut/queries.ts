// Asking GLUT for its state.

import { requireNumber } from '../base/arguments.js';
import { internalsOf } from '../context/create-context.js';
import { gluCheckExtension, gluErrorString } from '../glu/index.js';
import { GL_EXTENSIONS, GL_NO_ERROR, type GLenum, glGetError, glGetString } from '../index.js';
import { SAMPLES } from '../state/limits.js';
import type { Visual } from '../state/visual.js';
import type { OutArray } from '../types.js';
import {
  GLUT_ALPHA,
  GLUT_AUX,
  GLUT_DEVICE_IGNORE_KEY_REPEAT,
  GLUT_DEVICE_KEY_REPEAT,
  GLUT_DISPLAY_MODE_POSSIBLE,
  GLUT_ELAPSED_TIME,
  GLUT_FULL_SCREEN,
  GLUT_HAS_KEYBOARD,
  GLUT_HAS_MOUSE,
  GLUT_INDEX,
  GLUT_INIT_DISPLAY_MODE,
  GLUT_INIT_FLAGS,
  GLUT_INIT_MAJOR_VERSION,
  GLUT_INIT_MINOR_VERSION,
  GLUT_INIT_PROFILE,
  GLUT_INIT_STATE,
  GLUT_INIT_WINDOW_HEIGHT,
  GLUT_INIT_WINDOW_WIDTH,
  GLUT_INIT_WINDOW_X,
  GLUT_INIT_WINDOW_Y,
  GLUT_JOYSTICK_POLL_RATE,
  GLUT_KEY_REPEAT_OFF,
  GLUT_KEY_REPEAT_ON,
  GLUT_MENU_NUM_ITEMS,
  GLUT_MULTISAMPLE,
  GLUT_NUM_MOUSE_BUTTONS,
  GLUT_SCREEN_HEIGHT,
  GLUT_SCREEN_HEIGHT_MM,
  GLUT_SCREEN_WIDTH,
  GLUT_SCREEN_WIDTH_MM,
  GLUT_VERSION,
  GLUT_WINDOW_ACCUM_ALPHA_SIZE,
  GLUT_WINDOW_ACCUM_BLUE_SIZE,
  GLUT_WINDOW_ACCUM_GREEN_SIZE,
  GLUT_WINDOW_ACCUM_RED_SIZE,
  GLUT_WINDOW_ALPHA_SIZE,
  GLUT_WINDOW_BLUE_SIZE,
  GLUT_WINDOW_BORDER_HEIGHT,
  GLUT_WINDOW_BORDER_WIDTH,
  GLUT_WINDOW_BUFFER_SIZE,
  GLUT_WINDOW_COLORMAP_SIZE,
  GLUT_WINDOW_CURSOR,
  GLUT_WINDOW_DEPTH_SIZE,
  GLUT_WINDOW_DOUBLEBUFFER,
  GLUT_WINDOW_FORMAT_ID,
  GLUT_WINDOW_GREEN_SIZE,
  GLUT_WINDOW_HEIGHT,
  GLUT_WINDOW_NUM_CHILDREN,
  GLUT_WINDOW_NUM_SAMPLES,
  GLUT_WINDOW_PARENT,
  GLUT_WINDOW_RED_SIZE,
  GLUT_WINDOW_RGBA,
  GLUT_WINDOW_SRGB,
  GLUT_WINDOW_STENCIL_SIZE,
  GLUT_WINDOW_STEREO,
  GLUT_WINDOW_WIDTH,
  GLUT_WINDOW_X,
  GLUT_WINDOW_Y,
} from './constants.js';
import { type Session, session, warnOf } from './session.js';
import type { GlutWindow } from './window.js';

const colorBits = ({ colorIndex }: Visual): number => (colorIndex ? 0 : 8);
const accumBits = ({ accum }: Visual): number => (accum ? 16 : 0);

const OF_VISUAL: Readonly<Record<GLenum, ((visual: Visual) => number | boolean) | undefined>> = {
  [GLUT_WINDOW_STENCIL_SIZE]: ({ stencil }) => (stencil ? 8 : 0),
  [GLUT_WINDOW_DEPTH_SIZE]: ({ depth }) => (depth ? 24 : 0),
  [GLUT_WINDOW_RED_SIZE]: colorBits,
  [GLUT_WINDOW_GREEN_SIZE]: colorBits,
  [GLUT_WINDOW_BLUE_SIZE]: colorBits,
  [GLUT_WINDOW_ALPHA_SIZE]: ({ alpha }) => (alpha ? 8 : 0),
  [GLUT_WINDOW_ACCUM_RED_SIZE]: accumBits,
  [GLUT_WINDOW_ACCUM_GREEN_SIZE]: accumBits,
  [GLUT_WINDOW_ACCUM_BLUE_SIZE]: accumBits,
  [GLUT_WINDOW_ACCUM_ALPHA_SIZE]: accumBits,
  [GLUT_WINDOW_DOUBLEBUFFER]: ({ doubleBuffer }) => doubleBuffer,
  [GLUT_WINDOW_RGBA]: ({ colorIndex }) => !colorIndex,
  [GLUT_WINDOW_NUM_SAMPLES]: ({ antialias }) => (antialias ? SAMPLES : 0),
  [GLUT_WINDOW_STEREO]: () => false,
};

function sizeOf({ box }: GlutWindow, axis: number): number {
  box.wasSizeReported = true;
  return box.size[axis];
}

const OF_WINDOW: Readonly<Record<GLenum, ((window: GlutWindow) => number) | undefined>> = {
  [GLUT_WINDOW_X]: ({ box }) => box.position[0] / box.unit,
  [GLUT_WINDOW_Y]: ({ box }) => box.position[1] / box.unit,
  [GLUT_WINDOW_WIDTH]: (window) => sizeOf(window, 0),
  [GLUT_WINDOW_HEIGHT]: (window) => sizeOf(window, 1),
  [GLUT_WINDOW_BUFFER_SIZE]: ({ displayMode }) => (displayMode & GLUT_INDEX ? 8 : displayMode & GLUT_ALPHA ? 32 : 24),
  [GLUT_WINDOW_COLORMAP_SIZE]: ({ displayMode }) => (displayMode & GLUT_INDEX ? 256 : 0),
  [GLUT_WINDOW_PARENT]: ({ parent }) => parent?.id ?? 0,
  [GLUT_WINDOW_NUM_CHILDREN]: ({ children }) => children.length,
  [GLUT_WINDOW_CURSOR]: ({ cursor }) => cursor,
  [GLUT_WINDOW_FORMAT_ID]: ({ displayMode }) => displayMode,
  [GLUT_FULL_SCREEN]: ({ box }) => Number(box.isFullScreen),
};

const MILLIMETRES_PER_CSS_PIXEL = 25.4 / 96;

const OF_SESSION: Readonly<Record<GLenum, ((owner: Session) => number) | undefined>> = {
  [GLUT_ELAPSED_TIME]: ({ startTime }) => performance.now() - startTime,
  [GLUT_SCREEN_WIDTH]: ({ page }) => screen.width * (page.pixelRatio ?? devicePixelRatio),
  [GLUT_SCREEN_HEIGHT]: ({ page }) => screen.height * (page.pixelRatio ?? devicePixelRatio),
  [GLUT_SCREEN_WIDTH_MM]: () => screen.width * MILLIMETRES_PER_CSS_PIXEL,
  [GLUT_SCREEN_HEIGHT_MM]: () => screen.height * MILLIMETRES_PER_CSS_PIXEL,
  [GLUT_MENU_NUM_ITEMS]: ({ menu }) => menu?.items.length ?? 0,
  [GLUT_DISPLAY_MODE_POSSIBLE]: ({ isModePossible }) => Number(isModePossible),
  [GLUT_INIT_WINDOW_X]: ({ initialPosition }) => initialPosition[0],
  [GLUT_INIT_WINDOW_Y]: ({ initialPosition }) => initialPosition[1],
  [GLUT_INIT_WINDOW_WIDTH]: ({ initialSize }) => initialSize[0],
  [GLUT_INIT_WINDOW_HEIGHT]: ({ initialSize }) => initialSize[1],
  [GLUT_INIT_DISPLAY_MODE]: ({ displayMode }) => displayMode,
  [GLUT_INIT_MAJOR_VERSION]: ({ contextWishes }) => contextWishes.major,
  [GLUT_INIT_MINOR_VERSION]: ({ contextWishes }) => contextWishes.minor,
  [GLUT_INIT_FLAGS]: ({ contextWishes }) => contextWishes.flags,
  [GLUT_INIT_PROFILE]: ({ contextWishes }) => contextWishes.profile,
  [GLUT_INIT_STATE]: () => 1,
  [GLUT_VERSION]: () => 30400,
  [GLUT_WINDOW_SRGB]: () => 0,
  [GLUT_AUX]: () => 0,
  [GLUT_MULTISAMPLE]: () => SAMPLES,
  [GLUT_WINDOW_BORDER_WIDTH]: () => 0,
  [GLUT_WINDOW_BORDER_HEIGHT]: () => 0,
};

/** Returns a number about GLUT or the current window, such as GLUT_ELAPSED_TIME or GLUT_WINDOW_WIDTH; -1 if unknown. */
export function glutGet(query: GLenum): number {
  requireNumber('glutGet', 'query', query);
  const owner = session();
  const [ofWindow, ofVisual] = [OF_WINDOW[query], OF_VISUAL[query]];
  if (ofWindow) return owner.window ? Math.round(ofWindow(owner.window)) : 0;
  if (ofVisual === undefined) return Math.floor(owner.options.get(query) ?? OF_SESSION[query]?.(owner) ?? -1);
  // Not through glGet, which is refused inside glBegin and would describe a bound framebuffer object.
  return owner.window ? Number(ofVisual(internalsOf(owner.window.context, 'glutGet').visual)) : 0;
}

/** Returns what input devices there are: a keyboard and a mouse with three buttons, and nothing more exotic. */
export function glutDeviceGet(query: GLenum): number {
  const { window, repeatsKeys } = session();
  const answers: Record<GLenum, number | undefined> = {
    [GLUT_HAS_KEYBOARD]: 1,
    [GLUT_HAS_MOUSE]: 1,
    [GLUT_NUM_MOUSE_BUTTONS]: 3,
    [GLUT_DEVICE_IGNORE_KEY_REPEAT]: Number(window?.ignoresKeyRepeat ?? false),
    [GLUT_DEVICE_KEY_REPEAT]: repeatsKeys ? GLUT_KEY_REPEAT_ON : GLUT_KEY_REPEAT_OFF,
  };
  return answers[query] ?? (query >= GLUT_HAS_KEYBOARD && query <= GLUT_JOYSTICK_POLL_RATE ? 0 : -1);
}

/** In an input callback, returns GLUT_ACTIVE_SHIFT, GLUT_ACTIVE_CTRL and GLUT_ACTIVE_ALT for the keys that are held. */
export function glutGetModifiers(): number {
  return session().modifiers;
}

/** Whether the current context has an extension. */
export function glutExtensionSupported(extension: string): boolean {
  return gluCheckExtension(extension, glGetString(GL_EXTENSIONS));
}

/** Writes the pending GL error, if any, to the console, and clears it. */
export function glutReportErrors(): void {
  const error = glGetError();
  if (error !== GL_NO_ERROR) warnOf(`GLUT: GL error: ${gluErrorString(error)}`);
}

/** The values that GLUT_MULTISAMPLE or GLUT_AUX can have. Their number also goes to `size[0]`. */
export function glutGetModeValues(mode: GLenum, size?: OutArray): number[] {
  const values = mode === GLUT_MULTISAMPLE ? [SAMPLES] : mode === GLUT_AUX ? [0] : [];
  if (size) size[0] = values.length;
  return values;
}
