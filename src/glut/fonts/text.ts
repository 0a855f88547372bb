import { requireNumber, wrongType } from '../../base/arguments.js';

/** A character as C passes it, or as a string. @inline */
export type Character = number | string;

export function codeOf(call: string, character: Character): number {
  if (typeof character === 'string') return character.charCodeAt(0);
  requireNumber(call, 'character', character);
  // A C char may be signed.
  return character < 0 ? character & 255 : character;
}

export function linesOf(call: string, text: string): string[][] {
  if (typeof text !== 'string') wrongType(call, 'string', 'a string', text);
  return text.split('\n').map((line) => [...line]);
}

/** The width of the longest line. */
export function widthOfText(call: string, text: string, widthOf: (character: string) => number): number {
  return Math.max(
    ...linesOf(call, text).map((line) => line.reduce((width, character) => width + widthOf(character), 0)),
  );
}
