/** Where an element's picture lies within it, in CSS pixels that are not rounded. */
export interface ContentBox {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** With padding and borders. */
  readonly outerWidth: number;
  readonly outerHeight: number;
  /** How much more than the picture the `width` and `height` properties measure. */
  readonly extraWidth: number;
  readonly extraHeight: number;
}

export function contentBox(element: HTMLElement): ContentBox {
  const style = getComputedStyle(element);
  const length = (property: string): number => parseFloat(style.getPropertyValue(property)) || 0;
  const [left, right, top, bottom] = ['left', 'right', 'top', 'bottom'].map(
    (side) => length(`padding-${side}`) + length(`border-${side}-width`),
  );
  const [extraWidth, extraHeight] = style.boxSizing === 'border-box' ? [left + right, top + bottom] : [0, 0];
  const isLaidOut = element.offsetWidth > 0;
  const [width, height] = isLaidOut ? [length('width') - extraWidth, length('height') - extraHeight] : [0, 0];
  return {
    left,
    top,
    width,
    height,
    outerWidth: left + width + right,
    outerHeight: top + height + bottom,
    extraWidth,
    extraHeight,
  };
}
