import {
  GL_BLEND,
  GL_CLAMP_TO_EDGE,
  GL_COMPARE_R_TO_TEXTURE,
  GL_DEPTH_ATTACHMENT,
  GL_DEPTH_BUFFER_BIT,
  GL_DEPTH_COMPONENT,
  GL_DEPTH_COMPONENT24,
  GL_ENABLE_BIT,
  GL_EYE_PLANE,
  GL_FLOAT,
  GL_FRAMEBUFFER,
  GL_GREATER,
  GL_LIGHT0,
  GL_LIGHTING,
  GL_LINEAR,
  GL_MODELVIEW,
  GL_NONE,
  GL_POLYGON_OFFSET_FILL,
  GL_POSITION,
  GL_PROJECTION,
  GL_Q,
  GL_R,
  GL_S,
  GL_T,
  GL_TEXTURE,
  GL_TEXTURE_2D,
  GL_TEXTURE_COMPARE_FUNC,
  GL_TEXTURE_COMPARE_MODE,
  GL_TEXTURE_ENV,
  GL_TEXTURE_ENV_COLOR,
  GL_TEXTURE_ENV_MODE,
  GL_TEXTURE_GEN_Q,
  GL_TEXTURE_GEN_R,
  GL_TEXTURE_GEN_S,
  GL_TEXTURE_GEN_T,
  GL_TEXTURE_MIN_FILTER,
  GL_TEXTURE_WRAP_S,
  GL_TEXTURE_WRAP_T,
  GL_VIEWPORT_BIT,
  glBindFramebuffer,
  glBindTexture,
  glCallList,
  glClear,
  glDisable,
  glDrawBuffer,
  glEnable,
  glFramebufferTexture2D,
  glGenFramebuffers,
  glGenTextures,
  glLightfv,
  glLoadIdentity,
  glLoadMatrixf,
  glMatrixMode,
  glPolygonOffset,
  glPopAttrib,
  glPopMatrix,
  glPushAttrib,
  glPushMatrix,
  glReadBuffer,
  glTexEnvfv,
  glTexEnvi,
  glTexGenfv,
  glTexImage2D,
  glTexParameteri,
  glViewport,
  type GLuint,
} from 'fixedgl';
import { gluLookAt, gluPerspective } from 'fixedgl/glu';
import {
  GLUT_DOUBLE,
  GLUT_MULTISAMPLE,
  glutSolidCube,
  glutSolidSphere,
  glutSolidTeapot,
  glutSolidTorus,
  glutSwapBuffers,
} from 'fixedgl/glut';
import { MATERIALS } from '../../common/materials.js';
import { at, beginFrame, compile, openStage, seconds, useMaterial } from '../stage.js';

const MAP_SIZE = 1024;
const AXES = [GL_S, GL_T, GL_R, GL_Q];

function createShadowMap(): GLuint {
  const names = [0];

  glGenTextures(1, names);
  glBindTexture(GL_TEXTURE_2D, names[0]);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, MAP_SIZE, MAP_SIZE, 0, GL_DEPTH_COMPONENT, GL_FLOAT, null);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
  for (const wrap of [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T]) glTexParameteri(GL_TEXTURE_2D, wrap, GL_CLAMP_TO_EDGE);
  const [texture] = names;
  glGenFramebuffers(1, names);
  glBindFramebuffer(GL_FRAMEBUFFER, names[0]);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, texture, 0);
  glDrawBuffer(GL_NONE);
  glReadBuffer(GL_NONE);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  return names[0];
}

function lookFrom([x, y, z]: number[]): void {
  gluPerspective(62, 1, 4, 16);
  gluLookAt(x, y, z, 0, 0, 0, 0, 1, 0);
}

function drawDepths(framebuffer: GLuint, light: number[], scene: GLuint): void {
  glPushAttrib(GL_ENABLE_BIT | GL_VIEWPORT_BIT);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
  glViewport(0, 0, MAP_SIZE, MAP_SIZE);
  glClear(GL_DEPTH_BUFFER_BIT);
  glDisable(GL_TEXTURE_2D);
  glEnable(GL_POLYGON_OFFSET_FILL);
  glLoadIdentity();
  glMatrixMode(GL_PROJECTION);
  glPushMatrix();
  glLoadIdentity();
  lookFrom(light);
  glMatrixMode(GL_MODELVIEW);
  glCallList(scene);
  glMatrixMode(GL_PROJECTION);
  glPopMatrix();
  glMatrixMode(GL_TEXTURE);
  glLoadMatrixf([0.5, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, 0.5, 0, 0.5, 0.5, 0.5, 1]);
  lookFrom(light);
  glMatrixMode(GL_MODELVIEW);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
  glPopAttrib();
}

export function main(): void {
  openStage(GLUT_DOUBLE | GLUT_MULTISAMPLE, () => {
    const light = [5 * Math.cos(seconds() / 2 + 2), 7, 5 * Math.sin(seconds() / 2 + 2), 1];
    drawDepths(framebuffer, light, scene);
    beginFrame(0, 6, 10);
    glLightfv(GL_LIGHT0, GL_POSITION, light);
    // Planes that are given under the camera's matrix yield world coordinates.
    AXES.forEach((axis, i) =>
      glTexGenfv(
        axis,
        GL_EYE_PLANE,
        AXES.map((_, k) => Number(k === i)),
      ),
    );
    glCallList(scene);
    glutSwapBuffers();
  });
  const framebuffer = createShadowMap();
  const materials = Object.values(MATERIALS);
  const scene = compile(() => {
    useMaterial({ ambient: [0.3, 0.3, 0.3], diffuse: [0.6, 0.62, 0.7], specular: [0, 0, 0], shininess: 0 });
    at(0, -4, 0, () => glutSolidCube(6.5));
    [() => glutSolidTeapot(1), () => glutSolidTorus(0.25, 0.7, 16, 40), () => glutSolidSphere(0.6, 32, 20)].forEach(
      (shape, i) => {
        useMaterial(materials[i]);
        at([0, -2, 2][i], [0, 0.6, 0.9][i], [0.6, -1, -1.2][i], shape);
      },
    );
  });
  glPolygonOffset(3, 8);
  // The comparison gives 1 in shadow, where the colour then becomes a dark blue.
  glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_BLEND);
  glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, [0.05, 0.06, 0.11, 1]);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_FUNC, GL_GREATER);
  for (const capability of [
    GL_LIGHTING,
    GL_LIGHT0,
    GL_TEXTURE_2D,
    GL_TEXTURE_GEN_S,
    GL_TEXTURE_GEN_T,
    GL_TEXTURE_GEN_R,
    GL_TEXTURE_GEN_Q,
  ])
    glEnable(capability);
}
