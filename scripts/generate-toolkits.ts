// Writes the constants of GLU and GLUT, and the C prototypes of all three libraries.

import { readGlu, readGlut } from './c-headers.js';
import { readRegistry } from './registry.js';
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

const prototypes = [readRegistry(), readGlu(), readGlut()]
  .flatMap(({ functions }) => functions)
  .map(({ returns, name, parameters }) => {
    const list = parameters.map((parameter) => `${parameter.type} ${parameter.name}`).join(', ');
    return `${returns} ${name}(${list})`;
  });

await writeGenerated('scripts/generated/prototypes.ts', 'generate-toolkits.ts', [
  `export const PROTOTYPES: readonly string[] = ${JSON.stringify(prototypes)};`,
]);
