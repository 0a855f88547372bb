export * from './api/extensions.js';
export * from './api/generated/aliases.js';
export * from './api/index.js';
export * from './constants.js';
export { createContext, type Context, type ContextTarget } from './context/create-context.js';
export type { ContextOptions } from './context/options.js';
export type * from './types.js';
