// Reads the constants and prototypes of GLU and GLUT from Debian's libglu1-mesa-dev and freeglut3-dev.

import { readFileSync } from 'node:fs';
import type { CParameter, Registry } from './registry.js';

function readParameter(text: string, index: number): CParameter {
  if (/\(|funcptr/.test(text)) return { name: 'callback', type: 'callback' };
  const [, type, name, isArray] = /^(.*?)(\w+)(\[\d*\])?$/.exec(text.trim()) as string[];
  return {
    name: name || `argument${index}`,
    type: `${type.replace(/\s*\*\s*/g, ' *').trim()}${isArray ? ' *' : ''}`.replace('* *', '**'),
  };
}

export function readHeaders(...names: string[]): Registry {
  const text = names.map((name) => readFileSync(`/usr/include/GL/${name}`, 'utf8')).join('\n');
  const constants = [...text.matchAll(/^#define\s+(GLUT?_\w+)\s+(0x[\da-fA-F]+|[\d.e]+)\s*(\/\*.*)?$/gm)];
  const prototypes = [
    ...text.matchAll(/^(?:GLAPI|FGAPI)\s+(.*?)\s*(?:GLAPIENTRY|FGAPIENTRY)\s+(glu\w+)\s*\((.*)\);/gm),
  ];
  return {
    constants: new Map(constants.map(([, name, value]) => [name, value])),
    functions: prototypes.map(([, returns, name, list]) => ({
      name,
      returns: returns.replace(/\s*\*/, ' *'),
      parameters: list.trim() === 'void' ? [] : list.split(/,(?![^(]*\))/).map(readParameter),
    })),
  };
}

export const readGlu = (): Registry => readHeaders('glu.h');
export const readGlut = (): Registry => readHeaders('freeglut_std.h', 'freeglut_ext.h', 'freeglut_ucall.h');
