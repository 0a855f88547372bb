// The differences from Mesa that docs/conformance.md lists, as tests of a program that has been shrunk to one of them.

import * as gl from '../../src/constants.js';

const KNOWN = {
  'Mesa misreads a material that is set inside a two-sided block': (has) =>
    has('glLightModeli', gl.GL_LIGHT_MODEL_TWO_SIDE, 1) && has.inBlock('glMaterialfv'),
  'Mesa departs from the equation for a directional spotlight': (has) =>
    has('glLightf', undefined, gl.GL_SPOT_CUTOFF) &&
    !has('glLightfv', undefined, gl.GL_POSITION, (position) => position[3] === 1),
  'Mesa can miss the start of colour tracking': (has) => has('glEnable', gl.GL_COLOR_MATERIAL) && has('glMaterialfv'),
};

/** The name of the known difference that a list of calls shows, if any. */
export function knownDifferenceOf(calls) {
  const matches = (wanted, given) =>
    wanted === undefined || (typeof wanted === 'function' ? wanted(given) : wanted === given);
  const has = (...pattern) => calls.some((call) => pattern.every((wanted, i) => matches(wanted, call[i])));
  has.inBlock = (name) =>
    calls.some(
      ([own], i) =>
        own === name && calls.slice(0, i).findLast(([each]) => /glBegin|glEnd/.test(each))?.[0] === 'glBegin',
    );
  return Object.keys(KNOWN).find((name) => KNOWN[name](has));
}
