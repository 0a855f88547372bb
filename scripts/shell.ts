import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';

/** Debian's emcc finds the modules of its optimizer only through NODE_PATH. */
const NODE_PATH = [process.env.NODE_PATH, '/usr/share/nodejs']
  .filter((path) => path && existsSync(path))
  .join(delimiter);

/** Runs a command line and returns its output. A failure throws, with what it wrote to stderr. */
export function shell(command: string, cwd: string = '.'): string {
  return execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe', env: { ...process.env, NODE_PATH } });
}
