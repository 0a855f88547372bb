import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The names that start with `gl` and are exported by the matching files under a folder. */
export function exportedFunctions(folder: string, pattern: RegExp): Set<string> {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => pattern.test(file));
  const text = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n');
  return new Set([...text.matchAll(/(?:export (?:const|function)|\w as) (gl\w+)/g)].map(([, name]) => name));
}
