// Imports go one way. A folder of src may import itself and the rows below its own, types included.
const LAYERS = [
  ['cli'],
  ['emscripten'],
  ['glut', 'debug'],
  ['glu'],
  ['index.ts'],
  ['api'],
  ['context'],
  ['lists', 'pixels', 'programs'],
  ['drawing'],
  ['webgl', 'images', 'glsl', 'assembly'],
  ['pipeline'],
  ['software'],
  ['geometry'],
  ['state'],
  ['memory'],
  ['base'],
  ['constants.ts', 'types.ts'],
];

const inside = (names) => `^src/(${names.join('|')})(/|$)`;

export default {
  forbidden: [
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    { name: 'has-a-layer', severity: 'error', from: { pathNot: inside(LAYERS.flat()) }, to: {} },
    ...LAYERS.flatMap((row, depth) =>
      row.map((name) => ({
        name: `${name}-imports-downwards`,
        severity: 'error',
        from: { path: inside([name]) },
        to: { path: '^src/', pathNot: inside([name, ...LAYERS.slice(depth + 1).flat()]) },
      })),
    ),
  ],
  options: {
    includeOnly: '^src/',
    exclude: '\\.test\\.ts$|^src/testing/',
    tsPreCompilationDeps: true,
  },
};
