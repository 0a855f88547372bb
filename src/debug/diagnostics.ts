import type { GLContext } from '../context/context.js';
import { contextFor, currentContext } from '../context/current.js';
import { embedding } from '../context/embedding.js';
import type { Observer } from '../drawing/reports.js';
import type { VertexStore } from '../geometry/vertex-store.js';
import type { DrawQueue } from '../pipeline/draw-queue.js';
import type { GLenum } from '../types.js';
import { describeCall, enumName, programStack } from './describe-call.js';
import { FrameRecorder, type FrameReport } from './frame-report.js';
import { MistakeFinder } from './mistakes.js';

/** A GL error, or a legal call that is probably a mistake. */
export interface Diagnostic {
  readonly kind: 'error' | 'warning';
  /** The error's name, such as `GL_INVALID_VALUE`; or the warning's, such as `no-light`. */
  readonly id: string;
  /** What happened. A warning's message includes the remedy. */
  readonly message: string;
  readonly stack: string;
}

/** How `enableDebug` reports. */
export interface DebugOptions {
  /** Gets each diagnostic in place of the console. */
  onDiagnostic?: (diagnostic: Diagnostic) => void;
  /** Makes every GL error throw from the call that raised it. Default: false. */
  throwOnError?: boolean;
  /** Whether classic mistakes are reported. Default: true. */
  warnings?: boolean;
}

/** What `enableDebug` returns. */
export interface Debugger {
  /** The draws of the frame that the current context showed last; null before the first. */
  lastFrame(): FrameReport | null;
  /** Stops watching. */
  dispose(): void;
}

function toConsole({ kind, message, stack }: Diagnostic): void {
  console[kind === 'error' ? 'error' : 'warn'](`fixedgl: ${message}\n${stack}`);
}

class Reporter implements Observer {
  readonly frames = new FrameRecorder();
  private readonly mistakes: MistakeFinder | null;
  private readonly reported = new Set<string>();

  constructor(
    context: GLContext,
    private readonly options: DebugOptions,
  ) {
    const warn = (id: string, message: string): void => {
      if (this.isFirst(`${id} ${message}`))
        this.send({ kind: 'warning', id, message, stack: programStack().join('\n') });
    };
    this.mistakes = options.warnings === false ? null : new MistakeFinder(context.state, warn);
  }

  error(code: GLenum, reason: string, call: string, args: readonly unknown[]): void {
    const id = enumName(code);
    const message = `${describeCall(call, args)}: ${id}: ${reason}`;
    if (this.options.throwOnError) throw new Error(message);
    const frames = programStack();
    const site = /gl(ut?)?[A-Z]/.test(frames[0]) ? frames[1] : frames.join();
    if (this.isFirst(`${call} ${id} ${site}`)) this.send({ kind: 'error', id, message, stack: frames.join('\n') });
  }

  materialIgnored(): void {
    this.mistakes?.materialIgnored();
  }

  lightPlaced(): void {
    this.mistakes?.lightPlaced();
  }

  framebufferIncomplete(reason: string): void {
    this.mistakes?.framebufferIncomplete(reason);
  }

  shaderFailed(what: string, log: string): void {
    this.mistakes?.shaderFailed(what, log);
  }

  drawingArrays(enabled: number): void {
    this.mistakes?.drawingArrays(enabled);
  }

  drawing(store: VertexStore, first: number, count: number): void {
    this.mistakes?.drawing(store, first, count);
  }

  submitting(queue: DrawQueue): void {
    this.frames.add(queue);
  }

  presented(): void {
    this.frames.finish();
    this.mistakes?.presented();
  }

  private isFirst(key: string): boolean {
    return !this.reported.has(key) && Boolean(this.reported.add(key));
  }

  private send(diagnostic: Diagnostic): void {
    (this.options.onDiagnostic ?? toConsole)(diagnostic);
  }
}

/**
 * Reports GL errors in words, once for each call site, and warns of classic mistakes. It watches the current context
 * and every context that is created afterwards.
 * @example
 * enableDebug({ throwOnError: true });
 */
export function enableDebug(options: DebugOptions = {}): Debugger {
  const watched: WeakRef<GLContext>[] = [];
  const reporters = new WeakMap<GLContext, Reporter>();
  const observe = (context: GLContext): Reporter => {
    const reporter = new Reporter(context, options);
    watched.push(new WeakRef(context));
    reporters.set(context, reporter);
    return reporter;
  };
  const current = currentContext();
  if (current) current.reports.observer = observe(current);
  embedding.observe = observe;
  return {
    lastFrame: () => reporters.get(contextFor('lastFrame'))?.frames.last ?? null,
    dispose(): void {
      if (embedding.observe === observe) embedding.observe = null;
      for (const context of watched.map((reference) => reference.deref()))
        if (context && context.reports.observer === reporters.get(context)) context.reports.observer = null;
    },
  };
}
