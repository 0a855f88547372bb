import type { Visual } from '../state/visual.js';

/** The buffers of a new context's window, and when it shows them. */
export interface VisualOptions {
  /** Keep an alpha channel in the colour buffers. Default: false. */
  alpha?: boolean;
  /** A 24-bit depth buffer. Default: true. */
  depth?: boolean;
  /** An 8-bit stencil buffer. Default: false. */
  stencil?: boolean;
  /** An accumulation buffer of 16 bits a channel. Default: false. */
  accum?: boolean;
  /** Multisample the framebuffer. Default: false. */
  antialias?: boolean;
  /** Colour-index mode, with 8-bit indexes and the colour map of `setColor`. Default: false. */
  colorIndex?: boolean;
  /** Whether there is a back buffer. Without one, drawing goes to the front buffer. Default: true. */
  doubleBuffer?: boolean;
  /** Show the back buffer only on `swapBuffers()`, instead of whenever the program yields. Default: false. */
  manualSwap?: boolean;
  /** Let the page show through where alpha is below 1. Implies `alpha`. Default: false. */
  transparent?: boolean;
}

const DEFAULTS: Visual = {
  alpha: false,
  depth: true,
  stencil: false,
  accum: false,
  antialias: false,
  colorIndex: false,
  doubleBuffer: true,
  manualSwap: false,
  transparent: false,
};

/** Fills in the defaults, and drops what colour-index mode cannot have. */
export function chooseVisual(options: VisualOptions): Visual {
  const visual = { ...DEFAULTS };
  for (const [name, value] of Object.entries(options)) {
    if (!(name in DEFAULTS)) {
      throw new TypeError(
        `createContext: unknown option "${name}"; the options are ${Object.keys(DEFAULTS).join(', ')}, share, version, perPixelLighting`,
      );
    }
    if (value !== undefined) visual[name as keyof Visual] = Boolean(value);
  }
  visual.alpha ||= visual.transparent;
  return visual.colorIndex ? { ...visual, alpha: false, accum: false, antialias: false, transparent: false } : visual;
}
