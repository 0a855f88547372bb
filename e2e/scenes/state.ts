import {
  GL_ACCUM_CLEAR_VALUE,
  GL_BLEND_DST,
  GL_CLIENT_PIXEL_STORE_BIT,
  GL_CLIENT_VERTEX_ARRAY_BIT,
  GL_CULL_FACE_MODE,
  GL_CURRENT_COLOR,
  GL_DEPTH_FUNC,
  GL_FASTEST,
  GL_FLAT,
  GL_FOG,
  GL_FOG_HINT,
  GL_FRONT,
  GL_LESS,
  GL_LINE_WIDTH,
  GL_LINES,
  GL_LIST_BASE,
  GL_MAP1_GRID_SEGMENTS,
  GL_MODELVIEW_MATRIX,
  GL_NORMALIZE,
  GL_POINT_SIZE,
  GL_RED,
  GL_SCISSOR_BOX,
  GL_SHADE_MODEL,
  GL_SHORT,
  GL_SRC_ALPHA,
  GL_STENCIL_REF,
  GL_TEXTURE_2D,
  GL_TEXTURE_BINDING_2D,
  GL_UNPACK_ALIGNMENT,
  GL_VERTEX_ARRAY_SIZE,
  GL_VIEWPORT,
  GL_ZOOM_X,
  glBegin,
  glBindTexture,
  glBlendFunc,
  glClearAccum,
  glColor3b,
  glColor3dv,
  glColor3f,
  glColor3s,
  glColor4ubv,
  glColor4ui,
  glCullFace,
  glDepthFunc,
  glDisable,
  glEnable,
  glEnd,
  glFrustum,
  glGetFloatv,
  glGetIntegerv,
  glHint,
  glLineWidth,
  glListBase,
  glLoadIdentity,
  glLoadMatrixd,
  glMapGrid1f,
  glMultTransposeMatrixf,
  glOrtho,
  glPixelStorei,
  glPixelZoom,
  glPointSize,
  glPopAttrib,
  glPopClientAttrib,
  glPopMatrix,
  glPushAttrib,
  glPushClientAttrib,
  glPushMatrix,
  glRotated,
  glScaled,
  glScissor,
  glShadeModel,
  glStencilFunc,
  glTranslatef,
  glVertexPointer,
  glViewport,
} from 'fixedgl';
import { ask, block, count, errorsOf } from './kit.js';

/** For each attribute group, a way to set one of two values, and a variable that shows it. */
const CHANGES = [
  [(n) => glClearAccum(n / 2, 0, 0, 0), GL_ACCUM_CLEAR_VALUE],
  [(n) => glBlendFunc(GL_SRC_ALPHA, n), GL_BLEND_DST],
  [(n) => glColor3f(n, 0, 0), GL_CURRENT_COLOR],
  [(n) => glDepthFunc(GL_LESS + n), GL_DEPTH_FUNC],
  [(n) => (n ? glEnable : glDisable)(GL_FOG), GL_FOG],
  [(n) => glMapGrid1f(n + 1, 0, 1), GL_MAP1_GRID_SEGMENTS],
  [(n) => glHint(GL_FOG_HINT, GL_FASTEST + n), GL_FOG_HINT],
  [(n) => glShadeModel(GL_FLAT + n), GL_SHADE_MODEL],
  [(n) => glLineWidth(n + 1), GL_LINE_WIDTH],
  [(n) => glListBase(n), GL_LIST_BASE],
  [(n) => glPixelZoom(n + 1, 1), GL_ZOOM_X],
  [(n) => glPointSize(n + 1), GL_POINT_SIZE],
  [(n) => glCullFace(GL_FRONT + n), GL_CULL_FACE_MODE],
  [(n) => glScissor(n, 2, 3, 4), GL_SCISSOR_BOX],
  [(n) => glStencilFunc(GL_LESS, n, 7), GL_STENCIL_REF],
  [(n) => glBindTexture(GL_TEXTURE_2D, n), GL_TEXTURE_BINDING_2D],
  [(n) => (n ? glEnable : glDisable)(GL_NORMALIZE), GL_NORMALIZE],
  [(n) => glViewport(n, 2, 3, 4), GL_VIEWPORT],
];

export default {
  'attribute-groups'() {
    return count(20).map((bit) => {
      for (const [change] of CHANGES) change(0);
      glPushAttrib(1 << bit);
      for (const [change] of CHANGES) change(1);
      glPopAttrib();
      return CHANGES.map(([, pname]) => ask(4, glGetFloatv, pname)[0]);
    });
  },

  'client-attribute-groups': () =>
    [GL_CLIENT_PIXEL_STORE_BIT, GL_CLIENT_VERTEX_ARRAY_BIT].map((mask, i) => {
      glPushClientAttrib(mask);
      glPixelStorei(GL_UNPACK_ALIGNMENT, i + 1);
      glVertexPointer(i + 2, GL_SHORT, 0, null);
      glPopClientAttrib();
      return [GL_UNPACK_ALIGNMENT, GL_VERTEX_ARRAY_SIZE].map((pname) => ask(1, glGetIntegerv, pname));
    }),

  matrices() {
    const matrix = count(16).map((i) => Math.sin(i * i));
    const steps = [
      () => glRotated(33, 1, 2, 3),
      glPushMatrix,
      () => glTranslatef(1, 2, 3),
      () => glScaled(2, -1, 0.5),
      () => glMultTransposeMatrixf(matrix),
      () => glFrustum(-1, 2, -1, 3, 1, 9),
      glPopMatrix,
      () => glOrtho(-1, 2, -1, 3, 1, 9),
      () => glLoadMatrixd(matrix),
    ];
    return steps.map((step) => {
      step();
      return ask(16, glGetFloatv, GL_MODELVIEW_MATRIX);
    });
  },

  'color-variants': () =>
    [
      () => glColor3b(127, 0, -128),
      () => glColor4ubv([255, 128, 0, 64]),
      () => glColor3s(32767, 16384, 0),
      () => glColor4ui(2 ** 32 - 1, 2 ** 31, 0, 2 ** 30),
      () => glColor3dv([2, -1, 0.5]),
    ].map((set) => {
      set();
      return ask(4, glGetFloatv, GL_CURRENT_COLOR);
    }),

  errors: () =>
    errorsOf(
      glPopMatrix,
      glEnd,
      glPopClientAttrib,
      () => glBegin(99),
      () => glEnable(GL_RED),
      () => glLineWidth(0),
      () => glViewport(0, 0, -1, 1),
      () => glFrustum(-1, 1, -1, 1, 0, 1),
      () => block(GL_LINES, glLoadIdentity),
    ),
};
