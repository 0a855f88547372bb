import {
  GL_2_BYTES,
  GL_COMPILE,
  GL_COMPILE_AND_EXECUTE,
  GL_CURRENT_COLOR,
  GL_CURRENT_NORMAL,
  GL_DIFFUSE,
  GL_FLOAT,
  GL_FRONT,
  GL_NORMALIZE,
  GL_POINTS,
  GL_RED,
  GL_TRIANGLES,
  GL_UNSIGNED_BYTE,
  GL_VERTEX_ARRAY,
  glBegin,
  glCallList,
  glCallLists,
  glColor4fv,
  glDeleteLists,
  glDrawArrays,
  glEnable,
  glEnableClientState,
  glEnd,
  glEndList,
  glGenLists,
  glGetFloatv,
  glIsList,
  glListBase,
  glMaterialfv,
  glNewList,
  glNormal3f,
  glPopMatrix,
  glPushMatrix,
  glRectf,
  glScalef,
  glShadeModel,
  glTranslatef,
  glVertex2f,
  glVertexPointer,
} from 'fixedgl';
import { ask, block, BLUE, cells, combinations, count, errorsOf, globe, GREEN, listOf, litView, RED } from './kit.js';

export default {
  'many-calls-with-own-matrix-and-material'() {
    litView();
    glEnable(GL_NORMALIZE);
    const list = listOf(() => glRectf(-1, -1, 1, 1));
    for (const [x, y] of combinations(count(32), count(32))) {
      glPushMatrix();
      glTranslatef(x / 16 - 0.97, y / 16 - 0.97, 0);
      glScalef(1 / 32, 1 / 32, 1);
      glMaterialfv(GL_FRONT, GL_DIFFUSE, [x / 32, y / 32, 0.5, 1]);
      glCallList(list);
      glPopMatrix();
    }
  },

  'inherits-and-leaves-attributes'() {
    const list = listOf(() =>
      block(GL_TRIANGLES, () => {
        glVertex2f(-0.9, -0.9);
        glColor4fv(GREEN);
        glVertex2f(0.9, -0.9);
        glNormal3f(1, 2, 3);
        glVertex2f(0, 0.9);
      }),
    );
    const large = listOf(globe);
    return cells(combinations([RED, BLUE], [list, large]), ([color, called]) => {
      glColor4fv(color);
      glCallList(called);
      return [ask(4, glGetFloatv, GL_CURRENT_COLOR), ask(3, glGetFloatv, GL_CURRENT_NORMAL)];
    });
  },

  'block-across-lists'() {
    const start = listOf(() => {
      glBegin(GL_TRIANGLES);
      glColor4fv(RED);
      glVertex2f(-0.9, -0.9);
    });
    const finish = listOf(() => {
      glColor4fv(BLUE);
      glVertex2f(0, 0.9);
      glEnd();
    });
    glCallList(start);
    glVertex2f(0.9, -0.5);
    glCallList(finish);
  },

  'nesting-and-base'() {
    const base = glGenLists(3);
    [RED, GREEN, BLUE].forEach((color, i) => {
      glNewList(base + i, GL_COMPILE_AND_EXECUTE);
      glColor4fv(color);
      glRectf(-1, -1, -0.75, i / 4);
      glTranslatef(0.25, 0, 0);
      glEndList();
    });
    glListBase(base);
    glCallList(listOf(() => glCallLists(3, GL_UNSIGNED_BYTE, Uint8Array.of(2, 0, 1))));
    glCallLists(1, GL_2_BYTES, Uint8Array.of(0, 2));
    glDeleteLists(base, 2);
    return count(3).map((i) => glIsList(base + i));
  },

  'calls-itself'() {
    glNewList(1, GL_COMPILE);
    glRectf(-1, -1, -1 + 1 / 64, 0);
    glTranslatef(1 / 64, 1 / 64, 0);
    glCallList(1);
    glEndList();
    glCallList(1);
  },

  errors() {
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, new Float32Array(8));
    const emptyDraw = listOf(() => glDrawArrays(GL_POINTS, 0, 1));
    const faulty = listOf(() => glShadeModel(GL_RED));
    return errorsOf(
      () => glNewList(0, GL_COMPILE),
      () => glNewList(9, GL_RED),
      glEndList,
      () => glCallList(faulty),
      () => block(GL_POINTS, () => glCallList(emptyDraw)),
    );
  },
};
