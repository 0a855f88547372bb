// Sections 4.2 and 5.5: whole-framebuffer operations, flush and finish.

import { requireLength } from '../base/arguments.js';
import { checkEnum, invalidEnum, invalidOperation, invalidValue } from '../base/errors.js';
import { times } from '../base/ranges.js';
import {
  GL_ACCUM,
  GL_ACCUM_BUFFER_BIT,
  GL_ADD,
  GL_AUX3,
  GL_COLOR_ATTACHMENT0,
  GL_COLOR_BUFFER_BIT,
  GL_DEPTH_ATTACHMENT,
  GL_DEPTH_BUFFER_BIT,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_FRONT_LEFT,
  GL_LOAD,
  GL_MULT,
  GL_NONE,
  GL_RETURN,
  GL_STENCIL_BUFFER_BIT,
} from '../constants.js';
import { clamp } from '../memory/number-types.js';
import { clearBuffers, currentMasks, writableArea } from '../pixels/clear.js';
import { assign, assignVector } from '../state/assign.js';
import { DIRTY_TARGET } from '../state/dirty.js';
import type { RenderTarget } from '../state/render-target.js';
import type { GLbitfield, GLboolean, GLdouble, GLenum, GLfloat, GLint, GLsizei, GLuint, Rgba } from '../types.js';
import { accumulate, returnAccumulation } from '../webgl/accumulation.js';
import { waitForGpu } from '../webgl/readback.js';
import { capturing, command, immediate } from './command.js';

function checkBuffer(target: RenderTarget, name: GLenum): void {
  if (name === GL_NONE) return;
  const isAttachment = name >= GL_COLOR_ATTACHMENT0 && name < GL_DEPTH_ATTACHMENT;
  if (!isAttachment && !(name >= GL_FRONT_LEFT && name <= GL_AUX3)) invalidEnum('the buffer');
  if (!target.accepts(name))
    invalidOperation(`${target.name === 0 ? 'the window' : 'a framebuffer object'} has no such buffer`);
}

/** Sends a fragment's colours, or `gl_FragData[0]` and on, to `n` buffers, such as GL_COLOR_ATTACHMENT1 or GL_NONE. */
export const glDrawBuffers = capturing('glDrawBuffers(n, *bufs)', ({ limits }, n: GLsizei, bufs: ArrayLike<number>) => {
  if (!(n >= 0 && n <= limits.drawBuffers)) invalidValue(`n must be in [0, ${limits.drawBuffers}]`);
  if (n > 0) requireLength('glDrawBuffers', 'bufs', bufs, n);
  const names = times(n, (i) => bufs[i]);
  return ({ state }) => {
    names.forEach((name, i) => {
      if (name >= GL_FRONT && name <= GL_FRONT_AND_BACK) invalidEnum('a name of several buffers');
      checkBuffer(state.drawTarget, name);
      if (name !== GL_NONE && names.indexOf(name) < i) invalidOperation('a buffer is named twice');
    });
    state.drawTarget.drawBuffers.names.fill(GL_NONE).set(names);
    state.dirty |= DIRTY_TARGET;
  };
});

/** Chooses the colour buffers that drawing goes to: GL_BACK, GL_FRONT, GL_FRONT_AND_BACK, an attachment or GL_NONE. */
export const glDrawBuffer = command('glDrawBuffer(buf)', ({ state }, buf: GLenum) => {
  checkBuffer(state.drawTarget, buf);
  state.drawTarget.drawBuffers.names.fill(GL_NONE)[0] = buf;
  state.dirty |= DIRTY_TARGET;
});

/** Chooses the colour buffer that pixels are read and copied from: GL_BACK, GL_FRONT, an attachment or GL_NONE. */
export const glReadBuffer = command('glReadBuffer(src)', ({ state }, src: GLenum) => {
  checkBuffer(state.readTarget, src);
  state.readTarget.readBuffer.name = src;
});

/** Chooses the colour channels that drawing and clearing may change. */
export const glColorMask = command(
  'glColorMask(red, green, blue, alpha)',
  ({ state }, red: GLboolean, green: GLboolean, blue: GLboolean, alpha: GLboolean) =>
    assignVector(state, state.colorBuffer, 'writeMask', red ? 1 : 0, green ? 1 : 0, blue ? 1 : 0, alpha ? 1 : 0),
);

