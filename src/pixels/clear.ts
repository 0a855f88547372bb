import { type Rectangle, intersection, rectangleOfSize } from '../base/rectangle.js';
import {
  GL_ACCUM_BUFFER_BIT,
  GL_COLOR_BUFFER_BIT,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_COMPONENT,
  GL_STENCIL_BUFFER_BIT,
} from '../constants.js';
import type { Batcher } from '../drawing/batcher.js';
import { writeMasks } from '../pipeline/settings.js';
import { Settings } from '../pipeline/webgl-settings.js';
import { ZERO, swizzleOf } from '../state/base-formats.js';
import { type Attachment, type Surface, holdsFloats, imageOf } from '../state/render-target.js';
import type { State } from '../state/state.js';
import type { GLbitfield } from '../types.js';
import { clearAccumulation } from '../webgl/accumulation.js';
import type { Device } from '../webgl/device.js';
import { readColor } from '../webgl/readback.js';

const masks = new Settings();
const values = new Float32Array(6);

/** The scissor and the write masks as they stand. The result lasts until the next call. */
export function currentMasks(state: State): Settings {
  writeMasks(state, masks.reset(state.surface.width, state.surface.height));
  return masks;
}

/** The pixels that the scissor test lets through. */
export function writableArea({ scissor, surface }: State): Rectangle {
  const whole = rectangleOfSize(surface.width, surface.height);
  const [x, y, width, height] = scissor.box;
  return scissor.enabled ? intersection(whole, { x, y, width, height }) : whole;
}

/** WebGL masks whole channels only, so the bits are merged here. */
function clearIndexBits(device: Device, state: State, index: number, mask: number): void {
  const area = writableArea(state);
  for (const output of state.surface.outputs.filter((each) => each !== null)) {
    const pixels = readColor(device, output, area).map((word) => (word & ~mask) | (index & mask));
    device.textures.write(output, [area.x, area.y, 0], [area.width, area.height, 1], pixels);
  }
}

/**
 * Clearing part of a texel is a slow draw on most back ends. So a channel that a buffer lacks is cleared too, to
 * the 0 or 1 that it holds, and so is the stencil value that WebGL keeps beside a plain depth.
 */
function widened(bits: GLbitfield, { format, depth, stencil }: Surface, settings: Settings): GLbitfield {
  const swizzle = swizzleOf(format);
  for (let i = 0; i < 4; i++) {
    if (swizzle[i] < ZERO) continue;
    settings.colorMask[i] = 1;
    values[i] = swizzle[i] - ZERO;
  }
  if (!(bits & GL_DEPTH_BUFFER_BIT) || stencil || imageOf(depth as Attachment).baseFormat !== GL_DEPTH_COMPONENT)
    return bits;
  settings.stencilMask[0] = 255;
  return bits | GL_STENCIL_BUFFER_BIT;
}

export function clearBuffers(batcher: Batcher, mask: GLbitfield): void {
  const device = batcher.flushed();
  const { state } = batcher;
  const {
    surface,
    visual,
    drawTarget: { accumulation },
  } = state;
  let bits =
    mask &
    (GL_COLOR_BUFFER_BIT | (surface.depth ? GL_DEPTH_BUFFER_BIT : 0) | (surface.stencil ? GL_STENCIL_BUFFER_BIT : 0));
  if (surface.refusal) throw surface.refusal;
  values.set(surface.outputs.some(holdsFloats) ? state.colorClear.unclamped : state.colorClear.color);
  values[4] = state.depth.clearValue;
  values[5] = state.stencil.clearValue & 255;
  if (mask & GL_COLOR_BUFFER_BIT) batcher.display?.touch(surface);
  if (mask & GL_COLOR_BUFFER_BIT && visual.colorIndex) {
    const index = Math.round(state.colorClear.index) & 255;
    const indexMask = state.colorBuffer.indexMask & 255;
    values.fill(0, 0, 4)[0] = index / 255;
    if (indexMask !== 255) {
      clearIndexBits(device, state, index, indexMask);
      bits &= ~GL_COLOR_BUFFER_BIT;
    }
  }
  if (bits !== 0) device.clear(surface, widened(bits, surface, currentMasks(state)), masks, values);
  if (mask & GL_ACCUM_BUFFER_BIT && accumulation)
    clearAccumulation(device, accumulation, writableArea(state), state.accum.clearValue);
}
