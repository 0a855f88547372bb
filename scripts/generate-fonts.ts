// Builds GLUT's fonts from Debian's xfonts-base, xfonts-75dpi and hershey-fonts-data, with pcf2bdf.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { writeGenerated } from './write-generated.js';

const X11 = '/usr/share/fonts/X11';
/** The name, the file, the height of a line in freeglut, and a description. */
const BITMAP_FONTS = [
  ['8_BY_13', 'misc/8x13', '14', 'A fixed-width font of 8 by 13 pixels'],
  ['9_BY_15', 'misc/9x15', '16', 'A fixed-width font of 9 by 15 pixels'],
  ['TIMES_ROMAN_10', '75dpi/timR10', '14', 'Times Roman, 10 points'],
  ['TIMES_ROMAN_24', '75dpi/timR24', '29', 'Times Roman, 24 points'],
  ['HELVETICA_10', '75dpi/helvR10', '14', 'Helvetica, 10 points'],
  ['HELVETICA_12', '75dpi/helvR12', '16', 'Helvetica, 12 points'],
  ['HELVETICA_18', '75dpi/helvR18', '23', 'Helvetica, 18 points'],
];

const numbersAfter = (text: string, keyword: string): number[] =>
  (new RegExp(`^${keyword} (.*)`, 'm').exec(text) as string[])[1].split(' ').map(Number);

/** In the edition of Times and Helvetica that GLUT has, these codes are curly quotes and a minus sign. */
const OLD_MEANINGS: Readonly<Record<number, number>> = { 0x27: 0x2019, 0x2d: 0x2212, 0x60: 0x2018 };

/** The format is described at `BitmapFont`. */
function packGlyph(code: number, text: string): number[] {
  const [width, height, x, y] = numbersAfter(text, 'BBX');
  const rows = text
    .slice(text.indexOf('BITMAP') + 6, text.indexOf('ENDCHAR'))
    .trim()
    .split('\n')
    .reverse();
  const header = [code, numbersAfter(text, 'DWIDTH')[0], width, height, -x, -y];
  return [...header, ...Buffer.from(rows.join(''), 'hex')];
}

/** The BDF text of each glyph, by its code. */
function glyphsIn(file: string): Map<number, string> {
  const bdf = execFileSync('pcf2bdf', [`${X11}/${file}.pcf.gz`], { encoding: 'latin1', maxBuffer: 2 ** 26 });
  return new Map(
    bdf
      .split('STARTCHAR')
      .slice(1)
      .map((text) => [numbersAfter(text, 'ENCODING')[0], text]),
  );
}

function bitmapFont([name, file, height, summary]: string[]): string {
  const latin1 = glyphsIn(`${file}-ISO8859-1`);
  const unicode = glyphsIn(file);
  const old = file.startsWith('75dpi') ? OLD_MEANINGS : {};
  const glyphs = [...latin1].flatMap(([code, text]) => packGlyph(code, unicode.get(old[code]) ?? text));
  return `/** ${summary}. */\nexport const GLUT_BITMAP_${name}: BitmapFont = { lineHeight: ${height}, glyphs: '${Buffer.from(glyphs).toString('base64')}' };\n`;
}

await writeGenerated('src/glut/fonts/bitmap-data.ts', 'generate-fonts.ts', [
  '// From the X Window System: see NOTICE.md for the credits and licences.\n',
  "import type { BitmapFont } from './bitmap-text.js';\n",
  ...BITMAP_FONTS.map(bitmapFont),
]);

const hershey = readFileSync('/usr/share/hershey-fonts/rowmans.jhf', 'latin1').trimEnd().split('\n');
await writeGenerated('src/glut/fonts/stroke-data.ts', 'generate-fonts.ts', [
  "// Dr. A. V. Hershey's Roman Simplex, in James Hurt's format: see NOTICE.md for the acknowledgements.\n",
  '/** From the space on. Each pair of letters is a point, counted from R; the first pair is the left and right edge. */',
  `export const ROMAN_SIMPLEX: readonly string[] = ${JSON.stringify(hershey.map((line) => line.slice(8)))};`,
]);
