// Where a program runs.

import { element } from '../common/dom.js';
import type { Report, RunRequest } from './messages.js';
import type { runProgram } from './run-program.js';

/** Starts a program, and returns the function that stops it. */
type Runner = (code: string, canvas: HTMLCanvasElement, onReport: (report: Report) => void) => () => void;

const inWorker: Runner = (code, canvas, onReport) => {
  const offscreen = canvas.transferControlToOffscreen();
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Report>): void => onReport(data);
  worker.postMessage({ code, canvas: offscreen } satisfies RunRequest, [offscreen]);
  return () => worker.terminate();
};

const inFrame: Runner = (code, canvas, onReport) => {
  const frame = element('iframe', { src: 'playground-frame.html', title: 'The running program', tabIndex: -1 });
  // A frame that is not displayed gets no animation frames.
  frame.style.cssText = 'position: fixed; top: 0; width: 1px; height: 1px; border: 0; opacity: 0';
  frame.onload = (): void =>
    (frame.contentWindow as Window & { runProgram: typeof runProgram }).runProgram({ code, canvas }, onReport);
  document.body.append(frame);
  return () => frame.remove();
};

const hasOffscreenWebGL =
  typeof OffscreenCanvas !== 'undefined' && new OffscreenCanvas(1, 1).getContext('webgl2') !== null;

export const start: Runner = hasOffscreenWebGL ? inWorker : inFrame;
