import {
  GL_AMBIENT,
  GL_AMBIENT_AND_DIFFUSE,
  GL_BACK,
  GL_COLOR_INDEXES,
  GL_COLOR_MATERIAL,
  GL_COLOR_MATERIAL_PARAMETER,
  GL_DIFFUSE,
  GL_EMISSION,
  GL_FLAT,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_LEFT,
  GL_LIGHT_MODEL_TWO_SIDE,
  GL_POINTS,
  GL_POSITION,
  GL_SHININESS,
  GL_SMOOTH,
  GL_SPECULAR,
  GL_TRIANGLE_FAN,
  glCallList,
  glColor4f,
  glColor4fv,
  glColorMaterial,
  glDisable,
  glEnable,
  glGetIntegerv,
  glGetMaterialfv,
  glGetMaterialiv,
  glIsEnabled,
  glLightModeli,
  glMaterialf,
  glMaterialfv,
  glMateriali,
  glMaterialiv,
  glShadeModel,
  glVertex2f,
} from 'fixedgl';
import { ask, block, cells, combinations, count, errorsOf, globe, GREEN, listOf, litView, RED, WHITE } from './kit.js';

const COLORS = [GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION];
const SIDES = [GL_FRONT, GL_BACK, GL_FRONT_AND_BACK];

const bothMaterials = () =>
  [GL_FRONT, GL_BACK].map((face) => [
    COLORS.map((pname) => ask(4, glGetMaterialfv, face, pname)),
    ask(1, glGetMaterialfv, face, GL_SHININESS),
    ask(3, glGetMaterialfv, face, GL_COLOR_INDEXES),
  ]);

function twoSidedView() {
  litView();
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
}

function paintedGlobe() {
  globe(11, (slice, stack) => {
    glMaterialfv(GL_FRONT, GL_DIFFUSE, [slice / 11, stack / 8, 0.3, 1]);
    glMaterialfv(GL_BACK, GL_EMISSION, [0.1, slice / 22, stack / 16, 1]);
  });
}

export default {
  initial: bothMaterials,

  properties() {
    twoSidedView();
    return cells(combinations(SIDES, [...COLORS, GL_AMBIENT_AND_DIFFUSE]), ([face, pname]) => {
      glMaterialfv(face, pname, [0.2, 0.7, 0.4, 0.5]);
      globe(11);
      return bothMaterials();
    });
  },

  shininess() {
    litView();
    cells([0, 0.5, 5, 128], (exponent) => {
      glMaterialf(GL_FRONT, GL_SHININESS, exponent);
      globe();
    });
  },

  integers() {
    glMaterialiv(GL_FRONT, GL_DIFFUSE, [2 ** 31 - 1, -(2 ** 31), 2 ** 30, 0]);
    glMateriali(GL_BACK, GL_SHININESS, 77);
    glMaterialiv(GL_BACK, GL_COLOR_INDEXES, [3, 20, 31]);
    glMaterialfv(GL_BACK, GL_AMBIENT, [-3, 4, 0.5, 2]);
    return [bothMaterials(), ask(4, glGetMaterialiv, GL_FRONT, GL_AMBIENT)];
  },

  'color-material'() {
    twoSidedView();
    // Mesa departs from the equation with GL_BACK, which specification.spec.ts covers instead.
    return cells(combinations([GL_FRONT, GL_FRONT_AND_BACK], [...COLORS, GL_AMBIENT_AND_DIFFUSE]), ([face, mode]) => {
      glColorMaterial(face, mode);
      glEnable(GL_COLOR_MATERIAL);
      globe(11, (slice, stack) => glColor4f(slice / 11, stack / 8, 0.4, 0.8));
      return [bothMaterials(), ask(1, glGetIntegerv, GL_COLOR_MATERIAL_PARAMETER), glIsEnabled(GL_COLOR_MATERIAL)];
    });
  },

  'tracking-starts-and-stays'() {
    litView();
    glColor4fv(GREEN);
    const before = bothMaterials();
    glEnable(GL_COLOR_MATERIAL);
    const atOnce = bothMaterials();
    glDisable(GL_COLOR_MATERIAL);
    glColor4fv(RED);
    globe();
    return [before, atOnce, bothMaterials()];
  },

  'per-vertex'() {
    twoSidedView();
    const list = listOf(paintedGlobe);
    cells(combinations([GL_SMOOTH, GL_FLAT], [paintedGlobe, () => glCallList(list)]), ([shading, draw]) => {
      glShadeModel(shading);
      draw();
    });
  },

  'first-highlight-inside-a-block'() {
    litView();
    glMaterialf(GL_FRONT, GL_SHININESS, 8);
    globe(16, () => glMaterialfv(GL_FRONT, GL_SPECULAR, GREEN));
  },

  'more-than-a-uniform-block-holds'() {
    litView();
    block(GL_TRIANGLE_FAN, () => {
      glVertex2f(0, 0);
      for (const i of count(3001)) {
        const angle = (i * Math.PI) / 1500;
        glMaterialfv(GL_FRONT, GL_DIFFUSE, [0.5 + Math.sin(3 * angle) / 2, 0.5 + Math.cos(angle) / 2, 0.5, 1]);
        glVertex2f(Math.cos(angle), Math.sin(angle));
      }
    });
  },

  errors: () =>
    errorsOf(
      () => glMaterialf(GL_FRONT, GL_SHININESS, 128.5),
      () => glMaterialf(GL_FRONT, GL_SHININESS, -1),
      () => glMaterialfv(GL_LEFT, GL_DIFFUSE, WHITE),
      () => glMaterialfv(GL_FRONT, GL_POSITION, WHITE),
      () => ask(4, glGetMaterialfv, GL_FRONT_AND_BACK, GL_DIFFUSE),
      () => glColorMaterial(GL_FRONT, GL_SHININESS),
      () => block(GL_POINTS, () => glColorMaterial(GL_FRONT, GL_DIFFUSE)),
    ),
};
