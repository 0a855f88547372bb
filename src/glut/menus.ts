// Pop-up menus.

import { requireNumber, wrongType } from '../base/arguments.js';
import {
  GLUT_BITMAP_8_BY_13,
  GLUT_BITMAP_9_BY_15,
  GLUT_BITMAP_TIMES_ROMAN_10,
  GLUT_BITMAP_TIMES_ROMAN_24,
} from './fonts/bitmap-data.js';
import type { BitmapFont } from './fonts/bitmap-text.js';
import type { Menu, MenuItem } from './menu-model.js';
import { currentWindow, fatal, freeId, requireCallback, session, warnOf } from './session.js';

function currentMenu(call: string): Menu {
  const { menu } = session();
  if (!menu) fatal(new TypeError(`${call}: there is no current menu; call glutCreateMenu() first`));
  return menu;
}

function itemOf(call: string, label: string, value: number, isSubMenu: boolean): MenuItem {
  if (typeof label !== 'string') wrongType(call, 'label', 'a string', label);
  requireNumber(call, isSubMenu ? 'menu' : 'value', value);
  return { label, value, isSubMenu };
}

/** Items count from 1. As in C, a number that no item has changes nothing. */
function replaceItem(call: string, item: number, ...replacement: MenuItem[]): void {
  const { items } = currentMenu(call);
  if (item >= 1 && item <= items.length) items.splice(item - 1, 1, ...replacement);
}

/** Makes an empty menu, which becomes current, and returns its number. `callback` gets the chosen entry's value. */
export function glutCreateMenu(callback: ((value: number) => void) | null): number {
  const owner = session();
  owner.menu = {
    id: freeId(owner.menus),
    items: [],
    callback: requireCallback('glutCreateMenu', callback),
    data: null,
    font: null,
    onDestroy: undefined,
  };
  owner.menus.set(owner.menu.id, owner.menu);
  return owner.menu.id;
}

/** Destroys a menu. */
export function glutDestroyMenu(menu: number): void {
  const owner = session();
  const [previous, doomed] = [owner.menu, owner.menus.get(menu)];
  owner.menus.delete(menu);
  owner.menu = doomed ?? previous;
  doomed?.onDestroy?.();
  owner.menu = previous;
  if (owner.menu?.id === menu) owner.menu = null;
}

/** Makes a menu current. A number that no menu has changes nothing. */
export function glutSetMenu(menu: number): void {
  const owner = session();
  owner.menu = owner.menus.get(menu) ?? owner.menu;
}

/** The current menu's number, or 0. */
export function glutGetMenu(): number {
  return session().menu?.id ?? 0;
}

/** Adds an entry to the current menu. The label is shown as text, never as markup. */
export function glutAddMenuEntry(label: string, value: number): void {
  currentMenu('glutAddMenuEntry').items.push(itemOf('glutAddMenuEntry', label, value, false));
}

/** Adds an item that opens another menu. */
export function glutAddSubMenu(label: string, menu: number): void {
  currentMenu('glutAddSubMenu').items.push(itemOf('glutAddSubMenu', label, menu, true));
}

/** Makes an item of the current menu, counting from 1, into an entry. */
export function glutChangeToMenuEntry(item: number, label: string, value: number): void {
  replaceItem('glutChangeToMenuEntry', item, itemOf('glutChangeToMenuEntry', label, value, false));
}

/** Makes an item of the current menu, counting from 1, open another menu. */
export function glutChangeToSubMenu(item: number, label: string, menu: number): void {
  replaceItem('glutChangeToSubMenu', item, itemOf('glutChangeToSubMenu', label, menu, true));
}

/** Removes an item of the current menu, counting from 1. */
export function glutRemoveMenuItem(item: number): void {
  replaceItem('glutRemoveMenuItem', item);
}

/** Makes a mouse button open the current menu in the current window. So do the menu key, Shift+F10 and a long touch. */
export function glutAttachMenu(button: number): void {
  const window = currentWindow('glutAttachMenu');
  window.menus.set(button, currentMenu('glutAttachMenu').id);
  window.box.canvas.setAttribute('aria-haspopup', 'menu');
}

/** Gives a mouse button back to the mouse callback. */
export function glutDetachMenu(button: number): void {
  const { menus, box } = currentWindow('glutDetachMenu');
  menus.delete(button);
  if (menus.size === 0) box.canvas.removeAttribute('aria-haspopup');
}

/** Sets the function that gets GLUT_MENU_IN_USE and GLUT_MENU_NOT_IN_USE, and where the menu opened. */
export function glutMenuStatusFunc(callback: ((status: number, x: number, y: number) => void) | null): void {
  session().menuStatus = requireCallback('glutMenuStatusFunc', callback) ?? null;
}

/** The older form of `glutMenuStatusFunc`. */
export function glutMenuStateFunc(callback: ((status: number) => void) | null): void {
  const checked = requireCallback('glutMenuStateFunc', callback);
  session().menuStatus = checked ? (status) => checked(status) : null;
}

/** Keeps any value with the current menu. */
export function glutSetMenuData(data: unknown): void {
  currentMenu('glutSetMenuData').data = data;
}

/** What `glutSetMenuData` kept, or null. */
export function glutGetMenuData(): unknown {
  return currentMenu('glutGetMenuData').data;
}

/** Sets the function that runs when the current menu is destroyed. */
export function glutMenuDestroyFunc(callback: (() => void) | null): void {
  currentMenu('glutMenuDestroyFunc').onDestroy = requireCallback('glutMenuDestroyFunc', callback);
}

/** Shows a menu in the page's nearest match for a bitmap font, such as GLUT_BITMAP_9_BY_15. */
export function glutSetMenuFont(menu: number, font: BitmapFont): void {
  const fixed = [GLUT_BITMAP_8_BY_13, GLUT_BITMAP_9_BY_15].includes(font);
  const isSerif = [GLUT_BITMAP_TIMES_ROMAN_10, GLUT_BITMAP_TIMES_ROMAN_24].includes(font);
  const found = session().menus.get(menu);
  if (!found || typeof font?.lineHeight !== 'number')
    warnOf('glutSetMenuFont has no effect: it takes a menu and a bitmap font');
  else
    found.font = `${Math.round(0.85 * font.lineHeight)}px/1.4 ${fixed ? 'monospace' : isSerif ? 'serif' : 'sans-serif'}`;
}
