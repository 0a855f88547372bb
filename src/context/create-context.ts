import { wrongType } from '../base/arguments.js';
import { INSIDE_BEGIN } from '../base/errors.js';
import { GL_INVALID_OPERATION } from '../constants.js';
import type { Presenter } from '../drawing/presenter.js';
import { toByte } from '../memory/number-types.js';
import { DIRTY_ALL, DIRTY_PROGRAM } from '../state/dirty.js';
import type { GLfloat, GLuint } from '../types.js';
import type { ContextTarget } from '../webgl/open.js';
import { CanvasOutlet, type Outlet } from '../webgl/outlet.js';
import { GLContext, SharedObjects } from './context.js';
import { currentContext, setCurrentContext } from './current.js';
import { embedding } from './embedding.js';
import { type VisualOptions, chooseVisual } from './options.js';

/** An OpenGL context. The `gl*` functions act on the one that is current. */
export interface Context {
  /** The canvas that shows the front buffer. The framebuffer follows its `width` and `height`. */
  readonly canvas: HTMLCanvasElement | OffscreenCanvas;
  /** Whether the lighting equation is evaluated for each pixel, and not each vertex. It can be changed between draws. */
  perPixelLighting: boolean;
  /** Makes this the context that the `gl*` functions act on, and takes its WebGL context back from other code. */
  makeCurrent(): void;
  /**
   * Leaves the WebGL context to other code, such as three.js, until `makeCurrent`. What has been drawn is shown first,
   * and WebGL is put back in its initial state.
   */
  handOver(): void;
  /**
   * Adds a function to call when WebGL has lost its context and given it back. The program should then draw again.
   * Everything else is intact, but for the textures that it is given: what was drawn or copied to them is gone.
   */
  onRestore(listener: (lostTextures: GLuint[]) => void): void;
  /** Copies the back buffer to the front buffer and shows it. The back buffer keeps its contents. */
  swapBuffers(): void;
  /** Sets an entry, 0 to 255, of the colour map. In colour-index mode, what is already drawn changes with it. */
  setColor(index: number, red: GLfloat, green: GLfloat, blue: GLfloat): void;
  /** Frees every GPU object of the context. It cannot be used afterwards. */
  dispose(): void;
}

const internals = new WeakMap<Context, GLContext>();

/** The implementation behind a public context. */
export function internalsOf(context: Context, call: string): GLContext {
  const found = internals.get(context);
  if (!found) throw new TypeError(`${call}: the context was disposed, or did not come from createContext()`);
  return found;
}

/** The buffers and behaviour of a new context. */
export interface ContextOptions extends VisualOptions {
  /** A context whose lists, textures, buffers and programs this one uses too. */
  share?: Context;
  /** The version of OpenGL that it reports, with the extensions that fit. Default: `'2.1'`. */
  version?: '1.5' | '2.1';
  /** Evaluate the lighting equation for each pixel, so that highlights and spotlights show on coarse meshes. Default: false. */
  perPixelLighting?: boolean;
}

function switchTo(context: GLContext, screen: Presenter): void {
  const previous = currentContext();
  // What the last context has queued may use objects that this one is about to change.
  if (previous !== null && previous !== context && !previous.block.isOpen) previous.batcher.submit();
  screen.outlet.claim();
  if (previous !== context || context.batcher.display !== screen) (context.screen = screen).attach();
  setCurrentContext(context);
}

function close(context: GLContext, screen: Presenter): void {
  const { outlet, window } = screen;
  const { outlets } = context.shared;
  if (context.screen === screen) context.batcher.queue.clear();
  outlets.delete(outlet);
  screen.dispose();
  outlet.device.release(window.attachments.flatMap((attachment) => attachment?.texture ?? []));
  if (outlets.size > 0) for (const texture of outlet.device.textures.held) texture.holder?.surrender(texture);
  outlet.close();
  if (currentContext() === context && context.screen === screen) setCurrentContext(null);
}

/** Makes the public face of a context and one of its windows, and makes that current. */
export function createHandle(context: GLContext, screen: Presenter): Context {
  const { outlet } = screen;
  const listeners: ((lostTextures: GLuint[]) => void)[] = [];
  const handle: Context = {
    canvas: outlet.canvas,
    get perPixelLighting(): boolean {
      return context.state.perPixelLighting;
    },
    set perPixelLighting(isOn: boolean) {
      context.state.perPixelLighting = Boolean(isOn);
      context.state.dirty |= DIRTY_PROGRAM;
    },
    makeCurrent(): void {
      switchTo(internalsOf(handle, 'makeCurrent'), screen);
    },
    handOver(): void {
      internalsOf(handle, 'handOver').batcher.submit();
      screen.catchUp();
      outlet.yield();
      if (currentContext() === context) setCurrentContext(null);
    },
    swapBuffers(): void {
      const { block, reports } = internalsOf(handle, 'swapBuffers');
      if (block.isOpen) reports.raise(GL_INVALID_OPERATION, INSIDE_BEGIN, 'swapBuffers', []);
      else screen.swap();
    },
    setColor(index: number, red: GLfloat, green: GLfloat, blue: GLfloat): void {
      internalsOf(handle, 'setColor');
      if (!Number.isInteger(index) || index < 0 || index > 255) {
        throw new RangeError(`setColor: index must be an integer from 0 to 255, not ${index}`);
      }
      screen.palette.set([red, green, blue, 1].map(toByte), index * 4);
      screen.refresh();
    },
    onRestore(listener): void {
      if (typeof listener !== 'function') wrongType('onRestore', 'listener', 'a function', listener);
      listeners.push(listener);
    },
    dispose(): void {
      if (internals.delete(handle)) close(context, screen);
    },
  };
  outlet.restoreListeners.add((lost) => {
    const names = lost.filter((texture) => context.textures.get(texture.name) === texture).map(({ name }) => name);
    context.state.dirty = DIRTY_ALL;
    if (names.length > 0 && listeners.length === 0)
      console.warn(`fixedgl: WebGL lost what was drawn to the textures ${names.join(', ')}. See Context.onRestore.`);
    for (const listener of listeners) listener(names);
  });
  context.shared.outlets.add(outlet);
  internals.set(handle, context);
  handle.makeCurrent();
  return handle;
}

/** Like `createContext`, on any outlet. `open` is called once the options are known to be good. */
export function createContextOn(
  open: () => Outlet,
  { share, version = '2.1', perPixelLighting = false, ...options }: ContextOptions,
): Context {
  const visual = chooseVisual(options);
  if (version !== '1.5' && version !== '2.1')
    throw new RangeError(`createContext: version must be '1.5' or '2.1', not ${String(version)}`);
  const shared = share === undefined ? new SharedObjects() : internalsOf(share, 'createContext').shared;
  const context = new GLContext(open(), visual, version, shared, embedding.addressSpace);
  context.reports.observer = embedding.observe?.(context) ?? null;
  return Object.assign(createHandle(context, context.screen), { perPixelLighting });
}

/**
 * Creates an OpenGL context and makes it current.
 *
 * @param target A canvas, attached or not, an `OffscreenCanvas`, or a WebGL2 context to take over.
 * @throws Error if the browser cannot give the canvas a WebGL2 context.
 * @example
 * const context = createContext(canvas, { stencil: true });
 * glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
 */
export function createContext(target: ContextTarget, options: ContextOptions = {}): Context {
  return createContextOn(() => new CanvasOutlet(target), options);
}
