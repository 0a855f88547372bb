// The runtime of `fixedgl flags --debug`.
import { enableDebug } from '../debug/diagnostics.js';
import type { Host } from './host.js';
import { start as startWithoutDebug } from './runtime.js';

export * from './index.js';

export function start(given: Host): void {
  enableDebug(given.options.debug);
  startWithoutDebug(given);
}
