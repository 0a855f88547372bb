// What selection and feedback modes make of primitives (sections 5.2 and 5.3).

import {
  GL_2D,
  GL_3D_COLOR,
  GL_3D_COLOR_TEXTURE,
  GL_4D_COLOR_TEXTURE,
  GL_FLOAT,
  GL_POINT_TOKEN,
  GL_POLYGON_TOKEN,
  GL_UNSIGNED_INT,
} from '../constants.js';
import { BOTH_FACES, PASS_FILL, facesTaking } from '../geometry/passes.js';
import { Address, type Memory } from '../memory/memory.js';
import { saturate } from '../memory/number-types.js';
import type { ResultBuffer } from '../state/render-mode.js';
import type { State } from '../state/state.js';
import { COLOR, COLOR_INDEX, POSITION, TEX_COORD_0 } from '../state/vertex.js';
import type { GLenum } from '../types.js';
import { POSITION_FLOATS } from './clip-positions.js';
import { PrimitiveStage } from './primitive-stage.js';

/** Collects values for the program's buffer, which gets them when the mode ends. */
export abstract class Recorder extends PrimitiveStage {
  private readonly values: number[] = [];
  private hasOverflowed = false;

  constructor(
    state: State,
    private readonly buffer: ResultBuffer,
    /** The type of the buffer's elements. */
    private readonly type: GLenum,
  ) {
    super(state, type === GL_FLOAT);
  }

  write(...values: number[]): void {
    for (const value of values) {
      if (this.values.length < this.buffer.size) this.values.push(value);
      else this.hasOverflowed = true;
    }
  }

  /** Fills the buffer. Returns the number of values, or -1 if there were too many. */
  finish(addressSpace: Memory | null): number {
    const { pointer } = this.buffer;
    const out =
      typeof pointer === 'number'
        ? new Address().follow(pointer, this.type, addressSpace).elements(this.type, this.values.length)
        : pointer;
    this.values.forEach((value, i) => (out[i] = value));
    return this.hasOverflowed ? -1 : this.values.length;
  }
}

export class Selector extends Recorder {
  private hits = 0;
  private nearest = Infinity;
  private farthest = -Infinity;

  constructor(state: State, buffer: ResultBuffer) {
    super(state, buffer, GL_UNSIGNED_INT);
  }

  /** Records a hit, if there was one since the name stack last changed. */
  closeRecord(): void {
    if (this.nearest > this.farthest) return;
    const { names } = this.state.renderMode;
    const scaled = (depth: number): number => Math.round(saturate(depth) * (2 ** 32 - 1));
    this.write(names.length, scaled(this.nearest), scaled(this.farthest), ...names);
    this.hits++;
    this.nearest = Infinity;
    this.farthest = -Infinity;
  }

  override finish(addressSpace: Memory | null): number {
    this.closeRecord();
    return super.finish(addressSpace) < 0 ? -1 : this.hits;
  }

  takeRasterPosition(raster: Float32Array): void {
    this.takePrimitive(GL_POINT_TOKEN, [raster]);
  }

  protected takeUnclipped(corners: Uint32Array, at: number, size: number): boolean {
    const { state } = this;
    if (state.clipPlanes.some(({ enabled }) => enabled) || (size === 3 && facesTaking(state, PASS_FILL) !== BOTH_FACES))
      return false;
    const { 0: near, 1: far } = state.viewport.depthRange;
    for (let k = at; k < at + size; k++) {
      const start = corners[k] * POSITION_FLOATS;
      const { data } = this.positions;
      this.hit(Math.fround(near + ((data[start + 2] / data[start + 3] + 1) * (far - near)) / 2));
    }
    return true;
  }

  private hit(depth: number): void {
    if (depth < this.nearest) this.nearest = depth;
    if (depth > this.farthest) this.farthest = depth;
  }

  takeImage(): void {
    // The hit was the raster position's.
  }

  protected takePrimitive(_token: GLenum, vertices: readonly Float32Array[]): void {
    for (const vertex of vertices) this.hit(vertex[POSITION + 2]);
  }
}

export class FeedbackRecorder extends Recorder {
  constructor(state: State, buffer: ResultBuffer) {
    super(state, buffer, GL_FLOAT);
  }

  takeRasterPosition(): void {
    // It is reported with the bitmap or image that uses it.
  }

  takeImage(token: GLenum, raster: Float32Array): void {
    this.takePrimitive(token, [raster]);
  }

  protected takeUnclipped(): boolean {
    return false;
  }

  /** Table 5.2. */
  protected takePrimitive(token: GLenum, vertices: readonly Float32Array[]): void {
    const { renderMode, visual } = this.state;
    const type = renderMode.feedbackType;
    this.write(token);
    if (token === GL_POLYGON_TOKEN) this.write(vertices.length);
    for (const vertex of vertices) {
      const write = (offset: number, size: number): void => this.write(...vertex.subarray(offset, offset + size));
      write(POSITION, type === GL_2D ? 2 : type === GL_4D_COLOR_TEXTURE ? 4 : 3);
      if (type >= GL_3D_COLOR) write(visual.colorIndex ? COLOR_INDEX : COLOR, visual.colorIndex ? 1 : 4);
      if (type >= GL_3D_COLOR_TEXTURE) write(TEX_COORD_0, 4);
    }
  }
}
