// Shows a menu as DOM elements, after the WAI-ARIA menu pattern. Styles are set through the CSSOM, which a
// Content-Security-Policy allows.

import { times } from '../base/ranges.js';
import { GLUT_MENU_IN_USE, GLUT_MENU_NOT_IN_USE } from './constants.js';
import type { Menu, MenuItem } from './menu-model.js';
import type { Session } from './session.js';
import type { GlutWindow } from './window.js';

const PANEL_STYLE = `position: fixed; z-index: 2147483647; box-sizing: border-box; max-height: 100vh; overflow-y: auto;
  padding: 4px 0; border: 1px solid GrayText; border-radius: 6px; background: Canvas; color: CanvasText; outline: none;
  box-shadow: 0 4px 16px #0005; font: 14px/1.4 system-ui, sans-serif; cursor: default; user-select: none`;
const ITEM_STYLE =
  'display: flex; justify-content: space-between; gap: 24px; min-height: 1.4em; padding: 4px 14px; white-space: pre; outline: none';

/** A release this near to where the menu opened, in CSS pixels, is the end of the click that opened it. */
const CLICK_RADIUS = 6;

function element(role: string, style: string): HTMLElement {
  const created = document.createElement('div');
  created.setAttribute('role', role);
  created.style.cssText = style;
  created.tabIndex = -1;
  return created;
}

interface Panel {
  readonly menu: Menu;
  readonly element: HTMLElement;
  readonly rows: HTMLElement[];
  selected: number;
}

class MenuView {
  /** The menu, and each open submenu after it. */
  private readonly panels: Panel[] = [];
  private readonly listening = new AbortController();

  /** @param finish Gets the choice, or nothing if the menu was dismissed. */
  constructor(
    private readonly menus: Map<number, Menu>,
    private readonly origin: MouseEvent,
    private readonly finish: (menu?: Menu, item?: MenuItem) => void,
  ) {
    const options = { signal: this.listening.signal, capture: true };
    const onPress = (event: Event): void => {
      if (this.panels.some((panel) => panel.element.contains(event.target as Node))) return;
      event.stopPropagation();
      finish();
    };
    addEventListener('pointerdown', onPress, options);
    addEventListener('keydown', (event) => this.onKey(event), options);
    addEventListener('contextmenu', (event) => event.preventDefault(), options);
    for (const type of ['blur', 'resize']) addEventListener(type, () => finish(), { signal: options.signal });
  }

  /** Opens a panel at (x, y), or to the left of `flipX` if there is no room. */
  show(menu: Menu, x: number, y: number, flipX: number): void {
    const depth = this.panels.length;
    const panel = {
      menu,
      element: element('menu', PANEL_STYLE),
      rows: menu.items.map((item, index) => this.createRow(item, depth, index)),
      selected: -1,
    };
    panel.element.className = 'fixedgl-menu';
    if (menu.font !== null) panel.element.style.font = menu.font;
    panel.element.append(...panel.rows);
    this.panels.push(panel);
    document.body.append(panel.element);
    const { width, height } = panel.element.getBoundingClientRect();
    panel.element.style.left = `${Math.max(0, x + width > innerWidth ? flipX - width : x)}px`;
    panel.element.style.top = `${Math.max(0, Math.min(y, innerHeight - height))}px`;
    if (depth === 0) panel.element.focus({ preventScroll: true });
  }

  remove(): void {
    this.listening.abort();
    this.keepPanels(0);
  }

  private createRow({ label, isSubMenu }: MenuItem, depth: number, index: number): HTMLElement {
    const row = element('menuitem', ITEM_STYLE);
    row.textContent = label;
    if (isSubMenu) {
      row.append(Object.assign(document.createElement('span'), { textContent: '›', ariaHidden: 'true' }));
      Object.assign(row, { ariaHasPopup: 'menu', ariaExpanded: 'false' });
    }
    row.addEventListener('pointermove', () => {
      if (this.panels[depth].selected === index) return;
      this.select(depth, index);
      if (isSubMenu) this.activate(depth, index);
    });
    row.addEventListener('click', () => this.activate(depth, index));
    // Pressing, dragging to an entry and letting go chooses it, as in X.
    row.addEventListener('pointerup', ({ clientX, clientY, pointerType }) => {
      const hasMoved = Math.hypot(clientX - this.origin.clientX, clientY - this.origin.clientY) > CLICK_RADIUS;
      if (hasMoved && pointerType === 'mouse') this.activate(depth, index);
    });
    return row;
  }

