// Sections 5.2 and 5.3: selection and feedback.

import { requireRoom } from '../base/arguments.js';
import { GLError, checkEnum, checkNotNegative, invalidEnum, invalidOperation } from '../base/errors.js';
import { enumRange } from '../base/ranges.js';
import {
  GL_2D,
  GL_4D_COLOR_TEXTURE,
  GL_FEEDBACK,
  GL_FLOAT,
  GL_INVALID_OPERATION,
  GL_PASS_THROUGH_TOKEN,
  GL_RENDER,
  GL_SELECT,
  GL_STACK_OVERFLOW,
  GL_STACK_UNDERFLOW,
} from '../constants.js';
import type { GLContext } from '../context/context.js';
import { Address } from '../memory/memory.js';
import { FeedbackRecorder, Recorder, Selector } from '../software/recorders.js';
import { MAX_NAME_DEPTH } from '../state/limits.js';
import type { ResultBuffer } from '../state/render-mode.js';
import type { State } from '../state/state.js';
import type { GLenum, GLfloat, GLint, GLsizei, GLuint, OutArray } from '../types.js';
import { command, immediate, question } from './command.js';

function resultBuffer(
  { state: { addressSpace } }: GLContext,
  call: string,
  size: GLsizei,
  pointer: OutArray | number,
): ResultBuffer {
  checkNotNegative(size, 'size');
  if (typeof pointer === 'number') new Address().require(call, 'buffer', pointer, GL_FLOAT, addressSpace, 4 * size);
  else if (size > 0) requireRoom(call, 'buffer', pointer, size);
  return { size: Math.trunc(size), pointer };
}

/** Names the array that gets the hit records when GL_SELECT mode ends. It is kept, not copied. */
export const glSelectBuffer = immediate(
  'glSelectBuffer(size, *buffer)',
  (context, size: GLsizei, buffer: OutArray | number) => {
    const { renderMode } = context.state;
    const checked = resultBuffer(context, 'glSelectBuffer', size, buffer);
    if (renderMode.mode === GL_SELECT) invalidOperation('not allowed in selection mode');
    renderMode.selectBuffer = checked;
  },
);

/**
 * Names the array that gets the primitives when GL_FEEDBACK mode ends. It is kept, not copied. `type` is GL_2D, GL_3D,
 * GL_3D_COLOR, GL_3D_COLOR_TEXTURE or GL_4D_COLOR_TEXTURE.
 */
export const glFeedbackBuffer = immediate(
  'glFeedbackBuffer(size, type, *buffer)',
  (context, size: GLsizei, type: GLenum, buffer: OutArray | number) => {
    const { renderMode } = context.state;
    if (renderMode.mode === GL_FEEDBACK) invalidOperation('not allowed in feedback mode');
    checkEnum(type, enumRange(GL_2D, GL_4D_COLOR_TEXTURE), 'type');
    renderMode.feedbackBuffer = resultBuffer(context, 'glFeedbackBuffer', size, buffer);
    renderMode.feedbackType = type;
  },
);

function recorderFor(state: State, mode: GLenum): Recorder | null {
  const { selectBuffer, feedbackBuffer } = state.renderMode;
  if (mode === GL_SELECT)
    return new Selector(state, selectBuffer ?? invalidOperation('glSelectBuffer must come first'));
  if (mode === GL_FEEDBACK)
    return new FeedbackRecorder(state, feedbackBuffer ?? invalidOperation('glFeedbackBuffer must come first'));
  return mode === GL_RENDER ? null : invalidEnum('mode');
}

/**
 * Switches between GL_RENDER, GL_SELECT and GL_FEEDBACK. Returns what the mode that ends has gathered: the number of
 * hit records or of feedback values, or -1 if its buffer overflowed.
 */
export const glRenderMode = question('glRenderMode(mode)', 0, ({ state, renderer }, mode: GLenum): GLint => {
  const next = recorderFor(state, mode);
  const result = renderer.sink instanceof Recorder ? renderer.sink.finish(state.addressSpace) : 0;
  renderer.sink = next;
  state.renderMode.mode = mode;
  state.renderMode.names.length = 0;
  return result;
});

/** Outside selection mode, the name stack's commands do nothing. */
function changeNames(
  { renderer: { sink }, state }: GLContext,
  check: (depth: number) => void,
  change: (names: GLuint[]) => void,
): void {
  if (!(sink instanceof Selector)) return;
  check(state.renderMode.names.length);
  sink.closeRecord();
  change(state.renderMode.names);
}

/** Empties the name stack. */
export const glInitNames = command('glInitNames()', (context) =>
  changeNames(
    context,
    () => undefined,
    (names) => names.splice(0),
  ),
);

function checkRoom(depth: number): void {
  if (depth === MAX_NAME_DEPTH) throw new GLError(GL_STACK_OVERFLOW, 'the name stack is full');
}

const checkNotEmpty =
  (code: GLenum) =>
  (depth: number): void => {
    if (depth === 0) throw new GLError(code, 'the name stack is empty');
  };

/** Pushes a name. Each hit record lists the names on the stack. */
export const glPushName = command('glPushName(name)', (context, name: GLuint) =>
  changeNames(context, checkRoom, (names) => names.push(name >>> 0)),
);
/** Pops a name. */
export const glPopName = command('glPopName()', (context) =>
  changeNames(context, checkNotEmpty(GL_STACK_UNDERFLOW), (names) => names.pop()),
);
/** Replaces the name on top of the stack. */
export const glLoadName = command('glLoadName(name)', (context, name: GLuint) =>
  changeNames(context, checkNotEmpty(GL_INVALID_OPERATION), (names) => names.splice(-1, 1, name >>> 0)),
);

/** In feedback mode, puts a marker between the primitives. */
export const glPassThrough = command('glPassThrough(token)', ({ renderer: { sink } }, token: GLfloat) => {
  if (sink instanceof FeedbackRecorder) sink.write(GL_PASS_THROUGH_TOKEN, token);
});
