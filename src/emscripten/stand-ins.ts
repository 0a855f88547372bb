// The functions of other libraries that the runtime answers for. The command line and the build both need to know.

/** Each has its signature, result first, and the export of toolkit-functions.ts that does its work. */
type StandIns = Readonly<Record<string, readonly [signature: string, own: string]>>;

/** Compiled code defines these, so the linker's --wrap has to send their calls to us. */
export const WRAPPED: StandIns = {
  glfwSwapBuffers: ['vp', 'swapBuffers'],
  glfwExtensionSupported: ['ip', 'isExtensionSupported'],
  glfwWaitEvents: ['v', 'waitForEvents'],
  glfwWaitEventsTimeout: ['vd', 'waitForEvents'],
  SDL_GL_ExtensionSupported: ['ip', 'isExtensionSupported'],
  SDL_GL_SwapWindow: ['ip', 'swapWindow'],
  emscripten_thread_sleep: ['vd', 'sleepMilliseconds'],
};

export const WRAPPED_FINDERS = [
  'glfwGetProcAddress',
  'SDL_GL_GetProcAddress',
  'eglGetProcAddress',
  'emscripten_webgl_get_proc_address',
];

/** The linker of old versions of Emscripten can wrap only with compiled code, so support.a has these, by signature. */
export const SHIMS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(WRAPPED_FINDERS.map((name) => [name, 'ii'])),
  SDL_GL_ExtensionSupported: 'ii',
  SDL_GL_SwapWindow: 'vi',
  emscripten_thread_sleep: 'vd',
};

/** The names under which the linker or support.a may ask for a wrapped function. */
const namesOfWrapped = (name: string): string[] => [name, `__wrap_${name}`, `fixedgl_${name}`];

export const STAND_INS: StandIns = {
  ...Object.fromEntries(
    Object.entries(WRAPPED).flatMap(([name, standIn]) => namesOfWrapped(name).map((each) => [each, standIn])),
  ),
  SDL_GL_SwapBuffers: ['v', 'swapBuffers'],
  eglSwapBuffers: ['ipp', 'swapWindow'],
  glfwSleep: ['vd', 'sleepSeconds'],
  Sleep: ['vi', 'sleepMilliseconds'],
  GetTickCount: ['i', 'tickCount'],
  glewInit: ['i', 'glewInit'],
  glewIsSupported: ['ip', 'glewIsSupported'],
  glewGetExtension: ['ip', 'isExtensionSupported'],
  glewGetErrorString: ['pi', 'glewGetErrorString'],
  glewGetString: ['pi', 'glewGetString'],
  // Emscripten's libGL defines the ARB names as calls of these.
  glDrawArraysInstanced: ['viiii', 'glDrawArraysInstancedARB'],
  glDrawElementsInstanced: ['viiipi', 'glDrawElementsInstancedARB'],
  glVertexAttribDivisor: ['vii', 'glVertexAttribDivisorARB'],
  fixedgl_play_tape: ['vp', 'playFullTape'],
};

/** The ways to ask for a function's address. */
export const FINDERS = [
  'glutGetProcAddress',
  'glXGetProcAddress',
  'glXGetProcAddressARB',
  'wglGetProcAddress',
  ...WRAPPED_FINDERS.flatMap(namesOfWrapped),
];

/** The calls that may yield to the browser. */
export const BLOCKING = [
  'glutMainLoop',
  'glutMainLoopEvent',
  'glutSwapBuffers',
  ...Object.keys(STAND_INS).filter((name) => /^(swap|wait|sleep)/.test(STAND_INS[name][1])),
];
