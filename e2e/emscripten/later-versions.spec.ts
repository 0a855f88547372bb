// What only Emscripten 4 and later can build. It downloads SDL and contrib.glfw3 at their first use.

import { emscriptenVersion } from '../../src/cli/flags.js';
import { expect, test } from '../support/fixtures.js';
import { PRINT_PIXEL, WINDOW, build, emcc, expectPicture, linesOf, visit } from './emcc.js';

test.skip((emscriptenVersion()?.[0] ?? 0) < 4, 'needs a later Emscripten');

/** Draws three frames in a loop of its own, with a function that it has looked up. */
const frames = (find, swap) => `
  void (*color)(float, float, float) = (void (*)(float, float, float))${find}("glColor3f");
  for (int i = 0; i < 3; i++) {
    color(0.2f * i, 1, 0); glRectf(-1, -1, 1, 1); ${PRINT_PIXEL}
    ${swap};
  }
  puts("done");`;
const FRAMES = ['pixel 0 255 0', 'pixel 51 255 0', 'pixel 102 255 0', 'done'];

const sdl = (version, place) => `#include <SDL${version}/SDL.h>
  #include <SDL${version}/SDL_opengl.h>
  int main(int argc, char **argv) {
    SDL_Init(SDL_INIT_VIDEO);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_COMPATIBILITY);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 1);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, 4);
    SDL_Window *window = SDL_CreateWindow("", ${place} 16, 16, SDL_WINDOW_OPENGL);
    if (!SDL_GL_CreateContext(window) || !SDL_GL_ExtensionSupported("GL_ARB_multitexture")) return puts(SDL_GetError());
    ${frames('SDL_GL_GetProcAddress', 'SDL_GL_SwapWindow(window); SDL_Delay(1)')}
  }`;

const GLFW = `#include <GLFW/glfw3.h>
  int main(void) {
    glfwInit();
    GLFWwindow *window = glfwCreateWindow(16, 16, "", NULL, NULL);
    glfwMakeContextCurrent(window);
    if (!glfwExtensionSupported("GL_ARB_multitexture")) return 1;
    ${frames('glfwGetProcAddress', 'glfwSwapBuffers(window); glfwWaitEvents()')}
  }`;

const GLUT = `#include <GL/freeglut.h>
  #include <unistd.h>
  static void display(void) { ${frames('glutGetProcAddress', 'glutSwapBuffers(); usleep(1000)')} glutLeaveMainLoop(); }
  int main(int argc, char **argv) { 
    ${WINDOW}
    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    glutDisplayFunc(display);
    glutMainLoop();
  }`;

const LOOPS = {
  'SDL 2': [sdl(2, '0, 0,'), '-sUSE_SDL=2 -sASYNCIFY'],
  'SDL 2 with JSPI': [sdl(2, '0, 0,'), '-sUSE_SDL=2 -sJSPI'],
  'SDL 3': [sdl(3, ''), '-sUSE_SDL=3 -sASYNCIFY'],
  'contrib.glfw3': [GLFW, '--use-port=contrib.glfw3 -sASYNCIFY', 'cpp'],
  'GLFW with JSPI': [GLFW, '-sUSE_GLFW=3 -sJSPI'],
  'GLUT with JSPI': [GLUT, '-sJSPI'],
  'GLUT with 64-bit pointers': [GLUT, '-m64 -sJSPI'],
};

for (const [name, [program, ...how]] of Object.entries(LOOPS)) {
  test(`a loop runs on ${name}`, async ({ page }) => {
    const lines = await linesOf(page, build(name.replace(/\W/g, '-'), program, ...how), 'done');
    expect(lines.filter((line) => /^(pixel|done|fixedgl)/.test(line))).toEqual(FRAMES);
  });
}

for (const flag of ['-m64', '-sMAIN_MODULE=2']) {
  test(`gears draws under ${flag}`, async ({ page }) => {
    await visit(page, emcc(`gears${flag.replace('=', '')}`, `demo/c/gears.c ${flag}`));
    await expectPicture(page.locator('canvas'), 'gears', 'start');
  });
}

test("main's objects outlive glutMainLoop under WebAssembly's own exceptions", async ({ page }) => {
  const program = `#include <GL/glut.h>
    struct Kept { ~Kept() { puts("destroyed"); } };
    int main(int argc, char **argv) { Kept kept; ${WINDOW} glutDisplayFunc([] { puts("drawn"); }); glutMainLoop(); }`;
  expect(await linesOf(page, build('kept', program, '-fwasm-exceptions', 'cpp'), 'drawn')).toEqual(['drawn']);
});
