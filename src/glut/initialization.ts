// What is set before a window is made.

import { requireNumber, requireNumbers, wrongType } from '../base/arguments.js';
import type { GLenum } from '../index.js';
import {
  GLUT_ACCUM,
  GLUT_ALPHA,
  GLUT_AUX1,
  GLUT_AUX2,
  GLUT_AUX3,
  GLUT_AUX4,
  GLUT_DEPTH,
  GLUT_DOUBLE,
  GLUT_GEOMETRY_VISUALIZE_NORMALS,
  GLUT_INDEX,
  GLUT_INIT_DISPLAY_MODE,
  GLUT_INIT_WINDOW_HEIGHT,
  GLUT_INIT_WINDOW_WIDTH,
  GLUT_INIT_WINDOW_X,
  GLUT_INIT_WINDOW_Y,
  GLUT_LUMINANCE,
  GLUT_MULTISAMPLE,
  GLUT_SRGB,
  GLUT_STENCIL,
  GLUT_STEREO,
  GLUT_STROKE_FONT_DRAW_JOIN_DOTS,
  GLUT_WINDOW_CURSOR,
} from './constants.js';
import type { PageOptions } from './page-options.js';
import { session, warnOf } from './session.js';
import { shapeOptions } from './shapes/options.js';
import { glutSetCursor } from './windows.js';

/** Starts GLUT's clock. A page has no command line, so the arguments of C's version may be left out. */
export const glutInit: (argc?: unknown, argv?: unknown) => void = () => {
  session();
};

/**
 * Says where in the page windows go, and how sharp they are. This is not part of C's GLUT.
 * @example
 * glutInitPage({ container: document.querySelector('canvas')! });
 */
export function glutInitPage(options: PageOptions): void {
  const { container, pixelRatio = 1 } = options;
  if (container !== undefined && !(container instanceof HTMLElement))
    wrongType('glutInitPage', 'container', 'an element', container);
  if (!(pixelRatio > 0 && pixelRatio <= 8))
    throw new RangeError(`glutInitPage: pixelRatio must be above 0 and at most 8, not ${pixelRatio}`);
  session().page = { ...options };
}

/** Sets the size of new windows, in CSS pixels. A canvas that the page's CSS sizes keeps that size. */
export function glutInitWindowSize(width: number, height: number): void {
  requireNumbers('glutInitWindowSize', 'width, height', width, height);
  if (width > 0 && height > 0) session().initialSize = [width, height];
}

/** Stores a wish for where new windows go. The page's layout decides. */
export function glutInitWindowPosition(x: number, y: number): void {
  requireNumbers('glutInitWindowPosition', 'x, y', x, y);
  session().initialPosition = [x, y];
}

/** Chooses the buffers of new windows, such as `GLUT_DOUBLE | GLUT_RGB | GLUT_DEPTH`. */
export function glutInitDisplayMode(mode: number): void {
  requireNumber('glutInitDisplayMode', 'mode', mode);
  Object.assign(session(), {
    displayMode: mode,
    isModePossible: !(
      mode &
      (GLUT_STEREO | GLUT_LUMINANCE | GLUT_SRGB | GLUT_AUX1 | GLUT_AUX2 | GLUT_AUX3 | GLUT_AUX4)
    ),
  });
}

/** For each capability of a display string: the mode bit that gives it, and how much there then is. */
const CAPABILITIES: Readonly<Record<string, readonly [bit: number, amount: number] | undefined>> = {
  alpha: [GLUT_ALPHA, 8],
  rgba: [GLUT_ALPHA, 8],
  acc: [GLUT_ACCUM, 16],
  acca: [GLUT_ACCUM | GLUT_ALPHA, 16],
  depth: [GLUT_DEPTH, 24],
  stencil: [GLUT_STENCIL, 8],
  double: [GLUT_DOUBLE, 1],
  index: [GLUT_INDEX, 8],
  samples: [GLUT_MULTISAMPLE, 4],
  stereo: [0, 0],
  luminance: [0, 0],
};

/** Chooses the buffers of new windows with a string such as `"rgb double depth>=16 samples"`. */
export function glutInitDisplayString(description: string): void {
  if (typeof description !== 'string') wrongType('glutInitDisplayString', 'the description', 'a string', description);
  let displayMode = 0;
  let isModePossible = true;
  for (const [, name, comparison = '>=', number = '1'] of description.matchAll(/([a-z]+)(?:(!=|[<>]=?|=|~)(\d+))?/g)) {
    const [bit, amount] = CAPABILITIES[name] ?? [0, Infinity];
    const least = Number(number) + Number(comparison === '>' || (comparison === '!=' && number === '0'));
    if (least > 0) displayMode |= bit;
    if (!comparison.includes('<') && comparison !== '!=' && least > amount) isModePossible = false;
  }
  Object.assign(session(), { displayMode, isModePossible });
}

/**
 * Sets an initial size, position or display mode, or an option such as GLUT_RENDERING_CONTEXT or
 * GLUT_GEOMETRY_VISUALIZE_NORMALS. Any other gets a warning.
 */
export function glutSetOption(option: GLenum, value: number): void {
  const owner = session();
  if (option === GLUT_GEOMETRY_VISUALIZE_NORMALS) shapeOptions.showsNormals = Boolean(value);
  if (option === GLUT_STROKE_FONT_DRAW_JOIN_DOTS) shapeOptions.drawsJoinDots = Boolean(value);
  if (owner.options.has(option)) owner.options.set(option, Number(value));
  else if (option === GLUT_INIT_DISPLAY_MODE) glutInitDisplayMode(value);
  else if (option === GLUT_WINDOW_CURSOR) glutSetCursor(value);
  else if (option === GLUT_INIT_WINDOW_X || option === GLUT_INIT_WINDOW_Y)
    owner.initialPosition[option - GLUT_INIT_WINDOW_X] = value;
  else if (option === GLUT_INIT_WINDOW_WIDTH || option === GLUT_INIT_WINDOW_HEIGHT)
    owner.initialSize[option - GLUT_INIT_WINDOW_WIDTH] = value;
  else warnOf(`GLUT: glutSetOption: the option ${option} has no effect in a browser`);
}

/** Stores a wish for an OpenGL version, which `glutGet` reports. The context is 2.1 whatever it says. */
export function glutInitContextVersion(major: number, minor: number): void {
  requireNumbers('glutInitContextVersion', 'major, minor', major, minor);
  Object.assign(session().contextWishes, { major, minor });
}

/** Stores a wish for GLUT_DEBUG or GLUT_FORWARD_COMPATIBLE, which `glutGet` reports. Neither applies to OpenGL 2.1. */
export function glutInitContextFlags(flags: number): void {
  requireNumber('glutInitContextFlags', 'flags', flags);
  session().contextWishes.flags = flags;
}

/** Stores a wish for a profile, which `glutGet` reports. The fixed-function pipeline is there whatever it says. */
export function glutInitContextProfile(profile: number): void {
  requireNumber('glutInitContextProfile', 'profile', profile);
  session().contextWishes.profile = profile;
}
