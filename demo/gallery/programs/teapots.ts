import { glCallList, glRotatef } from 'fixedgl';
import { GLUT_DOUBLE, GLUT_MULTISAMPLE, glutSolidTeapot, glutSwapBuffers } from 'fixedgl/glut';
import { MATERIALS } from '../../common/materials.js';
import { at, beginFrame, compile, lightUp, openStage, seconds, useMaterial } from '../stage.js';

export function main(): void {
  openStage(GLUT_DOUBLE | GLUT_MULTISAMPLE, () => {
    beginFrame(0, 0, 15);
    Object.values(MATERIALS).forEach((material, i) =>
      at(3 * (i % 4) - 4.5, 2.8 - 2.8 * Math.floor(i / 4), 0, () => {
        glRotatef(20, 1, 0, 0);
        glRotatef(25 * Math.sin(seconds() + i / 2), 0, 1, 0);
        useMaterial(material);
        glCallList(teapot);
      }),
    );
    glutSwapBuffers();
  });
  const teapot = compile(() => glutSolidTeapot(0.92));
  lightUp();
}
