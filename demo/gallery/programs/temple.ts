import {
  GL_AMBIENT_AND_DIFFUSE,
  GL_EXP2,
  GL_FOG,
  GL_FOG_COLOR,
  GL_FOG_DENSITY,
  GL_FOG_MODE,
  GL_FRONT,
  GL_LINEAR_MIPMAP_LINEAR,
  GL_LUMINANCE,
  GL_OBJECT_LINEAR,
  GL_OBJECT_PLANE,
  GL_QUADS,
  GL_S,
  GL_T,
  GL_TEXTURE_2D,
  GL_TEXTURE_GEN_MODE,
  GL_TEXTURE_GEN_S,
  GL_TEXTURE_GEN_T,
  GL_TEXTURE_MIN_FILTER,
  GL_UNSIGNED_BYTE,
  glBegin,
  glCallList,
  glClearColor,
  glEnable,
  glEnd,
  glFogf,
  glFogfv,
  glFogi,
  glMaterialfv,
  glNormal3f,
  glRotatef,
  glTexGenfv,
  glTexGeni,
  glTexParameteri,
  glVertex3f,
} from 'fixedgl';
import { gluBuild2DMipmaps } from 'fixedgl/glu';
import { GLUT_DOUBLE, GLUT_MULTISAMPLE, glutSolidCylinder, glutSolidTorus, glutSwapBuffers } from 'fixedgl/glut';
import { at, beginFrame, compile, lightUp, openStage, seconds } from '../stage.js';

const MIST = [0.55, 0.62, 0.72, 1];
const SIDE = 64;

function loadMasonry(): void {
  const texels = Uint8Array.from({ length: SIDE * SIDE }, (_, i) => {
    const [x, y] = [i % SIDE, Math.floor(i / SIDE)];
    const shifted = x + (y & 16);
    const isMortar = y % 16 === 0 || shifted % 32 === 0;
    return isMortar ? 90 : 190 + 20 * Math.sin(7 * ((shifted >> 5) & 1) + 3 * (y >> 4)) + 14 * Math.sin(i * i);
  });
  gluBuild2DMipmaps(GL_TEXTURE_2D, GL_LUMINANCE, SIDE, SIDE, GL_LUMINANCE, GL_UNSIGNED_BYTE, texels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  for (const [coordinate, plane] of [
    [GL_S, [0.5, 0.5, 0, 0]],
    [GL_T, [0, 0, 0.5, 0]],
  ] as const) {
    glTexGeni(coordinate, GL_TEXTURE_GEN_MODE, GL_OBJECT_LINEAR);
    glTexGenfv(coordinate, GL_OBJECT_PLANE, plane);
  }
  for (const capability of [GL_TEXTURE_2D, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T]) glEnable(capability);
}

/** Four units of the colonnade. */
function bay(): void {
  glBegin(GL_QUADS);
  glNormal3f(0, 1, 0);
  for (const [x, z] of [
    [-30, 0],
    [30, 0],
    [30, -4],
    [-30, -4],
  ])
    glVertex3f(x, -1.5, z);
  glEnd();
  for (const x of [-7, -2.5, 2.5, 7]) {
    at(x, -1.5, 0, () => {
      glRotatef(-90, 1, 0, 0);
      glutSolidCylinder(0.65, 0.3, 24, 1);
      glutSolidCylinder(0.45, 4, 24, 1);
      at(0, 0, 4.2, () => glutSolidTorus(0.25, 0.45, 12, 24));
    });
  }
}

export function main(): void {
  openStage(GLUT_DOUBLE | GLUT_MULTISAMPLE, () => {
    beginFrame(Math.sin(seconds() / 4), 0, 8);
    for (let i = -2; i < 12; i++) at(0, 0, (seconds() % 4) - 4 * i, () => glCallList(list));
    glutSwapBuffers();
  });
  const list = compile(bay);
  loadMasonry();
  lightUp();
  glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, [1, 0.75, 0.5, 1]);
  glClearColor(MIST[0], MIST[1], MIST[2], 1);
  glEnable(GL_FOG);
  glFogi(GL_FOG_MODE, GL_EXP2);
  glFogf(GL_FOG_DENSITY, 0.045);
  glFogfv(GL_FOG_COLOR, MIST);
}
