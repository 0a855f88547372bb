// What the page and its worker tell each other.

import type { Problem } from '../common/problems.js';

export interface RunRequest {
  readonly code: string;
  readonly canvas: OffscreenCanvas | HTMLCanvasElement;
}

export type Report = Problem | { readonly kind: 'status'; readonly message: string };
