import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import * as glut from '../glut/index.js';
import * as gl from '../index.js';
import { createFakeContext } from '../testing/fake-webgl.js';
import { enableDebug } from './diagnostics.js';
import { currentShaders, currentUniformBlocks } from './pipeline-inspection.js';

let seen, debug, context;
beforeEach(() => {
  seen = [];
  debug = enableDebug({ onDiagnostic: (diagnostic) => seen.push(diagnostic) });
  ({ context } = createFakeContext());
  gl.glEnable(gl.GL_LIGHTING);
  gl.glEnable(gl.GL_LIGHT0);
});
afterEach(() => debug.dispose());

describe('errors', () => {
  test('are reported in words, once for each call site', () => {
    const faulty = () => gl.glMaterialf(gl.GL_FRONT, gl.GL_SHININESS, 200);
    faulty();
    faulty();
    gl.glMaterialf(gl.GL_FRONT, gl.GL_SHININESS, 200);
    const message = 'glMaterialf(GL_FRONT, GL_SHININESS, 200): GL_INVALID_VALUE: shininess must be in [0, 128]';
    expect(seen.map((each) => each.message)).toEqual([message, message]);
    expect(seen[0].stack.split('\n')[1]).toContain('debug.test.ts');
  });

  test('do not take a size for an enum', () => {
    gl.glDrawArrays(gl.GL_QUADS, -1, 1024);
    expect(seen[0].message).toContain('glDrawArrays(GL_QUADS, -1, 1024)');
  });

  test('can throw, until the debugger is disposed', () => {
    const throwing = enableDebug({ throwOnError: true });
    expect(() => gl.glEnable(gl.GL_RED)).toThrow('glEnable(GL_RED): GL_INVALID_ENUM');
    throwing.dispose();
    expect(() => gl.glEnable(gl.GL_RED)).not.toThrow();
  });
});

describe('warnings', () => {
  const MISTAKES = {
    'no-light': () => gl.glDisable(gl.GL_LIGHT0),
    'color-ignored': () => gl.glColor3f(1, 0, 0),
    'material-overridden': () => {
      gl.glEnable(gl.GL_COLOR_MATERIAL);
      gl.glMaterialfv(gl.GL_FRONT, gl.GL_DIFFUSE, [1, 0, 0, 1]);
    },
    'normal-length': () => gl.glScalef(2, 2, 2),
    'light-in-projection': () => {
      gl.glMatrixMode(gl.GL_PROJECTION);
      gl.glTranslatef(0, 0, -5);
      gl.glLightfv(gl.GL_LIGHT0, gl.GL_POSITION, [1, 1, 1, 1]);
    },
    'incomplete-texture': () => {
      gl.glEnable(gl.GL_TEXTURE_2D);
      gl.glTexImage2D(gl.GL_TEXTURE_2D, 0, gl.GL_RGB, 4, 4, 0, gl.GL_RGB, gl.GL_UNSIGNED_BYTE, null);
    },
    'no-depth-buffer': () => {
      createFakeContext({ depth: false });
      gl.glEnable(gl.GL_DEPTH_TEST);
    },
    'growing-stack': () => gl.glPushMatrix(),
  };

  function drawFrames(frame) {
    for (let i = 0; i < 5; i++) {
      frame();
      glut.glutSolidCube(1);
      context.swapBuffers();
    }
    return [...new Set(seen.map(({ id }) => id))];
  }

  test.each(Object.keys(MISTAKES))('%s', (id) => {
    expect(drawFrames(MISTAKES[id])).toEqual([id]);
  });

  test('spare a program that mixes lit and unlit drawing', () => {
    const frame = () => {
      gl.glDisable(gl.GL_LIGHTING);
      gl.glColor3f(1, 0, 0);
      glut.glutWireCube(2);
      gl.glEnable(gl.GL_LIGHTING);
      gl.glEnable(gl.GL_RESCALE_NORMAL);
      gl.glScalef(2, 2, 2);
    };
    expect(drawFrames(frame)).toEqual([]);
  });
});

test('a frame report says what ended each batch', () => {
  glut.glutSolidCube(1);
  gl.glEnable(gl.GL_BLEND);
  glut.glutSolidCube(1);
  glut.glutWireCube(1);
  context.swapBuffers();
  expect(debug.lastFrame().draws.map(({ primitives, endedBy }) => [primitives, endedBy])).toEqual([
    [12, 'tests, blending, masks or viewport'],
    [12, 'primitive type'],
    [24, 'clear, read, texture change, flush or swap'],
  ]);
});

test('the shaders and the blocks show the state', () => {
  gl.glMaterialf(gl.GL_BACK, gl.GL_SHININESS, 17);
  gl.glLightfv(gl.GL_LIGHT0, gl.GL_DIFFUSE, [0.5, 0.25, 1, 1]);
  gl.glLightModeli(gl.GL_LIGHT_MODEL_TWO_SIDE, 1);
  gl.glAlphaFunc(gl.GL_LESS, 0.75);
  expect(currentShaders().vertex).toContain('#define TWO_SIDED 1');
  expect(currentUniformBlocks()).toMatchObject({
    Scene: { alphaReference: 0.75, viewport: [0, 0, 64, 64] },
    Lights: { lights: [{ diffuse: [0.5, 0.25, 1] }] },
    Materials: { materials: [{ back: { shininess: 17 } }] },
  });
});
