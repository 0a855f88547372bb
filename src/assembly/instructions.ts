// The instructions of ARB_vertex_program and ARB_fragment_program, in GLSL.

export interface Instruction {
  /** A letter for each operand: v for a vector, s for a scalar. */
  readonly operands: string;
  /** Its result, as a vector. A, B and C stand for the operands. */
  readonly code: string;
  /** The stage that has it; undefined if both do. */
  readonly stage?: string;
}

function instructions(stage: string | undefined, table: Record<string, [string, string]>): [string, Instruction][] {
  return Object.entries(table).map(([name, [operands, code]]) => [name, { operands, code, stage }]);
}

export const INSTRUCTIONS: ReadonlyMap<string, Instruction> = new Map([
  ...instructions(undefined, {
    ABS: ['v', 'abs(A)'],
    ADD: ['vv', 'A + B'],
    DP3: ['vv', 'vec4(dot(A.xyz, B.xyz))'],
    DP4: ['vv', 'vec4(dot(A, B))'],
    DPH: ['vv', 'vec4(dot(vec4(A.xyz, 1), B))'],
    DST: ['vv', 'vec4(1, A.y * B.y, A.z, B.w)'],
    EX2: ['s', 'vec4(exp2(A))'],
    FLR: ['v', 'floor(A)'],
    FRC: ['v', 'fract(A)'],
    LG2: ['s', 'vec4(log2(A))'],
    LIT: ['v', 'lit(A)'],
    MAD: ['vvv', 'A * B + C'],
    MAX: ['vv', 'max(A, B)'],
    MIN: ['vv', 'min(A, B)'],
    MOV: ['v', 'A'],
    MUL: ['vv', 'A * B'],
    POW: ['ss', 'vec4(power(A, B))'],
    RCP: ['s', 'vec4(1.0 / A)'],
    RSQ: ['s', 'vec4(inversesqrt(abs(A)))'],
    SGE: ['vv', 'vec4(greaterThanEqual(A, B))'],
    SLT: ['vv', 'vec4(lessThan(A, B))'],
    SUB: ['vv', 'A - B'],
    SWZ: ['x', 'A'],
    XPD: ['vv', 'vec4(cross(A.xyz, B.xyz), 0)'],
  }),
  ...instructions('vertex', {
    EXP: ['s', 'vec4(exp2(floor(A)), fract(A), exp2(A), 1)'],
    LOG: ['s', 'logarithm(abs(A))'],
  }),
  ...instructions('fragment', {
    CMP: ['vvv', 'compare(A, B, C)'],
    COS: ['s', 'vec4(cos(A))'],
    LRP: ['vvv', 'A * B + (1.0 - A) * C'],
    SCS: ['s', 'vec4(cos(A), sin(A), 0, 0)'],
    SIN: ['s', 'vec4(sin(A))'],
  }),
]);

/** What some of them call. */
export const HELPERS = `
float power(float base, float exponent) { return exponent == 0.0 ? 1.0 : pow(base, exponent); }
vec4 lit(vec4 v) { return vec4(1, max(v.x, 0.0), v.x > 0.0 ? power(max(v.y, 0.0), clamp(v.w, -128.0, 128.0)) : 0.0, 1); }
vec4 logarithm(float x) { float whole = floor(log2(x)); return vec4(whole, x / exp2(whole), log2(x), 1); }
vec4 compare(vec4 a, vec4 b, vec4 c) {
  return vec4(a.x < 0.0 ? b.x : c.x, a.y < 0.0 ? b.y : c.y, a.z < 0.0 ? b.z : c.z, a.w < 0.0 ? b.w : c.w);
}`;

/** The fog factor of each of the fog options. */
export const FOG_FACTORS: ReadonlyMap<string, string> = new Map([
  ['ARB_fog_linear', '(gl_Fog.end - gl_FogFragCoord) * gl_Fog.scale'],
  ['ARB_fog_exp', 'exp(-gl_Fog.density * gl_FogFragCoord)'],
  ['ARB_fog_exp2', 'exp(-pow(abs(gl_Fog.density * gl_FogFragCoord), 2.0))'],
]);

/** A lookup of a texture, with the sampler S at the coordinates A. */
export function lookUpCode(instruction: string, target: string, isShadow: boolean): string {
  const name = (isShadow ? 'shadow' : 'texture') + target;
  const axes = isShadow ? 'xyz' : 'xyz'.slice(0, parseInt(target) || 3);
  if (instruction === 'TXP' && target !== 'Cube') return `${name}Proj(S, A)`;
  return `${name}(S, A.${axes}${instruction === 'TXB' ? ', A.w' : ''})`;
}
