// Runs a vertex stage of the program's own, and reads its results back by transform feedback. The raster position,
// selection, feedback, and the clipping of wide lines need them on the CPU.

import type { Batcher } from '../drawing/batcher.js';
import { PASS_POINTS } from '../geometry/passes.js';
import { copyFloats } from '../memory/growable.js';
import { saturate } from '../memory/number-types.js';
import type { Draw } from '../pipeline/draw-queue.js';
import type { ProgramKey } from '../pipeline/program-key.js';
import { Technique } from '../pipeline/technique.js';
import { attributesRead, inputsOf } from '../pipeline/vertex-inputs.js';
import { BACK_COLOR, EYE, clampColors } from '../software/vertex-stage.js';
import { COLOR, FOG_COORD, POSITION, SECONDARY_COLOR, TEX_COORDS } from '../state/vertex.js';
import type { Device, DrawEcho } from '../webgl/device.js';

/** The outputs of shaders/programs/vertex.glsl. */
export const CAPTURED_VARYINGS = ['c_places', 'c_colors', 'c_coordinates0To3', 'c_coordinates4To7'];
const CAPTURED_FLOATS = 60;

/** For each captured vector: where it starts, where it goes in a processed vertex, and how much of it. */
function placesOfResults(): [from: number, to: number, size: number][] {
  return [
    [0, POSITION, 4],
    [4, EYE, 4],
    [8, FOG_COORD, 1],
    [12, COLOR, 4],
    [16, SECONDARY_COLOR, 3],
    [20, BACK_COLOR, 4],
    ...TEX_COORDS.map((to, unit): [number, number, number] => [28 + 4 * unit, to, 4]),
  ];
}

class Capture implements DrawEcho {
  readonly isAlone = true;
  private device!: Device;

  constructor(readonly results: Float32Array) {}

  begin(device: Device): void {
    this.device = device;
  }

  draw({ indexCount }: Draw): void {
    const { gl, bindings } = this.device;
    const buffer = bindings.create('Buffer');
    gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, this.results.byteLength, gl.STREAM_COPY);
    gl.enable(gl.RASTERIZER_DISCARD);
    gl.beginTransformFeedback(gl.POINTS);
    gl.drawArrays(gl.POINTS, 0, indexCount);
    gl.endTransformFeedback();
    gl.disable(gl.RASTERIZER_DISCARD);
    gl.getBufferSubData(gl.TRANSFORM_FEEDBACK_BUFFER, 0, this.results);
    bindings.destroy(buffer);
  }

  end(): void {}
}

/** @param key Has the features of the vertex stage. */
export function captureVertices(batcher: Batcher, key: ProgramKey, vertices: readonly Float32Array[]): Float32Array[] {
  const { state, queue } = batcher;
  const technique = new Technique(PASS_POINTS);
  const capture = new Capture(new Float32Array(CAPTURED_FLOATS * vertices.length));
  technique.hasOwnVertices = true;
  technique.attributes = attributesRead(state, technique);
  technique.inputs = inputsOf(state, technique);
  technique.program = key.with('OWN_VERTICES').with('CAPTURE').with('INPUTS', technique.inputs).with('OUTPUT_0');
  batcher.submit();
  batcher.use(technique);
  const { vertices: store, indices } = queue.stream(technique.attributes, 0);
  vertices.forEach((vertex, i) => {
    store.push(vertex);
    indices.push(i);
  });
  store.setSlot(0, vertices.length, batcher.place());
  batcher.commit(store, 0, -1, null);
  batcher.submit(capture);
  const places = placesOfResults();
  return vertices.map((vertex, i) => {
    const processed = new Float32Array(BACK_COLOR + 4);
    processed.set(vertex);
    for (const [from, to, size] of places) copyFloats(capture.results, i * CAPTURED_FLOATS + from, processed, to, size);
    for (let k = BACK_COLOR; k < BACK_COLOR + 4; k++) processed[k] = saturate(processed[k]);
    clampColors(processed);
    return processed;
  });
}
