import { GL_2D, GL_RENDER } from '../constants.js';
import type { GLenum, GLuint, OutArray } from '../types.js';

/** The program's array for selection or feedback. */
export interface ResultBuffer {
  readonly size: number;
  /** An array, or an address in a C program's heap. */
  readonly pointer: OutArray | number;
}

/** Selection and feedback: sections 5.2 and 5.3. */
export class RenderMode {
  mode: GLenum = GL_RENDER;
  readonly names: GLuint[] = [];
  selectBuffer: ResultBuffer | null = null;
  feedbackBuffer: ResultBuffer | null = null;
  feedbackType: GLenum = GL_2D;
}
