// A program that was written against version 0.1.0 keeps working.

import { execFileSync } from 'node:child_process';
import ts from 'typescript';
import { expect, test } from './support/fixtures.js';

const ENTRY_POINTS = ['gl', 'glu', 'glut', 'debug'].map((name) => `e2e/released/${name}.ts`);

/** Compiles the released declarations against the built package, after `edit` has changed its text. */
function complaints(edit = (text) => text) {
  const { ESNext } = ts.ScriptTarget;
  const options = { strict: true, types: [], skipLibCheck: true, target: ESNext, module: ts.ModuleKind.Preserve };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (file.includes('dist/types') ? edit(readFile(file)) : readFile(file));
  return ts
    .getPreEmitDiagnostics(ts.createProgram(ENTRY_POINTS, options, host))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    .join('\n');
}

test('every released name keeps its signature or its value', () => {
  expect(complaints()).toBe('');
});

test('the guard sees a lost name and a narrowed argument', () => {
  const edit = (text) =>
    text
      .replace('function glutSwapBuffers', 'function glutSwap')
      .replace('glBegin(mode: GLenum)', 'glBegin(mode: 0 | 1)');
  expect(complaints(edit)).toMatch(/glBegin[^]*glutSwapBuffers/);
});

test('every released context option is accepted', async ({ shared }) => {
  const options = 'alpha depth stencil accum antialias colorIndex doubleBuffer manualSwap transparent'.split(' ');
  const errors = await shared.evaluate(
    (names) => names.flatMap((name) => [true, false].map((value) => (freshContext({ [name]: value }), glGetError()))),
    options,
  );
  expect(errors).toEqual(new Array(18).fill(0));
});

for (const [words, output] of [
  ['flags', /--js-library=/],
  ['flags --debug', /--js-library=.*--profiling-funcs/],
  ['flags --compile', /^(?!.*--js-library)-I/],
  ['--help', /^Usage/],
  ['-h', /^Usage/],
  ['--version', /^\d+\.\d+\.\d+/],
  ['-v', /^\d+\.\d+\.\d+/],
]) {
  test(`fixedgl ${words}`, () => {
    expect(execFileSync('node', ['dist/emscripten/cli.js', ...words.split(' ')], { encoding: 'utf8' })).toMatch(output);
  });
}
