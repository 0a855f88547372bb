import { cpp } from '@codemirror/lang-cpp';
import { javascript } from '@codemirror/lang-javascript';
import { currentShaders } from 'fixedgl/debug';
import { CodeView } from '../common/code-view.js';
import { copyOnClick, element, find } from '../common/dom.js';
import { callsFor, printCalls } from './calls.js';
import { buildControls } from './controls.js';
import { addLightHandles, onDrag } from './dragging.js';
import { Scene } from './scene.js';
import { ShaderEditor } from './shader-editor.js';
import { Settings } from './settings.js';
import { SHAPES } from './shapes.js';

const DEGREES_PER_SECOND = 18;
const DEGREES_PER_PIXEL = 0.5;
/** A mesh with few enough vertices for a highlight to fall between them. */
const COARSE = 10;

const canvas = find<HTMLCanvasElement>('canvas');
const settings = new Settings();
const scene = new Scene(canvas, settings);
const code = new CodeView(find('#code'), 'Output');
const placeHandles = addLightHandles(find('#view'), settings);

const shader = new ShaderEditor(find('#editor'), find('#diagnostics'), refresh);

const OUTPUTS = {
  TypeScript: { language: javascript(), text: () => printCalls(callsFor(settings), 'TypeScript') },
  C: { language: cpp(), text: () => printCalls(callsFor(settings), 'C') },
  Shader: { language: cpp(), text: () => scene.inState(() => currentShaders().vertex) },
  Equation: { language: cpp(), text: () => scene.explain() },
};
/** The tab that is an editor. While it is open, its shader draws. */
const EDITABLE = 'GLSL';
type OutputName = keyof typeof OUTPUTS | typeof EDITABLE;

let output: OutputName = 'TypeScript';
let frame: number | null = null;
let isOutputStale = true;
let lastTime: number | null = null;

const tabs = ([...Object.keys(OUTPUTS), EDITABLE] as OutputName[]).map((name) =>
  element('button', { role: 'tab', onclick: () => show(name) }, name),
);

function drawFrame(time: number): void {
  const isTurning = settings.number('turning') > 0;
  if (isTurning) scene.spin += (DEGREES_PER_SECOND * Math.min(time - (lastTime ?? time), 100)) / 1000;
  lastTime = isTurning ? time : null;
  frame = isTurning ? requestAnimationFrame(drawFrame) : null;
  scene.draw(output === EDITABLE ? shader : null);
  if (output !== EDITABLE && (isOutputStale || (output === 'Equation' && scene.picked)))
    code.show(OUTPUTS[output].text(), OUTPUTS[output].language);
  isOutputStale = false;
}

function refresh(): void {
  isOutputStale = true;
  frame ??= requestAnimationFrame(drawFrame);
  placeHandles();
  find('#view').classList.toggle('split', scene.panes > 1);
  find('#right').textContent = output === EDITABLE ? 'Your shader' : 'Per pixel';
  find('#compare').ariaPressed = String(scene.panes > 1);
}

function show(name: OutputName): void {
  output = name;
  find('#code').hidden = name === EDITABLE;
  find('#editing').hidden = name !== EDITABLE;
  for (const tab of tabs) tab.ariaSelected = String(tab.textContent === name);
  refresh();
}

/** Stops the turning where it is, so that the URL holds the view. */
function turnBy(dx: number, dy: number): void {
  const [tilt, turn] = settings.values('view');
  const view = [tilt + DEGREES_PER_PIXEL * dy, turn + scene.spin + DEGREES_PER_PIXEL * dx];
  scene.spin = 0;
  settings.set(
    'view',
    view.map((angle) => Math.round(angle) % 360),
  );
  settings.set('turning', [0]);
}

function pick(across: number, down: number): void {
  turnBy(0, 0);
  scene.pick(across, down);
  show(scene.picked ? 'Equation' : output);
}

find('[role=tablist]').append(...tabs);
buildControls(find('#controls'), settings);
copyOnClick(find('#copy'), () => (output === EDITABLE ? shader.text : code.text));
find('#compare').addEventListener('click', () => {
  const isSplit = scene.panes > 1;
  settings.set('lighting', [isSplit ? 0 : 2]);
  if (isSplit) return;
  settings.set('detail', [COARSE]);
  settings.set('shape', [Object.keys(SHAPES).indexOf('Vase')]);
});
onDrag(canvas, turnBy, ({ offsetX, offsetY }) => pick(offsetX / canvas.clientWidth, offsetY / canvas.clientHeight));
canvas.addEventListener('keydown', ({ key }) => key === 'Enter' && pick(0.5, 0.5));
settings.addEventListener('change', refresh);
new ResizeObserver(refresh).observe(canvas);
show(output);
