import { beforeEach, expect, test } from 'vitest';
import * as glut from '../glut/index.js';
import * as gl from '../index.js';
import { createFakeContext } from '../testing/fake-webgl.js';

let fake;
beforeEach(() => {
  fake = createFakeContext();
  gl.glEnable(gl.GL_LIGHTING);
  gl.glEnable(gl.GL_LIGHT0);
});

/** The WebGL calls of a frame, once it has been drawn a few times. */
function steadyCalls(frame, pattern) {
  for (let i = 0; i < 3; i++) {
    fake.calls.length = 0;
    frame(i);
    fake.context.swapBuffers();
  }
  return fake.calls.filter((name) => pattern.test(name));
}

const hundredOf = (draw) => () => {
  for (let i = 0; i < 100; i++) {
    gl.glTranslatef(1, 0, 0);
    gl.glMaterialf(gl.GL_FRONT, gl.GL_SHININESS, i);
    draw();
  }
};

test('matrices and materials do not end a batch', () => {
  expect(
    steadyCalls(
      hundredOf(() => glut.glutSolidCube(1)),
      /drawElements/,
    ),
  ).toHaveLength(1);
});

test('repeated calls of a list are one instanced draw', () => {
  gl.glNewList(1, gl.GL_COMPILE);
  glut.glutSolidTeapot(1);
  gl.glEndList();
  expect(
    steadyCalls(
      hundredOf(() => gl.glCallList(1)),
      /drawElements/,
    ),
  ).toEqual(['drawElementsInstanced']);
});

test('a list that is compiled again in every frame gets no buffers of its own', () => {
  const frame = () => {
    gl.glNewList(1, gl.GL_COMPILE);
    glut.glutSolidSphere(1, 20, 20);
    gl.glEndList();
    gl.glCallList(1);
  };
  expect(steadyCalls(frame, /^(create|delete|drawElements)/)).toEqual(['drawElements']);
});

test('where there is a GPU, a mesh of a few thousand vertices shares the program of small ones', () => {
  glut.glutSolidCube(1);
  gl.glTranslatef(1, 0, 0);
  gl.glFlush();
  glut.glutSolidSphere(1, 40, 40);
  gl.glFlush();
  expect(fake.calls.filter((name) => name === 'linkProgram')).toHaveLength(1);
});

test('a page of text is one draw', () => {
  const page = () => glut.glutBitmapString(glut.GLUT_BITMAP_9_BY_15, 'The quick brown fox\n'.repeat(50));
  expect(steadyCalls(page, /drawElements|tex(Sub)?Image/)).toHaveLength(1);
});

test('a static buffer is not uploaded again', () => {
  gl.glBindBuffer(gl.GL_ARRAY_BUFFER, 1);
  gl.glBufferData(gl.GL_ARRAY_BUFFER, 36_000, null, gl.GL_STATIC_DRAW);
  gl.glVertexPointer(3, gl.GL_FLOAT, 0, 0);
  gl.glEnableClientState(gl.GL_VERTEX_ARRAY);
  const uniformUploads = 1;
  expect(steadyCalls(() => gl.glDrawArrays(gl.GL_QUADS, 0, 3000), /bufferData/).length).toBeLessThanOrEqual(
    uniformUploads,
  );
});

test('the 256 combinations of lights share five programs, and after them a frame creates and asks nothing', () => {
  const frame = () => {
    for (let combination = 0; combination < 256; combination++) {
      for (let i = 0; i < 8; i++) (combination & (1 << i) ? gl.glEnable : gl.glDisable)(gl.GL_LIGHT0 + i);
      glut.glutSolidCube(1);
    }
  };
  frame();
  gl.glFlush();
  expect(fake.calls.filter((name) => name === 'linkProgram')).toHaveLength(5);
  expect(steadyCalls(frame, /^(create|link|compile|get|check)/)).toEqual([]);
});

test('lists and textures that are deleted leave nothing on the GPU', () => {
  gl.glEnable(gl.GL_TEXTURE_2D);
  const frame = () => {
    gl.glBindTexture(gl.GL_TEXTURE_2D, 1);
    gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RGB, 1, 1, 0, gl.GL_RGB, gl.GL_UNSIGNED_BYTE, null);
    gl.glNewList(1, gl.GL_COMPILE);
    glut.glutSolidTeapot(1);
    gl.glEndList();
    gl.glCallList(1);
    gl.glCallList(1);
    gl.glDeleteLists(1, 1);
    gl.glDeleteTextures(1, [1]);
  };
  const kinds = (verb) =>
    steadyCalls(frame, new RegExp(`^${verb}`))
      .map((name) => name.slice(verb.length))
      .sort();
  expect(kinds('create')).toContain('Texture');
  expect(kinds('delete')).toEqual(kinds('create'));
});
