import { DIRTY_ALL } from '../state/dirty.js';
import { BACK_BUFFER, FRONT_BUFFER } from '../state/state.js';
import type { GLContext } from './context.js';

/** Decides when the canvas shows what: swaps, front-buffer drawing, resizing and the colour map. */
export class Presenter {
  /** RGBA bytes for each of the 256 colour indexes. */
  readonly palette = new Uint8Array(256 * 4);
  /** The buffers that were drawn to since they were last shown. */
  private drawnTo = 0;
  private scheduled = false;
  private disposed = false;

  constructor(private readonly context: GLContext) {}

  /** Notes drawing to the given buffers, which shows when the program yields. */
  touch(buffers: number): void {
    this.drawnTo |= buffers;
    if (this.scheduled) return;
    this.scheduled = true;
    queueMicrotask(this.onYield);
  }

  /** Follows a change in the canvas's size. What the old and the new size share is kept. */
  matchCanvas(): void {
    const { device, batcher, state } = this.context;
    if (!device.framebuffer.isOutgrown()) return;
    batcher.submit();
    device.framebuffer.resize();
    state.dirty = DIRTY_ALL;
    this.touch(FRONT_BUFFER);
  }

  /** Before the first drawing of a frame, since the canvas may have been resized between frames. */
  beginFrame(): void {
    if (!this.scheduled) this.matchCanvas();
  }

  swap(): void {
    const { framebuffer } = this.context.flushed();
    if (this.context.visual.doubleBuffer) framebuffer.copyBackToFront();
    this.drawnTo = 0;
    this.show();
  }

  dispose(): void {
    this.disposed = true;
  }

  private show(): void {
    const { device, visual, observer } = this.context;
    device.present(visual.colorIndex ? this.palette : null);
    this.drawnTo &= ~FRONT_BUFFER;
    observer?.presented();
  }

  private readonly onYield = (): void => {
    this.scheduled = false;
    // An open block has vertices in the queue. Its glEnd schedules another turn.
    if (this.disposed || this.context.block.isOpen) return;
    if (this.drawnTo & BACK_BUFFER && !this.context.visual.manualSwap) {
      this.swap();
    } else if (this.drawnTo & FRONT_BUFFER) {
      this.context.flushed();
      this.show();
    }
  };
}
