// The page that the browser tests drive. It runs under a strict Content-Security-Policy.

import * as gl from 'fixedgl';
import * as debug from 'fixedgl/debug';
import * as glu from 'fixedgl/glu';
import * as glut from 'fixedgl/glut';
import DEMO_CHECKS from '../checks/demo.js';
import { CHECKS } from '../checks/index.js';
import * as kit from '../scenes/kit.js';
import * as shaderKit from '../scenes/shader-kit.js';
import { litPlane } from '../scenes/per-pixel.js';
import { playCalls } from '../random/play.js';
import { SCENES } from '../scenes/index.js';

let open = null;

/** Replaces the previous test's context with a new one. */
function freshContext(options = {}, size = 32) {
  open?.dispose();

  return (open = gl.createContext(
    Object.assign(document.createElement('canvas'), { width: size, height: size }),
    options,
  ));
}

function pixelAt(x, y) {
  const pixel = new Uint8Array(4);
  gl.glReadPixels(x, y, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, pixel);
  return [...pixel];
}

/** What a canvas shows once the program has yielded, counting rows from the bottom. */
async function shownAt(canvas, x, y) {
  await Promise.resolve();
  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
  copy.drawImage(canvas, 0, 0);
  return [...copy.getImageData(x, canvas.height - 1 - y, 1, 1).data];
}

const toBase64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

function renderScene(name, scene = SCENES[name], options = {}) {
  freshContext({ ...kit.SCENE_OPTIONS, ...options }, kit.SIZE);
  const { pixels, numbers } = kit.runScene(scene);
  return { pixels: toBase64(pixels), numbers, isExact: SCENES[name].isExact };
}

Object.assign(globalThis, gl, glu, glut, debug, kit, shaderKit, {
  play: (calls) => playCalls(gl, calls),
  litPlane,
  SCENES,
  CHECKS,
  DEMO_CHECKS,
  freshContext,
  pixelAt,
  shownAt,
  toBase64,
  renderScene,
});
