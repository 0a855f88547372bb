import { wrongType } from '../base/arguments.js';
import type { Visual } from '../state/visual.js';

function isWebGL2(target: ContextTarget): target is WebGL2RenderingContext {
  return 'texStorage2D' in target;
}

/** The WebGL2 context of a target. It needs no buffers of its own beyond colour: drawing goes to our framebuffer. */
export function openWebGL(target: ContextTarget, visual: Visual): WebGL2RenderingContext {
  if (typeof target !== 'object' || target === null || !('getContext' in target || isWebGL2(target))) {
    wrongType('createContext', 'target', 'a canvas, an OffscreenCanvas or a WebGL2RenderingContext', target);
  }
  if (isWebGL2(target)) return target;
  const attributes: WebGLContextAttributes = {
    alpha: visual.transparent,
    premultipliedAlpha: false,
    antialias: false,
    depth: false,
    // Lets toDataURL() and drawImage() see the picture at any time.
    preserveDrawingBuffer: true,
  };
  const gl = (target as HTMLCanvasElement).getContext('webgl2', attributes);
  if (!gl) {
    throw new Error(
      'createContext: WebGL2 is not available. The browser lacks or blocks it, or the canvas already has another kind of context.',
    );
  }
  return gl;
}

/** What a context can draw on. */
export type ContextTarget = HTMLCanvasElement | OffscreenCanvas | WebGL2RenderingContext;
