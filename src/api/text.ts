// Text going into commands and coming out of them.

import { requireLength, requireRoom, wrongType } from '../base/arguments.js';
import { checkNotNegative } from '../base/errors.js';
import { times } from '../base/ranges.js';
import type { GLContext } from '../context/context.js';
import { bytesOf } from '../memory/views.js';
import type { GLsizei, GLuint, OutArray } from '../types.js';
import { immediate, question } from './command.js';

/** A string, or the bytes of one. */
export type Text = string | ArrayBufferView;

/** Bytes count as Latin-1, which keeps each where it was. Without a length, a NUL ends them. */
export function textOf(call: string, argument: string, text: Text, length: number = -1): string {
  if (typeof text === 'string') return length < 0 ? text : text.slice(0, length);
  if (!ArrayBuffer.isView(text)) wrongType(call, argument, 'a string', text);
  const bytes = bytesOf(text);
  if (length >= 0) requireLength(call, argument, bytes, length);
  const end = length >= 0 ? length : (bytes.indexOf(0) + 1 || bytes.length + 1) - 1;
  const CHUNK = 8192;
  return times(Math.ceil(end / CHUNK), (i) =>
    String.fromCharCode(...bytes.subarray(i * CHUNK, Math.min(end, (i + 1) * CHUNK))),
  ).join('');
}

/** Latin-1 where that holds the text, so that bytes come back as they went in; otherwise UTF-8. */
export function bytesOfText(text: string): Uint8Array {
  return /^[\0-\xff]*$/.test(text)
    ? Uint8Array.from(text, (character) => character.charCodeAt(0))
    : new TextEncoder().encode(text);
}

/** The size of the buffer that a text needs; 0 for none. */
export const sizeOfText = (text: string): number => (text ? bytesOfText(text).length + 1 : 0);

/** Writes as much of a text as fits, with a NUL. */
export function writeText(
  call: string,
  text: string,
  bufSize: GLsizei,
  length: OutArray | null,
  buffer: OutArray | null,
): void {
  checkNotNegative(bufSize, 'bufSize');
  const bytes = bytesOfText(text).subarray(0, Math.max(bufSize - 1, 0));
  if (length !== null) requireRoom(call, 'length', length, 1);
  if (bufSize > 0 && buffer !== null) {
    requireRoom(call, 'the buffer', buffer, bytes.length + 1);
    bytes.forEach((byte, i) => (buffer[i] = byte));
    buffer[bytes.length] = 0;
  }
  if (length !== null) length[0] = bytes.length;
}

/** A query of text, in C's form or as a function that returns a string. */
export interface TextQuery {
  (object: GLuint): string;
  (object: GLuint, bufSize: GLsizei, length: OutArray | null, buffer: OutArray | null): void;
}

export function textQuery(
  call: string,
  argument: string,
  find: (context: GLContext, name: GLuint) => string,
): TextQuery {
  const short = question(`${call}(${argument})`, '', find);
  const long = immediate(
    `${call}(${argument}, bufSize, *length, *buffer)`,
    (context, name: GLuint, ...out: [GLsizei, OutArray | null, OutArray | null]) =>
      writeText(call, find(context, name), ...out),
  );
  return ((name: GLuint, bufSize?: GLsizei, length: OutArray | null = null, buffer: OutArray | null = null) =>
    bufSize === undefined ? short(name) : long(name, bufSize, length, buffer)) as TextQuery;
}
