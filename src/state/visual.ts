/** The buffers and behaviour of a context's window. `ContextOptions` describes each. */
export interface Visual {
  readonly alpha: boolean;
  readonly depth: boolean;
  readonly stencil: boolean;
  readonly accum: boolean;
  readonly antialias: boolean;
  readonly colorIndex: boolean;
  readonly doubleBuffer: boolean;
  readonly manualSwap: boolean;
  readonly transparent: boolean;
}
