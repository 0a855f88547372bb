/** A canvas that nothing shows. An element where there can be one, since some browsers have no WebGL offscreen. */
export function createHiddenCanvas(width: number, height: number): HTMLCanvasElement | OffscreenCanvas {
  if (typeof document === 'undefined') return new OffscreenCanvas(width, height);
  return Object.assign(document.createElement('canvas'), { width, height });
}
