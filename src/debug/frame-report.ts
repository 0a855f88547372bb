import { cornersOf } from '../geometry/assembly.js';
import type { Draw, DrawQueue } from '../pipeline/draw-queue.js';
import { primitiveName } from './describe-call.js';

/** One WebGL draw call. */
export interface DrawReport {
  /** `GL_POINTS`, `GL_LINES` or `GL_TRIANGLES`. */
  readonly topology: string;
  readonly primitives: number;
  readonly instances: number;
  /** Why the geometry that followed could not join it. */
  readonly endedBy: string;
}

/** How a frame went to WebGL. */
export interface FrameReport {
  readonly draws: readonly DrawReport[];
  /** How many draws each reason ended. */
  readonly endedBy: Readonly<Record<string, number>>;
}

/** The first that holds between two draws is the reason. */
const REASONS: readonly (readonly [string, (a: Draw, b: Draw) => boolean])[] = [
  ['primitive type', (a, b) => a.state.topology !== b.state.topology],
  ['shader features', (a, b) => a.state.program !== b.state.program],
  ['texture binding', (a, b) => !a.state.hasTexturesOf(b.state)],
  ['tests, blending, masks or viewport', (a, b) => a.state.settings !== b.state.settings],
  ['projection, fog or rasterization values', (a, b) => a.state.scene !== b.state.scene],
  ['lights', (a, b) => a.state.lights !== b.state.lights],
  ['texture matrix or environment', (a, b) => a.state.texturing !== b.state.texturing],
  ['another list or buffer', (a, b) => a.vertices !== b.vertices || a.indices !== b.indices],
  ['full uniform block', (a, b) => a.objects !== b.objects || a.materials !== b.materials],
  ['overlap under a logic operation', (a) => a.readsDestination],
];

function reasonBetween(draw: Draw, next: Draw | undefined): string {
  if (!next) return 'clear, read, texture change, flush or swap';
  return REASONS.find(([, differs]) => differs(draw, next))?.[0] ?? 'current attributes of a list';
}

export class FrameRecorder {
  last: FrameReport | null = null;
  private draws: DrawReport[] = [];

  add(queue: DrawQueue): void {
    queue.draws.slice(0, queue.length).forEach((draw, i, draws) => {
      const { topology } = draw.state;
      this.draws.push({
        topology: primitiveName(topology),
        primitives: draw.indexCount / cornersOf(topology),
        instances: Math.max(draw.instances, 1),
        endedBy: reasonBetween(draw, draws[i + 1]),
      });
    });
  }

  finish(): void {
    const endedBy: Record<string, number> = {};
    for (const draw of this.draws) endedBy[draw.endedBy] = (endedBy[draw.endedBy] ?? 0) + 1;
    this.last = { draws: this.draws, endedBy };
    this.draws = [];
  }
}
