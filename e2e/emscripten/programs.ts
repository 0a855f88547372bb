// The C programs of demo/c, and the input after which each is compared with its native build.

const GLUT = ['-lglut', '-lGLU', '-lGL', '-lm'];
const GROWTH = '-sALLOW_MEMORY_GROWTH';

export const PROGRAMS = {
  gears: { source: 'gears.c', libraries: GLUT, flags: ['-std=c89', '-Wall', '-Werror'], key: 's' },
  terrain: { source: 'terrain.c', libraries: GLUT, flags: ['-O2', GROWTH], key: 'g' },
  picking: { source: 'picking.c', libraries: GLUT, flags: [GROWTH], click: [158, 118] },
  tessellator: { source: 'tessellator.cpp', libraries: GLUT, flags: ['-O2', '-std=c++17'] },
  glfw: { source: 'glfw.c', libraries: ['-lglfw', '-lGLU', '-lGL'], flags: ['-sUSE_GLFW=3'], key: 'x' },
  sdl: { source: 'sdl.c', libraries: ['-lSDL', '-lGLU', '-lGL'], flags: ['-sASYNCIFY'], key: 'x' },
};

/** `stage` is `start`, or `input` for the picture after the key or the click. */
export const referenceOf = (name, stage) => `e2e/emscripten/references/${name}-${stage}.png`;
