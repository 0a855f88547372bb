import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as gl from '../index.js';
import { playCalls } from '../../e2e/random/play.js';
import { attributeChange, programOf, sensibleStep } from '../../e2e/random/sensible.js';
import { CALLERS_MISTAKE, wildCall } from '../../e2e/random/wild.js';
import { createFakeContext } from '../testing/fake-webgl.js';

const ask = (query, ...args) => {
  const out = [];
  query(...args, out);
  return out;
};

function everyQuery() {
  createFakeContext();
  const selectors = [
    [gl.glGetDoublev],
    [gl.glGetLightfv, gl.GL_LIGHT0],
    [gl.glGetLightfv, gl.GL_LIGHT1],
    [gl.glGetMaterialfv, gl.GL_FRONT],
    [gl.glGetMaterialfv, gl.GL_BACK],
    [gl.glGetTexEnvfv, gl.GL_TEXTURE_ENV],
    [gl.glGetTexGenfv, gl.GL_S],
    [gl.glGetTexParameterfv, gl.GL_TEXTURE_2D],
    [gl.glGetClipPlane],
  ];
  const pnames = [...new Set(Object.values(gl).filter((value) => typeof value === 'number'))];
  return selectors
    .flatMap((selector) => pnames.map((pname) => [...selector, pname]))
    .filter((query) => ask(...query).length > 0);
}

const QUERIES = everyQuery();
const snapshot = () => QUERIES.map((query) => `${query.at(-1)}: ${ask(...query)}`).join('\n');

describe('random calls', () => {
  test('popping restores every value that can be queried', () => {
    const property = fc.property(programOf(sensibleStep), programOf(attributeChange), (before, between) => {
      createFakeContext();
      playCalls(gl, before.flat());
      const saved = snapshot();
      gl.glPushAttrib(gl.GL_ALL_ATTRIB_BITS);
      playCalls(gl, between.flat());
      gl.glPopAttrib();
      expect(snapshot()).toBe(saved);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
    expect(QUERIES.length).toBeGreaterThan(300);
  });

  test('a call that fails changes no state', () => {
    const listsAndBlocks = /^gl(Begin|NewList)$/;
    const calls = fc.array(
      wildCall.filter(([name]) => !listsAndBlocks.test(name)),
      { maxLength: 40, size: 'max' },
    );
    const property = fc.property(calls, (sequence) => {
      createFakeContext();
      let before = snapshot();
      for (const call of sequence) {
        let hasThrown = false;
        try {
          playCalls(gl, [call]);
        } catch (error) {
          expect(String(error)).toMatch(CALLERS_MISTAKE);
          hasThrown = true;
        }
        const hasFailed = gl.glGetError() !== gl.GL_NO_ERROR || hasThrown;
        const after = snapshot();
        if (hasFailed) expect(after).toBe(before);
        before = after;
      }
    });
    fc.assert(property, { seed: 2, numRuns: 400 });
  });
});