  private keepPanels(count: number): void {
    for (const panel of this.panels.splice(count)) panel.element.remove();
  }

  private select(depth: number, index: number): void {
    const panel = this.panels[depth];
    this.keepPanels(depth + 1);
    panel.selected = index;
    panel.rows.forEach((row, i) => {
      Object.assign(
        row.style,
        i === index ? { background: 'Highlight', color: 'HighlightText' } : { background: '', color: '' },
      );
      if (row.ariaHasPopup) row.ariaExpanded = 'false';
    });
    panel.rows[index]?.focus();
  }

  /** Chooses an entry, or opens a submenu. */
  private activate(depth: number, index: number): void {
    const panel = this.panels[depth] as Panel | undefined;
    const item = panel?.menu.items[index];
    if (!panel || !item) return;
    if (!item.isSubMenu) return this.finish(panel.menu, item);
    this.select(depth, index);
    const submenu = this.menus.get(item.value);
    const { left, right, top } = panel.rows[index].getBoundingClientRect();
    panel.rows[index].ariaExpanded = 'true';
    if (submenu) this.show(submenu, right, top - 5, left);
  }

  private onKey(event: KeyboardEvent): void {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || /^F\d/.test(key)) return;
    event.preventDefault();
    event.stopPropagation();
    const depth = Math.max(
      0,
      this.panels.findLastIndex((panel) => panel.selected >= 0),
    );
    const { selected, menu } = this.panels[depth];
    const count = menu.items.length;
    const moves: Record<string, number | undefined> = {
      ArrowDown: (selected + 1) % count,
      ArrowUp: (Math.max(selected, 0) + count - 1) % count,
      Home: 0,
      End: count - 1,
    };
    const startsWithKey = (index: number): boolean =>
      menu.items[index].label.trim()[0]?.toLowerCase() === key.toLowerCase();
    const target = moves[key] ?? times(count, (step) => (selected + 1 + step) % count).find(startsWithKey);
    if (target !== undefined) this.select(depth, target);
    else if (depth > 0 && (key === 'ArrowLeft' || key === 'Escape'))
      this.select(depth - 1, this.panels[depth - 1].selected);
    else if (key === 'Escape' || key === 'Tab') this.finish();
    else if (key === 'Enter' || key === ' ' || (key === 'ArrowRight' && menu.items[selected]?.isSubMenu)) {
      this.activate(depth, selected);
      if (this.panels.length > depth + 1) this.select(depth + 1, 0);
    }
  }
}

/** Shows the menu that is attached to a button, if there is one, and returns whether there was. */
export function openMenu(owner: Session, window: GlutWindow, button: number, event: MouseEvent): boolean {
  const root = owner.menus.get(window.menus.get(button) ?? 0);
  if (!root) return false;
  const position = window.box.locate(event);
  const finish = (menu?: Menu, item?: MenuItem): void => {
    view.remove();
    owner.closeMenu = null;
    if (!owner.windows.has(window.id)) return;
    window.box.canvas.focus({ preventScroll: true });
    window.select();
    owner.menu = menu ?? owner.menu;
    owner.menuStatus?.(GLUT_MENU_NOT_IN_USE, ...position);
    if (item) menu?.callback?.(item.value);
  };
  window.select();
  owner.menu = root;
  owner.menuStatus?.(GLUT_MENU_IN_USE, ...position);
  const view = new MenuView(owner.menus, event, finish);
  owner.closeMenu = finish;
  view.show(root, event.clientX + 2, event.clientY + 2, event.clientX - 2);
  return true;
}
