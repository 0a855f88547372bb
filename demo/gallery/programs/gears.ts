import {
  GL_QUADS,
  glBegin,
  glCallList,
  glEnd,
  glNormal3f,
  glPopMatrix,
  glPushMatrix,
  glRotatef,
  glVertex3f,
  glVertex3fv,
} from 'fixedgl';
import {
  GLUT_DOUBLE,
  GLUT_MULTISAMPLE,
  glutSolidCylinder,
  glutSolidSphere,
  glutSolidTorus,
  glutSwapBuffers,
} from 'fixedgl/glut';
import { MATERIALS } from '../../common/materials.js';
import { at, beginFrame, compile, lightUp, openStage, seconds, useMaterial } from '../stage.js';

const TOOTH_DEPTH = 0.17;
const GEARS = [
  { teeth: 24, x: -1.4, y: -0.5, phase: 0, material: MATERIALS.Gold },
  { teeth: 12, x: 2.25, y: -0.5, phase: 15, material: MATERIALS.Sapphire },
  { teeth: 8, x: 2.25, y: 1.55, phase: 0, material: MATERIALS.Ruby },
];

/** A wall around the z axis, and the flat rings that join it to a hub. */
function gear(teeth: number): void {
  const corner = (i: number, radius = teeth / 10 + ((i + 1) & 2 ? -TOOTH_DEPTH : TOOTH_DEPTH)): number[] => {
    const angle = ((i + 0.5) * Math.PI) / (2 * teeth);
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  };
  glBegin(GL_QUADS);
  for (let i = 0; i < 4 * teeth; i++) {
    const [[ax, ay], [bx, by]] = [corner(i), corner(i + 1)];
    glNormal3f(by - ay, ax - bx, 0);
    for (const point of [
      [ax, ay, 0.25],
      [ax, ay, -0.25],
      [bx, by, -0.25],
      [bx, by, 0.25],
    ])
      glVertex3fv(point);
    for (const z of [-0.25, 0.25]) {
      glNormal3f(0, 0, z);
      for (const [x, y] of [corner(i), corner(i + 1), corner(i + 1, teeth / 16), corner(i, teeth / 16)])
        glVertex3f(x, y, z);
    }
  }
  glEnd();
  glutSolidTorus(0.27, teeth / 16 - 0.1, 16, 64);
  glutSolidSphere(0.35, 24, 16);
  for (let spoke = 0; spoke < 5; spoke++) {
    glPushMatrix();
    glRotatef(72 * spoke, 0, 0, 1);
    glRotatef(90, 0, 1, 0);
    glutSolidCylinder(0.12, teeth / 16, 16, 1);
    glPopMatrix();
  }
}

export function main(): void {
  openStage(GLUT_DOUBLE | GLUT_MULTISAMPLE, () => {
    beginFrame(3 * Math.sin(seconds() / 3) - 2, 2, 11);
    GEARS.forEach(({ teeth, x, y, phase, material }, i) =>
      at(x, y, 0, () => {
        glRotatef(phase + ((i & 1 ? -360 : 360) * seconds()) / teeth, 0, 0, 1);
        useMaterial(material);
        glCallList(lists[i]);
      }),
    );
    glutSwapBuffers();
  });
  const lists = GEARS.map(({ teeth }) => compile(() => gear(teeth)));
  lightUp();
}
