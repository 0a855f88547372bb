import { contentBox } from './content-box.js';
import type { PageOptions } from './page-options.js';

const FULL_SCREEN_STYLE = {
  position: 'fixed',
  left: '0',
  top: '0',
  width: '100vw',
  height: '100vh',
  maxWidth: 'none',
  zIndex: '1000',
};

/** A window's place in the page. CSS decides how large it is, and the canvas's pixels follow. */
export class WindowBox {
  /** Until the program has been told a size, its numbers can only be meant as CSS pixels. */
  wasSizeReported = false;
  /** In CSS pixels: from the parent's corner, or, for a top-level window, where the program asked for it. */
  position = [0, 0];
  private isOnScreen = true;
  private styleBeforeFullScreen: string | null = null;
  /** Null if the canvas is ours. */
  private readonly originalStyle: string | null;
  readonly canvas: HTMLCanvasElement;

  /** @param place The page's own canvas, an element to append one to, or the parent window. */
  constructor(
    private readonly place: HTMLElement | WindowBox,
    private readonly page: PageOptions,
    [width, height]: readonly number[],
  ) {
    const isGiven = place instanceof HTMLCanvasElement;
    const canvas = (this.canvas = isGiven ? place : document.createElement('canvas'));
    this.originalStyle = isGiven ? canvas.style.cssText : null;
    if (place instanceof WindowBox) {
      canvas.style.position = 'absolute';
      place.canvas.parentElement?.append(canvas);
    } else if (!isGiven) {
      canvas.style.display = 'block';
      place.append(canvas);
    }
    this.sizeWhereCssDoesNot(width, height);
    canvas.style.touchAction = 'none';
    // A focus ring must cover no pixel: neither the window's own nor, around a subwindow, its parent's.
    if (place instanceof WindowBox) canvas.style.outline = 'none';
    else canvas.style.outlineOffset = '2px';
    // iOS would select the page's text on the long press that opens a menu.
    canvas.style.setProperty('-webkit-user-select', 'none');
    if (canvas.tabIndex < 0) canvas.tabIndex = 0;
  }

  get pixelRatio(): number {
    return this.page.pixelRatio ?? devicePixelRatio;
  }

  /** CSS pixels for each unit of a size or a position that the program gives. */
  get unit(): number {
    return this.wasSizeReported || (this.place instanceof WindowBox && this.place.wasSizeReported)
      ? 1 / this.pixelRatio
      : 1;
  }

  get isVisible(): boolean {
    return (
      this.isOnScreen &&
      !document.hidden &&
      this.canvas.style.visibility !== 'hidden' &&
      (!(this.place instanceof WindowBox) || this.place.isVisible)
    );
  }

  get isFullScreen(): boolean {
    return this.styleBeforeFullScreen !== null;
  }

  /** What its pixels will be at the next frame. A canvas that is not laid out keeps those it has. */
  get size(): [width: number, height: number] {
    const { width, height } = contentBox(this.canvas);
    if (!(width > 0 && height > 0)) return [this.canvas.width, this.canvas.height];
    return [Math.max(1, Math.round(width * this.pixelRatio)), Math.max(1, Math.round(height * this.pixelRatio))];
  }

  resize(width: number, height: number): void {
    this.setFullScreen(false);
    const { extraWidth, extraHeight } = contentBox(this.canvas);
    this.canvas.style.width = `${width + extraWidth}px`;
    this.canvas.style.height = `${height + extraHeight}px`;
  }

  setFullScreen(isOn: boolean): void {
    const { style } = this.canvas;
    if (isOn === this.isFullScreen) return;
    const before = this.styleBeforeFullScreen;
    this.styleBeforeFullScreen = isOn ? style.cssText : null;
    if (before === null) Object.assign(style, FULL_SCREEN_STYLE);
    else style.cssText = before;
  }

  /** Gives the canvas the pixels of its box, and returns whether they changed. */
  fitCanvas(): boolean {
    const { canvas, place, position } = this;
    if (place instanceof WindowBox) {
      const parent = place.canvas;
      const { left, top } = parent.getBoundingClientRect();
      const own = canvas.getBoundingClientRect();
      const inset = contentBox(parent);
      canvas.style.left = `${(parseFloat(getComputedStyle(canvas).left) || 0) + left + inset.left + position[0] - own.left}px`;
      canvas.style.top = `${(parseFloat(getComputedStyle(canvas).top) || 0) + top + inset.top + position[1] - own.top}px`;
      canvas.style.zIndex = getComputedStyle(parent).zIndex;
      canvas.style.opacity = place.isVisible ? '' : '0';
    }
    const [width, height] = this.size;
    if (width === canvas.width && height === canvas.height) return false;
    Object.assign(canvas, { width, height });
    return true;
  }

  /** An event's place in the canvas's pixels, from the top left. */
  locate({ clientX, clientY }: { clientX: number; clientY: number }): [x: number, y: number] {
    const { canvas } = this;
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const content = contentBox(canvas);
    // The rectangle includes any CSS transform.
    const x = ((clientX - left) * content.outerWidth) / width - content.left;
    const y = ((clientY - top) * content.outerHeight) / height - content.top;
    return [Math.floor((x * canvas.width) / content.width), Math.floor((y * canvas.height) / content.height)];
  }

  /** Calls `onChange` when the size, the screen's density or the visibility may have changed. */
  watch(signal: AbortSignal, onChange: () => void): void {
    const intersections = new IntersectionObserver((entries) => {
      this.isOnScreen = entries[entries.length - 1].isIntersecting;
      onChange();
    });
    for (const observer of [new ResizeObserver(onChange), intersections]) {
      observer.observe(this.canvas);
      signal.addEventListener('abort', () => observer.disconnect());
    }
    const watchDensity = (): void => {
      const onDensity = (): void => {
        watchDensity();
        onChange();
      };
      matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', onDensity, { signal, once: true });
    };
    watchDensity();
    document.addEventListener('visibilitychange', onChange, { signal });
    addEventListener('resize', onChange, { signal });
  }

  /** Takes our canvas out of the page, or gives the page's back as it was. */
  release(): void {
    if (this.originalStyle !== null) {
      this.canvas.style.cssText = this.originalStyle;
    } else {
      this.canvas.remove();
    }
  }

  /** A side that follows the canvas's pixels would grow with them, without end. */
  private sizeWhereCssDoesNot(width: number, height: number): void {
    const { canvas } = this;
    const measure = (pixelsWide: number, pixelsHigh: number): number[] => {
      Object.assign(canvas, { width: pixelsWide, height: pixelsHigh });
      const box = contentBox(canvas);
      return [box.width, box.height];
    };
    const [small, doubled, wide] = [measure(1, 1), measure(2, 2), measure(2, 1)];
    const hasWidth = small[0] > 0 && small[0] === doubled[0] && small[0] === wide[0];
    const hasHeight = small[1] > 0 && small[1] === doubled[1] && small[1] === wide[1];
    const { extraWidth, extraHeight } = contentBox(canvas);
    if (!hasWidth) canvas.style.width = `${width + extraWidth}px`;
    if (!hasHeight && hasWidth) canvas.style.aspectRatio = `${width} / ${height}`;
    else if (!hasHeight) canvas.style.height = `${height + extraHeight}px`;
    Object.assign(canvas, { width, height });
  }
}
