import { command } from '../../api/command.js';
import { wrongType } from '../../base/arguments.js';
import { glBitmap } from '../../index.js';
import { type Bitmap, drawBitmap } from '../../pixels/bitmaps.js';
import { type Character, codeOf, linesOf, widthOfText } from './text.js';

/** One of the GLUT_BITMAP_* fonts. They cover Latin-1. */
export interface BitmapFont {
  readonly lineHeight: number;
  /** In base64, for each glyph: bytes for its code, advance, width, height and origin, then its rows from the bottom. */
  readonly glyphs: string;
}

interface FontGlyph extends Bitmap {
  readonly advance: number;
  readonly xorig: number;
  readonly yorig: number;
}

interface LoadedFont {
  readonly glyphs: (FontGlyph | undefined)[];
  draw(code: number): void;
}

const loadedFonts = new WeakMap<BitmapFont, LoadedFont>();

function decode({ glyphs: encoded }: BitmapFont): FontGlyph[] {
  const bytes = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0));
  const glyphs: FontGlyph[] = [];
  for (let at = 0; at < bytes.length;) {
    const [code, advance, width, height, xorig, yorig] = new Int8Array(bytes.buffer, at, 6);
    const end = at + 6 + ((width + 7) >> 3) * height;
    if ((code & 255) >= 32)
      glyphs[code & 255] = { advance, width, height, xorig, yorig, bits: bytes.subarray(at + 6, end) };
    at = end;
  }
  return glyphs;
}

function load(call: string, font: BitmapFont): LoadedFont {
  let loaded = loadedFonts.get(font);
  if (loaded) return loaded;
  if (typeof font?.glyphs !== 'string') wrongType(call, 'font', 'one of the GLUT_BITMAP fonts', font);
  const glyphs: LoadedFont['glyphs'] = decode(font);
  // A command of its own skips the unpack modes, which glBitmap would need saved and restored for every character.
  const draw = command('glutBitmapCharacter(character)', (context, code: number) => {
    const glyph = glyphs[code];
    if (glyph) drawBitmap(context.renderer, glyph, glyph.xorig, glyph.yorig, glyph.advance, 0);
  });
  loadedFonts.set(font, (loaded = { glyphs, draw }));
  return loaded;
}

/** Draws a character at the raster position, and advances that. */
export function glutBitmapCharacter(font: BitmapFont, character: Character): void {
  load('glutBitmapCharacter', font).draw(codeOf('glutBitmapCharacter', character));
}

/** Draws text at the raster position. A newline starts the next line. */
export function glutBitmapString(font: BitmapFont, string: string): void {
  load('glutBitmapString', font);
  linesOf('glutBitmapString', string).forEach((line, i, lines) => {
    for (const character of line) glutBitmapCharacter(font, character);
    if (i < lines.length - 1) glBitmap(0, 0, 0, 0, -glutBitmapLength(font, line.join('')), -font.lineHeight, null);
  });
}

/** How many pixels a character advances the raster position. */
export function glutBitmapWidth(font: BitmapFont, character: Character): number {
  return load('glutBitmapWidth', font).glyphs[codeOf('glutBitmapWidth', character)]?.advance ?? 0;
}

/** The width of a text's longest line, in pixels. */
export function glutBitmapLength(font: BitmapFont, string: string): number {
  return widthOfText('glutBitmapLength', string, (character) => glutBitmapWidth(font, character));
}

/** The distance between lines, in pixels. */
export function glutBitmapHeight(font: BitmapFont): number {
  load('glutBitmapHeight', font);
  return font.lineHeight;
}
