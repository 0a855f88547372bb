import { beforeEach, describe, expect, test } from 'vitest';
import * as gl from '../index.js';
import { createFakeContext } from '../testing/fake-webgl.js';

let fake;
beforeEach(() => {
  fake = createFakeContext();
});

describe('mistakes that C would crash on', () => {
  test.each([
    [() => gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, [1, 0, 0]), 'glMaterialfv: params needs 4 elements, but has 3'],
    [() => gl.glEnable(undefined), 'glEnable: cap must be a number, not undefined'],
    [() => gl.glTranslatef(1, 2), 'glTranslatef: z must be a number, not undefined'],
    [() => gl.glVertex3fv([1, 2]), 'glVertex3fv: v needs 3 elements'],
    [() => gl.glRasterPos2f('1', 2), 'glRasterPos2f: x must be a number'],
    [() => gl.glGetFloatv(gl.GL_MODELVIEW_MATRIX, new Float32Array(4)), 'glGetFloatv: params needs 16 elements'],
    [
      () => gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, 3, 3, 2, 0, gl.GL_RGB, gl.GL_UNSIGNED_BYTE, new Uint8Array(18)),
      'glTexImage2D: pixels needs 21 bytes, but has 18',
    ],
    [() => gl.createContext(null), 'createContext: target must be a canvas'],
    [() => gl.createContext({ getContext: () => null }), 'createContext: WebGL2 is not available'],
    [() => gl.createContext({}, { stencl: true }), 'unknown option "stencl"'],
  ])('throw: %#', (mistake, message) => {
    expect(mistake).toThrow(message);
  });

  test('a call without a context names itself', () => {
    fake.context.dispose();
    expect(() => gl.glClear(0)).toThrow('glClear: there is no current context');
  });

  test('a draw past the end of an array draws nothing and says so', () => {
    gl.glEnableClientState(gl.GL_VERTEX_ARRAY);
    gl.glVertexPointer(2, gl.GL_FLOAT, 0, new Float32Array(4));
    expect(() => gl.glDrawArrays(gl.GL_TRIANGLES, 0, 3)).toThrow('the vertex array needs 24 bytes, but has 16');
    gl.glBindBuffer(gl.GL_ARRAY_BUFFER, 1);
    gl.glVertexPointer(2, gl.GL_FLOAT, 0, 0);
    gl.glDrawArrays(gl.GL_TRIANGLES, 0, 3);
    expect(gl.glGetError()).toBe(gl.GL_INVALID_OPERATION);
    gl.glFlush();
    expect(fake.calls).not.toContain('drawElements');
  });
});

describe('limits', () => {
  const repeat = (count, call) => () => Array.from({ length: count }, call);
  test.each([
    ['modelview stack', repeat(64, () => gl.glPushMatrix()), gl.GL_STACK_OVERFLOW],
    ['attribute stack', repeat(17, () => gl.glPushAttrib(0)), gl.GL_STACK_OVERFLOW],
    ['list range', () => gl.glGenLists(2 ** 30), gl.GL_OUT_OF_MEMORY],
    [
      'buffer size',
      () => (
        gl.glBindBuffer(gl.GL_ARRAY_BUFFER, 1),
        gl.glBufferData(gl.GL_ARRAY_BUFFER, 2 ** 31, null, gl.GL_STATIC_DRAW)
      ),
      gl.GL_OUT_OF_MEMORY,
    ],
    ['mesh size', () => gl.glEvalMesh2(gl.GL_FILL, 0, 1e6, 0, 1e6), gl.GL_OUT_OF_MEMORY],
  ])('%s gives a GL error', (_, exceed, error) => {
    exceed();
    expect(gl.glGetError()).toBe(error);
  });

  test('a block of too many vertices is dropped', () => {
    gl.glBegin(gl.GL_POINTS);
    for (let i = 0; i <= 2 ** 23; i++) gl.glVertex2f(0, 0);
    gl.glEnd();
    expect(gl.glGetError()).toBe(gl.GL_OUT_OF_MEMORY);
  });

  test('a list that calls itself twice ends', () => {
    gl.glNewList(1, gl.GL_COMPILE);
    gl.glCallList(1);
    gl.glCallList(1);
    gl.glEndList();
    gl.glCallList(1);
    expect(gl.glGetError()).toBe(gl.GL_NO_ERROR);
  });
});

test('a query writes only as many elements as its answer has', () => {
  const out = Float32Array.of(7, 7);
  gl.glGetFloatv(gl.GL_POINT_SIZE, out);
  expect([...out]).toEqual([1, 7]);
});

test('a mapped buffer holds what was written through it', () => {
  gl.glBindBuffer(gl.GL_ARRAY_BUFFER, 1);
  gl.glBufferData(gl.GL_ARRAY_BUFFER, 4, Uint8Array.of(1, 2, 3, 4), gl.GL_DYNAMIC_DRAW);
  gl.glMapBuffer(gl.GL_ARRAY_BUFFER, gl.GL_READ_WRITE)[1] = 9;
  gl.glUnmapBuffer(gl.GL_ARRAY_BUFFER);
  const out = new Uint8Array(4);
  gl.glGetBufferSubData(gl.GL_ARRAY_BUFFER, 0, 4, out);
  expect([...out]).toEqual([1, 9, 3, 4]);
});

test('feedback marks the first line of a strip as a stipple reset (section 5.3)', () => {
  const buffer = new Float32Array(10);
  gl.glFeedbackBuffer(10, gl.GL_2D, buffer);
  gl.glRenderMode(gl.GL_FEEDBACK);
  gl.glBegin(gl.GL_LINE_STRIP);
  for (const x of [-0.5, 0, 0.5]) gl.glVertex2f(x, 0);
  gl.glEnd();
  gl.glRenderMode(gl.GL_RENDER);
  expect([buffer[0], buffer[5]]).toEqual([gl.GL_LINE_RESET_TOKEN, gl.GL_LINE_TOKEN]);
});
