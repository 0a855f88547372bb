// Work that has been slow, written so that it runs on fixedgl and on native Mesa alike.

import type * as gl from 'fixedgl';
import type * as glu from 'fixedgl/glu';

export type Api = typeof gl & typeof glu;

export const SLOW_SIDE = 1024;
const ROUNDS = 5;

const repeat = (count: number, step: (i: number) => void): void => {
  for (let i = 0; i < count; i++) step(i);
};
const bytes = (length: number): Uint8Array => new Uint8Array(length).map((_, i) => i * 7);

/** A small square at a place that jumps about. */
function square(gl: Api, i: number): void {
  const [x, y] = [((i * 37) % 199) / 100 - 1, ((i * 61) % 197) / 100 - 1];
  gl.glRectf(x, y, x + 0.03, y + 0.03);
}

function upload(
  format: 'GL_RGB' | 'GL_BGRA',
  type: 'GL_UNSIGNED_BYTE' | 'GL_UNSIGNED_SHORT_5_6_5',
): (gl: Api) => () => void {
  return (gl) => {
    const pixels = bytes(4 * 1920 * 1080);
    gl.glTexParameteri(gl.GL_TEXTURE_2D, gl.GL_TEXTURE_MIN_FILTER, gl.GL_LINEAR);
    gl.glEnable(gl.GL_TEXTURE_2D);
    return () => {
      gl.glTexImage2D(
        gl.GL_TEXTURE_2D,
        0,
        format === 'GL_RGB' ? gl.GL_RGB : gl.GL_RGBA,
        1920,
        1080,
        0,
        gl[format],
        gl[type],
        pixels,
      );
      square(gl, 0);
    };
  };
}

/** Each prepares, and returns the work. */
export const SLOW_PATHS: Readonly<Record<string, (gl: Api) => () => void>> = {
  '50 small occlusion queries': (gl) => () => {
    repeat(50, (i) => {
      gl.glBeginQuery(gl.GL_SAMPLES_PASSED, i + 1);
      square(gl, i);
      gl.glEndQuery(gl.GL_SAMPLES_PASSED);
    });
    repeat(50, (i) => gl.glGetQueryObjectiv(i + 1, gl.GL_QUERY_RESULT, new Int32Array(1)));
  },
  'A 1080p upload, RGB': upload('GL_RGB', 'GL_UNSIGNED_BYTE'),
  'A 1080p upload, BGRA': upload('GL_BGRA', 'GL_UNSIGNED_BYTE'),
  'A 1080p upload, 5-6-5': upload('GL_RGB', 'GL_UNSIGNED_SHORT_5_6_5'),
  '1,000,000 glMaterial calls inside blocks': (gl) => {
    const colors = [Float32Array.of(1, 0, 0, 1), Float32Array.of(0, 1, 0, 1)];
    gl.glEnable(gl.GL_LIGHTING);
    gl.glEnable(gl.GL_LIGHT0);
    return () =>
      repeat(1000, () => {
        gl.glBegin(gl.GL_TRIANGLES);
        repeat(1000, (i) => {
          gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, colors[i & 1]);
          gl.glVertex2f((i % 3) / 999, (i & 1) / 999);
        });
        gl.glEnd();
      });
  },
  'Selection among 100,000 items': (gl) => {
    gl.glSelectBuffer(2 ** 16, new Uint32Array(2 ** 16));
    gl.glScalef(20, 20, 1);
    return () => {
      gl.glRenderMode(gl.GL_SELECT);
      gl.glPushName(0);
      repeat(100_000, (i) => (gl.glLoadName(i), square(gl, i)));
      gl.glRenderMode(gl.GL_RENDER);
    };
  },
  'gluBuild2DMipmaps, 4096 by 4096': (gl) => {
    const pixels = bytes(4 * 4096 * 4096);
    return () =>
      gl.gluBuild2DMipmaps(gl.GL_TEXTURE_2D, gl.GL_RGBA, 4096, 4096, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixels);
  },
  '10,000 glPushAttrib and glPopAttrib': (gl) => () =>
    repeat(10_000, () => (gl.glPushAttrib(gl.GL_ALL_ATTRIB_BITS), gl.glPopAttrib())),
  '10,000 XOR quads': (gl) => {
    gl.glEnable(gl.GL_COLOR_LOGIC_OP);
    gl.glLogicOp(gl.GL_XOR);
    return () => repeat(10_000, (i) => square(gl, i));
  },
};

/** The best of a few rounds, in milliseconds, until the pixels can be read. */
export function timeSlowPath(gl: Api, name: string): number {
  const work = SLOW_PATHS[name](gl);
  let best = Infinity;
  repeat(ROUNDS, () => {
    const start = performance.now();
    work();
    gl.glReadPixels(0, 0, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, new Uint8Array(4));
    best = Math.min(best, performance.now() - start);
  });
  return best;
}
