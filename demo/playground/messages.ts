// What the page and its worker tell each other.

export interface RunRequest {
  readonly code: string;
  readonly canvas: OffscreenCanvas | HTMLCanvasElement;
}

export interface Problem {
  readonly kind: 'error' | 'warning';
  readonly message: string;
  /** Of the program, counting from 1. */
  readonly line: number | null;
}

export type Report = Problem | { readonly kind: 'status'; readonly message: string };
