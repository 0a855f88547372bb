export * from './api/extensions.js';
export * from './api/generated/aliases.js';
export * from './api/generated/embedded.js';
export * from './api/index.js';
export * from './constants.js';
export { createContext, type Context, type ContextOptions } from './context/create-context.js';
export { usedPrograms, warmUp } from './context/warm-up.js';
export type { ContextTarget } from './webgl/open.js';
export type * from './types.js';
