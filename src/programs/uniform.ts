// The values of a program's own uniforms, and their way to WebGL. A draw refers to a table in its queue, with a stamp
// and a place for each uniform. Only a uniform that has changed is copied to the queue again, or uploaded again.

import type { ActiveUniform } from '../glsl/uniforms.js';
import type { DrawQueue } from '../pipeline/draw-queue.js';

export class Uniform {
  readonly values: Float64Array;
  /** Changes with the values. */
  stamp = 0;
  /** The queue that has a copy of the values, their stamp then, and where the copy is. */
  private serial = -1;
  private copiedStamp = -1;
  private copiedAt = 0;

  constructor(readonly active: ActiveUniform) {
    this.values = new Float64Array(active.type.size * (active.length || 1));
    this.values.set(active.initial ?? []);
  }

  /** Stores one scalar. Returns whether that changed it. */
  set(at: number, value: number): boolean {
    if (Object.is(this.values[at], value)) return false;
    this.values[at] = value;
    this.stamp++;
    return true;
  }

  /** Where the queue has the values. A sampler's are its numbers, since its units only choose what is bound. */
  placeIn({ serial, uniforms }: DrawQueue): number {
    if (serial === this.serial && this.stamp === this.copiedStamp) return this.copiedAt;
    const values = this.active.samplers.length > 0 ? this.active.samplers : this.values;
    this.serial = serial;
    this.copiedStamp = this.stamp;
    this.copiedAt = uniforms.length;
    for (let i = 0; i < values.length; i++) uniforms.push(values[i]);
    return this.copiedAt;
  }
}

/** Adds a table of the current values to a queue, unless the one at `last` still holds. Returns where it is. */
export function recordUniforms(uniforms: readonly Uniform[], queue: DrawQueue, last: number): number {
  const list = queue.uniforms;
  let holds = last >= 0;
  for (let i = 0; i < uniforms.length; i++) {
    uniforms[i].placeIn(queue);
    holds &&= list[last + 2 * i] === uniforms[i].stamp;
  }
  if (holds) return last;
  const at = list.length;
  for (let i = 0; i < uniforms.length; i++) list.push(uniforms[i].stamp, uniforms[i].placeIn(queue));
  return at;
}

type Sender = (location: WebGLUniformLocation, values: readonly number[], at: number) => void;

function senderOf(gl: WebGL2RenderingContext, { active: { type }, values: { length } }: Uniform): Sender {
  const scratch = type.kind === 'float' ? new Float32Array(length) : new Int32Array(length);
  const isMatrix = type.columns > 1;
  const name = isMatrix
    ? `uniformMatrix${type.name.slice(3)}fv`
    : `uniform${type.rows}${type.kind === 'float' ? 'f' : 'i'}v`;
  return (location, values, at) => {
    for (let i = 0; i < length; i++) scratch[i] = values[at + i];
    if (isMatrix) gl[name as 'uniformMatrix4fv'](location, false, scratch);
    else gl[name as 'uniform4fv'](location, scratch);
  };
}

/** The uniforms as one WebGL program has them. */
export class UploadedUniforms {
  private readonly locations: (WebGLUniformLocation | null)[];
  private readonly senders: Sender[];
  private readonly stamps: number[];

  constructor(gl: WebGL2RenderingContext, program: WebGLProgram, uniforms: readonly Uniform[]) {
    this.locations = uniforms.map(({ active }) => gl.getUniformLocation(program, active.spelled ?? ''));
    this.senders = uniforms.map((uniform) => senderOf(gl, uniform));
    this.stamps = uniforms.map(() => -1);
  }

  /** Sends what differs from the table at `list[at]`. */
  update(list: readonly number[], at: number): void {
    const { stamps, locations } = this;
    for (let i = 0; i < stamps.length; i++) {
      const location = locations[i];
      if (stamps[i] === list[at + 2 * i] || location === null) continue;
      stamps[i] = list[at + 2 * i];
      this.senders[i](location, list, list[at + 2 * i + 1]);
    }
  }
}
