// Settings → GL calls. The lab runs the very calls that it shows.

import * as gl from 'fixedgl';
import { LIGHTS } from './fields.js';
import type { Settings } from './settings.js';

/** A string is the name of a constant. */
type Argument = string | number | readonly number[];
type Call = [name: string, ...args: Argument[]];

const when = (condition: unknown, ...calls: Call[]): Call[] => (condition ? calls : []);

function materialCalls(settings: Settings, side: string): Call[] {
  const face = `GL_${side.toUpperCase()}`;
  const colorCall = (name: string): Call => {
    const alpha = name === 'diffuse' ? settings.number(`${side}.alpha`) : 1;
    return ['glMaterialfv', face, `GL_${name.toUpperCase()}`, [...settings.values(`${side}.${name}`), alpha]];
  };
  return [
    ...['ambient', 'diffuse', 'specular', 'emission'].map(colorCall),
    ['glMaterialf', face, 'GL_SHININESS', settings.number(`${side}.shininess`)],
  ];
}

function lightCalls(settings: Settings, index: number): Call[] {
  const light = `GL_LIGHT${index}`;
  const values = (name: string): readonly number[] => settings.values(`light${index}.${name}`);
  const attenuation = (name: string, initial: number): Call[] =>
    when(values(name)[0] !== initial, ['glLightf', light, `GL_${name.toUpperCase()}_ATTENUATION`, values(name)[0]]);
  return when(
    values('enabled')[0],
    ['glEnable', light],
    ['glLightfv', light, 'GL_POSITION', [...values('position'), 1 - values('directional')[0]]],
    ...['ambient', 'diffuse', 'specular'].map((name): Call => [
      'glLightfv',
      light,
      `GL_${name.toUpperCase()}`,
      [...values(name), 1],
    ]),
    ...when(
      values('spot')[0],
      ['glLightfv', light, 'GL_SPOT_DIRECTION', values('direction')],
      ['glLightf', light, 'GL_SPOT_CUTOFF', values('cutoff')[0]],
      ['glLightf', light, 'GL_SPOT_EXPONENT', values('exponent')[0]],
    ),
    ...attenuation('constant', 1),
    ...attenuation('linear', 0),
    ...attenuation('quadratic', 0),
  );
}

/** In paragraphs, starting from OpenGL's initial state. */
export function callsFor(settings: Settings): Call[][] {
  const normals = settings.choice('normals');
  const paragraphs: Call[][] = [
    [
      ['glEnable', 'GL_LIGHTING'],
      ...when(normals.startsWith('GL_'), ['glEnable', normals]),
      ['glShadeModel', settings.choice('shading')],
      ['glLightModelfv', 'GL_LIGHT_MODEL_AMBIENT', [...settings.values('model.ambient'), 1]],
      ...when(settings.number('model.twoSide'), ['glLightModeli', 'GL_LIGHT_MODEL_TWO_SIDE', 'GL_TRUE']),
      ...when(settings.number('model.localViewer'), ['glLightModeli', 'GL_LIGHT_MODEL_LOCAL_VIEWER', 'GL_TRUE']),
      ...when(settings.number('model.colorControl'), [
        'glLightModeli',
        'GL_LIGHT_MODEL_COLOR_CONTROL',
        settings.choice('model.colorControl'),
      ]),
    ],
    materialCalls(settings, 'front'),
    materialCalls(settings, 'back'),
    when(
      settings.number('front.alpha') < 1 || settings.number('back.alpha') < 1,
      ['glEnable', 'GL_BLEND'],
      ['glBlendFunc', 'GL_SRC_ALPHA', 'GL_ONE_MINUS_SRC_ALPHA'],
    ),
    when(
      settings.number('tracking.enabled'),
      ['glColorMaterial', settings.choice('tracking.face'), settings.choice('tracking.mode')],
      ['glEnable', 'GL_COLOR_MATERIAL'],
      ['glColor3f', ...settings.values('tracking.color')],
    ),
    ...LIGHTS.map((_, index) => lightCalls(settings, index)),
  ];
  return paragraphs.filter((calls) => calls.length > 0);
}

export function runCalls(paragraphs: Call[][]): void {
  const api = gl as unknown as Record<string, (...args: unknown[]) => void>;
  for (const [name, ...args] of paragraphs.flat())
    api[name](...args.map((each) => (typeof each === 'string' ? api[each] : each)));
}

export function printCalls(paragraphs: Call[][], language: 'TypeScript' | 'C'): string {
  const print = (argument: Argument): string => {
    if (typeof argument !== 'object') return String(argument);
    return language === 'C' ? `(GLfloat[]){${argument.join(', ')}}` : `[${argument.join(', ')}]`;
  };
  const line = ([name, ...args]: Call): string => `${name}(${args.map(print).join(', ')});`;
  const body = paragraphs.map((calls) => calls.map(line).join('\n')).join('\n\n');
  const names = new Set(body.match(/\b(gl|GL_)\w+/g));
  return language === 'C' ? body : `import { ${[...names].join(', ')} } from 'fixedgl';\n\n${body}`;
}
