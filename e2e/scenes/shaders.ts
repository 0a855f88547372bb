// GLSL, beside the fixed-function state.

import {
  GL_3D_COLOR,
  GL_ACTIVE_ATTRIBUTES,
  GL_ACTIVE_UNIFORMS,
  GL_ALPHA_TEST,
  GL_ATTACHED_SHADERS,
  GL_BACK,
  GL_CLAMP_TO_BORDER,
  GL_CLIP_PLANE1,
  GL_CLIP_PLANE2,
  GL_COMPARE_R_TO_TEXTURE,
  GL_CURRENT_RASTER_COLOR,
  GL_CURRENT_RASTER_POSITION,
  GL_CW,
  GL_DEPTH_COMPONENT,
  GL_DIFFUSE,
  GL_EMISSION,
  GL_FEEDBACK,
  GL_FLAT,
  GL_FOG,
  GL_FOG_COLOR,
  GL_FOG_DENSITY,
  GL_FOG_END,
  GL_FOG_START,
  GL_FRONT,
  GL_FRONT_AND_BACK,
  GL_GREATER,
  GL_LIGHT2,
  GL_LIGHT_MODEL_COLOR_CONTROL,
  GL_LINE,
  GL_LINEAR,
  GL_MODELVIEW,
  GL_POINT,
  GL_POINTS,
  GL_POLYGON_STIPPLE,
  GL_POSITION,
  GL_PROJECTION,
  GL_RENDER,
  GL_RGB,
  GL_RGBA,
  GL_SEPARATE_SPECULAR_COLOR,
  GL_SHININESS,
  GL_SPECULAR,
  GL_SPOT_CUTOFF,
  GL_SPOT_DIRECTION,
  GL_TEXTURE,
  GL_TEXTURE0,
  GL_TEXTURE1,
  GL_TEXTURE_1D,
  GL_TEXTURE_2D,
  GL_TEXTURE_BORDER_COLOR,
  GL_TEXTURE_COMPARE_MODE,
  GL_TEXTURE_ENV,
  GL_TEXTURE_ENV_COLOR,
  GL_TEXTURE_GEN_S,
  GL_TEXTURE_GEN_T,
  GL_TEXTURE_RECTANGLE,
  GL_TEXTURE_WRAP_S,
  GL_UNSIGNED_BYTE,
  GL_VERTEX_PROGRAM_POINT_SIZE,
  GL_VERTEX_PROGRAM_TWO_SIDE,
  glActiveTexture,
  glAlphaFunc,
  glBindAttribLocation,
  glCallList,
  glClipPlane,
  glColor3f,
  glColor4fv,
  glCompileShader,
  glDeleteProgram,
  glDepthRange,
  glEnable,
  glFeedbackBuffer,
  glFogf,
  glFogfv,
  glFrontFace,
  glGetAttribLocation,
  glGetFloatv,
  glGetProgramiv,
  glGetUniformfv,
  glGetUniformiv,
  glIsProgram,
  glLightModeli,
  glLightf,
  glLightfv,
  glLineWidth,
  glLoadIdentity,
  glMaterialf,
  glMaterialfv,
  glMatrixMode,
  glPointSize,
  glPolygonMode,
  glPolygonStipple,
  glRasterPos2f,
  glRectf,
  glRenderMode,
  glRotatef,
  glScalef,
  glShadeModel,
  glTexEnvfv,
  glTexImage1D,
  glTexImage2D,
  glTexParameterfv,
  glTexParameteri,
  glTranslatef,
  glUniform1f,
  glUniform1i,
  glUniform2f,
  glUniform2fv,
  glUniform3fv,
  glUniform3i,
  glUniformMatrix2x3fv,
  glUseProgram,
  glVertex2f,
  glVertexAttrib1f,
} from 'fixedgl';
import {
  BLUE,
  CORNER_COLORS,
  GREEN,
  RED,
  ask,
  block,
  cells,
  enable,
  errorsOf,
  globe,
  listOf,
  litView,
  noise,
  noiseTexture,
  square,
} from './kit.js';
import { PASS_THROUGH, colorOf, newTexture, useShaders } from './shader-kit.js';

