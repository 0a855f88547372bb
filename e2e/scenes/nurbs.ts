// GLU leaves the choice of vertices open, so these sample finely enough for that not to show.

import {
  GL_AUTO_NORMAL,
  GL_MAP1_COLOR_4,
  GL_MAP1_VERTEX_4,
  GL_MAP2_VERTEX_3,
  GL_NORMALIZE,
  glRotatef,
  glScalef,
} from 'fixedgl';
import {
  GLU_DISPLAY_MODE,
  GLU_MAP1_TRIM_2,
  GLU_SAMPLING_TOLERANCE,
  GLU_U_STEP,
  gluBeginCurve,
  gluBeginSurface,
  gluBeginTrim,
  gluEndCurve,
  gluEndSurface,
  gluEndTrim,
  gluGetNurbsProperty,
  gluNewNurbsRenderer,
  gluNurbsCurve,
  gluNurbsProperty,
  gluNurbsSurface,
  gluPwlCurve,
} from 'fixedgl/glu';
import { ask, BLUE, combinations, count, enable, GREEN, litView, RED } from './kit.js';

const BEZIER_KNOTS = [0, 0, 0, 0, 1, 1, 1, 1];
const HILL = combinations(count(5), count(4)).flatMap(([u, v]) => [
  u * 0.4 - 0.8,
  v * 0.53 - 0.8,
  u % 4 && v % 3 ? 0.5 : -0.1,
]);

function fineRenderer() {
  const nurb = gluNewNurbsRenderer();
  gluNurbsProperty(nurb, GLU_SAMPLING_TOLERANCE, 2);
  return nurb;
}

function hill(trim) {
  const nurb = fineRenderer();
  litView();
  enable(GL_AUTO_NORMAL, GL_NORMALIZE);
  glRotatef(-25, 1, 0, 0);
  gluBeginSurface(nurb);
  gluNurbsSurface(nurb, 9, [0, 0, 0, 0, 0.4, 1, 1, 1, 1], 8, BEZIER_KNOTS, 12, 3, HILL, 4, 4, GL_MAP2_VERTEX_3);
  trim?.(nurb);
  gluEndSurface(nurb);
}

export default {
  surface: () => hill(),

  trimmed: () =>
    hill((nurb) => {
      gluBeginTrim(nurb);
      const ring = count(201).flatMap((i) =>
        [Math.cos, Math.sin].map((f) => 0.5 + 0.49 * f(((i % 200) * Math.PI) / 100)),
      );
      gluPwlCurve(nurb, 201, ring, 2, GLU_MAP1_TRIM_2);
      gluEndTrim(nurb);
      gluBeginTrim(nurb);
      gluNurbsCurve(nurb, 8, BEZIER_KNOTS, 2, [0.2, 0.5, 0.3, 0.9, 0.7, 0.8, 0.8, 0.5], 4, GLU_MAP1_TRIM_2);
      gluPwlCurve(nurb, 3, [0.8, 0.5, 0.4, 0.2, 0.2, 0.5], 2, GLU_MAP1_TRIM_2);
      gluEndTrim(nurb);
    }),

  'rational-curve'() {
    const nurb = fineRenderer();
    const w = Math.SQRT1_2;
    const knots = [0, 0, 0, 1, 1, 2, 2, 2];
    glScalef(0.9, 0.9, 1);
    gluBeginCurve(nurb);
    gluNurbsCurve(nurb, 8, knots, 4, [...RED, ...RED, ...GREEN, ...BLUE, ...BLUE], 3, GL_MAP1_COLOR_4);
    gluNurbsCurve(
      nurb,
      8,
      knots,
      4,
      [1, 0, 0, 1, w, w, 0, w, 0, 1, 0, 1, -w, w, 0, w, -1, 0, 0, 1],
      3,
      GL_MAP1_VERTEX_4,
    );
    gluEndCurve(nurb);
    return [GLU_SAMPLING_TOLERANCE, GLU_U_STEP, GLU_DISPLAY_MODE].map((property) =>
      ask(1, gluGetNurbsProperty, nurb, property),
    );
  },
};
