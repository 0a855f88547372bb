// Every setting of the lab, declared once for its control and for its place in the URL.

import { prefersStillness } from '../common/dom.js';
import { type Material, MATERIALS } from '../common/materials.js';
import { SHAPES } from './shapes.js';

export type Field = { readonly key: string; readonly label: string; readonly initial: readonly number[] } & (
  | { readonly kind: 'color' | 'toggle' | 'vector' }
  | { readonly kind: 'range'; readonly min: number; readonly max: number; readonly step: number }
  | { readonly kind: 'choice'; readonly choices: readonly string[] }
);

export interface Group {
  readonly title: string;
  readonly fields: readonly Field[];
  /** The prefix of the keys that a material preset sets. */
  readonly material?: string;
}

const toggle = (key: string, label: string, isOn: boolean): Field => ({
  kind: 'toggle',
  key,
  label,
  initial: [Number(isOn)],
});
const color = (key: string, label: string, initial: number[]): Field => ({ kind: 'color', key, label, initial });
const vector = (key: string, label: string, initial: number[]): Field => ({ kind: 'vector', key, label, initial });

function range(key: string, label: string, initial: number, min: number, max: number, step: number): Field {
  return { kind: 'range', key, label, initial: [initial], min, max, step };
}

function choice(key: string, label: string, choices: string[]): Field {
  return { kind: 'choice', key, label, initial: [0], choices };
}

function materialGroup(title: string, face: string, { ambient, diffuse, specular, shininess }: Material): Group {
  const fields = [
    color(`${face}.ambient`, 'Ambient', ambient),
    color(`${face}.diffuse`, 'Diffuse', diffuse),
    color(`${face}.specular`, 'Specular', specular),
    color(`${face}.emission`, 'Emission', [0, 0, 0]),
    range(`${face}.shininess`, 'Shininess', shininess, 0, 128, 1),
    range(`${face}.alpha`, 'Alpha', 1, 0, 1, 0.05),
  ];
  return { title, fields, material: face };
}

export const LIGHTS = [
  { position: [-1.2, 1.2, 1.6], tint: [1, 0.97, 0.9] },
  { position: [1.3, -0.7, 1], tint: [0.4, 0.55, 0.9] },
  { position: [1.2, 1.3, 0.5], tint: [0.9, 0.2, 0.2] },
  { position: [-1.3, -1.1, 0.8], tint: [0.2, 0.8, 0.3] },
  { position: [0, 1.7, 0], tint: [0.8, 0.3, 0.8] },
  { position: [0, -1.7, 0], tint: [0.9, 0.6, 0.1] },
  { position: [-1.6, 0, 0], tint: [0.1, 0.7, 0.8] },
  { position: [1.6, 0.3, 0], tint: [0.5, 0.5, 0.5] },
];

function lightGroup({ position, tint }: (typeof LIGHTS)[number], i: number): Group {
  const key = (name: string): string => `light${i}.${name}`;
  const fields = [
    toggle(key('enabled'), 'Enabled', i < 2),
    color(key('ambient'), 'Ambient', [0, 0, 0]),
    color(key('diffuse'), 'Diffuse', tint),
    color(key('specular'), 'Specular', tint),
    vector(key('position'), 'Position', position),
    toggle(key('directional'), 'Directional', false),
    toggle(key('spot'), 'Spotlight', false),
    range(key('cutoff'), 'Spot cutoff', 45, 0, 90, 1),
    vector(
      key('direction'),
      'Spot direction',
      position.map((value) => 0 - value),
    ),
    range(key('exponent'), 'Spot exponent', 10, 0, 128, 1),
    range(key('constant'), 'Constant attenuation', 1, 0, 3, 0.05),
    range(key('linear'), 'Linear attenuation', 0, 0, 2, 0.05),
    range(key('quadratic'), 'Quadratic attenuation', 0, 0, 2, 0.05),
  ];
  return { title: `Light ${i}`, fields };
}

export const GROUPS: readonly Group[] = [
  {
    title: 'Scene',
    fields: [
      choice('shape', 'Shape', Object.keys(SHAPES)),
      range('detail', 'Detail', 96, 6, 128, 2),
      choice('lighting', 'Lighting', ['Per vertex', 'Per pixel', 'Side by side']),
      toggle('turning', 'Turning', !prefersStillness()),
      vector('view', 'Tilt and turn', [20, -62]),
      choice('shading', 'Shade model', ['GL_SMOOTH', 'GL_FLAT']),
      range('scale', 'Scale', 1, 0.5, 1.5, 0.05),
      choice('normals', 'Normals', ['GL_NORMALIZE', 'GL_RESCALE_NORMAL', 'As they come']),
      toggle('texture', 'Texture', false),
    ],
  },
  materialGroup('Front material', 'front', MATERIALS.Gold),
  materialGroup('Back material', 'back', MATERIALS.Ruby),
  {
    title: 'Colour material',
    fields: [
      toggle('tracking.enabled', 'Enabled', false),
      choice('tracking.face', 'Face', ['GL_FRONT_AND_BACK', 'GL_FRONT', 'GL_BACK']),
      choice('tracking.mode', 'Mode', [
        'GL_AMBIENT_AND_DIFFUSE',
        'GL_AMBIENT',
        'GL_DIFFUSE',
        'GL_SPECULAR',
        'GL_EMISSION',
      ]),
      color('tracking.color', 'glColor', [0.1, 0.6, 0.8]),
    ],
  },
  {
    title: 'Light model',
    fields: [
      color('model.ambient', 'Ambient', [0.3, 0.3, 0.3]),
      toggle('model.twoSide', 'Two-sided', true),
      toggle('model.localViewer', 'Local viewer', true),
      choice('model.colorControl', 'Colour control', ['GL_SINGLE_COLOR', 'GL_SEPARATE_SPECULAR_COLOR']),
    ],
  },
  ...LIGHTS.map(lightGroup),
];
