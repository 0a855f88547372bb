import {
  GL_2D,
  GL_3D,
  GL_FEEDBACK,
  GL_LINE_RESET_TOKEN,
  GL_LINE_STRIP,
  GL_LINE_TOKEN,
  GL_POINTS,
  GL_RED,
  GL_RENDER,
  GL_SELECT,
  GL_TRIANGLES,
  glFeedbackBuffer,
  glInitNames,
  glLoadName,
  glNormal3f,
  glPassThrough,
  glPopMatrix,
  glPopName,
  glPushMatrix,
  glPushName,
  glRectf,
  glRenderMode,
  glRotatef,
  glSelectBuffer,
  glTexCoord2f,
  glTranslatef,
  glVertex3f,
} from 'fixedgl';
import { block, count, errorsOf, litView, perspective } from './kit.js';

function pick(size) {
  const buffer = new Uint32Array(size);
  glSelectBuffer(size, buffer);
  glRenderMode(GL_SELECT);
  glInitNames();
  glPushName(7);
  for (const i of count(4)) {
    glPushName(i);
    glPushMatrix();
    glTranslatef(i === 2 ? 9 : 0, 0, -i);
    glRotatef(30, 1, 0, 0);
    glRectf(-0.5, -0.5, 0.5, 0.5);
    glPopMatrix();
    glPopName();
  }
  return [glRenderMode(GL_RENDER), ...buffer];
}

function feedback(type, size) {
  const buffer = new Float32Array(size);
  glFeedbackBuffer(size, type, buffer);
  glRenderMode(GL_FEEDBACK);
  glPassThrough(42);
  for (const mode of [GL_POINTS, GL_LINE_STRIP, GL_TRIANGLES]) {
    block(mode, () =>
      count(3).forEach((i) => {
        glNormal3f(i / 3, 0.2, 0.8);
        glTexCoord2f(i, 0.5);
        glVertex3f(i / 2 - 0.5, i & 1 ? -0.5 : 0.5, i / 4);
      }),
    );
  }
  // Mesa reports a stipple reset only while stippling is on.
  return [glRenderMode(GL_RENDER), ...buffer.map((value) => (value === GL_LINE_RESET_TOKEN ? GL_LINE_TOKEN : value))];
}

export default {
  'hit-records'() {
    perspective();
    return [pick(20), pick(7)];
  },

  'feedback-types'() {
    litView();
    return [count(5).map((i) => feedback(GL_2D + i, 130)), feedback(GL_3D, 9)];
  },

  errors() {
    const early = errorsOf(() => glRenderMode(GL_RED));
    glSelectBuffer(4, new Uint32Array(4));
    glRenderMode(GL_SELECT);
    const errors = errorsOf(glPopName, () => glLoadName(1));
    glRenderMode(GL_RENDER);
    return [early, errors];
  },
};
