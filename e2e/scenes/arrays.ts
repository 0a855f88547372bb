import {
  GL_ARRAY_BUFFER,
  GL_ARRAY_BUFFER_BINDING,
  GL_BUFFER_SIZE,
  GL_BYTE,
  GL_COLOR_ARRAY,
  GL_COLOR_MATERIAL,
  GL_COLOR_SUM,
  GL_DOUBLE,
  GL_ELEMENT_ARRAY_BUFFER,
  GL_FLAT,
  GL_FLOAT,
  GL_FOG,
  GL_FOG_COORD,
  GL_FOG_COORD_ARRAY,
  GL_FOG_COORD_SRC,
  GL_INT,
  GL_POLYGON,
  GL_SECONDARY_COLOR_ARRAY,
  GL_SHORT,
  GL_SMOOTH,
  GL_STATIC_DRAW,
  GL_T2F_C4F_N3F_V3F,
  GL_TRIANGLES,
  GL_UNSIGNED_BYTE,
  GL_UNSIGNED_INT,
  GL_UNSIGNED_SHORT,
  GL_VERTEX_ARRAY,
  glArrayElement,
  glBindBuffer,
  glBufferData,
  glBufferSubData,
  glCallList,
  glColor3f,
  glColor4fv,
  glColorPointer,
  glDisableClientState,
  glDrawArrays,
  glDrawElements,
  glDrawRangeElements,
  glEnable,
  glEnableClientState,
  glFogCoordPointer,
  glFogi,
  glGenBuffers,
  glGetBufferParameteriv,
  glGetBufferSubData,
  glGetIntegerv,
  glInterleavedArrays,
  glMultiDrawArrays,
  glSecondaryColorPointer,
  glShadeModel,
  glVertexPointer,
} from 'fixedgl';
import {
  ask,
  block,
  BLUE,
  cells,
  combinations,
  CORNER_COLORS,
  count,
  enable,
  GREEN,
  listOf,
  litView,
  noise,
  noiseTexture,
  pointsFor,
  primitive,
  PRIMITIVES,
  RED,
} from './kit.js';

function bindBuffer(target, data) {
  glBindBuffer(target, ask(1, glGenBuffers, 1)[0]);
  glBufferData(target, data.byteLength, data, GL_STATIC_DRAW);
}

function useArrays(mode, place = (data) => data) {
  const points = pointsFor(mode);
  glEnableClientState(GL_VERTEX_ARRAY);
  glEnableClientState(GL_COLOR_ARRAY);
  glVertexPointer(2, GL_FLOAT, 0, place(Float32Array.from(points.flatMap(({ position }) => position))));
  glBindBuffer(GL_ARRAY_BUFFER, 0);
  glColorPointer(4, GL_DOUBLE, 0, Float64Array.from(points.flatMap(({ color }) => color)));
}

function inBuffer(data) {
  bindBuffer(GL_ARRAY_BUFFER, data);
  return 0;
}

const eachPrimitive = (draw) => () => {
  cells(combinations(PRIMITIVES, [GL_SMOOTH, GL_FLAT]), ([mode, shading]) => {
    glShadeModel(shading);
    draw(mode);
  });
};

const drawing = (draw, place) =>
  eachPrimitive((mode) => {
    useArrays(mode, place);
    draw(mode);
  });

const ORDER = Uint16Array.from(count(12));
const TYPES = [
  [GL_BYTE, Int8Array, 127],
  [GL_UNSIGNED_BYTE, Uint8Array, 255],
  [GL_SHORT, Int16Array, 32767],
  [GL_UNSIGNED_SHORT, Uint16Array, 65535],
  [GL_INT, Int32Array, 2 ** 31 - 1],
  [GL_UNSIGNED_INT, Uint32Array, 2 ** 32 - 1],
  [GL_FLOAT, Float32Array, 1],
  [GL_DOUBLE, Float64Array, 1],
];

function misaligned(array) {
  const bytes = new Uint8Array(array.byteLength + 1);
  bytes.set(new Uint8Array(array.buffer), 1);
  return bytes.subarray(1);
}

