import {
  type Context,
  type ContextOptions,
  createContextOn,
  createHandle,
  internalsOf,
} from '../context/create-context.js';
import { Presenter } from '../drawing/presenter.js';
import { WindowTarget } from '../state/window-target.js';
import type { Outlet } from '../webgl/outlet.js';
import {
  GLUT_ACCUM,
  GLUT_ALPHA,
  GLUT_DEPTH,
  GLUT_DOUBLE,
  GLUT_INDEX,
  GLUT_MULTISAMPLE,
  GLUT_RENDERING_CONTEXT,
  GLUT_STENCIL,
  GLUT_USE_CURRENT_CONTEXT,
} from './constants.js';
import type { Session } from './session.js';
import { outletFor } from './studio.js';

/** The context of a new window, which becomes current. */
export function createWindowContext(
  canvas: HTMLCanvasElement,
  { displayMode, windows, window: current, options, page }: Session,
): Context {
  const open = (): Outlet => outletFor(canvas, windows.size);
  if (current === null || options.get(GLUT_RENDERING_CONTEXT) !== GLUT_USE_CURRENT_CONTEXT)
    return createContextOn(open, { ...optionsOfMode(displayMode), ...page.context });
  // One context then draws to both windows, with all its state.
  const context = internalsOf(current.context, 'glutCreateWindow');
  const outlet = open();
  const window = new WindowTarget(context.visual, outlet.width || 1, outlet.height || 1);
  return createHandle(context, new Presenter(outlet, window, context.batcher, context.block, context.reports));
}

function optionsOfMode(mode: number): ContextOptions {
  const has = (bit: number): boolean => (mode & bit) !== 0;
  return {
    alpha: has(GLUT_ALPHA),
    depth: has(GLUT_DEPTH),
    stencil: has(GLUT_STENCIL),
    accum: has(GLUT_ACCUM),
    antialias: has(GLUT_MULTISAMPLE),
    colorIndex: has(GLUT_INDEX),
    doubleBuffer: has(GLUT_DOUBLE),
    manualSwap: true,
  };
}
