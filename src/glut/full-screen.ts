// Full screen and game mode. A window fills the page at once, and the screen too where the browser allows that:
// only in answer to a key or a click.

import { wrongType } from '../base/arguments.js';
import type { GLenum } from '../index.js';
import {
  GLUT_GAME_MODE_ACTIVE,
  GLUT_GAME_MODE_DISPLAY_CHANGED,
  GLUT_GAME_MODE_HEIGHT,
  GLUT_GAME_MODE_PIXEL_DEPTH,
  GLUT_GAME_MODE_POSSIBLE,
  GLUT_GAME_MODE_REFRESH_RATE,
  GLUT_GAME_MODE_WIDTH,
  GLUT_SCREEN_HEIGHT,
  GLUT_SCREEN_WIDTH,
} from './constants.js';
import { glutGet } from './queries.js';
import { currentWindow, session, windowNumbered } from './session.js';
import { closeWindow } from './window-lifecycle.js';
import type { GlutWindow } from './window.js';
import { glutCreateWindow } from './windows.js';

function setFullScreen(window: GlutWindow, isOn: boolean): void {
  const wasOn = window.box.isFullScreen;
  window.box.setFullScreen(isOn);
  window.invalidate();
  // The whole page goes, so that menus still show. A refusal leaves the window filling the page.
  const ignore = (): void => undefined;
  if (isOn && navigator.userActivation?.isActive) document.documentElement.requestFullscreen?.().catch(ignore);
  if (!isOn && wasOn && document.fullscreenElement) document.exitFullscreen().catch(ignore);
}

/** Makes the current window fill the screen, or at least the page. */
export function glutFullScreen(): void {
  setFullScreen(currentWindow('glutFullScreen'), true);
}

/** Gives the current window back the size that it had before `glutFullScreen`. */
export function glutLeaveFullScreen(): void {
  setFullScreen(currentWindow('glutLeaveFullScreen'), false);
}

/** Enters or leaves full screen. */
export function glutFullScreenToggle(): void {
  const window = currentWindow('glutFullScreenToggle');
  setFullScreen(window, !window.box.isFullScreen);
}

/** Checks a description such as `"640x480:32@60"`. Game mode always has the screen's own size. */
export function glutGameModeString(description: string): void {
  if (typeof description !== 'string') wrongType('glutGameModeString', 'the description', 'a string', description);
}

/** Opens a full-screen window, which needs callbacks of its own, and returns its number. */
export function glutEnterGameMode(): number {
  glutLeaveGameMode();
  const id = glutCreateWindow(document.title);
  const window = (session().gameWindow = windowNumbered('glutEnterGameMode', id));
  setFullScreen(window, true);
  window.box.canvas.focus();
  return id;
}

/** Destroys the window of `glutEnterGameMode`, if there is one. */
export function glutLeaveGameMode(): void {
  const { gameWindow } = session();
  if (!gameWindow) return;
  setFullScreen(gameWindow, false);
  closeWindow(gameWindow);
}

/** Returns GLUT_GAME_MODE_ACTIVE, _POSSIBLE, _WIDTH, _HEIGHT, _PIXEL_DEPTH, _REFRESH_RATE or _DISPLAY_CHANGED. */
export function glutGameModeGet(query: GLenum): number {
  const answers: Record<GLenum, number | undefined> = {
    [GLUT_GAME_MODE_ACTIVE]: Number(session().gameWindow !== null),
    [GLUT_GAME_MODE_POSSIBLE]: 1,
    [GLUT_GAME_MODE_WIDTH]: glutGet(GLUT_SCREEN_WIDTH),
    [GLUT_GAME_MODE_HEIGHT]: glutGet(GLUT_SCREEN_HEIGHT),
    [GLUT_GAME_MODE_PIXEL_DEPTH]: screen.pixelDepth,
    // Browsers do not tell.
    [GLUT_GAME_MODE_REFRESH_RATE]: 0,
    [GLUT_GAME_MODE_DISPLAY_CHANGED]: 0,
  };
  return answers[query] ?? -1;
}
