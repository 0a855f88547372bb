import {
  GL_POLYGON_OFFSET_LINE,
  glPolygonOffset,
  GL_BACK,
  GL_CULL_FACE,
  GL_DIFFUSE,
  GL_FRONT,
  GL_LIGHT0,
  GL_LINE,
  GL_POLYGON_BIT,
  GL_POSITION,
  glCallList,
  glClearColor,
  glColor3f,
  glCullFace,
  glEnable,
  glLightfv,
  glLineWidth,
  glMaterialfv,
  glPolygonMode,
  glPopAttrib,
  glPushAttrib,
  glRotatef,
  glUseProgram,
} from 'fixedgl';
import { GLUT_DOUBLE, GLUT_MULTISAMPLE, glutSolidSphere, glutSolidTorus, glutSwapBuffers } from 'fixedgl/glut';
import { buildProgram } from '../../common/shaders.js';
import { at, beginFrame, compile, openStage, seconds } from '../stage.js';

const VERTEX_SHADER = `
varying vec3 normal;
void main() {
  normal = gl_NormalMatrix * gl_Normal;
  gl_Position = ftransform();
}`;

const FRAGMENT_SHADER = `
varying vec3 normal;
void main() {
  vec3 n = normalize(normal);
  float light = max(dot(n, normalize(gl_LightSource[0].position.xyz)), 0.0);
  float shine = step(0.985, dot(n, gl_LightSource[0].halfVector.xyz));
  vec4 paint = gl_FrontMaterial.diffuse * gl_LightSource[0].diffuse;
  gl_FragColor = paint * (0.35 + 0.22 * floor(3.9 * light)) + shine;
}`;

const COLORS = [
  [1, 0.45, 0.2, 1],
  [0.3, 0.75, 1, 1],
  [0.6, 0.9, 0.3, 1],
];

export function main(): void {
  openStage(GLUT_DOUBLE | GLUT_MULTISAMPLE, () => {
    beginFrame(0, 3, 9);
    glLightfv(GL_LIGHT0, GL_POSITION, [Math.sin(seconds() - 0.7), 0.8, 0.9, 0]);
    glRotatef(15 * seconds(), 0, 1, 0);
    glUseProgram(program);
    glCallList(shapes);
    // The edges of the back faces stick out around the front ones.
    glUseProgram(0);
    glPushAttrib(GL_POLYGON_BIT);
    glEnable(GL_CULL_FACE);
    glCullFace(GL_FRONT);
    glPolygonMode(GL_BACK, GL_LINE);
    glEnable(GL_POLYGON_OFFSET_LINE);
    glPolygonOffset(2, 2);
    glCallList(shapes);
    glPopAttrib();
    glutSwapBuffers();
  });
  const { program } = buildProgram(VERTEX_SHADER, FRAGMENT_SHADER);
  const shapes = compile(() =>
    COLORS.forEach((color, i) => {
      glMaterialfv(GL_FRONT, GL_DIFFUSE, color);
      at(2.3 * (i - 1), 0, 0, () => (i === 1 ? glutSolidTorus(0.4, 0.85, 20, 40) : glutSolidSphere(0.85, 32, 20)));
    }),
  );
  glClearColor(0.93, 0.9, 0.82, 1);
  glColor3f(0.1, 0.08, 0.1);
  glLineWidth(5);
}
