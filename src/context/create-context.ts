import { INSIDE_BEGIN } from '../base/errors.js';
import { GL_INVALID_OPERATION } from '../constants.js';
import { toByte } from '../memory/number-types.js';
import { DIRTY_ALL } from '../state/dirty.js';
import type { GLfloat } from '../types.js';
import { Device } from '../webgl/device.js';
import { type ContextTarget, openWebGL } from '../webgl/open.js';
import { GLContext } from './context.js';
import { currentContext, setCurrentContext } from './current.js';
import { embedding } from './embedding.js';
import { type ContextOptions, chooseVisual } from './options.js';

/** An OpenGL context. The `gl*` functions act on the one that is current. */
export interface Context {
  /** The canvas that shows the front buffer. The framebuffer follows its `width` and `height`. */
  readonly canvas: HTMLCanvasElement | OffscreenCanvas;
  /** Makes this the context that the `gl*` functions act on. */
  makeCurrent(): void;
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

/** Rebuilds the GPU side after WebGL loses its context. Returns the function that stops listening. */
function recoverFromLoss(context: GLContext, gl: WebGL2RenderingContext): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const restore = (): void => {
    context.batcher.device = new Device(gl, context.limits);
    context.state.dirty = DIRTY_ALL;
  };
  // Without preventDefault the browser never restores the context.
  gl.canvas.addEventListener('webglcontextlost', (event) => event.preventDefault(), { signal });
  gl.canvas.addEventListener('webglcontextrestored', restore, { signal });
  return () => listening.abort();
}

/**
 * Creates an OpenGL 1.5 context and makes it current.
 *
 * @param target A canvas, attached or not, an `OffscreenCanvas`, or a WebGL2 context to take over.
 * @throws Error if the browser cannot give the canvas a WebGL2 context.
 * @example
 * const context = createContext(canvas, { stencil: true });
 * glClear(GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
 */
export function createContext(target: ContextTarget, options: ContextOptions = {}): Context {
  const visual = chooseVisual(options);
  const gl = openWebGL(target, visual);
  const context = new GLContext(new Device(gl), visual, embedding.addressSpace);
  context.reports.observer = embedding.observe?.(context) ?? null;
  const stopRecovering = recoverFromLoss(context, gl);
  const handle: Context = {
    canvas: gl.canvas,
    makeCurrent(): void {
      setCurrentContext(internalsOf(handle, 'makeCurrent'));
    },
    swapBuffers(): void {
      const { block, screen } = internalsOf(handle, 'swapBuffers');
      if (block.isOpen) context.reports.raise(GL_INVALID_OPERATION, INSIDE_BEGIN, 'swapBuffers', []);
      else screen.swap();
    },
    setColor(index: number, red: GLfloat, green: GLfloat, blue: GLfloat): void {
      const { screen } = internalsOf(handle, 'setColor');
      if (!Number.isInteger(index) || index < 0 || index > 255) {
        throw new RangeError(`setColor: index must be an integer from 0 to 255, not ${index}`);
      }
      screen.palette.set([red, green, blue, 1].map(toByte), index * 4);
      screen.refresh();
    },
    dispose(): void {
      if (!internals.delete(handle)) return;
      stopRecovering();
      context.screen.dispose();
      context.batcher.device.dispose();
      if (currentContext() === context) setCurrentContext(null);
    },
  };
  internals.set(handle, context);
  setCurrentContext(context);
  return handle;
}
