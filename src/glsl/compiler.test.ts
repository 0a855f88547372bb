import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { linkShaders } from './linker.js';
import { Log, MAX_SOURCE_LENGTH } from './log.js';
import { compileShader } from './parser.js';
import { preprocess } from './preprocessor.js';

const LIMITS = { drawBuffers: 4, varyingFloats: 16, vertexUniformComponents: 1024, fragmentUniformComponents: 1024 };

function build(vertex, fragment = []) {
  const log = new Log();
  const compile = (stage) => (source) => compileShader(stage, [source].flat(), LIMITS, log);
  const shaders = [...vertex.map(compile('vertex')), ...fragment.map(compile('fragment'))];
  const linked = shaders.includes(null) ? null : linkShaders(shaders, new Map([['bound', 7]]), LIMITS, log);
  return { linked, log: log.text };
}

const fragment = (source) => build([], [source]);
const inMain = (body, before = '') => fragment(`#version 120\n${before}\nvoid main() { ${body} }`);

function expanded(source) {
  const { reader } = preprocess([source], new Log());
  const texts = [];
  while (reader.peek().kind !== 'end') texts.push(reader.next().text);
  return texts.join(' ');
}

describe('the preprocessor', () => {
  test.each([
    ['#define A B\n#define B A\nA B', 'A B'],
    ['#define F(x) x + F(x)\nF(F(1))', '1 + F ( 1 ) + F ( 1 + F ( 1 ) )'],
    ['#define F (x)\nF', '( x )'],
    ['#define G(a, b) a ## b\nG(x, 1) G(, y)', 'x1 y'],
    ['#define F(x) x\n#define H F\nH\n(2) F', '2 F'],
    ['#if 0 && 1 / 0\na\n#elif defined(GL_ARB_draw_buffers) && -0x10 >> 2 == -4\nb\n#else\nc\n#endif', 'b'],
    ["#if 0\n#bogus it's\n#if 1\na\n#endif\n#endif\nb", 'b'],
    ['#version 120\n__VERSION__ __LINE__\n#line 40 3\n__LINE__ __FILE__', '120 2 41 3'],
    ['\ufeff// é\r#define A \\\r\n 1\r\nA /* \n */ 2\0', '1 2'],
  ])('%j', (source, result) => expect(expanded(source)).toBe(result));
});

describe('constant expressions', () => {
  test.each([
    ['float', '7 / 2', [3]],
    ['vec2', 'mat2(1, 2, 3, 4) * vec2(1, -1)', [-2, -2]],
    ['vec3', 'vec2(1, 2) * mat3x2(1, 2, 3, 4, 5, 6)', [5, 11, 17]],
    ['mat2', 'mat2(mat3(2)) + transpose(mat2(0, 1, 2, 3))', [2, 2, 1, 5]],
    ['vec3', 'cross(vec3(1, 0, 0), vec3(0, 1, 0)).zzx * float[](2, 4)[1]', [4, 4, 0]],
    ['bvec2', 'bvec2(mod(-1.0, 3.0) == 2.0, any(lessThan(ivec2(1), ivec2(0))))', [1, 0]],
  ])('%s = %s', (type, expression, value) => {
    expect(inMain('u;', `uniform ${type} u = ${expression};`).linked.uniforms[0].initial).toEqual(value);
  });
});

describe('a log', () => {
  test.each([
    ['float x = vec2(1);', 'expected float, but found vec2'],
    ['gl_FragCoord.x = 1.0;', "'gl_FragCoord' is read-only"],
    ['vec2 v; v.xx = v;', 'repeats a component'],
    ['float a[2]; a[2];', 'the index 2 is outside float[2]'],
    ['sin(true);', "'sin' does not take (bool)"],
    ['int i; int i;', "'i' is declared twice"],
    ['break;', 'not inside a loop'],
    ['vec3(1, 2);', 'vec3 cannot be made from (int, int)'],
    ['main();', "'main' is recursive"],
    ['gl_FragColor = gl_FragData[0] = vec4(1);', 'both gl_FragColor and gl_FragData'],
  ])('explains %s', (body, reason) =>
    expect(inMain(body)).toEqual({ linked: null, log: expect.stringContaining(reason) }),
  );

  test('gives the string, the line and the column', () => {
    expect(fragment(['void main() {\n', '\n  x; }']).log).toBe("1:2(3): error: 'x' is not declared\n");
  });

  test.each(['float x = 1.0f;', 'float x = 1;', '\n#extension GL_ARB_draw_buffers : enable\n', 'int i = 7 % 2;'])(
    'only warns of %j in 1.10',
    (body) => {
      const { linked, log } = fragment(`void main() { ${body} }`);
      expect([linked !== null, log]).toEqual([true, expect.stringContaining('warning')]);
    },
  );
});

