import {
  GL_BLEND,
  GL_DEPTH_TEST,
  GL_LINE_SMOOTH,
  GL_ONE_MINUS_SRC_ALPHA,
  GL_SRC_ALPHA,
  glBitmap,
  glBlendFunc,
  glColor3f,
  glColor4f,
  glDisable,
  glEnable,
  glLineWidth,
  glRasterPos2f,
  glRotatef,
  glScalef,
  glTranslatef,
} from 'fixedgl';
import {
  GLUT_BITMAP_8_BY_13,
  GLUT_BITMAP_9_BY_15,
  GLUT_BITMAP_HELVETICA_10,
  GLUT_BITMAP_HELVETICA_12,
  GLUT_BITMAP_HELVETICA_18,
  GLUT_BITMAP_TIMES_ROMAN_10,
  GLUT_BITMAP_TIMES_ROMAN_24,
  GLUT_DOUBLE,
  GLUT_STROKE_ROMAN,
  GLUT_WINDOW_WIDTH,
  glutBitmapLength,
  glutBitmapString,
  glutGet,
  glutStrokeLength,
  glutStrokeString,
  glutSwapBuffers,
} from 'fixedgl/glut';
import { at, beginFrame, openStage, seconds } from '../stage.js';

const FONTS = {
  'Times Roman 24': GLUT_BITMAP_TIMES_ROMAN_24,
  'Helvetica 18': GLUT_BITMAP_HELVETICA_18,
  'Fixed 9 by 15': GLUT_BITMAP_9_BY_15,
  'Fixed 8 by 13': GLUT_BITMAP_8_BY_13,
  'Helvetica 12': GLUT_BITMAP_HELVETICA_12,
  'Helvetica 10': GLUT_BITMAP_HELVETICA_10,
  'Times Roman 10': GLUT_BITMAP_TIMES_ROMAN_10,
};

function display(): void {
  beginFrame(0, 0, 10);
  glEnable(GL_LINE_SMOOTH);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  glDisable(GL_DEPTH_TEST);
  glLineWidth(glutGet(GLUT_WINDOW_WIDTH) / 160);
  for (let layer = 5; layer >= 0; layer--) {
    at(0, 1.2, 0, () => {
      glRotatef(20 * Math.sin(seconds()), 0.2, 1, 0);
      glScalef(0.014, 0.014, 1);
      glTranslatef(-glutStrokeLength(GLUT_STROKE_ROMAN, 'fixedgl') / 2, 0, -0.15 * layer);
      glColor4f(0.95, 0.67 - 0.1 * layer, 0.27, 1 / (1 + layer));
      glutStrokeString(GLUT_STROKE_ROMAN, 'fixedgl');
    });
  }

  Object.entries(FONTS).forEach(([name, font], line) => {
    // A raster position takes the colour that is current when it is set.
    glColor3f(1 - line / 12, 0.9, 1);
    glRasterPos2f(0, -0.1 - 0.45 * line);
    glBitmap(0, 0, 0, 0, -glutBitmapLength(font, name) / 2, 0, null);
    glutBitmapString(font, name);
  });
  glutSwapBuffers();
}

export function main(): void {
  openStage(GLUT_DOUBLE, display);
}
