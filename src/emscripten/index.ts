// All that library.js can bind a program to.

export * from './generated/bindings.js';
export * from './gl-functions.js';
export * from './glu-functions.js';
export * from './glut-functions.js';
export { procedureFinder } from './procedures.js';
export * from './fonts.js';
export { loadSdlBitmap } from './sdl-bitmaps.js';
export { start } from './runtime.js';
export { playFullTape, playTape } from './tape.js';
export * from './toolkit-functions.js';
