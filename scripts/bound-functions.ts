// Which C functions a program that is built on fixedgl can link.

import { C_FUNCTIONS } from './c-functions.js';
import { exportedFunctions } from './exported-functions.js';
import type { CFunction } from './registry.js';

/** All but `glutGetProcAddress`, which support.S defines. */
export function boundFunctions(): CFunction[] {
  const ours = new Set(['api', 'glu', 'glut'].flatMap((folder) => [...exportedFunctions(`src/${folder}`, /\.ts$/)]));
  return C_FUNCTIONS.filter(({ name }) => name !== 'glutGetProcAddress' && ours.has(name));
}
