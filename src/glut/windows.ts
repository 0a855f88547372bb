// Windows and subwindows.

import { requireNumbers } from '../base/arguments.js';
import { GLUT_ALLOW_NEGATIVE_WINDOW_POSITION, GLUT_CURSOR_FULL_CROSSHAIR, GLUT_CURSOR_NONE } from './constants.js';
import { currentWindow, session, windowNumbered } from './session.js';
import { WindowBox } from './window-box.js';
import { closeWindow, openWindow } from './window-lifecycle.js';
import type { GlutWindow } from './window.js';

/** Opens a window with the initial size and display mode, and makes it current. Returns its number. */
export function glutCreateWindow(title: string): number {
  const { page, initialSize, initialPosition, windows, options } = session();
  const { container = document.body } = page;
  const isTaken = [...windows.values()].some(({ box }) => box.canvas === container);
  const box = new WindowBox(isTaken ? (container.parentElement ?? document.body) : container, page, initialSize);
  box.position = initialPosition.map((coordinate) =>
    options.get(GLUT_ALLOW_NEGATIVE_WINDOW_POSITION) ? coordinate : Math.max(coordinate, 0),
  );
  const { id } = openWindow(box, null);
  glutSetWindowTitle(title);
  if (document.activeElement === document.body) box.canvas.focus({ preventScroll: true });
  return id;
}

/** Opens a window inside another, with a context of its own, and makes it current. Returns its number. */
export function glutCreateSubWindow(window: number, x: number, y: number, width: number, height: number): number {
  requireNumbers('glutCreateSubWindow', 'x, y, width, height', x, y, width, height);
  const parent = windowNumbered('glutCreateSubWindow', window);
  const { unit } = parent.box;
  const box = new WindowBox(parent.box, session().page, [width * unit, height * unit]);
  box.position = [x * unit, y * unit];
  return openWindow(box, parent).id;
}

/** Closes a window and its subwindows, and frees their contexts. */
export function glutDestroyWindow(window: number): void {
  closeWindow(windowNumbered('glutDestroyWindow', window));
}

/** Makes a window and its context current. A number that no window has changes nothing. */
export function glutSetWindow(window: number): void {
  const found = session().windows.get(window);
  if (found) found.select();
}

/** The current window's number, or 0. */
export function glutGetWindow(): number {
  return session().window?.id ?? 0;
}

/** The current window's canvas, for the page to style or move. This is not part of C's GLUT. */
export function glutGetCanvas(): HTMLCanvasElement {
  return currentWindow('glutGetCanvas').box.canvas;
}

/** Names the canvas for assistive technology. The first window's title is also the page's, unless that has a container. */
export function glutSetWindowTitle(title: string): void {
  const { id, box } = currentWindow('glutSetWindowTitle');
  const { container, setsTitle = !container } = session().page;
  box.canvas.setAttribute('aria-label', title);
  if (id === 1 && setsTitle) document.title = title;
}

/** Stores the title in the canvas's `data-icon-title`, since a page has no icons to show it on. */
export function glutSetIconTitle(title: string): void {
  currentWindow('glutSetIconTitle').box.canvas.dataset.iconTitle = title;
}

function change(call: string, work: (box: WindowBox) => void): void {
  const window = currentWindow(call);
  work(window.box);
  window.invalidate();
}

/** Asks for a new size. The reshape callback follows at the next frame. */
export function glutReshapeWindow(width: number, height: number): void {
  requireNumbers('glutReshapeWindow', 'width, height', width, height);
  change('glutReshapeWindow', (box) => box.resize(width * box.unit, height * box.unit));
}

/** Moves a subwindow within its parent. The page's layout places a top-level window, which only leaves full screen. */
export function glutPositionWindow(x: number, y: number): void {
  requireNumbers('glutPositionWindow', 'x, y', x, y);
  change('glutPositionWindow', (box) => {
    box.setFullScreen(false);
    box.position = [x * box.unit, y * box.unit];
  });
}

/** Shows a hidden window again. */
export function glutShowWindow(): void {
  change('glutShowWindow', ({ canvas }) => (canvas.style.visibility = ''));
}

/** Hides the current window. It keeps its room in the page, and is not redrawn. */
export function glutHideWindow(): void {
  change('glutHideWindow', ({ canvas }) => (canvas.style.visibility = 'hidden'));
}

/** The same as `glutHideWindow`. */
export function glutIconifyWindow(): void {
  glutHideWindow();
}

/** Puts a subwindow's canvas, and then those of its own subwindows, after `previous`. Returns the last of them. */
function stackAfter(previous: Element, window: GlutWindow): Element {
  previous.after(window.box.canvas);
  return window.children.reduce(stackAfter, window.box.canvas);
}

function restack(call: string, toFront: boolean): void {
  const window = currentWindow(call);
  if (!window.parent) return;
  const { children, box } = window.parent;
  children.splice(children.indexOf(window), 1);
  children.splice(toFront ? children.length : 0, 0, window);
  children.reduce(stackAfter, box.canvas);
}

/** Brings the current subwindow in front of its siblings. */
export function glutPopWindow(): void {
  restack('glutPopWindow', true);
}

/** Sends the current subwindow behind its siblings. */
export function glutPushWindow(): void {
  restack('glutPushWindow', false);
}

/** Asks for the display callback at the next frame. Several requests make one redraw. */
export function glutPostRedisplay(): void {
  currentWindow('glutPostRedisplay').postRedisplay();
}

/** Like `glutPostRedisplay`, for any window. */
export function glutPostWindowRedisplay(window: number): void {
  windowNumbered('glutPostWindowRedisplay', window).postRedisplay();
}

/** Shows the current window's back buffer. */
export function glutSwapBuffers(): void {
  currentWindow('glutSwapBuffers').context.swapBuffers();
}

/** From GLUT_CURSOR_RIGHT_ARROW on. */
const CURSORS = `default default pointer not-allowed help progress cell wait text crosshair ns-resize ew-resize
  n-resize s-resize w-resize e-resize nw-resize ne-resize se-resize sw-resize`.split(/\s+/);

/** Sets the pointer's shape over the current window, such as GLUT_CURSOR_CROSSHAIR or GLUT_CURSOR_NONE. */
export function glutSetCursor(cursor: number): void {
  const window = currentWindow('glutSetCursor');
  const special: Record<number, string | undefined> = {
    [GLUT_CURSOR_NONE]: 'none',
    [GLUT_CURSOR_FULL_CROSSHAIR]: 'crosshair',
  };
  window.cursor = cursor;
  window.box.canvas.style.cursor = special[cursor] ?? CURSORS[cursor] ?? '';
}

/** Keeps any value with the current window. */
export function glutSetWindowData(data: unknown): void {
  currentWindow('glutSetWindowData').data = data;
}

/** What `glutSetWindowData` kept, or null. */
export function glutGetWindowData(): unknown {
  return currentWindow('glutGetWindowData').data;
}
