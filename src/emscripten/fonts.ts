// Each symbol of fixedgl/fonts.h points to one of these, so that the linker keeps only the fonts that a program names.

import * as bitmaps from '../glut/fonts/bitmap-data.js';
import { GLUT_STROKE_MONO_ROMAN, GLUT_STROKE_ROMAN } from '../glut/fonts/stroke-text.js';
import { handleFor } from './handles.js';

export const glutStrokeRoman = (): number => handleFor(GLUT_STROKE_ROMAN);
export const glutStrokeMonoRoman = (): number => handleFor(GLUT_STROKE_MONO_ROMAN);
export const glutBitmap9By15 = (): number => handleFor(bitmaps.GLUT_BITMAP_9_BY_15);
export const glutBitmap8By13 = (): number => handleFor(bitmaps.GLUT_BITMAP_8_BY_13);
export const glutBitmapTimesRoman10 = (): number => handleFor(bitmaps.GLUT_BITMAP_TIMES_ROMAN_10);
export const glutBitmapTimesRoman24 = (): number => handleFor(bitmaps.GLUT_BITMAP_TIMES_ROMAN_24);
export const glutBitmapHelvetica10 = (): number => handleFor(bitmaps.GLUT_BITMAP_HELVETICA_10);
export const glutBitmapHelvetica12 = (): number => handleFor(bitmaps.GLUT_BITMAP_HELVETICA_12);
export const glutBitmapHelvetica18 = (): number => handleFor(bitmaps.GLUT_BITMAP_HELVETICA_18);
