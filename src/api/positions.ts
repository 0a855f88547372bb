// What the remaining commands of generated/variants.ts come down to.

import { GL_INVALID_OPERATION, GL_POLYGON } from '../constants.js';
import { contextFor } from '../context/current.js';
import { GLError, INSIDE_BEGIN } from '../context/errors.js';
import { evaluate1, evaluate2 } from '../geometry/evaluator.js';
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

const anyRasterPos = command('glRasterPos(x, y, z, w)', setRasterPosition);
const anyWindowPos = command('glWindowPos(x, y, z)', setWindowPosition);
const anyEvalCoord1 = command('glEvalCoord1(u)', evaluate1);
const anyEvalCoord2 = command('glEvalCoord2(u, v)', evaluate2);

export function rasterPos(call: string, x: number, y: number, z: number, w: number): void {
  contextFor(call);
  anyRasterPos(x, y, z, w);
}

export function windowPos(call: string, x: number, y: number, z: number): void {
  contextFor(call);
  anyWindowPos(x, y, z);
}

export function evalCoord1(call: string, u: number): void {
  contextFor(call);
  anyEvalCoord1(u);
}

export function evalCoord2(call: string, u: number, v: number): void {
  contextFor(call);
  anyEvalCoord2(u, v);
}
