import { GL_LINE_STRIP, type GLenum, glBegin, glEnd, glNormal3f, glVertex3f } from '../index.js';
import { GLU_NONE, GLU_SMOOTH } from './constants.js';
import type { GLUquadric } from './quadric.js';

/** A surface of revolution about the z axis, as a grid: `i` counts slices, and `j` rings. */
export interface Lathe {
  /** The angle from +y towards +x. It is asked for half slices too, like the normal for half rings. */
  angle(i: number): number;
  radius(j: number): number;
  z(j: number): number;
  /** The normal's parts away from the axis and along it. */
  radialNormal(j: number): number;
  axialNormal(j: number): number;
  texCoord(i: number, j: number): void;
}

/** Draws parts of a lathe with a quadric's settings. */
export class QuadricPen {
  constructor(
    private readonly quad: GLUquadric,
    private readonly lathe: Lathe,
  ) {}

  normal(i: number, j: number): void {
    const { quad, lathe } = this;
    if (quad.normals === GLU_NONE) return;
    const sign = quad.isInside ? -1 : 1;
    const radial = sign * lathe.radialNormal(j);
    glNormal3f(radial * Math.sin(lathe.angle(i)), radial * Math.cos(lathe.angle(i)), sign * lathe.axialNormal(j));
  }

  /** With GLU_FLAT the normal is that of the place (facetI, facetJ), and stays as it is if that is null. */
  vertex(i: number, j: number, facetI: number | null = i, facetJ: number = j): void {
    const { quad, lathe } = this;
    if (quad.normals === GLU_SMOOTH) this.normal(i, j);
    else if (facetI !== null) this.normal(facetI, facetJ);
    if (quad.hasTexture) lathe.texCoord(i, j);
    glVertex3f(lathe.radius(j) * Math.sin(lathe.angle(i)), lathe.radius(j) * Math.cos(lathe.angle(i)), lathe.z(j));
  }

  /** A block with a call of `emit` for each number from `first` to `last`, upwards or downwards. */
  block(mode: GLenum, first: number, last: number, emit: (n: number) => void, start?: () => void): void {
    glBegin(mode);
    start?.();
    for (let n = 0; n <= Math.abs(last - first); n++) emit(last < first ? first - n : first + n);
    glEnd();
  }

  ring(j: number, slices: number): void {
    this.block(GL_LINE_STRIP, 0, slices, (i) => this.vertex(i, j, i - 0.5));
  }

  /** The line along slice `i`, or its points. */
  meridian(mode: GLenum, i: number, rings: number): void {
    this.block(mode, 0, rings, (j) => this.vertex(i, j));
  }
}
