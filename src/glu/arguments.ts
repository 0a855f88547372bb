import { wrongType } from '../base/arguments.js';
import type { GLenum } from '../index.js';

/** Throws unless `value` came from the function that `maker` names. */
export function requireObject<T>(call: string, argument: string, value: T, kind: new () => T, maker: string): T {
  return value instanceof kind ? value : wrongType(call, argument, `the result of ${maker}()`, value);
}

/** A function that GLU calls. What it is given depends on the event that it was registered for. @inline */
export type GLUcallback = (...args: never[]) => unknown;

/** The callbacks of a GLU object, by their enums. */
export class Callbacks {
  private readonly functions = new Map<GLenum, (...args: unknown[]) => unknown>();

  set(call: string, which: GLenum, callback: GLUcallback | null): void {
    if (callback === null) this.functions.delete(which);
    else if (typeof callback === 'function') this.functions.set(which, callback as (...args: unknown[]) => unknown);
    else wrongType(call, 'the callback', 'a function or null', callback);
  }

  has(which: GLenum): boolean {
    return this.functions.has(which);
  }

  call(which: GLenum, ...args: unknown[]): unknown {
    return this.functions.get(which)?.(...args);
  }

  /** Calls the `_DATA` form of a callback, which also gets `data`; or else the plain one. */
  callEither(plain: GLenum, withData: GLenum, data: unknown, ...args: unknown[]): unknown {
    return this.has(withData) ? this.call(withData, ...args, data) : this.call(plain, ...args);
  }
}
