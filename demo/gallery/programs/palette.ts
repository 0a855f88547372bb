import { GL_COLOR_INDEXES, GL_FRONT, GL_SHININESS, glMaterialf, glMaterialfv } from 'fixedgl';
import { GLUT_DOUBLE, GLUT_INDEX, glutSetColor, glutSolidTorus, glutSwapBuffers } from 'fixedgl/glut';
import { at, beginFrame, lightUp, openStage, seconds } from '../stage.js';

const RAMPS = 7;
const SHADES = 32;

/** Each ramp of the colour map runs from dark, through its hue, to white. */
function cycleColors(): void {
  glutSetColor(0, 0.04, 0.045, 0.07);
  for (let ramp = 1; ramp <= RAMPS; ramp++) {
    for (let shade = 0; shade < SHADES; shade++) {
      const [lit, shine] = [Math.min(1, 0.1 + shade / 24), Math.max(0, (shade - 22) / 9)];
      const channel = (offset: number): number =>
        shine + (1 - shine) * lit * (0.55 + 0.45 * Math.cos(0.9 * ramp - 2 * seconds() + offset));
      glutSetColor(ramp * SHADES + shade, channel(0), channel(2.1), channel(4.2));
    }
  }
}

function display(): void {
  beginFrame(0, -5, 8);
  for (let ramp = 1; ramp <= RAMPS; ramp++) {
    const first = ramp * SHADES;
    glMaterialfv(GL_FRONT, GL_COLOR_INDEXES, [first, first + 22, first + SHADES - 1]);
    at(0, 0, 1.2 - 0.25 * ramp, () => glutSolidTorus(0.24, 0.38 * ramp - 0.1, 32, 96));
  }
  glutSwapBuffers();
}

export function main(): void {
  openStage(GLUT_DOUBLE | GLUT_INDEX, display, cycleColors);
  lightUp();
  glMaterialf(GL_FRONT, GL_SHININESS, 30);
  cycleColors();
}