/** Bends the geometry, so that what runs on the CPU cannot get by with the matrices. */
const BENT = `attribute float lift;
  void main() {
    vec4 moved = gl_Vertex + vec4(0.1 * gl_Vertex.y, 0.2 * lift, 0, 0);
    gl_ClipVertex = gl_ModelViewMatrix * moved;
    gl_Position = gl_ModelViewProjectionMatrix * moved;
    gl_FrontColor = gl_Color; gl_BackColor = 1.0 - gl_Color.bgra; gl_TexCoord[0] = gl_MultiTexCoord0.tspq;
    gl_PointSize = 6.0 + 4.0 * floor(gl_Vertex.x + 1.0);
  }`;

function useBent(fragment = null) {
  useShaders(BENT, fragment, { lift: 5 });
  glVertexAttrib1f(5, 0.4);
}

export default {
  'built-in-state'() {
    const values = [
      'gl_LightSource[2].position',
      'gl_LightSource[2].halfVector.xyz, 1',
      'gl_LightSource[2].spotDirection, gl_LightSource[2].spotCosCutoff',
      'gl_FrontLightProduct[0].diffuse',
      'gl_BackLightModelProduct.sceneColor',
      'gl_FrontMaterial.specular.rgb, gl_FrontMaterial.shininess / 64.0',
      'gl_ModelViewMatrixInverse[0]',
      'gl_ModelViewProjectionMatrixTranspose[1]',
      'gl_NormalMatrix[1], gl_NormalScale / 2.0',
      'gl_TextureMatrixInverseTranspose[1][0]',
      'gl_ProjectionMatrix[2]',
      'gl_Fog.color.rg, gl_Fog.start, gl_Fog.scale',
      'gl_DepthRange.near, gl_DepthRange.far, -gl_DepthRange.diff, gl_FragCoord.z',
      'gl_ClipPlane[1]',
      'gl_EyePlaneS[1] + gl_TextureEnvColor[1]',
      'gl_Point.size / 10.0',
    ];
    glMaterialfv(GL_FRONT, GL_SPECULAR, BLUE);
    glMaterialf(GL_FRONT, GL_SHININESS, 20);
    glMaterialfv(GL_BACK, GL_EMISSION, GREEN);
    glRotatef(20, 0, 0, 1);
    glScalef(0.9, 0.8, 0.7);
    glLightfv(GL_LIGHT2, GL_POSITION, [0.5, 0.9, 0.3, 0]);
    glLightfv(GL_LIGHT2, GL_SPOT_DIRECTION, [0.6, 0.3, 0.9]);
    glLightf(GL_LIGHT2, GL_SPOT_CUTOFF, 50);
    glClipPlane(GL_CLIP_PLANE1, [0.3, 0.2, 0.4, 0.8]);
    glFogfv(GL_FOG_COLOR, RED);
    glFogf(GL_FOG_START, 0.5);
    glFogf(GL_FOG_END, 3);
    glDepthRange(0.9, 0.2);
    glPointSize(7);
    glActiveTexture(GL_TEXTURE1);
    glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, [0, 0.5, 0.2, 1]);
    glMatrixMode(GL_TEXTURE);
    glRotatef(50, 1, 1, 1);
    glMatrixMode(GL_MODELVIEW);
    cells(values, (value) => {
      useShaders(PASS_THROUGH, colorOf(`abs(vec4(${value}))`));
      square();
    });
  },

  'the-language'() {
    const bodies = {
      'pick(true).b, pick(false).a, 1':
        'struct S { float a; vec2 b; }; S pick(bool c) { return c ? S(0.2, vec2(0.9, 0.4)) : S(0.7, vec2(0)); }',
      'float[](0.1, 0.8, 0.5)[int(3.0 * gl_TexCoord[0].s)], table[1], table.length() / 4.0, 1':
        'uniform float table[2] = float[2](0.3, 0.6);',
      '(bump(), bump(), n / 4.0), widen(), 0, 1':
        'int n = 1; void bump() { n++; } void two(out int i) { i = 2; } float widen() { float f; two(f); return f / 4; }',
      'mat3x2(0.1, 0.2, 0.3, 0.4, 0.5, 0.6) * vec3(1, 0, 1), transpose(outerProduct(vec2(0.5, 1), vec3(0.2, 0.4, 0.9)))[0].yz':
        '',
      'abs(0.5), early, 0, 1': 'float early = gl_TexCoord[0].t * 0.5; float abs(float x) { return 1.5 * x; }',
      'texture, smooth.x, JOIN(0., 7), 1':
        '#define JOIN(a, b) (a + b / 10.0)\nfloat texture = 0.4; const vec2 smooth = normalize(vec2(3, 4));',
    };
    cells(Object.entries(bodies), ([value, before]) => {
      useShaders(null, colorOf(value, before));
      square();
    });
  },

  'several-shaders-to-a-stage'() {
    const { at } = useShaders(
      [
        'varying vec2 uv[2]; void place(); void main() { uv[1] = gl_MultiTexCoord0.ts; place(); }',
        'uniform float size; void place() { gl_Position = vec4(gl_Vertex.xy * size, 0, 1); }',
      ],
      [
        'varying vec2 uv[2]; vec4 ink(vec2); void main() { gl_FragColor = ink(uv[1]); }',
        'uniform float size; vec4 ink(vec2 at) { return vec4(at, size, 1); }',
      ],
    );
    for (const size of [1, 0.7, 0.3]) {
      glUniform1f(at('size'), size);
      square();
    }
  },

  'one-stage-over-fixed-function'() {
    noiseTexture();
    cells(['vertex', 'fragment'], (stage) => {
      litView();
      enable(GL_FOG, GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T);
      glFogf(GL_FOG_DENSITY, 0.2);
      glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
      if (stage === 'vertex')
        useShaders(
          'void main() { gl_Position = ftransform(); gl_FrontColor = vec4(1); gl_FrontSecondaryColor = vec4(0); gl_TexCoord[0] = gl_Vertex; gl_FogFragCoord = 4.0 * abs(gl_Normal.y); }',
        );
      else
        useShaders(null, colorOf('gl_Color.r, gl_SecondaryColor.g + gl_TexCoord[0].s / 2.0, gl_FogFragCoord - 2.0, 1'));
      globe();
      glMatrixMode(GL_PROJECTION);
      glLoadIdentity();
      glMatrixMode(GL_MODELVIEW);
    });
  },

  'around-the-stages'() {
    const settings = [
      () => (glEnable(GL_ALPHA_TEST), glAlphaFunc(GL_GREATER, 0.6)),
      () => (glEnable(GL_CLIP_PLANE2), glClipPlane(GL_CLIP_PLANE2, [1, 0.5, 0, 0.3])),
      () => (glEnable(GL_VERTEX_PROGRAM_TWO_SIDE), glFrontFace(GL_CW)),
      () => glShadeModel(GL_FLAT),
      () => (glPolygonMode(GL_FRONT_AND_BACK, GL_LINE), glLineWidth(3)),
      () => (glPolygonMode(GL_FRONT_AND_BACK, GL_POINT), glEnable(GL_VERTEX_PROGRAM_POINT_SIZE)),
      () => (glEnable(GL_POLYGON_STIPPLE), glPolygonStipple(new Uint8Array(128).fill(0xf0))),
    ];
    useBent(colorOf('gl_Color'));
    glScalef(0.7, 0.7, 1);
    cells(settings, (set) => {
      set();
      square(0, 1, CORNER_COLORS);
    });
  },

  samplers() {
    const lookups = [
      ['sampler2D image', 'texture2D(image, 2.0 * st - 0.5)'],
      ['sampler2D image', 'texture2DProj(image, vec3(st, 0.8))'],
      ['sampler1D line', 'texture1D(line, st.s)'],
      ['sampler2DRect sheet', 'texture2DRect(sheet, 4.0 * st)'],
      ['sampler2DShadow depths', 'shadow2D(depths, vec3(st, 0.5))'],
      ['sampler2D both[2]', 'through(both[1])'],
      ['samplerCube none', 'textureCube(none, vec3(st, 1)) + 0.2'],
    ];
    noiseTexture();
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, RED);
    newTexture(GL_TEXTURE_1D, GL_LINEAR);
    glTexImage1D(GL_TEXTURE_1D, 0, GL_RGB, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(16));
    newTexture(GL_TEXTURE_RECTANGLE);
    glTexImage2D(GL_TEXTURE_RECTANGLE, 0, GL_RGB, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(64, 3));
    glActiveTexture(GL_TEXTURE0 + 11);
    newTexture();
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT, 4, 4, 0, GL_DEPTH_COMPONENT, GL_UNSIGNED_BYTE, noise(16));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE);
    glActiveTexture(GL_TEXTURE0);
    cells(lookups, ([uniform, lookup]) => {
      const before = `#extension GL_ARB_texture_rectangle : enable
        uniform ${uniform}; vec2 st = gl_TexCoord[0].st; vec4 through(sampler2D given) { return texture2D(given, st.ts); }`;
      glUniform1i(useShaders(PASS_THROUGH, colorOf(lookup, before)).at('depths'), 11);
      square();
    });
  },

  'lists-uniforms-and-materials'() {
    const { at } = useShaders(
      'uniform vec2 shift; void main() { gl_Position = ftransform() + vec4(shift, 0, 0); gl_FrontColor = gl_FrontMaterial.diffuse * gl_Color; }',
    );
    const list = listOf(() => {
      glUniform2fv(at('shift'), 1, [0.05, -0.1]);
      globe();
    });
    glScalef(0.3, 0.3, 0.3);
    [RED, GREEN, BLUE].forEach((color, i) => {
      glMaterialfv(GL_FRONT, GL_DIFFUSE, color);
      glColor3f(1, 1 - i / 4, 1);
      glTranslatef(i ? 2 : -2, 0, 0);
      glCallList(list);
      glUniform2f(at('shift'), 0, 0.6);
      glRectf(-0.5, -0.5, 0.5, 0.5);
    });
  },

  'feedback-and-the-raster-position'() {
    useBent();
    glColor4fv(GREEN);
    glRasterPos2f(0.25, 0.5);
    const raster = [GL_CURRENT_RASTER_POSITION, GL_CURRENT_RASTER_COLOR].map((pname) => ask(4, glGetFloatv, pname));
    const buffer = new Float32Array(64);
    glFeedbackBuffer(buffer.length, GL_3D_COLOR, buffer);
    glRenderMode(GL_FEEDBACK);
    block(GL_POINTS, () => [-0.5, 0.75].forEach((x) => glVertex2f(x, x / 2)));
    return [raster, [...buffer.subarray(0, glRenderMode(GL_RENDER))]];
  },

  'queries-and-errors'() {
    const { program, at } = useShaders(
      '#version 120\nstruct L { vec3 a; mat2x3 m; }; uniform L l[2]; uniform bvec2 b; attribute mat2 turn;\nvoid main() { gl_Position = vec4(l[1].a + l[0].a + (l[1].m + l[0].m) * turn[0], all(b)); }',
      null,
      { turn: 3 },
    );
    glUniformMatrix2x3fv(at('l[1].m'), 1, true, [1, 2, 3, 4, 5, 6]);
    glUniform2f(at('b'), 0, -3);
    return [
      ask(6, glGetUniformfv, program, at('l[1].m')),
      ask(2, glGetUniformiv, program, at('b')),
      [at('l[2].a'), at('gl_Fog.color'), glGetAttribLocation(program, 'turn')],
      [GL_ACTIVE_UNIFORMS, GL_ACTIVE_ATTRIBUTES, GL_ATTACHED_SHADERS].map((pname) =>
        ask(1, glGetProgramiv, program, pname),
      ),
      errorsOf(
        () => glUniform3i(at('l[0].a'), 1, 2, 3),
        () => glUniform3fv(at('l[0].a'), 2, [1, 2, 3, 4, 5, 6]),
        () => glUniform1f(-1, 0),
        () => glCompileShader(program),
        () => glBindAttribLocation(program, 1, 'gl_Vertex'),
        () => glDeleteProgram(program),
      ),
      [glIsProgram(program), (glUseProgram(0), glIsProgram(program))],
    ];
  },
};
