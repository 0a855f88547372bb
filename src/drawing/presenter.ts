import { DIRTY_ALL } from '../state/dirty.js';
import { type Surface, areaOfImage } from '../state/render-target.js';
import type { WindowTarget } from '../state/window-target.js';
import type { Outlet } from '../webgl/outlet.js';
import type { Batcher, Display } from './batcher.js';
import type { Reports } from './reports.js';
import type { VertexBlock } from './vertex-block.js';

/** Decides when the canvas shows what: swaps, front-buffer drawing, resizing and the colour map. */
export class Presenter implements Display {
  /** RGBA bytes for each of the 256 colour indexes. */
  readonly palette = new Uint8Array(256 * 4);

  /** Whether each buffer has changed since it was last shown. */
  private isFrontNew = false;
  private isBackNew = false;
  private scheduled = false;
  private disposed = false;

  constructor(
    readonly outlet: Outlet,
    readonly window: WindowTarget,
    private readonly batcher: Batcher,
    private readonly block: VertexBlock,
    private readonly reports: Reports,
  ) {}

  /** Makes this the window that the batcher draws to. */
  attach(): void {
    const { batcher, window } = this;
    const { state } = batcher;
    if (batcher.display !== this) batcher.submit();
    batcher.display = this;
    batcher.outlet = this.outlet;
    if (state.drawTarget === state.window) state.drawTarget = window;
    if (state.readTarget === state.window) state.readTarget = window;
    state.window = window;
    state.dirty = DIRTY_ALL;
  }

  touch({ outputs }: Surface): void {
    const { front, back } = this.window;
    this.isFrontNew ||= outputs.includes(front);
    this.isBackNew ||= back !== null && outputs.includes(back);
    this.schedule();
  }

  /** Shows the front buffer again when the program yields. */
  refresh(): void {
    this.isFrontNew = true;
    this.schedule();
  }

  /** What the old and the new size share is kept. */
  matchCanvas(): void {
    const { batcher, window } = this;
    const { width, height, device } = this.outlet;
    if ((width === window.width && height === window.height) || width === 0 || height === 0) return;
    batcher.submit();
    const old = window.attachments;
    window.resize(width, height);
    device.carryOver(old, window.attachments);
    batcher.state.dirty = DIRTY_ALL;
    this.refresh();
  }

  swap(): void {
    this.flush();
    const { front, back } = this.window;
    if (back !== null) this.outlet.device.copier.copyColor(back, front, areaOfImage(back));
    this.isBackNew = false;
    this.show();
  }

  /** Shows now what would show if the program yielded. */
  catchUp(): void {
    if (this.isBackNew && !this.window.visual.manualSwap) this.swap();
    else if (this.isFrontNew) this.show();
  }

  dispose(): void {
    this.disposed = true;
  }

  private flush(): void {
    this.matchCanvas();
    this.batcher.submit();
  }

  private schedule(): void {
    if (!this.scheduled) queueMicrotask(this.onYield);
    this.scheduled = true;
  }

  private show(): void {
    const { colorIndex, transparent } = this.window.visual;
    this.flush();
    this.outlet.show(this.window.front, colorIndex ? this.palette : null, transparent);
    this.isFrontNew = false;
    this.reports.observer?.presented();
  }

  private readonly onYield = (): void => {
    this.scheduled = false;
    // An open block has vertices in the queue. Its glEnd schedules another turn.
    if (!this.disposed && !this.block.isOpen) this.catchUp();
  };
}
