// Primitives that reach past the eye, the viewport or a clip plane.

import {
  GL_CLIP_PLANE0,
  GL_CLIP_PLANE3,
  GL_EMISSION,
  GL_FLAT,
  GL_FOG,
  GL_FOG_END,
  GL_FOG_MODE,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_LIGHTING,
  GL_LINE,
  GL_LINEAR,
  GL_LINES,
  GL_LINE_LOOP,
  GL_MODELVIEW,
  GL_POINTS,
  GL_PROJECTION,
  GL_QUADS,
  glCallList,
  glClipPlane,
  glColor4fv,
  glEnable,
  glFogf,
  glFogi,
  glFrustum,
  glLineWidth,
  glLoadIdentity,
  glMaterialfv,
  glMatrixMode,
  glPointSize,
  glPolygonMode,
  glRectf,
  glShadeModel,
  glTranslatef,
  glVertex2fv,
  glVertex3f,
  glViewport,
} from 'fixedgl';
import { CORNER_COLORS, GREEN, RED, block, cells, count, enable, listOf, perspective, square } from './kit.js';

function floorLines(draw = (emit) => block(GL_LINES, emit)) {
  glMatrixMode(GL_PROJECTION);
  glFrustum(-0.06, 0.06, -0.06, 0.06, 0.1, 100);
  glMatrixMode(GL_MODELVIEW);
  glLineWidth(3);
  draw(() => {
    for (const x of [-1.7, -0.7, 0.3, 1.3]) {
      glColor4fv(RED);
      glVertex3f(x, -1, 20);
      glColor4fv(GREEN);
      glVertex3f(x, -1, -12);
    }
  });
}

export default {
  'wide-lines-behind-the-eye': () => floorLines(),

  'wide-lines-behind-the-eye-in-a-large-list'() {
    floorLines((emit) => glCallList(listOf(() => block(GL_LINES, () => count(40).forEach(emit)))));
  },

  'thin-lines-behind-the-eye'() {
    const once = (emit) => block(GL_LINES, emit);
    const inList = (copies) => (emit) => glCallList(listOf(() => once(() => count(copies).forEach(emit))));
    const outline = (copies) => () => {
      glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
      const corners = [
        [-1, 20],
        [1.3, 0],
        [1.3, -12],
        [-1, -12],
      ];
      glCallList(
        listOf(() =>
          block(GL_QUADS, () => count(copies).forEach(() => corners.forEach(([x, z]) => glVertex3f(x, -1, z)))),
        ),
      );
    };
    floorLines((emit) =>
      cells([once, inList(1), inList(40), outline(1), outline(80)], (draw) => (glLineWidth(1), draw(emit))),
    );
  },

  'lines-with-materials-behind-the-eye'() {
    const lines = (emit) =>
      block(GL_LINES, () => {
        emit();
        glMaterialfv(GL_FRONT, GL_EMISSION, RED);
        glVertex3f(-1, 1, 20);
        glMaterialfv(GL_FRONT, GL_EMISSION, GREEN);
        glVertex3f(-1, 1, -12);
      });
    floorLines((emit) =>
      cells(count(4), (i) => {
        if (i & 1) glEnable(GL_LIGHTING);
        glLineWidth(i & 2 ? 3 : 1);
        lines(emit);
      }),
    );
  },

  'flat-wide-lines-behind-the-eye'() {
    glShadeModel(GL_FLAT);
    floorLines();
  },

  'wide-lines-and-points-past-the-viewport'() {
    glViewport(32, 32, 64, 64);
    glLineWidth(8);
    glPointSize(13);
    const corners = (side) =>
      [
        [-side, -side],
        [side, -side],
        [side, side],
        [-side, side],
      ].forEach((corner) => glVertex2fv(corner));
    block(GL_LINE_LOOP, () => corners(0.97));
    glColor4fv(RED);
    block(GL_POINTS, () => corners(0.95));
  },

  'outline-cut-by-planes'() {
    glClipPlane(GL_CLIP_PLANE0, [-1, 0, 0, 0.21]);
    glClipPlane(GL_CLIP_PLANE3, [0.2, -1, 0, 0.4]);
    enable(GL_CLIP_PLANE0, GL_CLIP_PLANE3);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glRectf(-0.71, -0.71, 0.71, 0.71);
  },

  'corner-in-the-eye-plane'() {
    perspective();
    glLoadIdentity();
    block(GL_QUADS, () =>
      [
        [-1, -5],
        [1, -5],
        [1, 0],
        [-1, 0],
      ].forEach(([x, z]) => glVertex3f(x, -0.5, z)),
    );
  },

  'shading-towards-the-eye-plane'() {
    glMatrixMode(GL_PROJECTION);
    glFrustum(-1, 1, -1, 1, 1, 100);
    block(GL_QUADS, () => {
      for (const [x, z] of [
        [-1, -5],
        [1, -5],
        [1, 0],
        [-1, 0],
      ]) {
        glColor4fv([(x + 1) / 2, -z / 5, 1, 1]);
        glVertex3f(x, -1, z);
      }
    });
  },

  'fog-that-ends-at-the-largest-float'() {
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, GL_LINEAR);
    glFogf(GL_FOG_END, 3.4028234e38);
    glTranslatef(0, 0, -0.5);
    square(-0.8, 0.8, CORNER_COLORS);
  },
};
