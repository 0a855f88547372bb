import {
  GL_INVALID_ENUM,
  GL_INVALID_FRAMEBUFFER_OPERATION,
  GL_INVALID_OPERATION,
  GL_INVALID_VALUE,
  GL_OUT_OF_MEMORY,
} from '../constants.js';
import type { GLenum } from '../types.js';

/**
 * A GL error on its way out of a command. Commands throw it before they change anything;
 * the entry point catches it and sets the error flag, so it never reaches the program. It is no `Error`, whose stack
 * trace would slow down the programs that make a harmless mistake in every frame.
 */
export class GLError {
  constructor(
    readonly code: GLenum,
    readonly message: string,
  ) {}
}

export function invalidEnum(argument: string): never {
  throw new GLError(GL_INVALID_ENUM, `${argument} is not one of the accepted values`);
}

export function invalidValue(reason: string): never {
  throw new GLError(GL_INVALID_VALUE, reason);
}

export function invalidOperation(reason: string): never {
  throw new GLError(GL_INVALID_OPERATION, reason);
}

export function outOfMemory(reason: string): never {
  throw new GLError(GL_OUT_OF_MEMORY, reason);
}

export function checkEnum(value: GLenum, accepted: readonly GLenum[], argument: string): void {
  if (!accepted.includes(value)) invalidEnum(argument);
}

export function checkNotNegative(value: number, argument: string): void {
  if (!(value >= 0)) invalidValue(`${argument} must not be negative`);
}

export function checkSize(width: number, height: number): void {
  checkNotNegative(width, 'width');
  checkNotNegative(height, 'height');
}

export const INSIDE_BEGIN = 'not allowed between glBegin and glEnd';

export function invalidFramebuffer(reason: string): never {
  throw new GLError(GL_INVALID_FRAMEBUFFER_OPERATION, reason);
}
