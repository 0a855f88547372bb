import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { shell } from '../../scripts/shell.js';

/** Packs the build that the tests' set-up made. A copy is packed, since `prepare` would rebuild what other tests use. */
export function pack(folder) {
  const copy = mkdtempSync(join(tmpdir(), 'fixedgl-'));
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  cpSync('dist', join(copy, 'dist'), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const file = shell(`npm pack --silent --pack-destination "${folder}"`, copy).trim();
  rmSync(copy, { recursive: true });
  return join(folder, file);
}

/** Makes a folder into a project that has the package installed, from a file or a git URL. */
export function install(folder, source) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  shell(`npm install --prefer-offline --no-audit --no-fund "${source}"`, folder);
}
