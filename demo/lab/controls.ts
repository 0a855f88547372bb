// The form, built from the fields.

import { element } from '../common/dom.js';
import { MATERIALS } from '../common/materials.js';
import { type Field, GROUPS } from './fields.js';
import type { Settings } from './settings.js';

const toHex = (color: readonly number[]): string =>
  `#${color
    .map((channel) =>
      Math.round(255 * channel)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
const fromHex = (hex: string): number[] =>
  [1, 3, 5].map((at) => Number((parseInt(hex.slice(at, at + 2), 16) / 255).toFixed(2)));

interface Control {
  readonly elements: HTMLElement[];
  read(): number[];
  write(values: readonly number[]): void;
}

function controlFor(field: Field): Control {
  if (field.kind === 'choice') {
    const select = element('select', {}, ...field.choices.map((name) => new Option(name)));
    return {
      elements: [select],
      read: () => [select.selectedIndex],
      write: ([index]) => (select.selectedIndex = index),
    };
  }
  if (field.kind === 'vector') {
    const inputs = field.initial.map((_, i) =>
      element('input', { type: 'number', step: 'any', ariaLabel: `${field.label} ${i + 1}` }),
    );
    return {
      elements: inputs,
      read: () => inputs.map((input) => input.valueAsNumber),
      // What is being typed, such as "1.", is left alone.
      write: (values) =>
        inputs.forEach((input, i) => input === document.activeElement || (input.valueAsNumber = values[i])),
    };
  }
  const input = element('input', { type: field.kind === 'toggle' ? 'checkbox' : field.kind, ariaLabel: field.label });
  if (field.kind === 'toggle')
    return { elements: [input], read: () => [Number(input.checked)], write: ([isOn]) => (input.checked = isOn > 0) };
  if (field.kind !== 'range')
    return { elements: [input], read: () => fromHex(input.value), write: (color) => (input.value = toHex(color)) };
  const output = element('output', { ariaHidden: 'true' });
  Object.assign(input, { min: field.min, max: field.max, step: field.step });
  return {
    elements: [input, output],
    read: () => [input.valueAsNumber],
    write: ([value]) => (input.value = output.value = String(value)),
  };
}

function row(label: string, elements: HTMLElement[]): HTMLElement {
  return element('label', { className: 'field' }, element('span', {}, label), ...elements);
}

function fieldRow(field: Field, settings: Settings): HTMLElement {
  const { elements, read, write } = controlFor(field);
  const created = row(field.label, elements);
  const refresh = (): void => write(settings.values(field.key));
  created.addEventListener('input', () => settings.set(field.key, read()));
  settings.addEventListener('change', refresh);
  refresh();
  return created;
}

function presetRow(face: string, settings: Settings): HTMLElement {
  const select = element('select', {}, ...['Your own', ...Object.keys(MATERIALS)].map((name) => new Option(name)));
  const entriesOf = (name: string): [string, number[]][] =>
    Object.entries(MATERIALS[name] ?? {}).map(([property, value]) => [`${face}.${property}`, [value].flat()]);
  const isInUse = (name: string): boolean =>
    entriesOf(name).every(([key, values]) => String(settings.values(key)) === String(values));
  const refresh = (): void => {
    select.value = Object.keys(MATERIALS).find(isInUse) ?? 'Your own';
  };
  select.addEventListener('input', () => entriesOf(select.value).forEach(([key, values]) => settings.set(key, values)));
  settings.addEventListener('change', refresh);
  refresh();
  return row('Preset', [select]);
}

export function buildControls(form: HTMLElement, settings: Settings): void {
  const groups = GROUPS.map(({ title, fields, material }, i) =>
    element(
      'details',
      { open: i < 2, ariaLabel: title },
      element('summary', {}, title),
      ...(material ? [presetRow(material, settings)] : []),
      ...fields.map((field) => fieldRow(field, settings)),
    ),
  );
  form.append(...groups, element('button', { type: 'button', onclick: () => (location.hash = '') }, 'Reset'));
}
