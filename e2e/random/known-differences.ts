// The differences from Mesa that docs/conformance.md lists, as tests of a program that has been shrunk to one of them.

import * as gl from '../../src/constants.js';

const KNOWN = {
  'Mesa misreads a material that is set inside a two-sided block': (has) =>
    has('glLightModeli', gl.GL_LIGHT_MODEL_TWO_SIDE, 1) && has.inBlock('glMaterialfv'),
  'Mesa departs from the equation for a directional spotlight': (has) =>
    has('glLightf', undefined, gl.GL_SPOT_CUTOFF) &&
    !has('glLightfv', undefined, gl.GL_POSITION, (position) => position[3] === 1),
  'Mesa can miss a tracked colour that nothing is drawn with': (has) =>
    has('glEnable', gl.GL_COLOR_MATERIAL) && (has('glMaterialfv') || has('glColorMaterial')),
  'Mesa closes a loop at the wrong vertex if an attribute is first set inside it': (has) =>
    has('glBegin', gl.GL_LINE_LOOP) &&
    ['glColor4fv', 'glNormal3f', 'glTexCoord2f', 'glMaterialfv'].some(has.afterVertex),
  'The corners that clipping makes get no points': (has) =>
    has('glPolygonMode', undefined, gl.GL_POINT) &&
    (has('glVertex4f') || has('glFrustum') || has('glClipPlane')) &&
    has.onlyMissing,
  "Mesa's coverage of a smooth line depends on its ends' w": (has) =>
    has('glEnable', gl.GL_LINE_SMOOTH) && (has('glVertex4f') || has('glFrustum')),
  'Smooth points fade over another fringe': (has) => has('glEnable', gl.GL_POINT_SMOOTH) && has.onlyFringes,
};

/** At most the pixels of both fringes of a smooth point of size 7. */
const FRINGE = 40;

/** The name of the known difference that a list of calls shows, if any, given both pictures. */
export function knownDifferenceOf(calls, ours, mesas) {
  const matches = (wanted, given) =>
    wanted === undefined || (typeof wanted === 'function' ? wanted(given) : wanted === given);
  const has = (...pattern) => calls.some((call) => pattern.every((wanted, i) => matches(wanted, call[i])));
  has.inBlock = (name) =>
    calls.some(
      ([own], i) =>
        own === name && calls.slice(0, i).findLast(([each]) => /glBegin|glEnd/.test(each))?.[0] === 'glBegin',
    );
  has.afterVertex = (name) =>
    calls.some(
      ([own], i) =>
        own === name &&
        /^glVertex/.test(calls.slice(0, i).findLast(([each]) => /glBegin|glEnd|glVertex/.test(each))?.[0]),
    );
  const [got, wanted] = [ours, mesas].map((bytes) => new Uint32Array(Uint8Array.from(bytes).buffer));
  const differing = [...got.keys()].filter((i) => got[i] !== wanted[i]);
  has.onlyMissing = differing.every((i) => wanted[i] !== 0);
  has.onlyFringes = differing.length <= FRINGE * calls.filter(([name]) => /^glVertex/.test(name)).length;
  return Object.keys(KNOWN).find((name) => KNOWN[name](has));
}
