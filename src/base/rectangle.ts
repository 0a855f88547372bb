/** A rectangle of pixels. */
export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Has no width or no height if they do not meet. */
export function intersection(a: Rectangle, b: Rectangle): Rectangle {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y) };
}

/** A box of pixels, from (left, bottom) up to but not including (right, top). */
export class PixelBounds {
  left = 0;
  bottom = 0;
  right = 0;
  top = 0;

  set(left: number, bottom: number, right: number, top: number): this {
    this.left = left;
    this.bottom = bottom;
    this.right = right;
    this.top = top;
    return this;
  }

  overlaps(other: PixelBounds): boolean {
    return this.left < other.right && other.left < this.right && this.bottom < other.top && other.bottom < this.top;
  }

  include(left: number, bottom: number, right: number, top: number): void {
    this.set(
      Math.min(this.left, left),
      Math.min(this.bottom, bottom),
      Math.max(this.right, right),
      Math.max(this.top, top),
    );
  }
}

export function rectangleOfSize(width: number, height: number): Rectangle {
  return { x: 0, y: 0, width, height };
}

/** The same pixels, with a positive width and height. */
export function unmirrored({ x, y, width, height }: Rectangle): Rectangle {
  return { x: x + Math.min(width, 0), y: y + Math.min(height, 0), width: Math.abs(width), height: Math.abs(height) };
}