/** Chooses the bits of colour indexes that drawing and clearing may change. */
export const glIndexMask = command('glIndexMask(mask)', ({ state }, mask: GLuint) =>
  assign(state, state.colorBuffer, 'indexMask', mask | 0),
);
/** Says whether drawing and clearing may change the depth buffer. */
export const glDepthMask = command('glDepthMask(flag)', ({ state }, flag: GLboolean) =>
  assign(state, state.depth, 'writeMask', flag),
);

/** Sets the colour that `glClear` fills with. */
export const glClearColor = command('glClearColor(red, green, blue, alpha)', ({ state }, ...color: Rgba) => {
  assignVector(state, state.colorClear, 'color', ...color);
  assignVector(state, state.colorClear, 'unclamped', ...color);
});
/** Sets the colour index that `glClear` fills with. */
export const glClearIndex = command('glClearIndex(c)', ({ state }, c: GLfloat) =>
  assign(state, state.colorClear, 'index', c),
);
/** Sets the depth, in [0, 1], that `glClear` fills with. */
export const glClearDepth = command('glClearDepth(depth)', ({ state }, depth: GLdouble) =>
  assign(state, state.depth, 'clearValue', depth),
);
/** Sets the stencil value that `glClear` fills with. */
export const glClearStencil = command('glClearStencil(s)', ({ state }, s: GLint) =>
  assign(state, state.stencil, 'clearValue', s | 0),
);

/** Sets the values, in [-1, 1], that `glClear` fills the accumulation buffer with. */
export const glClearAccum = command('glClearAccum(red, green, blue, alpha)', ({ state }, ...color: Rgba) =>
  assignVector(state, state.accum, 'clearValue', ...(color.map((value) => clamp(value, -1, 1)) as Rgba)),
);

const ALL_BUFFERS = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;

/** Fills the buffers in `mask`, such as `GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT`, within the scissor box. */
export const glClear = command('glClear(mask)', (context, mask: GLbitfield) => {
  if (mask & ~ALL_BUFFERS) invalidValue('mask has a bit that names no buffer');
  if (context.renderer.sink === null) clearBuffers(context.batcher, mask);
});

/**
 * Works on the accumulation buffer, which the `accum` option creates. GL_LOAD and GL_ACCUM set it to, or add to it,
 * the read buffer times `value`; GL_ADD and GL_MULT adjust it; GL_RETURN draws it, times `value`.
 */
export const glAccum = command('glAccum(op, value)', (context, op: GLenum, value: GLfloat) => {
  const { state, batcher, renderer } = context;
  checkEnum(op, [GL_ACCUM, GL_LOAD, GL_ADD, GL_MULT, GL_RETURN], 'op');
  if (!state.drawTarget.accumulation) invalidOperation('there is no accumulation buffer');
  if (state.readTarget !== state.drawTarget) invalidOperation('the read and draw framebuffers differ');
  if (renderer.sink !== null) return;
  const device = batcher.flushed();
  const { accumulation } = state.drawTarget;
  if (op === GL_RETURN) {
    for (const output of state.surface.outputs)
      if (output) returnAccumulation(device, accumulation, output, currentMasks(state), value);
    return context.screen.touch(state.surface);
  }
  const keep = op === GL_LOAD ? 0 : op === GL_MULT ? value : 1;
  const add = op === GL_LOAD || op === GL_ACCUM ? value : 0;
  accumulate(
    device,
    accumulation,
    state.readTarget.source ?? invalidOperation('the read buffer is GL_NONE'),
    writableArea(state),
    keep,
    add,
    op === GL_ADD ? value : 0,
  );
});

/** Hands what has been drawn so far to WebGL, which sends it to the GPU by the time that the program yields. */
export const glFlush = immediate('glFlush()', (context) => void context.batcher.flushed());
/** Waits until the GPU has drawn everything. The canvas then holds what would show if the program yielded. */
export const glFinish = immediate('glFinish()', ({ screen, batcher }) => {
  screen.catchUp();
  waitForGpu(batcher.flushed());
});
