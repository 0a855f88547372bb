/* What programs for OpenGL use of SDL 1.2, and Emscripten's SDL 1 lacks. */
#if SDL_MAJOR_VERSION == 1 && !defined SDL_OPENGLBLIT
#define SDL_OPENGLBLIT SDL_OPENGL
#define SDL_GetKeyState SDL_GetKeyboardState
#define SDL_WaitEvent fixedgl_wait_event

/* Not usleep, whose header takes names that programs use. */
#ifdef __cplusplus
extern "C"
#endif
void emscripten_thread_sleep(double milliseconds);

/* Events arrive while the program sleeps. */
static __inline__ int fixedgl_wait_event(SDL_Event *event) {
  while (!SDL_PollEvent(event)) emscripten_thread_sleep(10);
  return 1;
}
#endif
