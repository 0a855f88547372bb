import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linkShaders } from '../glsl/linker.js';
import { Log } from '../glsl/log.js';
import { compileShader } from '../glsl/parser.js';
import { AssemblyError } from './scanner.js';
import { translateAssembly } from './translator.js';

const LIMITS = { drawBuffers: 4, varyingFloats: 60, vertexUniformComponents: 1024, fragmentUniformComponents: 1024 };

test.each([
  ['MOV ^nothing, vertex.color;', 'not declared'],
  ['TEMP a, ^a;', 'declared twice'],
  ['MOV result.color, ^result.color;', 'not declared'],
  ['^CMP result.color, 1, 2, 3;', 'no instruction'],
  ['RCP result.color, vertex.color^;', 'one component'],
  ['MOV ^result.color.yx, 1;', 'in order'],
  ['ADD result.color, vertex.normal, ^vertex.attrib[2];', 'cannot both be used'],
  ['MOV result.color, state.light[8].hal^f;', 'not below 8'],
])('points at the mistake in %s', (marked, reason) => {
  const text = `!!ARBvp1.0\n${marked}\nEND`;
  expect(translateAssembly('vertex', text.replace('^', ''))).toEqual({
    position: text.indexOf('^'),
    message: expect.stringContaining(reason),
  });
});

test.each([
  [
    'vertex',
    '!!ARBvp1.0 ADDRESS a ; TEMP t ; PARAM p [ ] = { state.matrix.mvp , { 1 , 2 } , program.env[0..2] } ; ARL a .x , vertex.color .y ; SWZ t , p [ a .x + 1 ] , 1 , -x , y , 0 ; LOG result.fogcoord .x , - t .w ; END',
  ],
  [
    'fragment',
    '!!ARBfp1.0 OPTION ARB_fog_exp ; TEMP t ; ALIAS u = t ; TXB_SAT t .rg , fragment.texcoord[1] , texture[3] , CUBE ; KIL - u .x ; LRP result.color , t , 0.5 , state.fog.color ; END',
  ],
])('a %s program that is accepted compiles, whatever is done to it', (stage, program) => {
  const tokens = program.split(' ');
  expect(translateAssembly(stage, program)).not.toBeInstanceOf(AssemblyError);
  const edits = fc.array(
    fc.tuple(fc.nat(tokens.length), fc.nat(2), fc.oneof(fc.constantFrom(...tokens), fc.string())),
    { maxLength: 2 },
  );
  const compiles = (changes) => {
    const edited = [...tokens];
    for (const [at, removed, added] of changes) edited.splice(at, removed, added);
    const translation = translateAssembly(stage, edited.join(' '));
    if (translation instanceof AssemblyError) return;
    const log = new Log();
    const shader = compileShader(stage, [translation.glsl], LIMITS, log);
    if (shader) linkShaders([shader], translation.attributes, LIMITS, log);
    expect(log.text).not.toContain('error');
  };
  fc.assert(fc.property(edits, compiles), { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 2000) });
});
