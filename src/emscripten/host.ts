import type { ContextOptions } from '../context/create-context.js';
import type { DebugOptions } from '../debug/diagnostics.js';
import type { PageOptions } from '../glut/page-options.js';

/** What a page may give as `Module.fixedgl`. */
export interface ModuleOptions extends PageOptions {
  /** Short for the same option in `context`. */
  perPixelLighting?: boolean;
  /** For a build with `--debug`. */
  debug?: DebugOptions;
}

/** The part of Emscripten's `GL` object through which every toolkit makes its contexts. */
export interface ContextRegistry {
  createContext(canvas: HTMLCanvasElement, attributes: WebGLContextAttributes): number;
  makeContextCurrent(handle: number): boolean;
  deleteContext(handle: number): void;
  getContext(handle: number): { GLctx: WebGL2RenderingContext } | null | undefined;
}

/** How a program that was built with -sASYNCIFY or -sJSPI waits without blocking the page. */
export interface Suspender {
  /** Whether it waits by JSPI's promises. Otherwise its stack unwinds, and rewinds later. */
  readonly usesPromises: boolean;
  suspend(start: (resume: () => void) => void): unknown;
  isUnwinding(): boolean;
  isRewinding(): boolean;
}

/** What library.js hands over from the program's Emscripten runtime. */
export interface Host {
  /** A new array after the memory has grown. */
  bytes(): Uint8Array;
  /** 8 under MEMORY64; otherwise 4. */
  readonly pointerBytes: number;
  malloc(byteLength: number): number;
  free(address: number): void;
  functionAt(pointer: number): (...args: unknown[]) => unknown;
  exit(status: number): void;
  canvas(): HTMLCanvasElement | undefined;
  readonly options: ModuleOptions;
  /** Null unless the program links a toolkit that makes contexts. */
  readonly registry: ContextRegistry | null;
  readonly suspender: Suspender | null;
}

/** Set once, before the program runs. Each program has its own copy of this module. */
export let host: Host;

export function setHost(given: Host): void {
  host = given;
}

/** What the page wants of every context. */
export function contextOptions(): ContextOptions {
  const { perPixelLighting, context } = host.options;
  return { perPixelLighting, ...context };
}
