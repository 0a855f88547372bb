import { GL_ACCUM_BUFFER_BIT, GL_COLOR_BUFFER_BIT } from '../constants.js';
import type { GLContext } from '../context/context.js';
import { Settings, writeMasks } from '../pipeline/settings.js';
import { BACK_BUFFER, FRONT_BUFFER } from '../state/state.js';
import type { GLbitfield } from '../types.js';
import { clearAccumulation } from '../webgl/accumulation.js';
import { writeColor } from '../webgl/copies.js';
import { type Rectangle, intersection, readColor } from '../webgl/readback.js';

const masks = new Settings();
const values = new Float32Array(6);

/** The scissor and the write masks as they stand. The result lasts until the next call. */
export function currentMasks({ state, device }: GLContext): Settings {
  writeMasks(state, masks.reset(device.framebuffer.width, device.framebuffer.height));
  return masks;
}

/** The pixels that the scissor test lets through. */
export function writableArea({ state: { scissor }, device: { framebuffer } }: GLContext): Rectangle {
  const whole = { x: 0, y: 0, width: framebuffer.width, height: framebuffer.height };
  const [x, y, width, height] = scissor.box;
  return scissor.enabled ? intersection(whole, { x, y, width, height }) : whole;
}

/** WebGL masks whole channels only, so the bits are merged here. */
function clearIndexBits(context: GLContext, index: number, mask: number): void {
  const area = writableArea(context);
  for (const buffer of [FRONT_BUFFER, BACK_BUFFER].filter((bit) => context.state.drawBuffers & bit)) {
    const pixels = readColor(context.device, buffer, area).map((word) => (word & ~mask) | (index & mask));
    writeColor(context.device, buffer, pixels, area);
  }
}

export function clearBuffers(context: GLContext, mask: GLbitfield): void {
  const { state, visual, screen } = context;
  const device = context.flushed();
  let bits = mask & (GL_COLOR_BUFFER_BIT | device.framebuffer.depthBits);
  values.set(state.colorClear.color);
  values[4] = state.depth.clearValue;
  values[5] = state.stencil.clearValue & 255;
  if (mask & GL_COLOR_BUFFER_BIT) screen.touch(state.drawBuffers);
  if (mask & GL_COLOR_BUFFER_BIT && visual.colorIndex) {
    const index = Math.round(state.colorClear.index) & 255;
    const indexMask = state.colorBuffer.indexMask & 255;
    values.fill(0, 0, 4)[0] = index / 255;
    if (indexMask !== 255) {
      clearIndexBits(context, index, indexMask);
      bits &= ~GL_COLOR_BUFFER_BIT;
    }
  }
  if (bits !== 0) device.clear(bits, currentMasks(context), values);
  if (mask & GL_ACCUM_BUFFER_BIT && visual.accum)
    clearAccumulation(device, writableArea(context), state.accum.clearValue);
}
