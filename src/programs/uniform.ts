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
    const { values } = this;
    const { samplers } = this.active;
    this.serial = serial;
    this.copiedStamp = this.stamp;
    const at = (this.copiedAt = uniforms.extend(values.length));
    const { data } = uniforms;
    for (let i = 0; i < values.length; i++) data[at + i] = values[i];
    for (let i = 0; i < samplers.length; i++) data[at + i] = samplers[i];
    return at;
  }
}

/** Adds a table of the current values to a queue, unless the one at `last` still holds. Returns where it is. */
export function recordUniforms(uniforms: readonly Uniform[], queue: DrawQueue, last: number): number {
  const list = queue.uniforms;
  let holds = last >= 0;
  for (let i = 0; i < uniforms.length; i++) {
    uniforms[i].placeIn(queue);
    holds &&= list.data[last + 2 * i] === uniforms[i].stamp;
  }
  if (holds) return last;
  const at = list.extend(2 * uniforms.length);
  for (let i = 0, { data } = list; i < uniforms.length; i++) {
    data[at + 2 * i] = uniforms[i].stamp;
    data[at + 2 * i + 1] = uniforms[i].placeIn(queue);
  }
  return at;
}

type Sender = (values: Float64Array, at: number) => void;

function senderOf(gl: WebGL2RenderingContext, program: WebGLProgram, { active, values: { length } }: Uniform): Sender {
  const { kind, columns, rows, name } = active.type;
  const location = gl.getUniformLocation(program, active.spelled ?? '');
  if (location === null) return () => undefined;
  const scratch = kind === 'float' ? new Float32Array(length) : new Int32Array(length);
  const send =
    columns > 1
      ? gl[`uniformMatrix${name.slice(3)}fv` as 'uniformMatrix4fv'].bind(gl, location, false, scratch)
      : gl[`uniform${rows}${kind === 'float' ? 'f' : 'i'}v` as 'uniform4fv'].bind(gl, location, scratch);
  return (values, at) => {
    for (let i = 0; i < length; i++) scratch[i] = values[at + i];
    send();
  };
}

/** The uniforms as one WebGL program has them. */
export class UploadedUniforms {
  private readonly senders: Sender[];
  private readonly stamps: number[];

  constructor(gl: WebGL2RenderingContext, program: WebGLProgram, uniforms: readonly Uniform[]) {
    this.senders = uniforms.map((uniform) => senderOf(gl, program, uniform));
    this.stamps = uniforms.map(() => -1);
  }

  /** Sends what differs from the table at `list[at]`. */
  update(list: Float64Array, at: number): void {
    const { stamps } = this;
    for (let i = 0; i < stamps.length; i++) {
      if (stamps[i] === list[at + 2 * i]) continue;
      stamps[i] = list[at + 2 * i];
      this.senders[i](list, list[at + 2 * i + 1] | 0);
    }
  }
}
