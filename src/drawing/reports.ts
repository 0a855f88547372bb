import { GLError } from '../base/errors.js';
import { GL_NO_ERROR } from '../constants.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import type { DrawQueue } from '../pipeline/draw-queue.js';
import type { GLenum } from '../types.js';

/** Watches a context from outside. `fixedgl/debug` installs one; without it, each hook costs a null check. */
export interface Observer {
  /** A GL error was raised. */
  error(code: GLenum, reason: string, call: string, args: readonly unknown[]): void;
  /** `glMaterial` was given a property that the current colour is overriding. */
  materialIgnored(): void;
  /** `glLight` was given a position or a direction. */
  lightPlaced(): void;
  /** `glCheckFramebufferStatus` is about to report a fault. */
  framebufferIncomplete(reason: string): void;
  /** A shader did not compile, or a program did not link. */
  shaderFailed(what: string, log: string): void;
  /** The enabled arrays, given as a mask, are about to be drawn from. */
  drawingArrays(enabled: number): void;
  /** Vertices of `store` are about to be drawn with the current state. */
  drawing(store: VertexStore, first: number, count: number): void;
  /** The queue is about to go to WebGL. */
  submitting(queue: DrawQueue): void;
  /** A frame was shown. */
  presented(): void;
}

/** Where the parts of a context send what the program may want to know. */
export class Reports {
  error: GLenum = GL_NO_ERROR;
  observer: Observer | null = null;

  /** Turns a GL error into the error flag. Anything else is the program's to catch. */
  catch(error: unknown, call: string, args: readonly unknown[]): void {
    if (!(error instanceof GLError)) throw error;
    this.raise(error.code, error.message, call, args);
  }

  /** Sets the error flag, unless an earlier error is still waiting for `glGetError`. */
  raise(code: GLenum, reason: string, call: string, args: readonly unknown[]): void {
    if (this.error === GL_NO_ERROR) this.error = code;
    this.observer?.error(code, reason, call, args);
  }
}
