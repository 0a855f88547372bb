import {
  GL_COLOR_BUFFER_BIT,
  GL_COLOR_LOGIC_OP,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_TEST,
  GL_ENABLE_BIT,
  GL_FRONT_AND_BACK,
  GL_LIGHTING,
  GL_LINE,
  GL_LINE_BIT,
  GL_MODELVIEW,
  GL_POLYGON_BIT,
  GL_PROJECTION,
  GL_PROJECTION_MATRIX,
  GL_RENDER,
  GL_SELECT,
  GL_XOR,
  glClear,
  glDisable,
  glEnable,
  glFlush,
  glGetDoublev,
  glLineWidth,
  glLoadIdentity,
  glLoadName,
  glLogicOp,
  glMatrixMode,
  glMultMatrixd,
  glPolygonMode,
  glPopAttrib,
  glPopMatrix,
  glPushAttrib,
  glPushMatrix,
  glPushName,
  glRectf,
  glRenderMode,
  glRotatef,
  glSelectBuffer,
} from 'fixedgl';
import { gluOrtho2D, gluPickMatrix } from 'fixedgl/glu';
import {
  GLUT_DOWN,
  GLUT_LEFT_BUTTON,
  GLUT_RIGHT_BUTTON,
  GLUT_SINGLE,
  GLUT_WINDOW_HEIGHT,
  GLUT_WINDOW_WIDTH,
  glutAddMenuEntry,
  glutAttachMenu,
  glutCreateMenu,
  glutGet,
  glutKeyboardFunc,
  glutMotionFunc,
  glutMouseFunc,
  glutPostRedisplay,
  glutSolidIcosahedron,
  glutSolidOctahedron,
  glutSolidTorus,
} from 'fixedgl/glut';
import { MATERIALS } from '../../common/materials.js';
import { at, lightUp, openStage, useMaterial } from '../stage.js';

const SOLIDS = [glutSolidIcosahedron, glutSolidOctahedron, (): void => glutSolidTorus(0.3, 0.7, 16, 32)];
const COUNT = 20;

export function main(): void {
  const kinds = Array.from({ length: COUNT }, (_, i) => i % SOLIDS.length);
  let selected = new Set([6, 7, 11, 12]);
  let band: number[] | null = null;

  function drawSolids(): void {
    glLoadIdentity();
    kinds.forEach((kind, i) => {
      glLoadName(i);
      useMaterial(selected.has(i) ? MATERIALS['Yellow plastic'] : MATERIALS.Sapphire);
      at(2.4 * (i % 5) - 4.8, 3.6 - 2.4 * Math.floor(i / 5), -17, () => {
        glRotatef(40 * i, 1, 1, 0);
        SOLIDS[kind]();
      });
    });
  }

  /** Runs `draw` under a projection that `setUp` makes from the usual one. */
  function projected(setUp: (usual: number[]) => void, draw: () => void): void {
    const usual: number[] = [];
    glGetDoublev(GL_PROJECTION_MATRIX, usual);
    glMatrixMode(GL_PROJECTION);
    glPushMatrix();
    glLoadIdentity();
    setUp(usual);
    glMatrixMode(GL_MODELVIEW);
    draw();
    glMatrixMode(GL_PROJECTION);
    glPopMatrix();
    glMatrixMode(GL_MODELVIEW);
  }

  /** Drawing the band a second time erases it, so the scene need not be redrawn. */
  function toggleBand([left, top, right, bottom]: number[]): void {
    glPushAttrib(GL_ENABLE_BIT | GL_LINE_BIT | GL_POLYGON_BIT);
    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    glLineWidth(2 * devicePixelRatio);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glLoadIdentity();
    projected(
      () => gluOrtho2D(0, glutGet(GLUT_WINDOW_WIDTH), glutGet(GLUT_WINDOW_HEIGHT), 0),
      () => glRectf(left, top, right, bottom),
    );
    glPopAttrib();
    glFlush();
  }

  function select([left, top, right, bottom]: number[]): void {
    const records = new Uint32Array(4 * COUNT);
    const viewport = [0, 0, glutGet(GLUT_WINDOW_WIDTH), glutGet(GLUT_WINDOW_HEIGHT)];
    glSelectBuffer(records.length, records);
    glRenderMode(GL_SELECT);
    glPushName(0);
    projected((usual) => {
      const [width, height] = [Math.abs(right - left) + 1, Math.abs(bottom - top) + 1];
      gluPickMatrix((left + right) / 2, viewport[3] - (top + bottom) / 2, width, height, viewport);
      glMultMatrixd(usual);
    }, drawSolids);
    selected = new Set(Array.from({ length: glRenderMode(GL_RENDER) }, (_, hit) => records[4 * hit + 3]));
  }

  function display(): void {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    drawSolids();
    if (band) toggleBand(band);
    glFlush();
  }

  openStage(GLUT_SINGLE, display, null);
  lightUp();
  glutMouseFunc((button, state, x, y) => {
    if (button !== GLUT_LEFT_BUTTON) return;
    if (band) select(band);
    band = state === GLUT_DOWN ? [x, y, x, y] : null;
    glutPostRedisplay();
  });
  glutMotionFunc((x, y) => {
    if (!band) return;
    toggleBand(band);
    toggleBand((band = [band[0], band[1], x, y]));
  });
  glutKeyboardFunc((key) => {
    if (key === 32) selected = new Set([(Math.max(-1, ...selected) + 1) % COUNT]);
    glutPostRedisplay();
  });
  glutCreateMenu((kind) => {
    for (const i of selected) kinds[i] = kind;
    glutPostRedisplay();
  });
  ['Icosahedron', 'Octahedron', 'Torus'].forEach((label, kind) => glutAddMenuEntry(label, kind));
  glutAttachMenu(GLUT_RIGHT_BUTTON);
}
