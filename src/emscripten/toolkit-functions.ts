// What takes the place of functions of GLEW, GLFW, SDL, the C library and Windows.

import { perOwner } from '../base/per-owner.js';
import type { GLContext } from '../context/context.js';
import { currentContext } from '../context/current.js';
import { bytesOf } from '../memory/views.js';
import { extensionsOf } from '../state/extensions.js';
import { swapAdopted } from './adoption.js';
import { endFrame, sleepFor, watchForLoop } from './blocking.js';
import { allocateCopy } from './heap.js';
import { host } from './host.js';
import { intern, latin1At } from './strings.js';

function hasExtension(name: string): boolean {
  const context = currentContext();
  if (context === null) return false;
  const [, major, minor] = /^GL_VERSION_(\d)_(\d)/.exec(name) ?? [];
  return major ? `${major}.${minor}` <= context.version : extensionSetOf(context).has(name);
}

const extensionSetOf = perOwner(({ version, limits }: GLContext) => new Set(extensionsOf(version, limits)));

export const isExtensionSupported = (name: number): boolean => hasExtension(latin1At(name));
export const glewIsSupported = (names: number): boolean => (latin1At(names).match(/\S+/g) ?? []).every(hasExtension);
export const glewInit = (): number => Number(currentContext() === null);
export const glewGetErrorString = (error: number): number =>
  intern(['No error', 'Missing GL version'][error] ?? 'Unknown error');
/** The version of GLEW whose interface this is. */
export const glewGetString = (name: number): number => intern(['2.2.0', '2', '2', '0'][name - 1] ?? null);

export const swapBuffers = (): unknown => endFrame('a buffer swap', swapAdopted);

/** The same, where C expects to hear of success. */
export function swapWindow(): unknown {
  const waiting = swapBuffers();
  return waiting instanceof Promise ? waiting.then(() => 1) : 1;
}

/** The toolkits deliver events by themselves, once the page has its turn. */
export function waitForEvents(): unknown {
  return host.suspender
    ? host.suspender.suspend((resume) => requestAnimationFrame(() => resume()))
    : watchForLoop('a wait for events');
}

export const sleepMilliseconds = (milliseconds: number): unknown => sleepFor('a sleep', milliseconds);
export const sleepSeconds = (seconds: number): unknown => sleepFor('a sleep', 1000 * seconds);
export const tickCount = (): number => Math.floor(performance.now());

export const eglExtensions = (): number => intern('EGL_KHR_create_context');

/** EGL_CONTEXT_CLIENT_VERSION is 3, and EGL_NONE: what Emscripten takes for WebGL2. */
export const eglContextAttributes = (): number => allocateCopy(bytesOf(Int32Array.of(0x3098, 3, 0x3038)));
