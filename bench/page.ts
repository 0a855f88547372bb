// Runs one workload on one side, for run.ts to drive.

import * as api from 'fixedgl';
import * as glu from 'fixedgl/glu';
import { SLOW_SIDE, timeSlowPath } from './slow-paths.js';
import { byHand } from './hand-written.js';
import { type Drawing, SIDE } from './scene.js';
import { onFixedgl } from './workloads.js';

export type Side = 'fixedgl' | 'hand' | 'c-fixedgl' | 'c-emulation';

/** Milliseconds from the start of a frame. */
export interface Timing {
  readonly submit: number;
  readonly finish: number;
}

interface CProgram {
  _setUp(workload: number): void;
  _draw(frame: number): void;
}

declare function createProgram(options: { canvas: HTMLCanvasElement }): Promise<CProgram>;

const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
const pixel = new Uint8Array(4);
let drawing: Drawing;
let gl: WebGLRenderingContext;
let frame = 0;

async function inC(side: Side, workload: number): Promise<Drawing> {
  // The emulation does not run in strict mode, so the programs are plain scripts.
  await new Promise((onload) =>
    document.head.append(Object.assign(document.createElement('script'), { src: `${side}.js`, onload })),
  );
  const program = await createProgram({ canvas });
  program._setUp(workload);
  return { draw: program._draw };
}

/** Reading a pixel of the canvas waits for the GPU. WebGL's `finish` does not. */
function finish(): void {
  if (canvas.getContext('webgl2')) gl.bindFramebuffer(WebGL2RenderingContext.READ_FRAMEBUFFER, null);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
}

export const bench = {
  async setUp(side: Side, workload: number, scale: number): Promise<void> {
    if (side === 'fixedgl') drawing = onFixedgl(canvas, workload, scale);
    else drawing = side === 'hand' ? byHand(canvas, workload) : await inC(side, workload);
    gl = (canvas.getContext('webgl2') ?? canvas.getContext('webgl')) as WebGLRenderingContext;
  },

  /** Sets a side up, and draws once. Returns the milliseconds until the pixels can be read, and the programs linked. */
  async firstFrame(side: Side, workload: number): Promise<[milliseconds: number, links: number]> {
    let links = 0;
    for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext]) {
      const link = Reflect.get(prototype, 'linkProgram');
      prototype.linkProgram = function (program: WebGLProgram): void {
        links++;
        link.call(this, program);
      };
    }
    const start = performance.now();
    await bench.setUp(side, workload, 1);
    bench.run(1);
    return [performance.now() - start, links];
  },

  async time(frames: number): Promise<Timing[]> {
    const timings: Timing[] = [];
    for (let i = 0; i < frames; i++) {
      await new Promise((resolve) => setTimeout(resolve));
      const start = performance.now();
      drawing.draw(frame++);
      const submit = performance.now() - start;
      finish();
      timings.push({ submit, finish: performance.now() - start });
    }
    return timings;
  },

  /** Frames with nothing of the benchmark's own between them. */
  run(frames: number): void {
    for (let i = 0; i < frames; i++) drawing.draw(frame++);
    finish();
  },

  slowPath(name: string): number {
    const context = api.createContext(new OffscreenCanvas(SLOW_SIDE, SLOW_SIDE), { manualSwap: true });
    const milliseconds = timeSlowPath({ ...api, ...glu }, name);
    context.dispose();
    return milliseconds;
  },

  picture(): string {
    drawing.draw(17);
    return canvas.toDataURL();
  },

  /** The WebGL calls of a frame, by name. Counting slows them, so this comes last. */
  countCalls(): Record<string, number> {
    const counts: Record<string, number> = {};
    const methods = gl as unknown as Record<string, (...args: unknown[]) => unknown>;
    for (const name in methods) {
      const method = methods[name];
      if (typeof method !== 'function') continue;
      methods[name] = (...args) => {
        counts[name] = (counts[name] ?? 0) + 1;
        return method.apply(gl, args);
      };
    }
    drawing.draw(frame++);
    return counts;
  },
};

Object.assign(globalThis, { bench });
