// Browsers keep only 16 WebGL contexts. Past a few windows, the others are drawn in one hidden canvas, the studio, and
// copied into their own.

import { createHiddenCanvas } from '../base/hidden-canvas.js';
import { type Attachment, areaOfImage } from '../state/render-target.js';
import type { TextureObject } from '../state/texture-object.js';
import type { Device } from '../webgl/device.js';
import { CanvasOutlet, type Outlet } from '../webgl/outlet.js';

const MAX_OWN_CONTEXTS = 6;

let studio: CanvasOutlet | null = null;
let guests = 0;

class GuestOutlet implements Outlet {
  readonly restoreListeners = new Set<(lost: TextureObject[]) => void>();
  private readonly host = (studio ??= new CanvasOutlet(createHiddenCanvas(1, 1)));
  private readonly onRestore = (lost: TextureObject[]): void =>
    this.restoreListeners.forEach((listener) => listener(lost));

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly painter: CanvasRenderingContext2D,
  ) {
    this.host.restoreListeners.add(this.onRestore);
    guests++;
  }

  get device(): Device {
    return this.host.device;
  }

  get width(): number {
    return this.canvas.width;
  }

  get height(): number {
    return this.canvas.height;
  }

  show(image: Attachment, palette: Uint8Array | null, isTransparent: boolean): void {
    const { width, height } = areaOfImage(image);
    const stage = this.host.canvas;
    if (stage.width < width) stage.width = width;
    if (stage.height < height) stage.height = height;
    this.host.show(image, palette, isTransparent);
    this.painter.drawImage(stage, 0, stage.height - height, width, height, 0, 0, width, height);
  }

  claim(): void {
    this.host.claim();
  }

  yield(): void {
    this.host.yield();
  }

  /** What its context drew with stays in the studio until the last guest has left. */
  close(): void {
    this.host.restoreListeners.delete(this.onRestore);
    if (--guests > 0) return;
    this.host.close();
    studio = null;
  }
}

/** @param others How many windows there are already. */
export function outletFor(canvas: HTMLCanvasElement, others: number): Outlet {
  const painter = others - guests < MAX_OWN_CONTEXTS ? null : canvas.getContext('2d');
  return painter ? new GuestOutlet(canvas, painter) : new CanvasOutlet(canvas);
}
