// Runs a program, and reports on it.

import * as gl from 'fixedgl';
import * as glu from 'fixedgl/glu';
import * as glut from 'fixedgl/glut';
import { enableDebug } from 'fixedgl/debug';
import { type Problem, problemsInLog } from '../common/problems.js';
import type { Report, RunRequest } from './messages.js';

type Display = (seconds: number) => void;

/** The lines that `new Function` puts before the code. */
const HEADER_LINES = 2;

let send: (report: Report) => void;

function sendProblem(kind: Problem['kind'], message: string, stack: string = ''): void {
  const line = /program\.js:(\d+)/.exec(stack)?.[1];
  send({ kind, message, line: line ? Number(line) - HEADER_LINES : null });
}

function attempt(work: () => void): void {
  try {
    work();
  } catch (error) {
    sendProblem('error', String(error), (error as Error | null)?.stack);
    send({ kind: 'status', message: 'Stopped by an error.' });
  }
}

/** A `glCompileShader` that reports the log, on the lines where the code spells out the shader. */
function compilerFor(code: string): typeof gl.glCompileShader {
  return (shader) => {
    gl.glCompileShader(shader);
    if (!gl.glIsShader(shader)) return;
    // What follows a `${…}` in the shader's literal is not in the code as it stands.
    const source = gl.glGetShaderSource(shader);
    const start = [source, source.slice(0, 40)].map((text) => code.indexOf(text)).find((at) => at >= 0);
    const linesBefore = start === undefined ? null : code.slice(0, start).split('\n').length - 1;
    problemsInLog(gl.glGetShaderInfoLog(shader), linesBefore).forEach((problem) => send(problem));
  };
}

export function runProgram({ code, canvas }: RunRequest, onReport: typeof send): void {
  send = onReport;
  attempt(() => {
    const debug = enableDebug({
      onDiagnostic: ({ kind, message, stack }) =>
        message.includes('did not compile') || sendProblem(kind, message, stack),
    });
    const context = gl.createContext(canvas, { stencil: true, accum: true, antialias: true, manualSwap: true });
    Object.assign(globalThis, gl, glu, glut, {
      width: canvas.width,
      height: canvas.height,
      glCompileShader: compilerFor(code),
    });
    const ending = "\nreturn typeof display === 'function' ? display : null;\n//# sourceURL=program.js";
    const display = new Function(code + ending)() as Display | null;
    const start = performance.now();
    let status = '';
    const frame = (): void => {
      display?.((performance.now() - start) / 1000);
      context.swapBuffers();
      const draws = debug.lastFrame()?.draws.length ?? 0;
      const message = `${display ? 'Running' : 'Done'}: ${draws} WebGL draw${draws === 1 ? '' : 's'} in the last frame.`;
      if (message !== status) send({ kind: 'status', message: (status = message) });
      if (display) requestAnimationFrame(() => attempt(frame));
    };
    frame();
  });
}
