/* Names of SDL 1.2 that programs for OpenGL use, and that Emscripten's SDL 1.3 headers have dropped. */
#if SDL_MAJOR_VERSION == 1 && !defined SDL_OPENGLBLIT
#define SDL_OPENGLBLIT SDL_OPENGL
#define SDL_GetKeyState SDL_GetKeyboardState
#endif
