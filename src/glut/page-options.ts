import type { ContextOptions } from '../context/create-context.js';

/** How GLUT fits into the page. */
export interface PageOptions {
  /** The element that windows are appended to, or a canvas to be the first window. Default: `document.body`. */
  container?: HTMLElement;
  /** Window pixels for each CSS pixel. Default: the screen's, so that pictures are sharp. */
  pixelRatio?: number;
  /** Whether the first window's title becomes the page's. Default: only without a container. */
  setsTitle?: boolean;
  /** Options for every window's context, such as `version`. They outrank the display mode. */
  context?: ContextOptions;
}
