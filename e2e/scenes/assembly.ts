// ARB vertex and fragment programs.

import {
  GL_FOG_COLOR,
  GL_FRAGMENT_PROGRAM_ARB,
  GL_PROGRAM_ERROR_POSITION_ARB,
  GL_PROGRAM_FORMAT_ASCII_ARB,
  GL_TEXTURE0,
  GL_TEXTURE2,
  GL_VERTEX_PROGRAM_ARB,
  glActiveTexture,
  glFogfv,
  glGetIntegerv,
  glProgramEnvParameter4fvARB,
  glProgramLocalParameter4fARB,
  glProgramStringARB,
  glTranslatef,
  glVertexAttrib1f,
} from 'fixedgl';
import { CORNER_COLORS, GREEN, RED, ask, cells, errorsOf, globe, litView, noiseTexture, square } from './kit.js';
import { useAssembly } from './shader-kit.js';

export default {
  instructions() {
    const lines = [
      'ABS r, -c',
      'DP3 r, c, k',
      'DPH r, c, k',
      'DST r, c, k',
      'EX2 r, -c.x',
      'FRC r, -c',
      'LG2 r, 1.5',
      'LIT r, c',
      'LRP r, c, k, t',
      'CMP r, t, c, k',
      'MAD_SAT r.xzw, c, k, t',
      'POW r, c.y, k.z',
      'RSQ r, -3.0',
      'SCS r.xy, c.x',
      'SGE r, c, k',
      'SWZ r, c, 1, -x, z, 0',
      'XPD r.xyz, c, k',
      'KIL t',
    ];
    cells(lines, (line) => {
      const start = 'ATTRIB c = fragment.color; PARAM k = program.local[3]; TEMP r, t; MOV r, 0.3; SUB t, c, 0.3;';
      useAssembly(
        `!!ARBfp1.0\n${start}\n${line.replace(/ (-?)(\d\.\d)$/, ' $1{$2}.x')}; # a remark\nMOV result.color, r;\nEND`,
      );
      glProgramLocalParameter4fARB(GL_FRAGMENT_PROGRAM_ARB, 3, 0.2, 0.5, 0.7, 0.4);
      square(0, 1, CORNER_COLORS);
    });
  },

  'lighting-from-state'() {
    litView();
    useAssembly(`!!ARBvp1.0
      PARAM mvp[4] = { state.matrix.mvp }; PARAM turn[] = { state.matrix.modelview.invtrans.row[0..2] };
      PARAM tints[3] = { program.env[1], state.lightprod[0].diffuse, {0.1, 0.2, 0.3} };
      TEMP n, d; ADDRESS a; OUTPUT color = result.color;
      DP4 result.position.x, mvp[0], vertex.position; DP4 result.position.y, mvp[1], vertex.position;
      DP4 result.position.z, mvp[2], vertex.position; DP4 result.position.w, mvp[3], vertex.position;
      DP3 n.x, turn[0], vertex.normal; DP3 n.y, turn[1], vertex.normal; DP3 n.z, turn[2], vertex.normal;
      DP3 d.x, n, state.light[0].half; MOV d.y, d.x; MOV d.w, state.material.shininess.x; LIT d, d;
      ARL a.x, vertex.attrib[6].x; MUL n, d.y, tints[a.x + 1];
      MAD color, d.z, state.lightprod[0].front.specular, n;
      END`);
    glProgramEnvParameter4fvARB(GL_VERTEX_PROGRAM_ARB, 1, GREEN);
    globe(16, (slice) => glVertexAttrib1f(6, (slice % 3) - 0.5));
  },

  'textures-and-fog'() {
    glActiveTexture(GL_TEXTURE2);
    noiseTexture();
    glActiveTexture(GL_TEXTURE0);
    glTranslatef(0, 0, -0.6);
    glFogfv(GL_FOG_COLOR, RED);
    cells(['linear', 'exp', 'exp2'], (mode) => {
      useAssembly(`!!ARBfp1.0 OPTION ARB_fog_${mode}; TXP result.color, fragment.texcoord[1], texture[2], 2D; END`);
      square();
    });
  },

  errors() {
    const texts = [
      '!!ARBfp1.0\nMOV nothing, fragment.color;\nEND',
      '!!ARBvp1.0\nEND',
      '!!ARBfp1.0\nARL a.x, 1;\nEND',
      '!!ARBfp1.0\nTEMP t, t;\nEND',
      '!!ARBfp1.0\nEND',
    ];
    return texts.map((text) => [
      errorsOf(() => glProgramStringARB(GL_FRAGMENT_PROGRAM_ARB, GL_PROGRAM_FORMAT_ASCII_ARB, text.length, text)),
      ask(1, glGetIntegerv, GL_PROGRAM_ERROR_POSITION_ARB)[0] >= 0,
    ]);
  },
};
