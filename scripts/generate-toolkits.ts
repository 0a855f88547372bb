// Writes the constants of GLU and GLUT, and the C prototypes of all three libraries.

import { readGlu, readGlut } from './c-headers.js';
import { readRegistry, readRegistryNames } from './registry.js';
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

const { extensions, functions } = readRegistryNames();
await writeGenerated('scripts/generated/registry-names.ts', 'generate-toolkits.ts', [
  "/** All of desktop OpenGL's versions and extensions, without `GL_`. */",
  `export const REGISTRY_EXTENSIONS: string = '${extensions.map((name) => name.slice(3)).join(' ')}';`,
  '/** Their functions, without `gl`. */',
  `export const REGISTRY_FUNCTIONS: string = '${functions.map((name) => name.slice(2)).join(' ')}';`,
]);
