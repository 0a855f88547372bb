import { mat4 } from 'gl-matrix';
import { PixelBounds, type Rectangle, intersection, rectangleOfSize } from '../base/rectangle.js';
import { GL_POINTS } from '../constants.js';
import { MAX_POINT_SIZE } from '../state/limits.js';
import { SLOT, SLOT_RADIX } from '../state/vertex.js';
import { OBJECT_FLOATS } from './blocks.js';
import type { Draw, DrawQueue } from './draw-queue.js';

/** Past this many, going through the vertices costs more than it saves. */
const MAX_CORNERS = 2 ** 14;
/** Where the viewport is in the Scene block. The projection comes first. */
const VIEWPORT = 16;

const toClip = new Float32Array(16);

/** Grows `bounds` by a draw. Returns false if there is no telling where its pixels are. */
function includeDraw({ blocks, objects }: DrawQueue, draw: Draw, bounds: PixelBounds): boolean {
  const { vertices, indices, state } = draw;
  const { data, stride } = vertices;
  const features = state.program.features();
  if (features.has('OWN_VERTICES') || features.has('IN_WINDOW')) return false;
  const scene = blocks.data.subarray(state.scene);
  const margin = state.topology === GL_POINTS || vertices.extras > 0 ? MAX_POINT_SIZE / 2 + 2 : 2;
  let known = -1;
  for (let i = 0; i < draw.indexCount * Math.max(draw.instances, 1); i++) {
    const at = indices.data[draw.firstIndex + (i % draw.indexCount)] * stride;
    const object =
      draw.instances > 0 ? draw.constants[SLOT] + Math.floor(i / draw.indexCount) : data[at + SLOT] % SLOT_RADIX;
    if (object !== known)
      mat4.multiply(toClip, scene, objects.data.subarray(draw.objects + (known = object) * OBJECT_FLOATS));
    const [x, y, w] = [0, 1, 3].map(
      (row) =>
        toClip[row] * data[at] +
        toClip[row + 4] * data[at + 1] +
        toClip[row + 8] * data[at + 2] +
        toClip[row + 12] * data[at + 3],
    );
    const [column, row] = [x, y].map(
      (value, axis) => scene[VIEWPORT + axis] + ((value / w + 1) * scene[VIEWPORT + 2 + axis]) / 2,
    );
    if (!(w > 0 && Number.isFinite(column + row))) return false;
    bounds.include(
      Math.floor(column - margin),
      Math.floor(row - margin),
      Math.ceil(column + margin),
      Math.ceil(row + margin),
    );
  }
  return true;
}

/** An area of its surface that holds all the pixels that a queue draws. */
export function areaOfQueue(queue: DrawQueue): Rectangle {
  const whole = rectangleOfSize(queue.surface.width, queue.surface.height);
  const draws = queue.draws.slice(0, queue.length);
  const bounds = new PixelBounds().set(whole.width, whole.height, 0, 0);
  const corners = draws.reduce((sum, { indexCount, instances }) => sum + indexCount * Math.max(instances, 1), 0);
  if (corners > MAX_CORNERS || !draws.every((draw) => includeDraw(queue, draw, bounds))) return whole;
  return intersection(whole, {
    x: bounds.left,
    y: bounds.bottom,
    width: bounds.right - bounds.left,
    height: bounds.top - bounds.bottom,
  });
}
