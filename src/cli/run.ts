// `fixedgl run`: builds a program with its data, and serves it.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, extname, join, relative } from 'node:path';
import { flagsFor, isOldEmscripten, shipped } from './flags.js';

const SOURCE = /\.(c|cc|cpp|cxx)$/i;
const NOT_DATA =
  /^\.|^(node_modules|Makefile|CMakeLists\.txt|package(-lock)?\.json)$|\.(c|cc|cpp|cxx|h|hpp|o|a|so|exe|dll|lib|wasm|html|js)$/i;
const MAX_DATA_BYTES = 2 ** 28;
const MAX_DATA_FILES = 4096;
const TYPES: Readonly<Record<string, string | undefined>> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.wasm': 'application/wasm',
};

/** The headers that say which toolkit a program uses. */
const TOOLKITS: readonly (readonly [RegExp, string])[] = [
  [/glfw3\.h/, '-sUSE_GLFW=3'],
  [/glfw\.h/, '-sUSE_GLFW=2'],
  [/SDL3\//, '-sUSE_SDL=3'],
  [/SDL2\/|SDL_CreateWindow/, '-sUSE_SDL=2'],
  [/SDL\.h/, '-sUSE_SDL=1'],
];

const NO_EMCC = `emcc was not found. Install Emscripten (https://emscripten.org/docs/getting_started/downloads.html, or your
system's "emscripten" package), and make sure that emcc is on the PATH`;

/** The files in and below a folder that a program might open. */
function dataIn(root: string): string[] {
  const files: string[] = [];
  let bytes = 0;
  for (const folders = [root]; folders.length > 0;) {
    const folder = folders.pop() as string;
    for (const entry of readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !NOT_DATA.test(name))) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) folders.push(path);
      if (!entry.isFile()) continue;
      if (files.push(path) > MAX_DATA_FILES || (bytes += statSync(path).size) > MAX_DATA_BYTES)
        throw new Error(
          `"${root}" has over ${MAX_DATA_FILES} files or ${MAX_DATA_BYTES >> 20} MB to pack. Name the program's data with --preload-file`,
        );
    }
  }
  return files;
}

function build(args: readonly string[], isDebug: boolean, page: string): void {
  const sources = args.filter((arg) => SOURCE.test(arg) && !arg.startsWith('-'));
  if (sources.length === 0) throw new Error('run needs a C or C++ file');
  for (const source of sources) if (!existsSync(source)) throw new Error(`there is no file "${source}"`);
  const has = (pattern: RegExp): boolean => args.some((arg) => pattern.test(arg));
  const text = sources.map((source) => readFileSync(source, 'latin1')).join('\n');
  const toolkit = has(/USE_(GLFW|SDL)|--use-port/) ? undefined : TOOLKITS.find(([header]) => header.test(text))?.[1];
  const root = dirname(sources[0]);
  const quoted = (path: string): string => path.replaceAll('@', '@@');
  const data = has(/^--(preload|embed)-file/)
    ? []
    : dataIn(root).map((file) => `--preload-file=${quoted(file)}@/${quoted(relative(root, file))}`);
  const ours = [
    ...flagsFor({ isDebug, isCompileOnly: false, isOld: isOldEmscripten() }, shipped),
    ...(has(/JSPI|ASYNCIFY\b/) ? [] : ['-sASYNCIFY']),
  ];
  const driver = sources.every((source) => source.endsWith('.c')) ? 'emcc' : 'em++';
  const { status, error } = spawnSync(
    driver,
    ['-O1', ...ours, ...(toolkit ? [toolkit] : []), ...data, ...args, '-o', page],
    {
      stdio: 'inherit',
      shell: process.platform === 'win32',
    },
  );
  if (error) throw new Error((error as NodeJS.ErrnoException).code === 'ENOENT' ? NO_EMCC : error.message);
  if (status !== 0) throw new Error('the program did not build');
}

/** Resolves to the page's address. The server then runs until the command is interrupted. */
export function runProgram(args: readonly string[]): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'fixedgl-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
  build(
    args.filter((arg) => arg !== '--debug'),
    args.includes('--debug'),
    join(folder, 'index.html'),
  );
  const built = readdirSync(folder);
  const server = createServer(({ url = '/' }, response) => {
    const name = url.split('?')[0].slice(1) || 'index.html';
    if (!built.includes(name)) return void response.writeHead(name === 'favicon.ico' ? 204 : 404).end();
    // Threads need the page to be isolated.
    response.writeHead(200, {
      'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream',
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    });
    response.end(readFileSync(join(folder, name)));
  });
  return new Promise((resolve, reject) => {
    server
      .on('error', reject)
      .listen(0, '127.0.0.1', () => resolve(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
  });
}
