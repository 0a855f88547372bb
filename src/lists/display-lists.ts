import type { Geometry, Mesh } from '../geometry/mesh.js';
import { MAX_LIST_NESTING, MAX_LIST_REENTRIES } from '../state/limits.js';
import { Names } from '../state/names.js';
import type { GLuint } from '../types.js';

/** One recorded action. It gets whoever runs the list, which need not be who compiled it. */
export type ListStep<Host> = (host: Host) => void;

export class DisplayList<Host> {
  readonly steps: ListStep<Host>[] = [];
  /** The geometry that its steps draw. */
  readonly meshes: Mesh[] = [];
  /** How many calls of it are under way. */
  activeCalls = 0;
  /** The memory of the list that it has replaced, for the one that will replace it. */
  spares: Geometry[] = [];
}

/** A context's lists. */
export class DisplayLists<Host> {
  readonly names = new Names<DisplayList<Host>>();
  /** The last compiler's working memory, for the programs that compile a list in every frame. */
  workspace: { readonly vertex: Float32Array; readonly tape: Float32Array } | null = null;
  private depth = 0;
  private reentries = 0;

  /** The nesting limit alone would let a list that calls itself twice run 2^64 times, so re-entry has a limit too. */
  call(host: Host, name: GLuint): void {
    const list = this.names.get(name >>> 0);
    if (list === null || this.depth === MAX_LIST_NESTING) return;
    if (list.activeCalls > 0 && ++this.reentries > MAX_LIST_REENTRIES) return;
    const { steps } = list;
    this.depth++;
    list.activeCalls++;
    try {
      for (let i = 0; i < steps.length; i++) steps[i](host);
    } finally {
      list.activeCalls--;
      if (--this.depth === 0) this.reentries = 0;
    }
  }
}
