// Lit planes. Mesa draws each finely divided, and we must draw the same from four corners with `perPixelLighting`.

import {
  GL_COLOR_MATERIAL,
  GL_CW,
  GL_DIFFUSE,
  GL_FRONT,
  GL_LIGHT0,
  GL_LIGHT_MODEL_COLOR_CONTROL,
  GL_LIGHT_MODEL_LOCAL_VIEWER,
  GL_LIGHT_MODEL_TWO_SIDE,
  GL_POSITION,
  GL_QUADRATIC_ATTENUATION,
  GL_QUAD_STRIP,
  GL_SEPARATE_SPECULAR_COLOR,
  GL_SPOT_CUTOFF,
  GL_SPOT_DIRECTION,
  GL_SPOT_EXPONENT,
  glColor3f,
  glEnable,
  glFrontFace,
  glLightModeli,
  glLightf,
  glLightfv,
  glMaterialfv,
  glNormal3f,
  glTexCoord2f,
  glVertex2f,
} from 'fixedgl';
import { block, combinations, count, litView, noiseTexture } from './kit.js';

const SETTINGS = {
  spotlight() {
    glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, [-0.2, -0.3, -1]);
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 80);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 9);
  },
  'attenuation-and-local-viewer'() {
    glLightf(GL_LIGHT0, GL_QUADRATIC_ATTENUATION, 0.8);
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, 1);
  },
  'back-face'() {
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
    glFrontFace(GL_CW);
    glNormal3f(0, 0, -1);
  },
  'colour-material'() {
    glEnable(GL_COLOR_MATERIAL);
    return (x, y) => glColor3f(x, y, 1 - x);
  },
  'materials-in-the-block': () => (x, y) => glMaterialfv(GL_FRONT, GL_DIFFUSE, [y, 0.5, x, 1]),
  'separate-specular'() {
    noiseTexture();
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    return glTexCoord2f;
  },
};

export function litPlane(name, divisions) {
  litView();
  glLightfv(GL_LIGHT0, GL_POSITION, [0.3, 0.2, 0.9, 1]);
  const eachVertex = SETTINGS[name]();
  for (const row of count(divisions)) {
    block(GL_QUAD_STRIP, () => {
      for (const [column, step] of combinations(count(divisions + 1), [1, 0])) {
        const [x, y] = [column / divisions, (row + step) / divisions];
        eachVertex?.(x, y);
        glVertex2f(2 * x - 1, 2 * y - 1);
      }
    });
  }
}

export default Object.fromEntries(Object.keys(SETTINGS).map((name) => [name, () => litPlane(name, 64)]));
