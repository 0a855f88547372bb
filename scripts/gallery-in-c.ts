// Gives the demo site the page of the gallery's C program: built where there is an emcc, and a notice elsewhere.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { C_PROGRAM } from '../demo/gallery/catalogue.js';
import { shell } from './shell.js';

const PAGE = `${C_PROGRAM}.html`;
const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><title>A C program</title><link rel="icon" href="./icon.svg">
<style>body { margin: 0; overflow: hidden; background: #0a0b12; color: #dde; font: 1rem system-ui } p { margin: 2em }
canvas { display: block; width: 100vw; height: 100vh }</style>`;

function buildPage(): string {
  if (spawnSync('emcc --version', { shell: true }).status !== 0)
    return `${HEAD}<p>This site was built without Emscripten. To see the program: <code>npx fixedgl run ${C_PROGRAM}.c</code>`;
  if (!existsSync('dist/emscripten/cli.js')) shell('npx tsx scripts/build-emscripten.ts');
  const flags = shell('node dist/emscripten/cli.js flags').trim();
  mkdirSync('.cache', { recursive: true });
  shell(`emcc -O1 demo/gallery/programs/${C_PROGRAM}.c ${flags} -sSINGLE_FILE -o .cache/${C_PROGRAM}.js`);
  const script = readFileSync(`.cache/${C_PROGRAM}.js`, 'utf8').replaceAll('</script', '<\\/script');
  return `${HEAD}<canvas></canvas><script>var Module = { canvas: document.querySelector('canvas') };\n${script}</script>`;
}

export function galleryInC(): Plugin {
  let page: string | undefined;
  return {
    name: 'gallery-in-c',
    configureServer: ({ middlewares }) =>
      void middlewares.use(`/${PAGE}`, (_, response) =>
        response.setHeader('Content-Type', 'text/html').end((page ??= buildPage())),
      ),
    generateBundle(): void {
      this.emitFile({ type: 'asset', fileName: PAGE, source: buildPage() });
    },
  };
}
