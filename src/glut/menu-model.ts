export interface MenuItem {
  readonly label: string;
  /** What the callback gets; or, for a submenu, that menu's number. */
  readonly value: number;
  readonly isSubMenu: boolean;
}

export interface Menu {
  readonly id: number;
  readonly items: MenuItem[];
  readonly callback: ((value: number) => void) | undefined;
  data: unknown;
  /** As CSS has it; null for the page's own. */
  font: string | null;
  onDestroy: (() => void) | undefined;
}
