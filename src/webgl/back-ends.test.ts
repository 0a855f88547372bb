// The rules that keep us off the slow paths of ANGLE's Direct3D and Metal back ends. docs/architecture.md has the reasons.

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as gl from '../index.js';
import { createFakeContext } from '../testing/fake-webgl.js';

const GLSL = readdirSync('shaders', { recursive: true })
  .filter((file) => file.endsWith('.glsl'))
  .map((file) => readFileSync(`shaders/${file}`, 'utf8').replace(/\/\/.*|^#.*/gm, ''))
  .join('\n');
const bodyOf = (name) => new RegExp(`(?:struct|uniform) ${name} \\{([^}]*)\\}`).exec(GLSL)?.[1];
const typesIn = (name) =>
  [...bodyOf(name).matchAll(/(\w+) [^;]+;/g)].flatMap(([, type]) => (bodyOf(type) ? typesIn(type) : type));

/** The arguments of each call of one WebGL function while `draw` runs. */
function argumentsOf(name, draw, options = {}, overrides = {}) {
  const seen = [];
  const keep = (value) => (ArrayBuffer.isView(value) ? [...value] : value);
  const { context } = createFakeContext(options, { [name]: (...args) => seen.push(args.map(keep)), ...overrides });
  draw(context);
  gl.glFlush();
  return seen;
}

test('no uniform block has a vec3, a bool or a matrix of short columns', () => {
  const blocks = [...GLSL.matchAll(/uniform (\w+) \{/g)].map(([, name]) => name);
  expect(blocks.length).toBeGreaterThan(5);
  expect(blocks.flatMap(typesIn).filter((type) => !/^(float|vec[24]|mat4|mat\dx4)$/.test(type))).toEqual([]);
});

test.each(['Objects', 'Materials'])('the table %s is one array of flat elements', (block) => {
  const [, element] = /^\s*(\w+) \w+\[\w+\];\s*$/.exec(bodyOf(block));
  expect(bodyOf(element)).toMatch(/^(\s*(float|vec4|mat4) [\w, ]+;)+\s*$/);
});

test('streams get new storage at every upload, and say that they are streams', () => {
  const frames = (count) => (context) => {
    for (let i = 0; i < count; i++) {
      gl.glRectf(0, 0, 1, 1);
      context.swapBuffers();
    }
  };
  const [one, three] = [1, 3].map((count) => argumentsOf('bufferData', frames(count)));
  expect(three).toHaveLength(3 * one.length);
  expect(new Set(three.map(([, , usage]) => usage))).toEqual(new Set(['STREAM_DRAW']));
});

test('flat triangles start with their provoking vertex where WebGL can be told so', () => {
  const conventions = [];
  const extension = { FIRST_VERTEX_CONVENTION_WEBGL: 'first', provokingVertexWEBGL: (each) => conventions.push(each) };
  const triangle = () => {
    gl.glShadeModel(gl.GL_FLAT);
    gl.glBegin(gl.GL_TRIANGLES);
    for (const x of [0, 1, 2]) gl.glVertex2f(x, x * x);
    gl.glEnd();
  };
  const uploads = argumentsOf(
    'bufferData',
    triangle,
    {},
    { getExtension: (name) => (name === 'WEBGL_provoking_vertex' ? extension : null) },
  );
  expect(conventions.at(-1)).toBe('first');
  expect(uploads.find(([target]) => target === gl.GL_ELEMENT_ARRAY_BUFFER)[1].slice(0, 3)).toEqual([2, 0, 1]);
});

test('a window without alpha is cleared under a full mask', () => {
  const masks = argumentsOf('colorMask', () => gl.glClear(gl.GL_COLOR_BUFFER_BIT));
  expect(masks).toEqual([[true, true, true, true]]);
});

test('a multisampled window allocates samples for two buffers, and one plain image', () => {
  const frame = (context) => {
    gl.glClear(gl.GL_COLOR_BUFFER_BIT | gl.GL_DEPTH_BUFFER_BIT);
    gl.glRectf(0, 0, 1, 1);
    context.swapBuffers();
  };
  const allocations = ['renderbufferStorageMultisample', 'texImage2D', 'texStorage2D'].map(
    (name) => argumentsOf(name, frame, { antialias: true, accum: true }).length,
  );
  expect(allocations).toEqual([2, 1, 0]);
});

test('no source has a lookbehind, which stops Safari before 16.4 from loading it', () => {
  const sources = readdirSync('src', { recursive: true }).filter((file) => /^(?!.*test).*\.[jt]s$/.test(file));
  expect(sources.filter((file) => /\(\?<[=!]/.test(readFileSync(`src/${file}`, 'utf8')))).toEqual([]);
});
