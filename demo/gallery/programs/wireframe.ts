import {
  GL_BLEND,
  GL_DEPTH_BUFFER_BIT,
  GL_FILL,
  GL_FRONT_AND_BACK,
  GL_GREATER,
  GL_LEQUAL,
  GL_LINE,
  GL_LINE_BIT,
  GL_LINE_SMOOTH,
  GL_LINE_STIPPLE,
  GL_ONE_MINUS_SRC_ALPHA,
  GL_POLYGON_OFFSET_FILL,
  GL_SRC_ALPHA,
  glBlendFunc,
  glCallList,
  glColor3f,
  glColorMask,
  glDepthFunc,
  glDepthMask,
  glDisable,
  glEnable,
  glLineStipple,
  glLineWidth,
  glPolygonMode,
  glPolygonOffset,
  glPopAttrib,
  glPushAttrib,
  glRotatef,
} from 'fixedgl';
import { GLUT_DOUBLE, glutSolidIcosahedron, glutSolidTorus, glutSwapBuffers } from 'fixedgl/glut';
import { beginFrame, compile, openStage, seconds } from '../stage.js';

export function main(): void {
  openStage(GLUT_DOUBLE, () => {
    beginFrame(0, 3, 7);
    glRotatef(12 * seconds(), 0.3, 1, 0);

    // The faces go into the depth buffer a little behind their own edges.
    glColorMask(false, false, false, false);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glCallList(solids);
    glColorMask(true, true, true, true);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);

    glPushAttrib(GL_DEPTH_BUFFER_BIT | GL_LINE_BIT);
    glDepthMask(false);
    glDepthFunc(GL_GREATER);
    glEnable(GL_LINE_STIPPLE);
    glLineStipple(2, 0x0f0f);
    glColor3f(0.2, 0.3, 0.45);
    glCallList(solids);

    glDepthFunc(GL_LEQUAL);
    glDisable(GL_LINE_STIPPLE);
    glEnable(GL_LINE_SMOOTH);
    glLineWidth(2 * devicePixelRatio);
    glColor3f(0.6, 0.9, 1);
    glCallList(solids);
    glPopAttrib();
    glutSwapBuffers();
  });
  const solids = compile(() => {
    glutSolidIcosahedron();
    glutSolidTorus(0.35, 1.7, 6, 14);
  });
  glEnable(GL_POLYGON_OFFSET_FILL);
  glPolygonOffset(2, 2);
  glEnable(GL_BLEND);
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}
