import { wrongType } from '../../base/arguments.js';
import { times } from '../../base/ranges.js';
import { GL_POINTS } from '../../constants.js';
import { GL_LINE_STRIP, type GLfloat, glBegin, glEnd, glTranslatef, glVertex2f } from '../../index.js';
import { shapeOptions } from '../shapes/options.js';
import { ROMAN_SIMPLEX } from './stroke-data.js';
import { ROMAN_ADVANCES, ROMAN_BEARINGS } from './stroke-metrics.js';
import { type Character, codeOf, linesOf, widthOfText } from './text.js';

/** One of the GLUT_STROKE_* fonts. They cover ASCII, and their capitals are 100 units high. */
export interface StrokeFont {
  readonly outlines: readonly string[];
  readonly isMonospaced: boolean;
}

/** Roman Simplex, with proportional widths. */
export const GLUT_STROKE_ROMAN: StrokeFont = { outlines: ROMAN_SIMPLEX, isMonospaced: false };
/** Roman Simplex, with every character 104.76 units wide. */
export const GLUT_STROKE_MONO_ROMAN: StrokeFont = { outlines: ROMAN_SIMPLEX, isMonospaced: true };

// In Hershey's units, whose y runs downwards.
const SCALE = 100 / 21;
const BASELINE = 9;
const MONOSPACED_WIDTH = 22;
const LINE_HEIGHT = 32;
const PEN_UP = ' R';

const coordinate = (outline: string, at: number): number => outline.charCodeAt(at) - 'R'.charCodeAt(0);

function outlineOf(call: string, font: StrokeFont, character: Character): string | undefined {
  if (!font?.outlines) wrongType(call, 'font', 'one of the GLUT_STROKE fonts', font);
  return font.outlines[codeOf(call, character) - 32];
}

/** How far a character moves the origin, unrounded. */
export function glutStrokeWidthf(font: StrokeFont, character: Character): GLfloat {
  const outline = outlineOf('glutStrokeWidth', font, character);
  if (!outline) return 0;
  return font.isMonospaced ? SCALE * MONOSPACED_WIDTH : ROMAN_ADVANCES[codeOf('glutStrokeWidth', character) - 32];
}

/** Draws a character with lines, and moves the modelview matrix past it. */
export function glutStrokeCharacter(font: StrokeFont, character: Character): void {
  const outline = outlineOf('glutStrokeCharacter', font, character);
  if (!outline) return;
  const strokes = outline
    .slice(2)
    .split(PEN_UP)
    .map((stroke) => times(stroke.length / 2, (i) => [coordinate(stroke, 2 * i), coordinate(stroke, 2 * i + 1)]));
  const bearing = ROMAN_BEARINGS[codeOf('glutStrokeCharacter', character) - 32];
  const left = font.isMonospaced
    ? -MONOSPACED_WIDTH / 2
    : Math.min(...strokes.flat().map(([x]) => x)) - bearing / SCALE;
  for (const stroke of strokes) {
    for (const mode of shapeOptions.drawsJoinDots ? [GL_LINE_STRIP, GL_POINTS] : [GL_LINE_STRIP]) {
      glBegin(mode);
      for (const [x, y] of stroke) glVertex2f(SCALE * (x - left), SCALE * (BASELINE - y));
      glEnd();
    }
  }
  glTranslatef(glutStrokeWidthf(font, character), 0, 0);
}

/** Draws text with lines. A newline starts the next line. */
export function glutStrokeString(font: StrokeFont, string: string): void {
  linesOf('glutStrokeString', string).forEach((line, i, lines) => {
    for (const character of line) glutStrokeCharacter(font, character);
    if (i < lines.length - 1) glTranslatef(-glutStrokeLengthf(font, line.join('')), -glutStrokeHeight(font), 0);
  });
}

/** How far a character moves the origin, rounded. */
export function glutStrokeWidth(font: StrokeFont, character: Character): number {
  return Math.round(glutStrokeWidthf(font, character));
}

/** The width of a text's longest line, unrounded. */
export function glutStrokeLengthf(font: StrokeFont, string: string): GLfloat {
  return widthOfText('glutStrokeLength', string, (character) => glutStrokeWidthf(font, character));
}

/** The width of a text's longest line, rounded. */
export function glutStrokeLength(font: StrokeFont, string: string): number {
  return Math.round(glutStrokeLengthf(font, string));
}

/** The distance between lines: 152.38 units. */
export function glutStrokeHeight(font: StrokeFont): GLfloat {
  outlineOf('glutStrokeHeight', font, 0);
  return SCALE * LINE_HEIGHT;
}