describe('linking', () => {
  const position = 'void main() { gl_Position = vec4(1); }';

  test.each([
    [['void main() {}'], [], 'does not write gl_Position'],
    [[position, position], [], 'defined in two'],
    [[`uniform int u; ${position}`], ['uniform float u; void main() {}'], "'u' is float here, but int"],
    [[position], ['varying vec4 v; void main() { gl_FragColor = v; }'], "has no varying 'v'"],
    [['void f(); void main() { f(); }'], [], 'no vertex shader defines it'],
    [
      ['varying mat4 v[2]; void main() { v[0][0] = gl_Position = gl_Vertex; }'],
      ['varying mat4 v[2]; void main() { v; }'],
      'room for 16',
    ],
  ])('refuses %j with %j', (vertex, fragments, reason) => expect(build(vertex, fragments).log).toContain(reason));

  test('lists only what main reaches', () => {
    const { linked } = build([
      `attribute vec2 bound, idle; attribute mat2 wide; struct S { float f[2]; }; uniform S s[1]; uniform float a, b;
      float never() { return a; }
      void main() { gl_Position = vec4(wide * bound, s[0].f[1], gl_Vertex); if (false) gl_Position.x = b; }`,
    ]);
    expect(linked.attributes.map(({ name, location }) => `${name} ${location}`)).toEqual([
      'gl_Vertex -1',
      'bound 7',
      'wide 1',
    ]);
    expect(linked.uniforms.map(({ name, length }) => `${name} ${length}`)).toEqual(['s[0].f 2']);
  });
});

describe('hostile input', () => {
  const doubling = Array.from({ length: 40 }, (_, i) => `#define M${i + 1} M${i} M${i}\n`).join('');
  const structs = Array.from({ length: 40 }, (_, i) => `struct S${i + 1} { S${i} a, b; };`).join('');

  test.each([
    ['characters', ' '.repeat(MAX_SOURCE_LENGTH + 1)],
    ['deep', `float x = ${'('.repeat(9999)}`],
    ['deep', `void main() ${'{'.repeat(9999)}`],
    ['deep', `float x = ${'- '.repeat(9999)}`],
    ['deep', '#if 1\n'.repeat(9999)],
    ['deep', `#if ${'('.repeat(9999)}`],
    ['operations deep', `float y; float x = y${'+y'.repeat(9999)};`],
    ['tokens', `${doubling}M40`],
    ['components', `struct S0 { float a; };${structs}`],
    ['components', 'float a[2000000000];'],
  ])('is refused for its %s', (reason, source) => expect(fragment(source).log).toContain(reason));

  test('never throws, whatever is done to a shader', () => {
    const tokens =
      `#version 120 \n #define F( x ) x * 2 \n struct S { vec3 a [ 2 ] ; } ; uniform S s [ 2 ] ; uniform sampler2D t ; varying float v [ ] ;
      float f ( inout float x , sampler2D u ) { for ( int i = 0 ; i < 2 ; i ++ ) x += texture2D ( u , vec2 ( i ) ) . r ; return F( x ) ; }
      void main ( ) { const mat2 m = mat2 ( 1.5 ) ; float y = v [ 1 ] ; S c = y > 0. ? s [ 0 ] : s [ 1 ] ; gl_FragColor = vec4 ( c . a [ 1 ] , f ( y , t ) ) * m [ 0 ] . x ; }`.split(
        ' ',
      );
    expect(fragment(tokens.join(' ')).log).toBe('');
    const edits = fc.array(
      fc.tuple(fc.nat(tokens.length), fc.nat(2), fc.oneof(fc.constantFrom(...tokens), fc.string())),
      { maxLength: 3 },
    );
    const survives = (changes) => {
      const edited = [...tokens];
      for (const [at, removed, added] of changes) edited.splice(at, removed, added);
      const { linked, log } = fragment(edited.join(' '));
      return linked !== null || log.includes('error');
    };
    fc.assert(fc.property(edits, survives), { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 3000) });
  });
});
