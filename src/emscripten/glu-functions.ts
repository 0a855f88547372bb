// GLU's callbacks, whose arrays have to be put where C can read them.

import { GL_DOUBLE, GL_FLOAT, GL_UNSIGNED_INT } from '../constants.js';
import type { GLUcallback } from '../glu/arguments.js';
import {
  GLU_NURBS_END_DATA,
  GLU_TESS_COMBINE,
  GLU_TESS_COMBINE_DATA,
  GLU_TESS_END_DATA,
  GLU_TESS_VERTEX,
  GLU_TESS_VERTEX_DATA,
} from '../glu/constants.js';
import * as glu from '../glu/index.js';
import type { GLenum } from '../types.js';
import { objectOf } from './handles.js';
import { asArgument, pointerTo, read, viewOf, writePointer } from './heap.js';
import { type Host, host } from './host.js';

/** Lends `work` a block of the heap. A callback may start another tessellation, so no block is shared. */
function withBlock<T>(byteLength: number, work: (address: number) => T): T {
  const address = host.malloc(byteLength) >>> 0;
  if (address === 0) throw new RangeError('fixedgl: the heap has no room for the arguments of a GLU callback');
  try {
    return work(address);
  } finally {
    host.free(address);
  }
}

/** Where the arguments of a combine callback are in its block, in bytes. The coordinates come first. */
const NEIGHBOURS = 24;
const WEIGHTS = 56;
const RESULT = 72;

function combineCallback(callback: ReturnType<Host['functionAt']>): GLUcallback {
  return (coords: number[], neighbours: unknown[], weights: number[], _out: unknown, polygonData: unknown) =>
    withBlock(RESULT + 8, (block) => {
      viewOf(GL_DOUBLE, block).set(coords);
      for (let i = 0; i < 4; i++) writePointer(block + NEIGHBOURS + i * host.pointerBytes, Number(neighbours[i] ?? 0));
      viewOf(GL_FLOAT, block + WEIGHTS).set(weights);
      writePointer(block + RESULT, 0);
      callback(...[block, block + NEIGHBOURS, block + WEIGHTS, block + RESULT, polygonData ?? 0].map(asArgument));
      return pointerTo(read(GL_UNSIGNED_INT, block + RESULT));
    });
}

/** All of a tessellator's callbacks take addresses, but for the first argument of some. */
function withAddresses(callback: ReturnType<Host['functionAt']>, which: GLenum): GLUcallback {
  if (host.pointerBytes === 4) return callback;
  const takesAddressFirst = [GLU_TESS_VERTEX, GLU_TESS_VERTEX_DATA, GLU_TESS_END_DATA].includes(which);
  return (first: unknown, data: unknown) =>
    callback(takesAddressFirst ? asArgument(first ?? 0) : first, asArgument(data ?? 0));
}

export function gluTessCallback(tess: number, which: GLenum, pointer: number): void {
  const callback = pointer === 0 ? null : host.functionAt(pointer);
  const combines = which === GLU_TESS_COMBINE || which === GLU_TESS_COMBINE_DATA;
  glu.gluTessCallback(
    objectOf(tess),
    which,
    callback && (combines ? combineCallback(callback) : withAddresses(callback, which)),
  );
}

export function gluNurbsCallback(nurb: number, which: GLenum, pointer: number): void {
  const callback = pointer === 0 ? null : host.functionAt(pointer);
  const adapted = (first: unknown, userData: unknown): unknown => {
    if (!Array.isArray(first))
      return callback?.(which === GLU_NURBS_END_DATA ? asArgument(first ?? 0) : first, asArgument(userData ?? 0));
    return withBlock(16, (block) => {
      viewOf(GL_FLOAT, block).set(first);
      return callback?.(asArgument(block), asArgument(userData ?? 0));
    });
  };
  glu.gluNurbsCallback(objectOf(nurb), which, callback && adapted);
}

export function gluQuadricCallback(quad: number, which: GLenum, pointer: number): void {
  glu.gluQuadricCallback(objectOf(quad), which, pointer === 0 ? null : host.functionAt(pointer));
}
