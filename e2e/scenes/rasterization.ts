import {
  GL_BACK,
  GL_BLEND,
  GL_CCW,
  GL_CULL_FACE,
  GL_CW,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_LIGHT_MODEL_TWO_SIDE,
  GL_LINE,
  GL_LINE_LOOP,
  GL_LINE_SMOOTH,
  GL_LINE_STIPPLE,
  GL_LINE_STRIP,
  GL_LINES,
  GL_ONE_MINUS_SRC_ALPHA,
  GL_POINT,
  GL_POINT_DISTANCE_ATTENUATION,
  GL_POINT_SIZE_MAX,
  GL_POINTS,
  GL_POLYGON,
  GL_POLYGON_OFFSET_FILL,
  GL_POLYGON_STIPPLE,
  GL_QUAD_STRIP,
  GL_QUADS,
  GL_SRC_ALPHA,
  GL_TRIANGLES,
  glBlendFunc,
  glCallList,
  glCullFace,
  glEdgeFlag,
  glEnable,
  glFrontFace,
  glGetPolygonStipple,
  glLightModeli,
  glLineStipple,
  glLineWidth,
  glPointParameterf,
  glPointParameterfv,
  glPointSize,
  glPolygonMode,
  glPolygonOffset,
  glPolygonStipple,
  glRotatef,
  glVertex2f,
  glVertex2fv,
  glVertex3f,
} from 'fixedgl';
import {
  block,
  cells,
  combinations,
  CORNER_COLORS,
  count,
  enable,
  exact,
  globe,
  listOf,
  litView,
  noise,
  perspective,
  pixelCoordinates,
  pointsFor,
  primitive,
  square,
} from './kit.js';

const POLYGONS = [GL_TRIANGLES, GL_QUADS, GL_QUAD_STRIP, GL_POLYGON];

export default {
  'point-sizes': exact(() => {
    pixelCoordinates();
    [1, 2, 2.5, 3, 4.2, 7, 12].forEach((size, i) => {
      glPointSize(size);
      block(GL_POINTS, () => count(4).forEach((k) => glVertex2f(10.2 + 16 * i + k / 5, 20.3 + 25.2 * k)));
    });
  }),

  'point-attenuation'() {
    perspective();
    glPointSize(24);
    glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, [0, 0, 0.4]);
    glPointParameterf(GL_POINT_SIZE_MAX, 14);
    block(GL_POINTS, () => count(6).forEach((i) => glVertex3f(i * 0.45 - 0.6, 0.1, 1 - i)));
  },

  'smooth-lines'() {
    enable(GL_BLEND, GL_LINE_SMOOTH);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glLineWidth(3);
    primitive(GL_LINES);
  },

  'wide-lines'() {
    cells([1, 2, 3, 6], (width) => {
      glLineWidth(width);
      primitive(GL_LINES);
    });
  },

  'line-stipple-along-a-strip': exact(() => {
    pixelCoordinates();
    glEnable(GL_LINE_STIPPLE);
    [GL_LINE_STRIP, GL_LINES].forEach((mode, row) => {
      glLineStipple(row + 2, 0x1c47);
      block(mode, () => [4, 25, 60, 123].forEach((x) => glVertex2f(x + 0.5, 30.5 + 40 * row)));
    });
  }),

  'line-stipple-round-corners'() {
    pixelCoordinates();
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(3, 0x0f3f);

    block(GL_LINE_LOOP, () =>
      [
        [10.5, 10.5],
        [117.5, 10.5],
        [117.5, 101.5],
        [10.5, 101.5],
      ].forEach((point) => glVertex2fv(point)),
    );
  },

  'polygon-stipple': exact(() => {
    glEnable(GL_POLYGON_STIPPLE);
    glPolygonStipple(noise(128));
    square(0, 1, CORNER_COLORS);
    const stored = new Uint8Array(128);
    glGetPolygonStipple(stored);
    return [...stored];
  }),

  'polygon-modes'() {
    cells(combinations(POLYGONS, [GL_LINE, GL_POINT], [GL_CCW, GL_CW]), ([mode, style, winding]) => {
      glPolygonMode(GL_FRONT, style);
      glFrontFace(winding);
      primitive(mode);
    });
  },

  'edge-flags'() {
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    cells([GL_TRIANGLES, GL_QUADS, GL_POLYGON], (mode) =>
      block(mode, () =>
        pointsFor(mode).forEach(({ position }, i) => {
          glEdgeFlag(i % 3 !== 1);
          glVertex2fv(position);
        }),
      ),
    );
  },

  culling() {
    litView();
    glEnable(GL_CULL_FACE);
    cells(combinations([GL_FRONT, GL_BACK, GL_FRONT_AND_BACK], [GL_CCW, GL_CW]), ([face, winding]) => {
      glCullFace(face);
      glFrontFace(winding);
      globe(11);
    });
  },

  'wireframe-of-a-list'() {
    litView();
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT);
    glCallList(listOf(globe));
  },

  'polygon-offset'() {
    perspective();
    glRotatef(50, 1, 0.3, 0);
    cells(
      [
        [1, 1],
        [-1, -1],
        [0, 300],
        [0, -300],
      ],
      (offset) => {
        square();
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(...offset);
        square(0, 1, CORNER_COLORS);
      },
    );
  },
};
