// C strings. NULL reads as an empty one.

import { allocateCopy, heap } from './heap.js';

/** Each byte is a character, as in GLUT's fonts. */
export function latin1At(address: number): string {
  const { bytes } = heap;
  let text = '';
  for (let at = address >>> 0; address !== 0 && bytes[at] > 0; at++) text += String.fromCharCode(bytes[at]);
  return text;
}

/** UTF-8, as sources are today; or Latin-1, as they were, if the bytes are not that. */
export function textAt(address: number): string {
  const latin1 = latin1At(address);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(latin1, (byte) => byte.charCodeAt(0)));
  } catch {
    return latin1;
  }
}

const interned = new Map<string, number>();

/** The address of a copy that lasts, as C expects of `glGetString`. */
export function intern(text: string | null): number {
  if (text === null) return 0;
  if (!interned.get(text)) interned.set(text, allocateCopy(new TextEncoder().encode(`${text}\0`)));
  return interned.get(text) as number;
}
