// The runtime of `fixedgl flags --debug`.

import { start as startWithoutDebug } from './runtime.js';
import { enableDebug } from '../debug/diagnostics.js';
import type { Host } from './host.js';

export function start(given: Host): Record<string, unknown> {
  enableDebug(given.options.debug);
  return startWithoutDebug(given);
}
