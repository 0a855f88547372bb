import { GL_ACCUM, GL_LOAD, GL_RETURN, glAccum, glCallList } from 'fixedgl';
import { GLUT_ACCUM, GLUT_DOUBLE, glutSolidSphere, glutSwapBuffers } from 'fixedgl/glut';
import { MATERIALS } from '../../common/materials.js';
import { at, beginFrame, compile, lightUp, openStage, seconds, useMaterial } from '../stage.js';

const MOMENTS = 10;
const EXPOSURE_SECONDS = 0.12;

export function main(): void {
  openStage(GLUT_DOUBLE | GLUT_ACCUM, () => {
    const now = seconds();
    for (let moment = 0; moment < MOMENTS; moment++) {
      const time = now - (EXPOSURE_SECONDS * moment) / MOMENTS;
      beginFrame(0, 5, 8);
      Object.values(MATERIALS)
        .slice(0, 7)
        .forEach((material, orbit) => {
          const angle = time * (1.5 + orbit / 7) + 2.4 * orbit;
          const radius = orbit && 0.9 + 0.35 * orbit;
          useMaterial(material);
          at(radius * Math.cos(angle), 0, radius * Math.sin(angle), () => glCallList(orbit ? planet : sun));
        });
      glAccum(moment === 0 ? GL_LOAD : GL_ACCUM, 1 / MOMENTS);
    }
    glAccum(GL_RETURN, 1);
    glutSwapBuffers();
  });
  const [sun, planet] = [0.8, 0.35].map((radius) => compile(() => glutSolidSphere(radius, 32, 20)));
  lightUp();
}
