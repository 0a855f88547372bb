import { wrongType } from '../base/arguments.js';

function isWebGL2(target: ContextTarget): target is WebGL2RenderingContext {
  return 'texStorage2D' in target;
}

/** Drawing goes to our own buffers. The canvas is the same for every set of options, so that it can be used again. */
const ATTRIBUTES: WebGLContextAttributes = {
  antialias: false,
  depth: false,
  // Lets toDataURL() and drawImage() see the picture at any time.
  preserveDrawingBuffer: true,
};

/**
 * Browsers allow 16 contexts, and count those that wait for the garbage collector. Ending one at once would leave its
 * canvas blank for a component that is mounted again, so the last few that were closed are spared.
 */
const MAX_IDLE = 4;
let idle: WeakRef<WebGL2RenderingContext>[] = [];
const inUse = new Set<WeakRef<WebGL2RenderingContext>>();
const ended = new WeakMap<WebGL2RenderingContext, WEBGL_lose_context>();

function end(gl: WebGL2RenderingContext | undefined): void {
  const extension = gl?.getExtension('WEBGL_lose_context');
  if (!gl || !extension) return;
  gl.canvas.addEventListener('webglcontextlost', (event) => event.preventDefault(), { once: true });
  ended.set(gl, extension);
  extension.loseContext();
}

/** Gives back a context that `openWebGL` made. */
export function closeWebGL(gl: WebGL2RenderingContext): void {
  idle.push(new WeakRef(gl));
  if (idle.length > MAX_IDLE) end(idle.shift()?.deref());
  for (const reference of inUse) {
    const other = reference.deref();
    if (other === undefined || other === gl) inUse.delete(reference);
    // WebKit counts even ended contexts, and evicts whichever drew longest ago. A clear of no buffer counts as a draw.
    else other.clear(0);
  }
}

/** The WebGL2 context of a target. */
export function openWebGL(target: ContextTarget): WebGL2RenderingContext {
  if (typeof target !== 'object' || target === null || !('getContext' in target || isWebGL2(target))) {
    wrongType('createContext', 'target', 'a canvas, an OffscreenCanvas or a WebGL2RenderingContext', target);
  }
  const gl = isWebGL2(target) ? target : (target as HTMLCanvasElement).getContext('webgl2', ATTRIBUTES);
  if (!gl) {
    throw new Error(
      'createContext: WebGL2 is not available. The browser lacks or blocks it, or the canvas already has another kind of context.',
    );
  }
  idle = idle.filter((other) => other.deref() !== gl);
  if (gl !== target) inUse.add(new WeakRef(gl));
  const extension = ended.get(gl);
  // It can be restored only once its loss has been announced.
  if (extension && ended.delete(gl)) setTimeout(() => extension.restoreContext());
  return gl;
}

/** What a context can draw on. */
export type ContextTarget = HTMLCanvasElement | OffscreenCanvas | WebGL2RenderingContext;
