import { type Context, glViewport } from '../index.js';
import { GLUT_CURSOR_INHERIT, GLUT_FULLY_RETAINED, GLUT_HIDDEN } from './constants.js';
import type { Loop } from './loop.js';
import { type ShapeAttributes, shapeOptions } from './shapes/options.js';
import type { WindowBox } from './window-box.js';

/** @inline */
type Position = (x: number, y: number) => void;
/** @inline */
type KeyCallback = (key: number, x: number, y: number) => void;

export interface WindowCallbacks {
  display(): void;
  reshape(width: number, height: number): void;
  status(status: number): void;
  close(): void;
  keyboard: KeyCallback;
  keyboardUp: KeyCallback;
  special: KeyCallback;
  specialUp: KeyCallback;
  mouse(button: number, state: number, x: number, y: number): void;
  wheel(wheel: number, direction: number, x: number, y: number): void;
  motion: Position;
  passiveMotion: Position;
  entry(state: number): void;
  position: Position;
  initContext(): void;
  multiEntry(pointer: number, state: number): void;
  multiButton(pointer: number, x: number, y: number, button: number, state: number): void;
  multiMotion(pointer: number, x: number, y: number): void;
  multiPassive(pointer: number, x: number, y: number): void;
}

/** A GLUT window: a canvas with a context of its own. Its coordinates are the pixels of its framebuffer. */
export class GlutWindow {
  readonly context: Context;

  readonly callbacks: Partial<WindowCallbacks> = {};
  readonly children: GlutWindow[] = [];
  /** The menu attached to each mouse button. */
  readonly menus = new Map<number, number>();
  /** Ends everything that listens on the window's behalf. */
  readonly lifetime = new AbortController();
  /** Red, green and blue of each colour index. */
  readonly colors = new Float32Array(3 * 256);
  cursor: number = GLUT_CURSOR_INHERIT;
  ignoresKeyRepeat = false;
  data: unknown = null;
  readonly shapeAttributes: ShapeAttributes = { position: -1, normal: -1, texCoord: -1 };
  needsDisplay = true;
  /** Whether the loop has yet to see it. */
  isNew = true;
  private needsReshape = true;
  private needsMeasuring = true;
  private reportedStatus = -1;
  private reportedPosition = '';

  constructor(
    private readonly loop: Loop,
    /** Tells the session that this window is now the current one. */
    private readonly onSelect: (window: GlutWindow) => void,
    readonly displayMode: number,
    readonly id: number,
    readonly box: WindowBox,
    readonly parent: GlutWindow | null,
    createContext: () => Context,
  ) {
    this.measure();
    this.context = createContext();
    this.context.onRestore(() => this.postRedisplay());
    box.watch(this.lifetime.signal, () => this.invalidate());
  }

  get status(): number {
    return this.box.isVisible ? GLUT_FULLY_RETAINED : GLUT_HIDDEN;
  }

  get needsUpdate(): boolean {
    return this.needsMeasuring || (this.needsDisplay && this.reportedStatus !== GLUT_HIDDEN);
  }

  select(): void {
    this.onSelect(this);
    shapeOptions.attributes = this.shapeAttributes;
    this.context.makeCurrent();
  }

  /** Runs one of its callbacks, with itself current. */
  dispatch<K extends keyof WindowCallbacks>(event: K, ...args: Parameters<WindowCallbacks[K]>): void {
    const callback = this.callbacks[event] as ((...given: unknown[]) => void) | undefined;
    if (!callback || this.lifetime.signal.aborted) return;
    this.select();
    callback(...args);
  }

  postRedisplay(): void {
    this.needsDisplay = true;
    this.loop.requestFrame();
  }

  /** Its size, place or visibility may have changed. */
  invalidate(): void {
    this.needsMeasuring = true;
    for (const child of this.children) child.invalidate();
    this.loop.requestFrame();
    // A hidden page gets no animation frames.
    if (document.hidden && this.loop.isRunning) this.reportStatus();
  }

  /** Resizing clears a canvas, so it waits until here, where the new picture follows at once. */
  update(): void {
    const { box } = this;
    const { isNew } = this;
    this.isNew = false;
    if (isNew) this.dispatch('initContext');
    if (this.needsMeasuring) {
      this.needsMeasuring = false;
      this.measure();
      if (this.callbacks.position) this.reportPosition();
      if (this.needsReshape) this.reshape(box.canvas.width, box.canvas.height);
      this.reportStatus();
    }
    if (!this.needsDisplay || this.reportedStatus === GLUT_HIDDEN) return;
    this.needsDisplay = false;
    this.dispatch('display');
  }

  private measure(): void {
    if (this.box.fitCanvas()) this.needsReshape = true;
  }

  private reshape(width: number, height: number): void {
    if (this.lifetime.signal.aborted) return;
    this.needsReshape = false;
    this.needsDisplay = true;
    this.select();
    if (!this.callbacks.reshape) return glViewport(0, 0, width, height);
    this.box.wasSizeReported = true;
    this.callbacks.reshape(width, height);
  }

  private reportPosition(): void {
    const [x, y] = this.box.position.map((each) => Math.round(each / this.box.unit));
    if (this.reportedPosition === (this.reportedPosition = `${x} ${y}`)) return;
    this.dispatch('position', x, y);
  }

  private reportStatus(): void {
    const { status } = this;
    if (status === this.reportedStatus) return;
    this.reportedStatus = status;
    this.dispatch('status', status);
  }
}
