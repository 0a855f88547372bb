import * as gl from '../index.js';

/** Returns the GL function of a name, or null. Importing this keeps all of GL in a bundle. */
export function glutGetProcAddress(procName: string): ((...args: never[]) => unknown) | null {
  const found: unknown = /^gl[A-Z]/.test(procName) ? Reflect.get(gl, procName) : null;
  return typeof found === 'function' ? (found as (...args: never[]) => unknown) : null;
}
