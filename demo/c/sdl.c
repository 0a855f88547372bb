/* A window from SDL 1.2, and a loop that never returns to the browser: build it with -sASYNCIFY. */

#include <SDL/SDL.h>

#include "column.h"

int main(void) {
  void (*clearColor)(GLfloat, GLfloat, GLfloat, GLfloat);
  SDL_Event event;
  int isRunning = 1;

  SDL_Init(SDL_INIT_VIDEO);
  SDL_GL_SetAttribute(SDL_GL_DOUBLEBUFFER, 1);
  SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 16);
  if (!SDL_SetVideoMode(320, 240, 0, SDL_OPENGL)) return 1;
  SDL_WM_SetCaption("SDL", NULL);
  *(void **)&clearColor = SDL_GL_GetProcAddress("glClearColor");
  clearColor(0.2f, 0.1f, 0.1f, 1);

  while (isRunning) {
    while (SDL_PollEvent(&event)) {
      if (event.type == SDL_QUIT) isRunning = 0;
      if (event.type == SDL_KEYDOWN) goal += 32;
    }
    drawColumn();
    SDL_GL_SwapBuffers();
  }
  SDL_Quit();
  return 0;
}
