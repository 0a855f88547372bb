// OES_draw_texture: the cropped part of each enabled texture, as a rectangle of the window.

import { invalidValue } from '../base/errors.js';
import { times } from '../base/ranges.js';
import type { GLContext } from '../context/context.js';
import { PASS_RECTANGLE } from '../geometry/passes.js';
import { saturate } from '../memory/number-types.js';
import { WindowRectangle } from '../pixels/window-rectangle.js';
import { appliedTexture } from '../state/applied-texture.js';
import { FOG_COORD, POSITION, TEX_COORDS } from '../state/vertex.js';
import { command } from './command.js';

function drawTexture(
  { state, batcher }: GLContext,
  x: number,
  y: number,
  z: number,
  width: number,
  height: number,
): void {
  if (!(width > 0 && height > 0)) invalidValue('width and height must be above 0');
  const { depthRange } = state.viewport;
  const vertex = state.current.vertex.slice();
  vertex[POSITION + 2] = depthRange[0] + saturate(z) * (depthRange[1] - depthRange[0]);
  vertex[FOG_COORD] = 0;
  const vertexAt = (corner: number): Float32Array => {
    TEX_COORDS.forEach((offset, unit) => {
      const { parameters, baseImage } = appliedTexture(state, unit) ?? {};
      if (!parameters || !baseImage) return;
      const st = [0, 1].map(
        (axis) => (parameters.crop[axis] + ((corner >> axis) & 1) * parameters.crop[axis + 2]) / baseImage.inner(axis),
      );
      vertex.set([...st, 0, 1], offset);
    });
    return vertex;
  };
  Object.assign(new WindowRectangle(), { x, y, width, height }).draw(batcher, PASS_RECTANGLE, null, vertexAt);
}

/** @inline */
type Place = [x: number, y: number, z: number, width: number, height: number];

function fromScalars(call: string, one: number): (...place: Place) => void {
  return command(`${call}(x, y, z, width, height)`, (context, ...place: Place) =>
    drawTexture(context, ...(place.map((value) => value / one) as Place)),
  );
}

function fromVector(call: string, one: number): (coords: ArrayLike<number>) => void {
  return command(`${call}(coords[5])`, (context, coords: ArrayLike<number>) =>
    drawTexture(context, ...(times(5, (i) => coords[i] / one) as Place)),
  );
}

/** Draws each enabled texture's GL_TEXTURE_CROP_RECT_OES over a rectangle in window coordinates, at a depth in [0, 1]. */
export const glDrawTexfOES = fromScalars('glDrawTexfOES', 1);
/** Like `glDrawTexfOES`. */
export const glDrawTexiOES = fromScalars('glDrawTexiOES', 1);
/** Like `glDrawTexfOES`. */
export const glDrawTexsOES = fromScalars('glDrawTexsOES', 1);
/** Like `glDrawTexfOES`, in 16.16 fixed point. */
export const glDrawTexxOES = fromScalars('glDrawTexxOES', 65536);
/** Like `glDrawTexfOES`, from an array of 5. */
export const glDrawTexfvOES = fromVector('glDrawTexfvOES', 1);
/** Like `glDrawTexfvOES`. */
export const glDrawTexivOES = fromVector('glDrawTexivOES', 1);
/** Like `glDrawTexfvOES`. */
export const glDrawTexsvOES = fromVector('glDrawTexsvOES', 1);
/** Like `glDrawTexfvOES`, in 16.16 fixed point. */
export const glDrawTexxvOES = fromVector('glDrawTexxvOES', 65536);
