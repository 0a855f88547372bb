// Lets the layers above WebGL run in Node.

import { createContext } from '../context/create-context.js';

/** A context on a WebGL that draws nothing. `calls` has the name of each call that it got. */
export function createFakeContext(options = {}, overrides = {}) {
  const calls = [];
  const own = {
    canvas: new EventTarget(),
    drawingBufferWidth: 64,
    drawingBufferHeight: 64,
    texStorage2D() {},
    isContextLost: () => false,
    getParameter: () => null,
    getExtension: () => null,
    getAttachedShaders: () => [],
    ...overrides,
  };
  const record = (name) => () => {
    calls.push(name);
    return {};
  };
  const webgl = new Proxy(own, { get: (_, name) => (own[name] ??= /^[A-Z]/.test(name) ? name : record(name)) });
  return { context: createContext(webgl, { stencil: true, manualSwap: true, ...options }), calls };
}
