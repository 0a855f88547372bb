import { autocompletion } from '@codemirror/autocomplete';
import { javascript } from '@codemirror/lang-javascript';

import { oneDark } from '@codemirror/theme-one-dark';
import { keymap } from '@codemirror/view';
import { basicSetup, EditorView } from 'codemirror';
import * as gl from 'fixedgl';
import * as glu from 'fixedgl/glu';
import * as glut from 'fixedgl/glut';
import { copyOnClick, element, find } from '../common/dom.js';
import { EXAMPLES } from './examples.js';
import { showProblems } from '../common/problem-view.js';
import type { Problem } from '../common/problems.js';
import { start } from './runners.js';

const NAMES = Object.entries({ ...gl, ...glu, ...glut }).map(([label, value]) => ({
  label,
  type: typeof value === 'function' ? 'function' : 'constant',
}));
const DRAFT_KEY = 'fixedgl-draft';

const [screen, status, list] = ['#screen', '#status', '#diagnostics'].map((selector) => find(selector));
const examples = find<HTMLSelectElement>('#examples');
let stopProgram: (() => void) | null = null;
let problems: Problem[] = [];

const editor = new EditorView({
  parent: find('#editor'),
  extensions: [
    keymap.of([{ key: 'Mod-Enter', run: () => (run(), true) }]),
    basicSetup,
    oneDark,
    javascript(),
    autocompletion({
      override: [
        (context) => {
          const word = context.matchBefore(/\b(gl|GL)\w*/);
          return word && { from: word.from, options: NAMES, validFor: /^\w*$/ };
        },
      ],
    }),
    EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
    EditorView.updateListener.of(({ docChanged }) => docChanged && sessionStorage.setItem(DRAFT_KEY, code())),
  ],
});

const code = (): string => editor.state.doc.toString();

function report(found: Problem[]): void {
  showProblems(editor, list, (problems = found));
}

function stop(message: string): void {
  stopProgram?.();
  status.textContent = message;
}

function run(): void {
  const [width, height] = [screen.clientWidth, screen.clientHeight].map((side) => Math.round(side * devicePixelRatio));
  const canvas = element('canvas', { width, height, ariaLabel: 'The picture' });
  stop('Starting…');
  report([]);
  screen.replaceChildren(canvas);
  stopProgram = start(code(), canvas, (news) => {
    if (news.kind === 'status') status.textContent = news.message;
    else report([...problems, news]);
  });
}

function load(text: string): void {
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
}

/** Code that is not an example may have come from someone else, so it waits to be run. */
function open(text: string): void {
  load(text);
  if (Object.values(EXAMPLES).includes(text)) return run();
  report([]);
  screen.replaceChildren();
  stop('This code has not run. Read it, then press Run.');
}

/** The link leaves the address, so that a reload brings back the draft, with its edits. */
function takeLinkedCode(): string | null {
  const linked = new URLSearchParams(location.hash.slice(1)).get('code');
  history.replaceState(null, '', location.pathname);
  return linked;
}

examples.append(new Option('Examples…', ''), ...Object.keys(EXAMPLES).map((name) => new Option(name)));
examples.addEventListener('change', () => examples.value && open(EXAMPLES[examples.value]));
find('#run').addEventListener('click', run);
find('#stop').addEventListener('click', () => stop('Stopped.'));
copyOnClick(find('#share'), () => new URL(`#${new URLSearchParams({ code: code() })}`, location.href).href);
addEventListener('hashchange', () => open(takeLinkedCode() ?? code()));
open(takeLinkedCode() ?? sessionStorage.getItem(DRAFT_KEY) ?? Object.values(EXAMPLES)[0]);
