// Sequences in which a quick path has to notice that it no longer applies.

import {
  GL_AND,
  GL_BACK,
  GL_BGRA,
  GL_BLEND,
  GL_COLOR_LOGIC_OP,
  GL_COMPILE,
  GL_CONSTANT_ALPHA,
  GL_CONSTANT_COLOR,
  GL_CULL_FACE,
  GL_DIFFUSE,
  GL_FILL,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_INVERT,
  GL_LINE,
  GL_MODELVIEW_MATRIX,
  GL_NEAREST,
  GL_NORMALIZE,
  GL_ONE,
  GL_RGBA,
  GL_SRC_ALPHA,
  GL_TEXTURE_2D,
  GL_UNSIGNED_BYTE,
  GL_XOR,
  glBindTexture,
  glBlendColor,
  glBlendFunc,
  glCallList,
  glColor4fv,
  glCullFace,
  glDisable,
  glEndList,
  glGenLists,
  glGetFloatv,
  glLogicOp,
  glMaterialfv,
  glNewList,
  glPolygonMode,
  glPopMatrix,
  glPushMatrix,
  glRectf,
  glRotatef,
  glScalef,
  glTexImage2D,
  glTranslatef,
} from 'fixedgl';
import {
  ask,
  BLUE,
  cells,
  combinations,
  CORNER_COLORS,
  count,
  enable,
  exact,
  globe,
  GREEN,
  litView,
  noise,
  RED,
  setFilters,
  square,
  WHITE,
} from './kit.js';

export default {
  'blending-changes-alone'() {
    square(0, 1, CORNER_COLORS);
    glBlendColor(0.9, 0.5, 0.1, 0.3);
    enable(GL_BLEND);
    const changes = [
      () => glBlendFunc(GL_SRC_ALPHA, GL_ONE),
      () => glBlendFunc(GL_CONSTANT_COLOR, GL_CONSTANT_ALPHA),
      () => glBlendColor(0.1, 0.5, 0.9, 0.6),
      () => glDisable(GL_BLEND),
      () => enable(GL_BLEND),
      () => glBlendFunc(GL_SRC_ALPHA, GL_ONE),
    ];
    changes.forEach((change, i) => {
      change();
      glRectf(i / 3 - 1, -0.5, i / 3 - 0.7, 0.5);
    });
  },

  'culling-changes-alone'() {
    const changes = [
      () => enable(GL_CULL_FACE),
      () => glCullFace(GL_FRONT_AND_BACK),
      () => glCullFace(GL_FRONT),
      () => glDisable(GL_CULL_FACE),
      () => glCullFace(GL_BACK),
    ];
    [GL_FILL, GL_LINE].forEach((mode, row) => {
      glPolygonMode(GL_BACK, mode);
      changes.forEach((change, i) => {
        const [x, y] = [0.39 * i - 0.95, row - 0.9];
        change();
        glRectf(x, y, x + 0.3, y + 0.3);
        glRectf(x + 0.3, y + 0.4, x, y + 0.7);
      });
    });
  },

  'logic-operations-that-blending-can-do-among-others': exact(() => {
    glColor4fv([0.2, 0.4, 0.6, 0.8]);
    glRectf(-1, -1, 0.5, 0.5);
    enable(GL_COLOR_LOGIC_OP);
    [GL_XOR, GL_INVERT, GL_AND].forEach((operation, row) => {
      glLogicOp(operation);
      [WHITE, [1, 0, 1, 0], [0.8, 0.2, 0.4, 1], WHITE].forEach((color, i) => {
        glColor4fv(color);
        glRectf(i / 4 - 0.75, row / 2 - 0.75, i / 4 + 0.25, row / 2);
      });
    });
  }),

  'lists-that-replace-each-other'() {
    const list = glGenLists(1);
    litView();
    glTranslatef(-0.75, -0.75, 0);
    // A list that is called twice gets buffers of its own, which a later one must leave alone.
    [16, 4, 9, 16, 12, 6].forEach((slices, i) => {
      glNewList(list, GL_COMPILE);
      glMaterialfv(GL_FRONT, GL_DIFFUSE, [RED, GREEN, BLUE][i % 3]);
      globe(slices);
      glEndList();
      for (const row of count(1 + (i % 3))) {
        glPushMatrix();
        glTranslatef(0.3 * i, 0.6 * row, 0);
        glScalef(0.2, 0.2, 0.2);
        enable(GL_NORMALIZE);
        glCallList(list);
        glPopMatrix();
      }
    });
  },

  'rotations-about-the-axes'() {
    glTranslatef(1, 2, 3);
    return combinations([-2, 0, 1], [-1, 0], [0, -1, 3]).flatMap((axis) => {
      glRotatef(37, ...axis);
      return ask(16, glGetFloatv, GL_MODELVIEW_MATRIX);
    });
  },

  'large-converted-images-in-turn'() {
    const load = (name, seed) => {
      glBindTexture(GL_TEXTURE_2D, name);
      glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 256, 256, 0, GL_BGRA, GL_UNSIGNED_BYTE, noise(4 * 256 * 256, seed));
      setFilters(GL_TEXTURE_2D, GL_NEAREST);
    };
    [1, 2, 1, 3, 2].forEach(load);
    enable(GL_TEXTURE_2D);
    cells([1, 2, 3], (name) => {
      glBindTexture(GL_TEXTURE_2D, name);
      square(0, 1 / 32);
    });
  },
};
