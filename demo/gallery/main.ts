import { cpp } from '@codemirror/lang-cpp';
import { javascript } from '@codemirror/lang-javascript';
import { glutInitPage, glutLeaveMainLoop } from 'fixedgl/glut';
import { CodeView } from '../common/code-view.js';
import { element, find, prefersStillness } from '../common/dom.js';
import { C_PROGRAM, CATALOGUE } from './catalogue.js';
import { setPaused } from './stage.js';

const PROGRAMS = import.meta.glob<() => void>('./programs/*.ts', { import: 'main', eager: true });
const SOURCES = import.meta.glob<string>(['./programs/*', './stage.ts'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const PICTURES = import.meta.glob<string>('./pictures/*.jpg', { query: '?url', import: 'default', eager: true });

const source = new CodeView(find('#source'), 'Source');
const pause = find('#pause');
let isPaused = prefersStillness();

const links = Object.entries(CATALOGUE).map(([name, [title]]) =>
  element('a', { href: `#${name}` }, element('img', { src: PICTURES[`./pictures/${name}.jpg`] ?? '', alt: '' }), title),
);

/** The long lists of imports would fill the first screen. */
const withShortImports = (text: string): string =>
  text.replace(/^import \{[^}]*\}/gm, (list) => list.replace(/\s+/g, ' '));

function applyPause(): void {
  pause.textContent = isPaused ? 'Play' : 'Pause';
  setPaused(isPaused);
}

function showProgram(): void {
  const wanted = location.hash.slice(1);
  const name = Object.hasOwn(CATALOGUE, wanted) ? wanted : 'gears';
  const file = `./programs/${name}.ts`;
  [find('h2').textContent, find('#about').textContent] = CATALOGUE[name];
  for (const link of links) link.ariaCurrent = link.hash === `#${name}` ? 'true' : null;
  glutLeaveMainLoop();
  document.querySelector('iframe')?.remove();
  find('canvas').hidden = pause.hidden = name === C_PROGRAM;
  if (name === C_PROGRAM) {
    source.show(SOURCES[`./programs/${name}.c`], cpp());
    find('canvas').after(element('iframe', { src: `./${name}.html`, title: 'The running program' }));
    return;
  }
  source.show(
    withShortImports(`${SOURCES[file]}\n// ---- stage.ts ----\n${SOURCES['./stage.ts']}`),
    javascript({ typescript: true }),
  );
  PROGRAMS[file]();
  applyPause();
}

find('#programs').append(...links);
glutInitPage({ container: find('canvas') });
pause.addEventListener('click', () => {
  isPaused = !isPaused;
  applyPause();
});
addEventListener('hashchange', showProgram);
showProgram();
