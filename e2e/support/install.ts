import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const run = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** Packs the build that the tests' set-up made. A copy is packed, since `prepare` would rebuild what other tests use. */
export function pack(folder) {
  const copy = mkdtempSync(join(tmpdir(), 'fixedgl-'));
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  cpSync('dist', join(copy, 'dist'), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const file = run(`npm pack --silent --pack-destination "${folder}"`, copy).trim();
  rmSync(copy, { recursive: true });
  return join(folder, file);
}

/** Makes a folder into a project that has the packed package installed. */
export function installPacked(folder) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(`npm install --prefer-offline --no-audit --no-fund "${pack(folder)}"`, folder);
}
