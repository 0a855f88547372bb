// The opaque pointers of GLU and GLUT.

import { GL_INT } from '../constants.js';
import {
  GLUT_BITMAP_8_BY_13,
  GLUT_BITMAP_9_BY_15,
  GLUT_BITMAP_HELVETICA_10,
  GLUT_BITMAP_HELVETICA_12,
  GLUT_BITMAP_HELVETICA_18,
  GLUT_BITMAP_TIMES_ROMAN_10,
  GLUT_BITMAP_TIMES_ROMAN_24,
} from '../glut/fonts/bitmap-data.js';
import { GLUT_STROKE_MONO_ROMAN, GLUT_STROKE_ROMAN } from '../glut/fonts/stroke-text.js';
import { read } from './heap.js';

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

/** In the order of the symbols in fixedgl/fonts.h, each of which holds its index. */
const FONTS = [
  GLUT_STROKE_ROMAN,
  GLUT_STROKE_MONO_ROMAN,
  GLUT_BITMAP_9_BY_15,
  GLUT_BITMAP_8_BY_13,
  GLUT_BITMAP_TIMES_ROMAN_10,
  GLUT_BITMAP_TIMES_ROMAN_24,
  GLUT_BITMAP_HELVETICA_10,
  GLUT_BITMAP_HELVETICA_12,
  GLUT_BITMAP_HELVETICA_18,
];

/** The font of a GLUT_BITMAP or GLUT_STROKE constant. The function that gets it checks its kind. */
export function fontAt<T>(address: number): T {
  return FONTS[read(GL_INT, address)] as T;
}
