/** A window, as the loop sees it. */
export interface Updatable {
  /** Whether the loop has yet to see it. */
  readonly isNew: boolean;
  readonly needsUpdate: boolean;
  update(): void;
}

/** Drives a session with animation frames and timers, and asks for neither while there is nothing to do. */
export class Loop {
  isRunning = false;
  idle: (() => void) | null = null;
  private frame: number | null = null;
  private readonly timeouts = new Set<ReturnType<typeof setTimeout>>();
  /** Timers that came due before the loop started. */
  private readonly overdue: (() => void)[] = [];

  constructor(private readonly windows: ReadonlyMap<number, Updatable>) {}

  start(): void {
    this.isRunning = true;
    this.requestFrame();
  }

  stop(): void {
    this.isRunning = false;
    this.idle = null;
    if (this.frame !== null) cancelAnimationFrame(this.frame);
    for (const timeout of this.timeouts) clearTimeout(timeout);
  }

  requestFrame(): void {
    if (this.isRunning) this.frame ??= requestAnimationFrame(this.onFrame);
  }

  after(milliseconds: number, callback: () => void): void {
    const timeout = setTimeout(() => {
      this.timeouts.delete(timeout);
      if (this.isRunning) callback();
      else this.overdue.push(callback);
    }, milliseconds);
    this.timeouts.add(timeout);
  }

  /** Brings every window up to date: its size, its visibility and its picture. */
  turn(): void {
    for (const window of this.windows.values()) window.update();
    for (const callback of this.overdue.splice(0)) callback();
  }

  private readonly onFrame = (): void => {
    try {
      // A window that has never been drawn is reshaped and displayed before the program idles.
      let hasNewWindow = false;
      for (const window of this.windows.values()) hasNewWindow ||= window.isNew;
      if (!hasNewWindow) this.idle?.();
      this.turn();
    } finally {
      this.frame = null;
    }
    let isBusy = this.idle !== null;
    for (const window of this.windows.values()) isBusy ||= window.needsUpdate;
    if (isBusy) this.requestFrame();
  };
}
