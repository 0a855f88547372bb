// The opaque pointers of GLU and GLUT.

import { readPointer } from './heap.js';
import { host } from './host.js';

const objects = new Map<number, unknown>();
let lastHandle = 0;

export function handleFor(object: object): number {
  objects.set(++lastHandle, object);
  return lastHandle;
}

/** Null for a handle that has no object. The function that gets it checks its kind. */
export function objectOf<T>(handle: number): T {
  return (objects.get(handle) ?? null) as T;
}

/** Like `objectOf`, for the last time. */
export function released<T>(handle: number): T {
  const object = objectOf<T>(handle);
  objects.delete(handle);
  return object;
}

const fonts = new Map<number, unknown>();

/** The font of a GLUT_BITMAP or GLUT_STROKE constant. The function that gets it checks its kind. */
export function fontAt<T>(address: number): T {
  if (address !== 0 && !fonts.has(address))
    fonts.set(address, released(host.functionAt(readPointer(address))() as number));
  return fonts.get(address) as T;
}
