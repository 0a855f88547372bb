import { defineConfig, type Plugin, type UserConfig } from 'vite';

import { fileURLToPath } from 'node:url';
import { galleryInC } from './scripts/gallery-in-c.js';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const ENTRIES = {
  index: 'src/index.ts',
  glu: 'src/glu/index.ts',
  glut: 'src/glut/index.ts',
  debug: 'src/debug/index.ts',
};

/** Lets the demo, the tests and the benchmarks import the sources by the package's name. */
export const ALIASES = [
  { find: /^fixedgl$/, replacement: fromRoot('src/index.ts') },
  { find: /^fixedgl\/(\w+)$/, replacement: fromRoot('src/$1/index.ts') },
];

/** Commands are made by calls such as `command(...)`. Marking those pure lets bundlers drop the unused ones. */
const pureConstants: Plugin = {
  name: 'pure-constants',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('.ts')
      ? {
          code: code.replace(/^((?:export )?const \w+(?::.*?)? =\s+)(?=\w+(?:<[^(]*>)?\()/gm, '$1/* @__PURE__ */ '),
          map: null,
        }
      : null,
};

/** A directive keeps its line and its spaces. Other code needs a space only between words, and between signs. */
function compactGlsl(source: string): string {
  const compactCode = (code: string): string =>
    code
      .replace(/\s+/g, ' ')
      .replace(/ ?([^\w +-]) ?/g, '$1')
      .replace(/(\w) ([+-]) (?=[\w(])/g, '$1$2')
      .trim();
  const parts = source.replace(/ *\/\/.*/g, '').split(/^(#.*)/m);
  return parts
    .map((part, i) => (i % 2 ? part : compactCode(part)))
    .filter(Boolean)
    .join('\n');
}

/** Comments and spaces would be a tenth of a small application's download. The debug module has the originals. */
const compactShaders: Plugin = {
  name: 'compact-shaders',
  transform: (code, id) => {
    if (!id.endsWith('.glsl?raw')) return null;
    const source = JSON.parse(code.slice(code.indexOf('"'), code.lastIndexOf('"') + 1)) as string;
    return { code: `export default ${JSON.stringify(compactGlsl(source))}`, map: null };
  },
};

/** gl-matrix makes each module's `forEach` by a call, which would keep it in every bundle. */
const pureForEach: Plugin = {
  name: 'pure-for-each',
  transform: (code, id) =>
    id.includes('gl-matrix') ? { code: code.replace('var forEach = ', '$&/* @__PURE__ */ '), map: null } : null,
};

export const SOURCE_PLUGINS = [pureConstants, pureForEach, compactShaders];

/** One module for each source file, for bundlers. */
const library: UserConfig = {
  plugins: SOURCE_PLUGINS,
  build: {
    outDir: 'dist/lib',
    target: 'es2022',
    minify: false,
    lib: { entry: ENTRIES, formats: ['es'] },
    rollupOptions: {
      // The few functions of gl-matrix are built in, since esbuild would keep the whole of its namespaces.
      external: [/^libtess/],
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        entryFileNames: ({ name }) => `${name.replace(/src\/|\?raw/, '').replace(/.*node_modules/, 'vendor')}.js`,
      },
    },
  },
};

/** Self-contained modules, for pages without a bundler. */
const browser: UserConfig = {
  plugins: SOURCE_PLUGINS,
  build: {
    outDir: 'dist/browser',
    target: 'es2022',
    rollupOptions: {
      input: ENTRIES,
      preserveEntrySignatures: 'strict',
      output: { entryFileNames: '[name].js', chunkFileNames: 'shared/[name].js' },
    },
  },
};

function site(root: string, outDir: string, pages: string[] = ['index']): UserConfig {
  const input = pages.map((page) => fromRoot(`${root}/${page}.html`));
  return {
    root,
    base: './',
    resolve: { alias: ALIASES },
    worker: { format: 'es' },
    build: {
      outDir: fromRoot(outDir),
      emptyOutDir: true,
      target: 'es2022',
      chunkSizeWarningLimit: Infinity,
      rollupOptions: { input },
    },
  };
}

const demo = {
  ...site('demo', 'dist-demo', ['index', 'gallery', 'playground', 'playground-frame']),
  plugins: [galleryInC()],
};

/** The pages that the tests and the benchmarks drive keep their names, for stack traces and profiles. */
const readable = (config: UserConfig): UserConfig => ({ ...config, build: { ...config.build, minify: false } });
const harness = { ...readable(site('e2e/harness', '.cache/harness')), plugins: SOURCE_PLUGINS };
const bench = readable(site('bench', '.cache/bench'));

export default defineConfig(({ mode }) => ({ library, browser, harness, bench })[mode] ?? demo);
