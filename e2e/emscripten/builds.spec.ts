// Programs build and run as their authors wrote them.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { shell } from '../../scripts/shell.js';
import { expect, test, urlOf } from '../support/fixtures.js';
import { BUILDS, PRINT_PIXEL, WINDOW, build, emcc, expectPicture, linesOf, sourceFile, visit } from './emcc.js';

const FIXEDGL = 'node dist/emscripten/cli.js';

test('headers are found under the names of other systems, and none claims to be Windows', async ({ page }) => {
  const headers = ['windows.h', 'gl/GL.h', 'Gl/GLU.H', 'gl\\glut.h', 'GLUT/glut.h', 'OpenGL/gl.h', 'GL/freeglut.h'];
  const program = `${headers.map((header) => `#include <${header}>`).join('\n')}
    #if defined _WIN32 || defined WIN32 || !defined __FREEGLUT_EXT_H__
    #error
    #endif
    int main(int argc, char **argv) { DWORD green = 1; ${WINDOW} glColor3f(0, green, 0); glRectf(-1, -1, 1, 1); ${PRINT_PIXEL} }`;
  expect(await linesOf(page, build('spellings', program), 'pixel 0 255 0')).toHaveLength(1);
});

test('GLEW tells the truth, and a shader runs', async ({ page }) => {
  const program = `#include <GL/glew.h>
    #include <GL/glut.h>
    int main(int argc, char **argv) {
      ${WINDOW}
      int status = glewInit();
      printf("%d %d %d %d %d %d\\n", status, !!GLEW_VERSION_2_1, !!GLEW_VERSION_3_0, !!GLEW_EXT_framebuffer_object,
        glewIsSupported("GL_ARB_geometry_shader4"), glDispatchCompute != NULL);
      const char *source = "uniform float blue; void main() { gl_FragColor = gl_Color * vec4(1, 1, blue, 1); }";
      GLuint shader = glCreateShader(GL_FRAGMENT_SHADER), program = glCreateProgram();
      glShaderSource(shader, 1, &source, NULL);
      glCompileShader(shader);
      glAttachShader(program, shader);
      glLinkProgram(program);
      glUseProgram(program);
      glUniform1f(glGetUniformLocation(program, "blue"), 0.2f);
      glRectf(-1, -1, 1, 1);
      ${PRINT_PIXEL}
    }`;
  expect(await linesOf(page, build('glew', program, '-lGLEW'), 'pixel 255 255 51')).toContain('0 1 0 1 0 0');
});

test("a loader that makes macros of the names, as glad does, gets fixedgl's functions", async ({ page }) => {
  const program = `#define __gl_h_
    void (*loaded_glColor3f)(float, float, float), (*loaded_glRectf)(float, float, float, float);
    void (*loaded_glReadPixels)(int, int, int, int, unsigned, unsigned, void *);
    #define glColor3f loaded_glColor3f
    #define glRectf loaded_glRectf
    #define glReadPixels loaded_glReadPixels
    enum { GL_RGBA = 0x1908, GL_UNSIGNED_BYTE = 0x1401 };
    #include <GL/gl.h>
    #include <GLFW/glfw3.h>
    #define LOAD(name) loaded_##name = (__typeof__(name))glfwGetProcAddress(#name)
    int main(void) {
      glfwInit();
      glfwMakeContextCurrent(glfwCreateWindow(16, 16, "", NULL, NULL));
      LOAD(glColor3f); LOAD(glRectf); LOAD(glReadPixels);
      glColor3f(1, 0, 1); glRectf(-1, -1, 1, 1); ${PRINT_PIXEL}
    }`;
  expect(await linesOf(page, build('loader', program, '-sUSE_GLFW=3'), 'pixel 255 0 255')).toHaveLength(1);
});

test("a program for SDL 1.2 finds its names, and a bitmap's pixels as they are in the file", async ({ page }) => {
  const program = `#include <SDL/SDL.h>
    #include <GL/gl.h>
    /* One pixel of 24 bits, blue first. */
    static const unsigned char file[58] = {'B', 'M', 58, [10] = 54, [14] = 40, [18] = 1, [22] = 1, [26] = 1, [28] = 24, [54] = 10, 20, 30};
    int main(void) {
      FILE *out = fopen("one.bmp", "wb"); fwrite(file, 1, sizeof file, out); fclose(out);
      SDL_Init(SDL_INIT_VIDEO);
      SDL_SetVideoMode(16, 16, 0, SDL_OPENGLBLIT);
      SDL_Surface *image = SDL_LoadBMP("one.bmp");
      printf("%d %d %d\\n", image->format->BytesPerPixel, SDL_LoadBMP("none.bmp") == NULL, SDL_GetKeyState(NULL)[SDLK_a]);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, image->w, image->h, 0, GL_BGR, GL_UNSIGNED_BYTE, image->pixels);
      SDL_FreeSurface(image);
      glEnable(GL_TEXTURE_2D); glRectf(-1, -1, 1, 1); ${PRINT_PIXEL}
    }`;
  expect(await linesOf(page, build('bitmap', program, '-sUSE_SDL=1'), 'pixel 30 20 10')).toContain('3 1 0');
});

test('SDL_WaitEvent waits for a key', async ({ page }) => {
  const program = `#include <SDL/SDL.h>
    int main(void) {
      SDL_Event event;
      SDL_Init(SDL_INIT_VIDEO);
      SDL_SetVideoMode(16, 16, 0, SDL_OPENGL);
      puts("waiting");
      while (SDL_WaitEvent(&event) && event.type != SDL_KEYDOWN);
      printf("key %c\\n", event.key.keysym.sym);
    }`;
  const lines = await linesOf(page, build('waiting', program, '-sUSE_SDL=1 -sASYNCIFY'), 'waiting');
  await page.keyboard.press('q');
  await expect.poll(() => lines).toContain('key q');
});

test('a font is found in an object file that was compiled without the flags', async ({ page }) => {
  const text = `#include <stdio.h>
    extern void *glutBitmap9By15;
    void glutInit(int *, char **); int glutBitmapWidth(void *, int);
    int main(int argc, char **argv) { glutInit(&argc, argv); printf("width %d\\n", glutBitmapWidth(&glutBitmap9By15, 'A')); }`;
  const other = sourceFile('flagged.c', '#include <GL/glut.h>');
  shell(`emcc -c ${sourceFile('unflagged.c', text)} -o ${BUILDS}/unflagged.o`);
  expect(await linesOf(page, emcc('unflagged', `${BUILDS}/unflagged.o ${other}`), 'width 9')).toHaveLength(1);
});

test('a call of a later OpenGL stops the link, by name', () => {
  const program = 'extern void glBeginTransformFeedback(unsigned); int main(void) { glBeginTransformFeedback(0); }';
  expect(() => build('later', program)).toThrow(/glBeginTransformFeedback/);
});

test('a callback may sleep, and glutMainLoop returns', async ({ page }) => {
  const program = `#include <GL/freeglut.h>
    #include <unistd.h>
    static void display(void *name) {
      for (int i = 0; i < 2; i++) { glutSolidTeacup(1); glutSwapBuffers(); usleep(1000); printf("%s %d\\n", (char *)name, i); }
      glutLeaveMainLoop();
    }
    int main(int argc, char **argv) {
      static char *kept;
      char large[4 << 20] = "frame";
      ${WINDOW}
      glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
      glutDisplayFuncUcall(display, kept = large);
      glutMainLoop();
      puts("returned");
    }`;
  expect(await linesOf(page, build('blocking', program, '-sASYNCIFY'), 'returned')).toEqual([
    'frame 0',
    'frame 1',
    'returned',
  ]);
});

test('the flags are harmless to a step that only compiles', () => {
  const file = sourceFile('step.txt', 'void draw(void) { glVertex2f(0, 0); }');
  shell(`emcc -Werror -x c -include GL/gl.h $(${FIXEDGL} flags) -c ${file} -o ${BUILDS}/step.o`);
  expect(readFileSync(`${BUILDS}/step.o`, 'latin1')).toMatch(/^\0asm[^]*draw/);
});

test('a program carries only what it links', () => {
  emcc('small', 'demo/c/gears.c -O2');
  expect(readFileSync(`${BUILDS}/small.js`, 'utf8')).not.toMatch(
    /gluNurbsSurface|glCompileShader|glConvolutionFilter2D/,
  );
});

test("CMake's own packages find fixedgl", async ({ page }) => {
  const folder = `${BUILDS}/cmake`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/gears.c`, readFileSync('demo/c/gears.c'));
  writeFileSync(
    `${folder}/CMakeLists.txt`,
    `cmake_minimum_required(VERSION 3.10)
    project(gears C)
    find_package(OpenGL REQUIRED)
    find_package(GLUT REQUIRED)
    find_package(GLEW REQUIRED)
    add_executable(gears gears.c)
    target_link_libraries(gears OpenGL::GL GLUT::GLUT \${GLEW_LIBRARIES})
    set(CMAKE_EXECUTABLE_SUFFIX .html)`,
  );
  shell(`emcmake cmake -S ${folder} -B ${folder}/build $(${FIXEDGL} cmake) && cmake --build ${folder}/build`);
  await visit(page, urlOf(`${folder}/build/gears.html`));
  await expectPicture(page.locator('canvas'), 'gears', 'start');
});

