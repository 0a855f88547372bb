import { listenToInput } from './input.js';
import { freeId, session } from './session.js';
import type { WindowBox } from './window-box.js';
import { createWindowContext } from './window-context.js';
import { GlutWindow } from './window.js';

/** Makes a box into a window, which becomes current. */
export function openWindow(box: WindowBox, parent: GlutWindow | null): GlutWindow {
  const owner = session();
  let window: GlutWindow;
  try {
    window = new GlutWindow(
      owner.loop,
      (selected) => (owner.window = selected),
      owner.displayMode,
      freeId(owner.windows),
      box,
      parent,
      () => createWindowContext(box.canvas, owner),
    );
  } catch (error) {
    box.release();
    throw error;
  }
  owner.windows.set(window.id, window);
  parent?.children.push(window);
  listenToInput(owner, window);
  window.select();
  window.invalidate();
  return window;
}

export function closeWindow(window: GlutWindow): void {
  const owner = session();
  const previous = owner.window;
  const { close } = window.callbacks;
  for (const child of [...window.children]) closeWindow(child);
  // The callback may itself close the window, or leave the loop.
  delete window.callbacks.close;
  if (close) window.select();
  close?.();
  if (!owner.windows.delete(window.id)) return;
  owner.closeMenu?.();
  window.parent?.children.splice(window.parent.children.indexOf(window), 1);
  window.lifetime.abort();
  window.context.dispose();
  window.box.release();
  if (owner.gameWindow === window) owner.gameWindow = null;
  if (previous && owner.windows.has(previous.id)) previous.select();
  else owner.window = null;
}
