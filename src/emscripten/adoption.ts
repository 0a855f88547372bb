// Takes over the WebGL contexts that GLFW, SDL, EGL and emscripten_webgl_create_context make.

import { type Context, createContext } from '../context/create-context.js';
import { currentContext, setCurrentContext } from '../context/current.js';
import { type ContextRegistry, contextOptions, host } from './host.js';
import { playTape } from './tape.js';

const adopted = new Map<number, Context>();
let current: Context | undefined;

/** WebGL2 whatever was asked for. Drawing goes to our framebuffer, so the canvas needs no buffers of its own. */
const CANVAS_ATTRIBUTES = {
  majorVersion: 2,
  depth: false,
  stencil: false,
  antialias: false,
  preserveDrawingBuffer: true,
};

export function adoptContexts(registry: ContextRegistry): void {
  const { options } = host;
  const { createContext: create, makeContextCurrent, deleteContext } = registry;

  registry.createContext = (canvas, attributes) => {
    const { alpha, depth, stencil, antialias } = attributes;
    const transparent = options.context?.transparent ?? false;
    const handle = create(canvas, {
      ...attributes,
      ...CANVAS_ATTRIBUTES,
      alpha: transparent,
      premultipliedAlpha: false,
    });
    const webgl = registry.getContext(handle)?.GLctx;
    if (!webgl) return handle;
    const previous = currentContext();
    // The toolkits do not pass on a wish for an accumulation buffer. It takes no memory until it is used.
    adopted.set(handle, createContext(webgl, { alpha, depth, stencil, antialias, accum: true, ...contextOptions() }));
    setCurrentContext(previous);
    return handle;
  };

  registry.makeContextCurrent = (handle) => {
    playTape();
    current = adopted.get(handle);
    if (current) current.makeCurrent();
    else setCurrentContext(null);
    return makeContextCurrent(handle);
  };

  registry.deleteContext = (handle) => {
    playTape();
    if (current === adopted.get(handle)) current = undefined;
    adopted.get(handle)?.dispose();
    adopted.delete(handle);
    deleteContext(handle);
  };
}

export function swapAdopted(): void {
  current?.swapBuffers();
}
