// What the remaining commands of generated/variants.ts come down to.

import { GLError, INSIDE_BEGIN } from '../base/errors.js';
import { GL_INVALID_OPERATION, GL_POLYGON } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { contextFor } from '../context/current.js';
import { evaluate1, evaluate2 } from '../drawing/evaluator.js';
import { setRasterPosition, setWindowPosition } from '../software/raster-position.js';
import { command, defer } from './command.js';
import { glBegin, glEnd } from './primitives.js';
import { isInBlock, vertex } from './vertex-input.js';

export function rect(call: string, x1: number, y1: number, x2: number, y2: number): void {
  const context = contextFor(call);
  if (isInBlock(context)) return defer(context, new GLError(GL_INVALID_OPERATION, INSIDE_BEGIN), call, x1, y1, x2, y2);
  glBegin(GL_POLYGON);
  vertex(call, x1, y1, 0, 1);
  vertex(call, x2, y1, 0, 1);
  vertex(call, x2, y2, 0, 1);
  vertex(call, x1, y2, 0, 1);
  glEnd();
}

/** One command for all the type variants, each of which is declared under its own name when it is first called. */
function family<A extends number[]>(
  parameters: string,
  body: (context: GLContext, ...args: A) => void,
): (call: string, ...args: A) => void {
  const variants = new Map<string, (...args: A) => void>();
  return (call, ...args) => {
    let variant = variants.get(call);
    if (variant === undefined) variants.set(call, (variant = command(`${call}(${parameters})`, body)));
    variant(...args);
  };
}

export const rasterPos = family('x, y, z, w', ({ state, renderer }, x: number, y: number, z: number, w: number) => {
  if (renderer.batcher.shading !== null) renderer.batcher.open();
  setRasterPosition(state, x, y, z, w);
  if (state.current.rasterValid) renderer.sink?.takeRasterPosition(state.current.raster);
});
export const windowPos = family('x, y, z, w', ({ state, renderer }, x: number, y: number, z: number, w: number) => {
  setWindowPosition(state, x, y, z, w);
  renderer.sink?.takeRasterPosition(state.current.raster);
});
export const evalCoord1 = family('u', ({ block }, u: number) => evaluate1(block, u));
export const evalCoord2 = family('u, v', ({ block }, u: number, v: number) => evaluate2(block, u, v));
