// The GLUT functions that concern the page or the life of the program.

import { GL_INT } from '../constants.js';
import * as glut from '../glut/index.js';
import { session } from '../glut/session.js';
import { bytesOf } from '../memory/views.js';
import type { GLenum } from '../types.js';
import { type BlockingStep, endFrame, pace, runSteps } from './blocking.js';
import { awaitCallback, continueExit, immediateCallbackAt, nextCallback } from './callbacks.js';
import { allocateCopy, asArgument, viewOf } from './heap.js';
import { contextOptions, host } from './host.js';
import { intern, textAt } from './strings.js';

/** Old programs take the size that they asked for to be the size that they have, so a pixel is a CSS pixel. */
function placeInPage(): void {
  const { container = host.canvas() ?? undefined, pixelRatio = 1, setsTitle = true } = host.options;
  glut.glutInitPage({ container, pixelRatio, setsTitle, context: contextOptions() });
}

export function glutInit(): void {
  placeInPage();
  glut.glutInit();
}

export function glutCreateWindow(title: number): number {
  placeInPage();
  return glut.glutCreateWindow(textAt(title));
}

/** In a program that cannot wait, library.js then leaves `main`, whose variables stay where they are. */
export function glutMainLoop(): unknown {
  const { suspender } = host;
  if (suspender === null) return glut.glutMainLoop();
  return runSteps(suspender, () => {
    const { loop, windows, options } = session();
    glut.glutMainLoop();
    return () => {
      if (loop.isRunning && windows.size > 0) return nextCallback() ?? awaitCallback;
      if (options.get(glut.GLUT_ACTION_ON_WINDOW_CLOSE) === glut.GLUT_ACTION_EXIT) host.exit(0);
      return undefined;
    };
  });
}

export function glutLeaveMainLoop(): void {
  if (
    host.suspender === null &&
    session().loop.isRunning &&
    glut.glutGet(glut.GLUT_ACTION_ON_WINDOW_CLOSE) !== glut.GLUT_ACTION_EXIT
  )
    console.warn('fixedgl: glutMainLoop can return only in a program that is linked with -sASYNCIFY or -sJSPI.');
  glut.glutLeaveMainLoop();
}

export function glutMainLoopEvent(): unknown {
  const { suspender } = host;
  if (suspender === null) {
    endFrame('glutMainLoopEvent', glut.glutMainLoopEvent);
    return continueExit();
  }
  return runSteps(suspender, () => {
    const wait: BlockingStep[] = [() => suspender.suspend((resume) => pace('glutMainLoopEvent', resume))];
    glut.glutMainLoopEvent();
    return () => nextCallback() ?? wait.pop();
  });
}

/** Old programs swap once more after they have destroyed their window. */
export function glutSwapBuffers(): unknown {
  const window = glut.glutGetWindow();
  return endFrame(`glutSwapBuffers in window ${window}`, () => window !== 0 && glut.glutSwapBuffers());
}

export function glutGetModeValues(mode: GLenum, size: number): number {
  const values = glut.glutGetModeValues(mode, viewOf(GL_INT, size));
  return values.length > 0 ? allocateCopy(bytesOf(Int32Array.from(values))) : 0;
}

/** C's callback takes a format and its arguments, of which ours has none. */
function messageCallbackAt(pointer: number): ((message: string, data?: unknown) => void) | null {
  const callback = immediateCallbackAt(pointer);
  return (
    callback && ((message, data = 0) => callback(...[intern(message.replaceAll('%', '%%')), 0, data].map(asArgument)))
  );
}

export const glutInitErrorFunc = (callback: number): void => glut.glutInitErrorFunc(messageCallbackAt(callback));
export const glutInitWarningFunc = (callback: number): void => glut.glutInitWarningFunc(messageCallbackAt(callback));
export const glutInitErrorFuncUcall = (callback: number, data: number): void =>
  glut.glutInitErrorFuncUcall(messageCallbackAt(callback), data);
export const glutInitWarningFuncUcall = (callback: number, data: number): void =>
  glut.glutInitWarningFuncUcall(messageCallbackAt(callback), data);
