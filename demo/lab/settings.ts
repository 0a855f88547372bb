import { type Field, GROUPS } from './fields.js';

const FIELDS = new Map(GROUPS.flatMap(({ fields }) => fields).map((field) => [field.key, field]));

function accepts(field: Field, values: readonly number[]): boolean {
  const isLegal = (value: number): boolean => {
    if (field.kind === 'range') return value >= field.min && value <= field.max;
    if (field.kind === 'choice') return value in field.choices;
    return field.kind === 'vector' ? Math.abs(value) <= 1000 : value >= 0 && value <= 1;
  };
  return values.length === field.initial.length && values.every(isLegal);
}

/** The values of the fields. The URL holds those that differ from the initial ones. */
export class Settings extends EventTarget {
  private readonly changed = new Map<string, readonly number[]>();
  private saving: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super();
    this.load();
    addEventListener('hashchange', () => this.load());
  }

  values(key: string): readonly number[] {
    return this.changed.get(key) ?? (FIELDS.get(key) as Field).initial;
  }

  number(key: string): number {
    return this.values(key)[0];
  }

  choice(key: string): string {
    return (FIELDS.get(key) as Field & { kind: 'choice' }).choices[this.number(key)];
  }

  set(key: string, values: readonly number[]): void {
    this.store(key, values);
    this.dispatchEvent(new Event('change'));
    // Browsers limit how often the address may change.
    clearTimeout(this.saving);
    this.saving = setTimeout(
      () => history.replaceState(null, '', `#${[...this.changed].map((pair) => pair.join('=')).join('&')}`),
      200,
    );
  }

  /** What no field accepts is left out, so that a damaged link still opens. */
  private store(key: string, values: readonly number[]): void {
    const field = FIELDS.get(key);
    const rounded = values.map((value) => Number(value.toFixed(3)));
    if (!field || !accepts(field, rounded)) return;
    if (String(rounded) === String(field.initial)) this.changed.delete(key);
    else this.changed.set(key, rounded);
  }

  private load(): void {
    this.changed.clear();
    for (const [key, text] of new URLSearchParams(location.hash.slice(1))) this.store(key, text.split(',').map(Number));
    this.dispatchEvent(new Event('change'));
  }
}
