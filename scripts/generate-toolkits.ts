// Writes the constants of GLU and GLUT.

import { readGlu, readGlut } from './c-headers.js';
import { writeGenerated } from './write-generated.js';

for (const [folder, { constants }] of [
  ['glu', readGlu()],
  ['glut', readGlut()],
] as const) {
  await writeGenerated(
    `src/${folder}/constants.ts`,
    'generate-toolkits.ts',
    [...constants].map(([name, value]) => `export const ${name} = ${value};`),
  );
}
