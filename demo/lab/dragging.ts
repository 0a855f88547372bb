// Moving the shape and the lights, with a pointer or the arrow keys.

import { element } from '../common/dom.js';
import { LIGHTS } from './fields.js';
import { CAMERA_DISTANCE, HALF_VIEW } from './scene.js';
import type { Settings } from './settings.js';

const KEY_PIXELS = 12;
const CLICK_PIXELS = 4;
const ARROWS: Readonly<Record<string, number[] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** `move` gets CSS pixels. `click` gets a press that went nowhere. */
export function onDrag(
  target: HTMLElement,
  move: (dx: number, dy: number) => void,
  click?: (event: PointerEvent) => void,
): void {
  let last: PointerEvent | null = null;
  let isMoving = false;
  target.addEventListener('pointerdown', (event) => {
    target.setPointerCapture(event.pointerId);
    [last, isMoving] = [event, false];
  });
  target.addEventListener('pointermove', (event) => {
    if (last?.pointerId !== event.pointerId) return;
    const [dx, dy] = [event.clientX - last.clientX, event.clientY - last.clientY];
    if (!(isMoving ||= Math.hypot(dx, dy) > CLICK_PIXELS)) return;
    last = event;
    move(dx, dy);
  });
  target.addEventListener('pointerup', (event) => last && !isMoving && click?.(event));
  target.addEventListener('lostpointercapture', () => (last = null));
  target.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    move(KEY_PIXELS * arrow[0], KEY_PIXELS * arrow[1]);
  });
}

/** Puts a handle for each light over the picture, and returns the function that brings them up to date. */
export function addLightHandles(view: HTMLElement, settings: Settings): () => void {
  const pixelsPerUnit = (z: number): number =>
    Math.min(view.clientWidth, view.clientHeight) / (2 * HALF_VIEW * Math.max(CAMERA_DISTANCE - z, 1));
  const placers = LIGHTS.map((_, i) => {
    const key = `light${i}.position`;
    const handle = element(
      'button',
      { className: 'light', ariaLabel: `Move light ${i}` },
      element('span', {}, String(i)),
    );
    view.append(handle);
    onDrag(handle, (dx, dy) => {
      const [x, y, z] = settings.values(key);
      settings.set(key, [x + dx / pixelsPerUnit(z), y - dy / pixelsPerUnit(z), z]);
    });
    return (): void => {
      const [x, y, z] = settings.values(key);
      // A light outside the picture keeps its handle at the edge.
      const place = (offset: number): string => `clamp(18px, 50% + ${offset * pixelsPerUnit(z)}px, 100% - 18px)`;
      handle.hidden = !settings.number(`light${i}.enabled`);
      Object.assign(handle.style, {
        left: place(x),
        top: place(-y),
        color: `color(srgb ${settings.values(`light${i}.diffuse`).join(' ')})`,
      });
    };
  });
  return () => placers.forEach((place) => place());
}