test("the manual's line for make builds a program in two steps", async ({ page }) => {
  const [line] = readFileSync('docs/emscripten.md', 'utf8').match(/^make .*/m);
  mkdirSync(`${BUILDS}/make`, { recursive: true });
  sourceFile('make/gears.c', readFileSync('demo/c/gears.c'));
  sourceFile('make/Makefile', 'gears.html: gears.o\n\t$(CC) $^ $(LDFLAGS) -lglut -lGL -o $@\n');
  shell(`${line.replaceAll('npx fixedgl', FIXEDGL)} -B -C ${BUILDS}/make`);
  await visit(page, urlOf(`${BUILDS}/make/gears.html`));
  await expectPicture(page.locator('canvas'), 'gears', 'start');
});

test('pkg-config finds fixedgl', async ({ page }) => {
  const flags = `$(PKG_CONFIG_PATH=$(${FIXEDGL} pkg-config) pkg-config --cflags --libs gl glut)`;
  mkdirSync(BUILDS, { recursive: true });
  shell(`emcc demo/c/gears.c ${flags} -o ${BUILDS}/configured.html`);
  await visit(page, urlOf(`${BUILDS}/configured.html`));
  await expectPicture(page.locator('canvas'), 'gears', 'start');
});

test('run builds a program with its data, and serves it on loopback', async ({ page }) => {
  mkdirSync(`${BUILDS}/run/data`, { recursive: true });
  sourceFile('run/data/red.txt', '51');
  const source = sourceFile(
    'run/main.c',
    `#include <GL/glut.h>
    #include <stdio.h>
    int main(int argc, char **argv) {
      int red; fscanf(fopen("data/red.txt", "r"), "%d", &red);
      ${WINDOW} glColor3ub(red, 0, 0); glRectf(-1, -1, 1, 1); ${PRINT_PIXEL}
    }`,
  );
  const server = spawn('node', ['dist/emscripten/cli.js', 'run', source]);
  try {
    const [said] = await once(server.stdout, 'data');
    const [url] = String(said).match(/http:\/\/127\.0\.0\.1:\d+\//);
    expect(await linesOf(page, url, 'pixel 51 0 0')).toHaveLength(1);
  } finally {
    server.kill();
  }
});

test('run says how to get emcc', () => {
  expect(() => shell(`PATH= ${process.execPath} dist/emscripten/cli.js run demo/c/gears.c`)).toThrow(
    /Install Emscripten/,
  );
});
