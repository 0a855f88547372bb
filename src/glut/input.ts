// DOM events → a window's input callbacks.

import { times } from '../base/ranges.js';
import {
  GLUT_ACTIVE_ALT,
  GLUT_ACTIVE_CTRL,
  GLUT_ACTIVE_SHIFT,
  GLUT_ACTIVE_SUPER,
  GLUT_DOWN,
  GLUT_ENTERED,
  GLUT_KEY_ALT_L,
  GLUT_KEY_BEGIN,
  GLUT_KEY_CTRL_L,
  GLUT_KEY_DELETE,
  GLUT_KEY_DOWN,
  GLUT_KEY_END,
  GLUT_KEY_F1,
  GLUT_KEY_HOME,
  GLUT_KEY_INSERT,
  GLUT_KEY_LEFT,
  GLUT_KEY_NUM_LOCK,
  GLUT_KEY_PAGE_DOWN,
  GLUT_KEY_PAGE_UP,
  GLUT_KEY_RIGHT,
  GLUT_KEY_SHIFT_L,
  GLUT_KEY_SUPER_L,
  GLUT_KEY_UP,
  GLUT_LEFT,
  GLUT_LEFT_BUTTON,
  GLUT_MIDDLE_BUTTON,
  GLUT_RIGHT_BUTTON,
  GLUT_UP,
} from './constants.js';
import { openMenu } from './menu-view.js';
import type { Session } from './session.js';
import type { GlutWindow } from './window.js';

const CONTROL_KEYS: Readonly<Record<string, number | undefined>> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Escape: 27,
  Delete: 127,
};

const SPECIAL_KEYS: Readonly<Record<string, number | undefined>> = {
  ...Object.fromEntries(times(12, (i) => [`F${i + 1}`, GLUT_KEY_F1 + i])),
  ArrowLeft: GLUT_KEY_LEFT,
  ArrowUp: GLUT_KEY_UP,
  ArrowRight: GLUT_KEY_RIGHT,
  ArrowDown: GLUT_KEY_DOWN,
  PageUp: GLUT_KEY_PAGE_UP,
  PageDown: GLUT_KEY_PAGE_DOWN,
  Home: GLUT_KEY_HOME,
  End: GLUT_KEY_END,
  Insert: GLUT_KEY_INSERT,
  NumLock: GLUT_KEY_NUM_LOCK,
  Clear: GLUT_KEY_BEGIN,
  Shift: GLUT_KEY_SHIFT_L,
  Control: GLUT_KEY_CTRL_L,
  Alt: GLUT_KEY_ALT_L,
  AltGraph: GLUT_KEY_ALT_L,
  Meta: GLUT_KEY_SUPER_L,
};

/** The program hears these too, but the browser keeps their meaning. */
const BROWSER_KEYS = ['Tab', 'F5', 'F11', 'F12'];
/** The scrolling, in CSS pixels, that counts as a notch of a wheel. */
const NOTCH = 50;

/** How long a touch rests, and within how many CSS pixels, to open a menu. */
const LONG_PRESS_MILLISECONDS = 500;
const LONG_PRESS_RADIUS = 10;

function specialKeyOf({ key, location, code }: KeyboardEvent): number | undefined {
  if (key === 'Delete' && code === 'NumpadDecimal') return GLUT_KEY_DELETE;
  const special = SPECIAL_KEYS[key];
  // Each right-hand modifier follows its twin.
  return special !== undefined && location === KeyboardEvent.DOM_KEY_LOCATION_RIGHT ? special + 1 : special;
}

/** The Latin-1 code that X would give for a key. */
function characterOf({ key, ctrlKey, altKey }: KeyboardEvent): number | undefined {
  if (key.length > 1 || key.charCodeAt(0) > 255) return CONTROL_KEYS[key];
  return ctrlKey && !altKey && /[a-z[\\\]]/i.test(key) ? key.charCodeAt(0) & 31 : key.charCodeAt(0);
}

class Input {
  private position: [x: number, y: number] = [0, 0];
  /** The bits of `PointerEvent.buttons` that the program has seen go down. */
  private buttons = 0;
  private scrolled = 0;
  private press: { start: PointerEvent; timer: ReturnType<typeof setTimeout> } | null = null;
  /** By `KeyboardEvent.code`: how to tell the program that a key is up again. */
  private readonly heldKeys = new Map<string, () => void>();

  constructor(
    private readonly owner: Session,
    private readonly window: GlutWindow,
  ) {}

  keyDown(event: KeyboardEvent): void {
    const { owner, window } = this;
    const special = specialKeyOf(event);
    const character = special === undefined ? characterOf(event) : undefined;
    const key = special ?? character;
    if (key === undefined || (event.metaKey && event.key !== 'Meta') || (event.shiftKey && event.key === 'F10')) return;
    const [down, up] =
      character === undefined ? (['special', 'specialUp'] as const) : (['keyboard', 'keyboardUp'] as const);
    const isShortcut = event.ctrlKey || event.altKey || event.metaKey || BROWSER_KEYS.includes(event.key);
    if (!isShortcut && (window.callbacks[down] || window.callbacks[up])) event.preventDefault();
    if (event.repeat && (window.ignoresKeyRepeat || !owner.repeatsKeys)) return;
    this.heldKeys.set(event.code, () => window.dispatch(up, key, ...this.position));
    window.dispatch(down, key, ...this.position);
  }

  keyUp(code: string): void {
    const release = this.heldKeys.get(code);
    this.heldKeys.delete(code);
    release?.();
  }

