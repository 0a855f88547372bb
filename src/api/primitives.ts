// Section 2.6: the begin/end paradigm.

import { requireLength, requireNumber } from '../base/arguments.js';
import { contextFor } from '../context/current.js';
import { EDGE_FLAG } from '../state/vertex.js';
import type { GLboolean, GLenum } from '../types.js';
import { attribute1 } from './vertex-input.js';

/**
 * Starts a block of vertices, which `glEnd` draws.
 * @param mode GL_POINTS, GL_LINES, GL_LINE_STRIP, GL_LINE_LOOP, GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN,
 * GL_QUADS, GL_QUAD_STRIP or GL_POLYGON.
 */
export function glBegin(mode: GLenum): void {
  const { compiler, block } = contextFor('glBegin');
  requireNumber('glBegin', 'mode', mode);
  if (compiler === null) block.begin(mode);
  else compiler.begin(mode);
}

/** Ends the block that `glBegin` started, and draws it. Vertices that complete no primitive are dropped. */
export function glEnd(): void {
  const { compiler, block } = contextFor('glEnd');
  if (compiler === null) block.end();
  else compiler.end();
}

/** Says whether the edges that start at the following vertices show when polygons are drawn as lines or points. */
export function glEdgeFlag(flag: GLboolean): void {
  if (typeof flag !== 'boolean') requireNumber('glEdgeFlag', 'flag', flag);
  attribute1('glEdgeFlag', EDGE_FLAG, flag ? 1 : 0);
}

/** Like `glEdgeFlag`, from an array of 1. */
export function glEdgeFlagv(flag: ArrayLike<GLboolean>): void {
  requireLength('glEdgeFlagv', 'flag', flag, 1);
  attribute1('glEdgeFlagv', EDGE_FLAG, flag[0] ? 1 : 0);
}
