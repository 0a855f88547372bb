// Links, before they are needed, the programs that an earlier run turned out to need.

import { wrongType } from '../base/arguments.js';
import { EMPTY_KEY } from '../pipeline/program-key.js';
import { provideTexturing } from '../pipeline/shader-source.js';
import { TEXTURING_SHADERS } from '../pipeline/texturing-shaders.js';
import { type Context, internalsOf } from './create-context.js';

const MAX_PROGRAMS = 1024;
const MAX_FEATURES = 512;
const FEATURE = /^([A-Z][A-Z_\d]*)=(-?\d+)$/;

/** Describes the fixed-function programs that a context has drawn with so far. Keep the text, for `warmUp`. */
export function usedPrograms(context: Context): string {
  const { batcher, block } = internalsOf(context, 'usedPrograms');
  if (!block.isOpen) batcher.submit();
  const keys = batcher.device.programs.keys.filter(({ stages }) => stages === null);
  return keys
    .slice(0, MAX_PROGRAMS)
    .map((key) =>
      key
        .path()
        .map((feature) => feature.join('='))
        .join(' '),
    )
    .join('\n');
}

/**
 * Starts linking the programs that `usedPrograms` described, and returns at once. It changes no picture: a program
 * that is missing from the text, or that a later release no longer has, is linked when it is needed or never.
 * @example
 * warmUp(context, localStorage.getItem('programs') ?? '');
 */
export function warmUp(context: Context, programs: string): void {
  const { batcher } = internalsOf(context, 'warmUp');
  if (typeof programs !== 'string') wrongType('warmUp', 'programs', 'a string', programs);
  const lines = programs.split('\n', MAX_PROGRAMS + 1).filter(Boolean);
  const paths = lines.map((line) => line.split(' ', MAX_FEATURES + 1).map((feature) => FEATURE.exec(feature)));
  if (lines.length > MAX_PROGRAMS || paths.some((path) => path.length > MAX_FEATURES || path.includes(null)))
    throw new RangeError('warmUp: the text did not come from usedPrograms()');
  provideTexturing(TEXTURING_SHADERS);
  for (const path of paths as RegExpExecArray[][])
    batcher.device.programs.start(path.reduce((key, [, name, value]) => key.with(name, Number(value)), EMPTY_KEY));
}
