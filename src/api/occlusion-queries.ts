// Sections 4.1.7 and 6.1.12: counting the samples that pass the depth test.

import { checkEnum, invalidEnum, invalidOperation } from '../base/errors.js';
import {
  GL_CURRENT_QUERY,
  GL_QUERY_COUNTER_BITS,
  GL_QUERY_RESULT,
  GL_QUERY_RESULT_AVAILABLE,
  GL_SAMPLES_PASSED,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { DIRTY_PROGRAM } from '../state/dirty.js';
import type { GLenum, GLuint } from '../types.js';
import { SampleCounter } from '../webgl/sample-counter.js';
import { AS_INTEGER, AS_REAL, type Answer, getter, integers, reals } from './answer.js';
import { command, question } from './command.js';
import { deleter, generator } from './object-names.js';

function checkTarget(target: GLenum): void {
  if (target !== GL_SAMPLES_PASSED) invalidEnum('target');
}

function finishQuery(context: GLContext): void {
  const { state } = context;
  if (!state.activeQuery) invalidOperation('no query is active');
  const { batcher } = context;
  batcher.flushed();

  batcher.echo = state.activeQuery = null;
  state.dirty |= DIRTY_PROGRAM;
}

/** Writes `n` unused query names. */
export const glGenQueries = generator('glGenQueries', (context) => context.queries);

/** Deletes `n` queries. An active one ends first. */
export const glDeleteQueries = deleter('glDeleteQueries', (context, name) => {
  if (context.state.activeQuery?.name === name) finishQuery(context);
  context.queries.delete(name);
});

/** Whether `glBeginQuery` has made a query of this name. */
export const glIsQuery = question(
  'glIsQuery(id)',
  false,
  ({ queries }, id: GLuint): boolean => queries.get(id) !== null,
);

/** Starts counting the samples that pass the depth test. `target` is GL_SAMPLES_PASSED. */
export const glBeginQuery = command('glBeginQuery(target, id)', (context, target: GLenum, id: GLuint) => {
  const { state, queries } = context;
  checkTarget(target);
  if (id === 0 || state.activeQuery) invalidOperation(id === 0 ? 'id must not be 0' : 'another query is active');
  context.batcher.flushed();
  const counter = (context.batcher.echo = new SampleCounter());
  state.activeQuery = queries.set(id, { name: id, counter });
  state.dirty |= DIRTY_PROGRAM;
});

/** Stops counting. The result is available at once, though asking for it waits for the GPU. */
export const glEndQuery = command('glEndQuery(target)', (context, target: GLenum) => {
  checkTarget(target);
  finishQuery(context);
});

/** Writes GL_CURRENT_QUERY or GL_QUERY_COUNTER_BITS. */
export const glGetQueryiv = getter(
  'glGetQueryiv(target, pname, *params)',
  AS_INTEGER,
  ({ state }, target: GLenum, pname: GLenum) => {
    checkTarget(target);
    checkEnum(pname, [GL_CURRENT_QUERY, GL_QUERY_COUNTER_BITS], 'pname');
    return integers(pname === GL_CURRENT_QUERY ? (state.activeQuery?.name ?? 0) : 32);
  },
);

function queryResult({ state, queries }: GLContext, id: GLuint, pname: GLenum): Answer {
  const query = queries.get(id);
  if (!query || query === state.activeQuery) invalidOperation('id is not a finished query');
  checkEnum(pname, [GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE], 'pname');
  return reals(pname === GL_QUERY_RESULT ? query.counter.total : true);
}

/** Writes a query's GL_QUERY_RESULT, or GL_QUERY_RESULT_AVAILABLE, which is always true. */
export const glGetQueryObjectiv = getter('glGetQueryObjectiv(id, pname, *params)', AS_INTEGER, queryResult);
/** Writes a query's GL_QUERY_RESULT, or GL_QUERY_RESULT_AVAILABLE, which is always true. */
export const glGetQueryObjectuiv = getter('glGetQueryObjectuiv(id, pname, *params)', AS_REAL, queryResult);
