// Any function of GL with any arguments of the right types.

import fc from 'fast-check';
import * as constants from '../../src/constants.js';
import { analyse, C_FUNCTIONS } from '../../scripts/c-functions.js';

const COMMON =
  `TEXTURE_2D TEXTURE_1D TEXTURE_3D TEXTURE_CUBE_MAP_POSITIVE_X RGBA DEPTH_COMPONENT STENCIL_INDEX UNSIGNED_BYTE
  FLOAT FRONT BACK FRONT_AND_BACK LIGHT0 POSITION DIFFUSE ARRAY_BUFFER STATIC_DRAW COMPILE COMPILE_AND_EXECUTE TRIANGLES
  LINE_STRIP POINTS VERTEX_ARRAY MAP1_VERTEX_3 MAP2_VERTEX_3 FILL LINE COLOR DEPTH SAMPLES_PASSED RENDER ACCUM RETURN
  TEXTURE_BASE_LEVEL TEXTURE_MIN_LOD GENERATE_MIPMAP TEXTURE1`
    .split(/\s+/)
    .map((name) => constants[`GL_${name}`]);

const anyEnum = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...COMMON) },
  fc.constantFrom(...Object.values(constants)),
);
const anyNumber = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom(0, 0, 1, 1, 2, 3, 4, 8) },
  fc.constantFrom(-1, 0.5, 1e30, -1e30, 2 ** 31, NaN, Infinity, -Infinity),
);

function argumentFor({ type, name }) {
  const { base, indirection } = analyse(type);
  if (base === 'GLchar' && type.includes('const')) return fc.constantFrom('eye', ['void main() {}'], ['?']);
  if (indirection === 0)
    return base === 'GLenum' || /param|format|mask/.test(name)
      ? fc.oneof(anyEnum, anyEnum, anyEnum, anyNumber)
      : anyNumber;
  if (base === 'void' && indirection === 1) return fc.constantFrom(null, 0, { bytes: new Array(1024).fill(1) });
  return fc.array(anyNumber, { minLength: 16, maxLength: 16 });
}

const isPerVertex = (name) =>
  /^gl(Vertex|Color|Normal|TexCoord|MultiTexCoord|RasterPos|WindowPos|SecondaryColor|Index)\d?u?[bsid]v?$/.test(name);

export const wildCall = fc.oneof(
  ...C_FUNCTIONS.filter(
    ({ name }) => /^gl[A-Z]/.test(name) && !/(ARB|EXT|MESA|OES|APPLE|NV|ATI|SGIS?)$/.test(name) && !isPerVertex(name),
  ).map(({ name, parameters }) => fc.tuple(fc.constant(name), ...parameters.map(argumentFor))),
);

/** What C would crash on throws an error that names a call. Anything else has escaped from our internals. */
export const CALLERS_MISTAKE = /^(Type|Range)Error: gl\w+: /;
