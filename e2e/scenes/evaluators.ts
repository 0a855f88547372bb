import {
  GL_AUTO_NORMAL,
  GL_COEFF,
  GL_DOMAIN,
  GL_FILL,
  GL_LINE,
  GL_MAP1_COLOR_4,
  GL_MAP1_VERTEX_3,
  GL_MAP2_TEXTURE_COORD_2,
  GL_MAP2_VERTEX_3,
  GL_ORDER,
  GL_POINT,
  GL_POINTS,
  glEvalCoord1f,
  glEvalMesh1,
  glEvalMesh2,
  glGetMapfv,
  glGetMapiv,
  glMap1f,
  glMap2f,
  glMapGrid1f,
  glMapGrid2f,
  glPointSize,
} from 'fixedgl';
import { ask, block, cells, combinations, count, enable, GREEN, litView, noiseTexture, RED } from './kit.js';

const PATCH = combinations(count(4), count(4)).flatMap(([u, v]) => [
  u / 2 - 0.75,
  v / 2 - 0.75,
  Math.sin(u * 2 + v) / 2,
]);

export default {
  curves() {
    glMap1f(GL_MAP1_VERTEX_3, 0, 2, 3, 4, [-0.9, -0.8, 0, -0.5, 2, 0, 0.5, -2, 0, 0.9, 0.8, 0]);
    glMap1f(GL_MAP1_COLOR_4, 0, 2, 4, 2, [...RED, ...GREEN]);
    enable(GL_MAP1_VERTEX_3, GL_MAP1_COLOR_4);
    glMapGrid1f(16, 0, 2);
    glEvalMesh1(GL_LINE, 0, 16);
    glPointSize(5);
    block(GL_POINTS, () => [0.3, 1.1].forEach((u) => glEvalCoord1f(u)));
    return [ask(8, glGetMapfv, GL_MAP1_COLOR_4, GL_COEFF), ask(2, glGetMapfv, GL_MAP1_VERTEX_3, GL_DOMAIN)];
  },

  surfaces() {
    litView();
    glMap2f(GL_MAP2_VERTEX_3, 0, 1, 12, 4, 0, 1, 3, 4, PATCH);
    glMap2f(GL_MAP2_TEXTURE_COORD_2, 0, 1, 4, 2, 0, 1, 2, 2, [0, 0, 0, 1, 1, 0, 1, 1]);
    enable(GL_MAP2_VERTEX_3, GL_MAP2_TEXTURE_COORD_2, GL_AUTO_NORMAL);
    glMapGrid2f(6, 0, 1, 5, 0, 1);
    cells([GL_POINT, GL_LINE, GL_FILL, GL_FILL], (mode, i) => {
      if (i === 3) noiseTexture();
      glEvalMesh2(mode, 0, 6, 0, 5);
    });
    return ask(2, glGetMapiv, GL_MAP2_VERTEX_3, GL_ORDER);
  },
};