export default {
  immediate: eachPrimitive(primitive),
  'draw-arrays': drawing((mode) => glDrawArrays(mode, 0, 11)),
  'draw-elements': drawing((mode) => glDrawRangeElements(mode, 0, 11, 12, GL_UNSIGNED_SHORT, ORDER)),
  'array-element': drawing((mode) => block(mode, () => ORDER.forEach((i) => glArrayElement(i)))),
  'multi-draw': drawing((mode) => glMultiDrawArrays(mode, [0, 6], [4, 6], 2)),
  'in-a-list': drawing((mode) => glCallList(listOf(() => glDrawElements(mode, 12, GL_UNSIGNED_SHORT, ORDER)))),
  'buffer-and-client-memory': drawing((mode) => glDrawArrays(mode, 0, 12), inBuffer),

  'types-and-misalignment'() {
    cells(combinations(TYPES, [(array) => array, misaligned]), ([[type, Type, one], place], i) => {
      const [positionType, Position] = TYPES[[2, 4, 6, 7][i % 4]];
      glEnableClientState(GL_VERTEX_ARRAY);
      glEnableClientState(GL_COLOR_ARRAY);
      glVertexPointer(2, positionType, 0, place(Position.of(-1, -1, 1, -1, 0, 1)));
      glColorPointer(3, type, 0, place(Type.from([1, 0, 0, 0, 0.8, 0, 0, 0.4, 1], (value) => value * one)));
      glDrawArrays(GL_TRIANGLES, 0, 3);
    });
  },

  interleaved() {
    litView();
    noiseTexture();
    glEnable(GL_COLOR_MATERIAL);
    const corners = [
      [-1, -1],
      [1, -1],
      [0, 1],
    ];
    const vertices = corners.flatMap(([x, y], i) => [x, y, ...CORNER_COLORS[i], x / 2, y / 2, 0.7, x, y, 0]);
    glInterleavedArrays(GL_T2F_C4F_N3F_V3F, 0, Float32Array.from(vertices));
    glDrawArrays(GL_TRIANGLES, 0, 3);
  },

  'secondary-color-and-fog-coordinate'() {
    useArrays(GL_POLYGON);
    glDisableClientState(GL_COLOR_ARRAY);
    glColor3f(0.6, 0.3, 0.5);
    enable(GL_FOG, GL_COLOR_SUM);
    glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD);
    glEnableClientState(GL_FOG_COORD_ARRAY);
    glEnableClientState(GL_SECONDARY_COLOR_ARRAY);
    glFogCoordPointer(
      GL_FLOAT,
      0,
      Float32Array.from(count(12), (i) => i / 8),
    );
    glSecondaryColorPointer(
      3,
      GL_UNSIGNED_BYTE,
      0,
      noise(36).map((byte) => byte / 3),
    );
    glDrawArrays(GL_POLYGON, 0, 12);
  },

  'far-indices'() {
    const positions = new Float32Array(200_000);
    positions.set([-1, -1], 10);
    positions.set([1, -0.5], 100_000);
    positions.set([0, 1], 199_998);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, positions);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, Uint32Array.of(5, 50_000, 99_999));
  },

  'one-changing-buffer-for-vertices-and-indices'() {
    const ring = (radius) => Float32Array.from(count(800), (i) => radius * [Math.cos, Math.sin][i & 1]((i >> 1) / 63));
    const data = new Uint8Array(4000);
    data.set(new Uint8Array(Uint16Array.from(count(400)).buffer), 3200);
    bindBuffer(GL_ARRAY_BUFFER, data);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, ask(1, glGetIntegerv, GL_ARRAY_BUFFER_BINDING)[0]);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, 0);
    [RED, GREEN, BLUE].forEach((color, i) => {
      glBufferSubData(GL_ARRAY_BUFFER, 0, 3200, ring(0.9 - i / 4));
      glColor4fv(color);
      glDrawElements(GL_POLYGON, 400, GL_UNSIGNED_SHORT, 3200);
    });
    const stored = new Float32Array(4);
    glGetBufferSubData(GL_ARRAY_BUFFER, 8, 16, stored);
    return [...stored, ask(1, glGetBufferParameteriv, GL_ARRAY_BUFFER, GL_BUFFER_SIZE)];
  },
};