  /** A key that goes up elsewhere would otherwise stay down for the program. */
  releaseKeys(): void {
    for (const code of this.heldKeys.keys()) this.keyUp(code);
  }

  /** A second button is reported as a move, so all pointer events are read alike: by which buttons changed. */
  pointer(event: PointerEvent): void {
    if (!event.isPrimary) return;
    const { owner, window } = this;
    const { canvas } = window.box;
    this.position = window.box.locate(event);
    this.watchForLongPress(event);
    const changed = [1, 4, 2].flatMap((bit, button) =>
      (event.buttons ^ this.buttons) & bit && (event.button >= 0 || this.buttons & bit) ? [[bit, button]] : [],
    );
    for (const [bit, button] of changed) {
      const isDown = (event.buttons & bit) !== 0;
      if (isDown) canvas.focus({ preventScroll: true });
      if (isDown && openMenu(owner, window, button, event)) return event.preventDefault();
      if (isDown && event.isTrusted) canvas.setPointerCapture(event.pointerId);
      this.buttons ^= bit;
      window.dispatch('mouse', button, isDown ? GLUT_DOWN : GLUT_UP, ...this.position);
    }
    if (changed.length === 0 && event.type === 'pointermove' && !owner.closeMenu)
      window.dispatch(this.buttons ? 'motion' : 'passiveMotion', ...this.position);
  }

  /** freeglut's multi-touch callbacks hear every pointer, the primary one too. */
  anyPointer(event: PointerEvent): void {
    const { window } = this;
    const { type, pointerId, buttons, button } = event;
    const [x, y] = window.box.locate(event);
    if (type === 'pointermove') window.dispatch(buttons ? 'multiMotion' : 'multiPassive', pointerId, x, y);
    else
      window.dispatch(
        'multiButton',
        pointerId,
        x,
        y,
        Math.max(button, 0),
        type === 'pointerdown' ? GLUT_DOWN : GLUT_UP,
      );
  }

  wheel(event: WheelEvent): void {
    const { window } = this;
    if (event.ctrlKey || !(window.callbacks.wheel || window.callbacks.mouse)) return;
    event.preventDefault();
    this.scrolled += event.deltaMode === event.DOM_DELTA_PIXEL ? event.deltaY : Math.sign(event.deltaY) * NOTCH;
    if (Math.abs(this.scrolled) < NOTCH) return;
    const isUp = this.scrolled < 0;
    const position = window.box.locate(event);
    this.scrolled = 0;
    if (window.callbacks.wheel) return window.dispatch('wheel', 0, isUp ? 1 : -1, ...position);
    for (const state of [GLUT_DOWN, GLUT_UP]) window.dispatch('mouse', isUp ? 3 : 4, state, ...position);
  }

  /** The menu key, Shift+F10 and a long touch open the window's menu too. */
  contextMenu(event: MouseEvent): void {
    const { window } = this;
    if (window.menus.size > 0 || window.callbacks.mouse) event.preventDefault();
    if (event.button !== 2) this.openAnyMenu(event);
  }

  private openAnyMenu(event: MouseEvent): void {
    const { owner, window } = this;
    if (!owner.closeMenu)
      [GLUT_RIGHT_BUTTON, GLUT_MIDDLE_BUTTON, GLUT_LEFT_BUTTON].some((button) =>
        openMenu(owner, window, button, event),
      );
  }

  /** iOS sends no `contextmenu` for a long touch. */
  private watchForLongPress(event: PointerEvent): void {
    const { press, window } = this;
    const moved = press && Math.hypot(event.clientX - press.start.clientX, event.clientY - press.start.clientY);
    if (event.type === 'pointermove' && (moved ?? 0) < LONG_PRESS_RADIUS) return;
    clearTimeout(press?.timer);
    this.press = null;
    if (event.type !== 'pointerdown' || event.pointerType !== 'touch' || window.menus.size === 0) return;
    const open = (): void => {
      if (!window.lifetime.signal.aborted) this.openAnyMenu(event);
    };
    this.press = { start: event, timer: setTimeout(open, LONG_PRESS_MILLISECONDS) };
  }
}

export function listenToInput(owner: Session, window: GlutWindow): void {
  const input = new Input(owner, window);
  const on = <K extends keyof HTMLElementEventMap>(type: K, handle: (event: HTMLElementEventMap[K]) => void): void => {
    const listener = (event: HTMLElementEventMap[K]): void => {
      const { shiftKey, ctrlKey, altKey, metaKey } = event as Partial<KeyboardEvent>;
      owner.modifiers =
        (shiftKey ? GLUT_ACTIVE_SHIFT : 0) |
        (ctrlKey ? GLUT_ACTIVE_CTRL : 0) |
        (altKey ? GLUT_ACTIVE_ALT : 0) |
        (metaKey ? GLUT_ACTIVE_SUPER : 0);
      if (!window.isNew) handle(event);
    };
    window.box.canvas.addEventListener(type, listener, { signal: window.lifetime.signal, passive: false });
  };
  on('keydown', (event) => input.keyDown(event));
  on('keyup', (event) => input.keyUp(event.code));
  on('blur', () => input.releaseKeys());
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    on(type, (event) => {
      input.anyPointer(event);
      input.pointer(event);
    });
  for (const [type, state] of [
    ['pointerenter', GLUT_ENTERED],
    ['pointerleave', GLUT_LEFT],
  ] as const) {
    on(type, ({ pointerId }) => {
      window.dispatch('multiEntry', pointerId, state);
      window.dispatch('entry', state);
    });
  }
  on('wheel', (event) => input.wheel(event));
  on('contextmenu', (event) => input.contextMenu(event));
}
