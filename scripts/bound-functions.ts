// Which C functions a program that is built on fixedgl can link.

import { analyse, C_FUNCTIONS } from './c-functions.js';
import { exportedFunctions } from './exported-functions.js';
import type { CFunction } from './registry.js';

/** All but `glutGetProcAddress`, which library.js defines. */
export function boundFunctions(): CFunction[] {
  const ours = new Set(['api', 'glu', 'glut'].flatMap((folder) => [...exportedFunctions(`src/${folder}`, /\.ts$/)]));
  return C_FUNCTIONS.filter(({ name }) => name !== 'glutGetProcAddress' && ours.has(name));
}

/** The functions whose `void *` the program gets back as it gave it. */
export const TAKES_USER_DATA = /^(gluTess|gluNurbsCallbackData|glutSet\w+Data|glut\w+Ucall)/;

/** The result and the parameters in Emscripten's letters, with `o` for an address that only passes through. */
export function signatureLetters({ name, returns, parameters }: CFunction): string {
  const letters = [returns, ...parameters.map(({ type }) => type)].map((type) => {
    const { base, scalar, indirection } = analyse(type);
    if (base === 'void' && indirection === 1 && name.endsWith('Ucall')) return 'o';
    if (indirection > 0 || /callback|ptr/.test(base)) return 'p';
    return base === 'void' ? 'v' : scalar === 'Float32' ? 'f' : scalar === 'Float64' ? 'd' : 'i';
  });
  return letters.join('');
}
