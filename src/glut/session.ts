import { wrongType } from '../base/arguments.js';
import {
  GLUT_ACTION_EXIT,
  GLUT_ACTION_ON_WINDOW_CLOSE,
  GLUT_ALLOW_NEGATIVE_WINDOW_POSITION,
  GLUT_CREATE_NEW_CONTEXT,
  GLUT_DEPTH,
  GLUT_DIRECT_RENDERING,
  GLUT_GEOMETRY_VISUALIZE_NORMALS,
  GLUT_RENDERING_CONTEXT,
  GLUT_RGBA,
  GLUT_SINGLE,
  GLUT_SKIP_STALE_MOTION_EVENTS,
  GLUT_STROKE_FONT_DRAW_JOIN_DOTS,
  GLUT_TRY_DIRECT_CONTEXT,
} from './constants.js';
import { Loop } from './loop.js';
import type { Menu } from './menu-model.js';
import type { PageOptions } from './page-options.js';
import { shapeOptions } from './shapes/options.js';
import type { GlutWindow } from './window.js';

/** Everything that GLUT keeps between `glutInit` and `glutLeaveMainLoop`. */
export class Session {
  page: PageOptions = {};
  initialSize = [300, 300];
  initialPosition = [-1, -1];
  displayMode: number = GLUT_RGBA | GLUT_SINGLE | GLUT_DEPTH;
  isModePossible = true;
  /** What `glutSetOption` sets and `glutGet` reports. */
  readonly options = new Map<number, number>([
    [GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_EXIT],
    [GLUT_RENDERING_CONTEXT, GLUT_CREATE_NEW_CONTEXT],
    [GLUT_DIRECT_RENDERING, GLUT_TRY_DIRECT_CONTEXT],
    [GLUT_GEOMETRY_VISUALIZE_NORMALS, 0],
    [GLUT_STROKE_FONT_DRAW_JOIN_DOTS, 0],
    [GLUT_ALLOW_NEGATIVE_WINDOW_POSITION, 0],
    [GLUT_SKIP_STALE_MOTION_EVENTS, 0],
  ]);
  /** What the program asked for. */
  readonly contextWishes = { major: 1, minor: 0, flags: 0, profile: 0 };
  readonly startTime = performance.now();

  readonly windows = new Map<number, GlutWindow>();
  window: GlutWindow | null = null;
  gameWindow: GlutWindow | null = null;
  readonly menus = new Map<number, Menu>();
  menu: Menu | null = null;
  /** Closes the menu that is showing. */
  closeMenu: (() => void) | null = null;
  menuStatus: ((status: number, x: number, y: number) => void) | null = null;
  onError: ((message: string) => void) | undefined;
  onWarning: ((message: string) => void) | undefined;
  /** Of the event being handled. */
  modifiers = 0;
  repeatsKeys = true;

  readonly loop = new Loop(this.windows);
}

let active: Session | null = null;

export function session(): Session {
  return (active ??= new Session());
}

/** The next session starts afresh, but for its place in the page. */
export function endSession(): void {
  const { page } = session();
  shapeOptions.showsNormals = shapeOptions.drawsJoinDots = false;
  shapeOptions.attributes = null;
  active = Object.assign(new Session(), { page });
}

/** The lowest number that no window, or no menu, has. */
export function freeId(used: Map<number, unknown>): number {
  let id = 1;
  while (used.has(id)) id++;
  return id;
}

export function warnOf(message: string): void {
  (session().onWarning ?? console.warn)(message);
}

/** Throws an error, after the program's error callback has seen it. */
export function fatal(error: Error): never {
  session().onError?.(error.message);
  throw error;
}

export function currentWindow(call: string): GlutWindow {
  const { window } = session();
  if (!window) fatal(new TypeError(`${call}: there is no current window; call glutCreateWindow() first`));
  return window;
}

export function windowNumbered(call: string, id: number): GlutWindow {
  const window = session().windows.get(id);
  if (!window) fatal(new RangeError(`${call}: there is no window ${id}`));
  return window;
}

export function requireCallback<T>(call: string, callback: T | null): T | undefined {
  if (callback !== null && typeof callback !== 'function')
    wrongType(call, 'the callback', 'a function or null', callback);
  return callback ?? undefined;
}
