// Open surfaces, so that their back faces show.

import { vec3 } from 'gl-matrix';
import { GL_TRIANGLE_STRIP, glBegin, glEnd, glNormal3fv, glTexCoord2fv, glVertex3fv } from 'fixedgl';

const { cos, sin, PI } = Math;

/** Each maps the unit square onto a surface. */
export const SHAPES: Readonly<Record<string, (u: number, v: number) => vec3>> = {
  Shell(u, v) {
    const [around, along, size] = [2 * PI * v, -5 * PI * (1 - u), 0.62 * 0.1 ** (1 - u)];
    const distance = size * (1.05 + cos(around));
    return [distance * sin(along) + 0.05, 1.05 - 2.1 * size + 1.1 * size * sin(around), distance * cos(along) - 0.1];
  },
  'Cut sphere'(u, v) {
    const [around, up] = [1.5 * PI * u + 1.2, (v - 0.5) * 0.999 * PI];
    return [1.1 * cos(up) * sin(around), 1.1 * sin(up), 1.1 * cos(up) * cos(around)];
  },
  Vase(u, v) {
    const radius = 0.6 + 0.28 * sin(6.5 * v - 0.4) + 0.025 * cos(20 * PI * u + 8 * v);
    return [radius * sin(2 * PI * u), 2 * v - 1, radius * cos(2 * PI * u)];
  },
  'Möbius strip'(u, v) {
    const radius = 0.95 + 0.8 * (v - 0.5) * cos(PI * u);
    return [radius * cos(2 * PI * u), radius * sin(2 * PI * u), 0.8 * (v - 0.5) * sin(PI * u)];
  },
  Sheet: (u, v) => [2.2 * u - 1.1, 2.2 * v - 1.1, 0.08 * sin(9 * u) * cos(7 * v)],
};

export interface Vertex {
  readonly position: vec3;
  readonly normal: vec3;
  readonly texCoord: number[];
}

/** Rows of vertices, with normals from the surface's slopes. */
export function sample(shape: string, detail: number): Vertex[][] {
  const at = SHAPES[shape];
  const steps = Array.from({ length: detail + 1 }, (_, i) => i / detail);
  return steps.map((v) =>
    steps.map((u) => {
      const position = at(u, v);
      const [alongU, alongV] = [at(u + 1e-5, v), at(u, v + 1e-5)].map((near) => vec3.subtract([], near, position));
      return { position, normal: vec3.normalize([], vec3.cross([], alongU, alongV)), texCoord: [u, v] };
    }),
  );
}

export function drawRows(rows: Vertex[][]): void {
  for (let row = 1; row < rows.length; row++) {
    glBegin(GL_TRIANGLE_STRIP);
    for (const { position, normal, texCoord } of rows[row].flatMap((upper, i) => [upper, rows[row - 1][i]])) {
      glTexCoord2fv(texCoord);
      glNormal3fv(normal);
      glVertex3fv(position);
    }
    glEnd();
  }
}
