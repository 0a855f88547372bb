import {
  GL_CLAMP_TO_EDGE,
  GL_COLOR_ATTACHMENT0,
  GL_DEPTH_ATTACHMENT,
  GL_DEPTH_COMPONENT24,
  GL_ENABLE_BIT,
  GL_FRAMEBUFFER,
  GL_LIGHTING,
  GL_LINEAR,
  GL_MODELVIEW,
  GL_MODELVIEW_MATRIX,
  GL_PROJECTION_MATRIX,
  GL_QUAD_STRIP,
  GL_RENDERBUFFER,
  GL_RGB,
  GL_TEXTURE,
  GL_TEXTURE_2D,
  GL_TEXTURE_MIN_FILTER,
  GL_TEXTURE_WRAP_S,
  GL_TEXTURE_WRAP_T,
  GL_UNSIGNED_BYTE,
  GL_VIEWPORT_BIT,
  glBegin,
  glBindFramebuffer,
  glBindRenderbuffer,
  glBindTexture,
  glCallList,
  glClearColor,
  glColor3f,
  glDisable,
  glEnable,
  glEnd,
  glFramebufferRenderbuffer,
  glFramebufferTexture2D,
  glGenFramebuffers,
  glGenRenderbuffers,
  glGenTextures,
  glGetFloatv,
  glLoadIdentity,
  glMatrixMode,
  glMultMatrixf,
  glPopAttrib,
  glPopMatrix,
  glPushAttrib,
  glPushMatrix,
  glRenderbufferStorage,
  glRotatef,
  glScalef,
  glTexCoord3f,
  glTexImage2D,
  glTexParameteri,
  glTranslatef,
  glVertex3f,
  glViewport,
  type GLuint,
} from 'fixedgl';
import { GLUT_DOUBLE, GLUT_MULTISAMPLE, glutSolidTeapot, glutSwapBuffers } from 'fixedgl/glut';
import { MATERIALS } from '../../common/materials.js';
import { at, beginFrame, compile, lightUp, openStage, seconds, useMaterial } from '../stage.js';

const SIZE = 512;
const CELLS = 48;

function createTarget(): GLuint {
  const [texture, depths, framebuffer] = [[0], [0], [0]];
  glGenTextures(1, texture);
  glBindTexture(GL_TEXTURE_2D, texture[0]);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, SIZE, SIZE, 0, GL_RGB, GL_UNSIGNED_BYTE, null);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  for (const wrap of [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T]) glTexParameteri(GL_TEXTURE_2D, wrap, GL_CLAMP_TO_EDGE);
  glGenRenderbuffers(1, depths);
  glBindRenderbuffer(GL_RENDERBUFFER, depths[0]);
  glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, SIZE, SIZE);
  glGenFramebuffers(1, framebuffer);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer[0]);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture[0], 0);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depths[0]);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  return framebuffer[0];
}

/** Makes the texture matrix take a point of the world to its place in the window. */
function projectTexture(): void {
  const [projection, view] = [new Float32Array(16), new Float32Array(16)];
  glGetFloatv(GL_PROJECTION_MATRIX, projection);
  glGetFloatv(GL_MODELVIEW_MATRIX, view);
  glMatrixMode(GL_TEXTURE);
  glLoadIdentity();
  glTranslatef(0.5, 0.5, 0);
  glScalef(0.5, 0.5, 1);
  glMultMatrixf(projection);
  glMultMatrixf(view);
  glMatrixMode(GL_MODELVIEW);
}

function drawPool(time: number): void {
  glPushAttrib(GL_ENABLE_BIT);
  glDisable(GL_LIGHTING);
  glEnable(GL_TEXTURE_2D);
  glColor3f(0.7, 0.85, 1);
  for (let ring = 0; ring < CELLS; ring++) {
    glBegin(GL_QUAD_STRIP);
    for (let corner = 0; corner < 2 * CELLS + 2; corner++) {
      const radius = (3.2 * (ring + (corner & 1))) / CELLS;
      const angle = (2 * Math.PI * (corner >> 1)) / CELLS;
      const [x, z] = [radius * Math.cos(angle), radius * Math.sin(angle)];
      const ripple = 0.035 * Math.sin(14 * radius - 4 * time);
      glTexCoord3f(x + ripple, 0, z + ripple);
      glVertex3f(x, 0, z);
    }
    glEnd();
  }
  glPopAttrib();
}

export function main(): void {
  const drawView = (isMirrored: boolean): void => {
    if (isMirrored) glClearColor(0.1, 0.17, 0.27, 1);
    else glClearColor(0.04, 0.045, 0.07, 1);
    beginFrame(0, 2.6, 8.5);
    glPushMatrix();
    glScalef(1, isMirrored ? -1 : 1, 1);
    lightUp();
    glRotatef(25 * seconds() + 30, 0, 1, 0);
    at(0, 0.85, 0, () => glCallList(teapot));
    glPopMatrix();
  };
  openStage(GLUT_DOUBLE | GLUT_MULTISAMPLE, () => {
    glPushAttrib(GL_VIEWPORT_BIT);
    glBindFramebuffer(GL_FRAMEBUFFER, target);
    glViewport(0, 0, SIZE, SIZE);
    drawView(true);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glPopAttrib();
    drawView(false);
    projectTexture();
    drawPool(seconds());
    glutSwapBuffers();
  });
  const target = createTarget();
  const teapot = compile(() => glutSolidTeapot(1));
  useMaterial(Object.values(MATERIALS)[0]);
}
